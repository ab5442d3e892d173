import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Frames come in steps of 16.7 ms, so "within 33" means two of them. */
const TWO_FRAMES_MS = 33.5;
const TARGETS_IN_B = { 'first picture': 1.5, picture: 1, add: 0.5, move: 0.5, order: 0.25, price: 0.25 };
const TARGETS_IN_MS = { step: 50, fold: 80, unfold: 80, fault: 50, frame: TWO_FRAMES_MS, 'longest task': 75 };

export function printRow(name, row) {
  const figures = Object.entries(row).map(([key, value]) => `${key} ${+value.toFixed(value < 10 ? 2 : 0)}`);
  console.log(`${name}: ${figures.join(', ')}`);
}

export function printTargets(rows) {
  const verdicts = (targets, unit, scaleOf) =>
    Object.entries(targets)
      .filter(([name]) => name in rows[0])
      .map(([name, target]) => {
        const values = rows.map((row) => row[name] / scaleOf(row));
        const [best, worst] = [Math.min(...values), Math.max(...values)];
        return [
          `${name} in ${unit}`,
          { best: +best.toFixed(2), worst: +worst.toFixed(2), target, met: worst <= target },
        ];
      });
  console.table(
    Object.fromEntries([
      ...verdicts(TARGETS_IN_B, 'B', ({ B }) => B),
      ...verdicts(TARGETS_IN_MS, 'ms', () => 1),
    ]),
  );
}

export function printScriptSizes() {
  const assets = new URL('../../dist/site/assets/', import.meta.url);
  const html = readFileSync(new URL('../index.html', assets), 'utf8');
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
  const kilobytes = (names) =>
    Math.round(
      names.reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, assets))).length, 0) / 1000,
    );
  const first = scripts.filter((name) => html.includes(name) || name.startsWith('worker'));
  console.log(
    `\nGzipped JavaScript: ${kilobytes(first)} kB for the first picture, ${kilobytes(scripts)} kB in all.`,
  );
}
