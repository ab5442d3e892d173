// npm run bench [-- --points 100000] [--shapes path,star] [--runs 5] [--inputs FOLDER]
// docs/performance.md explains each figure. With --inputs, FOLDER/SHAPE.txt replaces the generated network.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { generated, startServer } from '../support/command.js';
import { openTab } from './page.js';

const { values: flags } = parseArgs({
  options: {
    points: { type: 'string', default: '1000,100000,1000000' },
    shapes: { type: 'string', default: 'random,path,star,binary,caterpillar,broom,river,binomial' },
    runs: { type: 'string', default: '5' },
    inputs: { type: 'string' },
  },
});
const JUDGED_POINTS = 100_000;
const SMALL_AFTERMATH_MS = 350;
/** Frames come in steps of 16.7 ms, so "within 33" means two of them. */
const TWO_FRAMES_MS = 33.5;
const TARGETS_IN_B = { 'read+solve': 0.15, total: 1.5, picture: 4, order: 0.4, price: 0.4, add: 3, move: 3 };

const scratch = mkdtempSync(join(tmpdir(), 'bierfluss-bench-'));
const baseline = join(scratch, 'textbook');
execFileSync('g++', ['-O2', new URL('textbook.cpp', import.meta.url).pathname, '-o', baseline]);
const server = await startServer();

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
const median = (values) => quantile(values, 0.5);

async function repeat(measure, runs = Number(flags.runs)) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await measure(run));
  return results;
}

function runBaseline(text) {
  const { stdout, stderr } = spawnSync(baseline, { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { milliseconds: parseFloat(stderr), total: stdout.split('\n')[0] };
}

/** The two take turns, because a shared machine's speed drifts from second to second. */
async function measureSolvers(text, points) {
  const tab = await openTab(server.url);
  const timeSolver = await tab.startSolver(text);
  const turns = await repeat(
    async () => ({ theirs: runBaseline(text), ours: await timeSolver() }),
    points > JUDGED_POINTS ? 3 : 21,
  );
  await tab.close();
  return {
    total: turns[0].theirs.total,
    B: median(turns.map(({ theirs }) => theirs.milliseconds)),
    'read+solve': median(turns.map(({ ours }) => ours)),
  };
}

async function expectTotal({ page }, total) {
  const shown = await page.getByRole('status', { name: 'Total cost' }).textContent();
  if (shown.replaceAll(',', '') !== total)
    throw new Error(`The page says ${shown} and the baseline ${total}.`);
}

async function measurePasted(text, total, points) {
  const tab = await openTab(server.url, points < JUDGED_POINTS ? SMALL_AFTERMATH_MS : undefined);
  const { page, river, timed } = tab;
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const drawn = async (measure) => median((await repeat(measure)).map((times) => times.drawn));
  await tab.takeLongestTask();
  const first = await tab.paste(text);
  // Another network comes between, or the page would keep the layout that it has.
  const pastes = await repeat(async () => {
    await tab.paste(generated('path', 5, 3), SMALL_AFTERMATH_MS);
    return tab.paste(text);
  });
  await expectTotal(tab, total);
  const frames = await tab.frameTimes();

  await river.focus();
  await keys('f', 'Home');
  const order = await drawn(async (run) => {
    await keys('Enter', String(run + 1));
    return timed(() => keys('Enter'));
  });
  const add = await drawn(async () => {
    await keys('Home');
    return timed(() => keys('a'));
  });
  const move = await drawn(async (run) => {
    await keys('m', 'Home', ...(run % 2 ? [] : ['ArrowRight']));
    await page.waitForTimeout(200);
    return timed(() => keys('Enter'));
  });
  await page.getByRole('button', { name: 'Beers', exact: true }).click();
  const price = await drawn(async (run) => {
    await page.getByRole('textbox', { name: 'Price of beer 1', exact: true }).fill(String(run + 1));
    return timed(() => keys('Enter'));
  });
  const longestTask = await tab.takeLongestTask();
  await page.waitForFunction(() => location.hash !== '');
  const idleTask = await tab.takeLongestTask();
  await tab.close();

  const ofPastes = (name) => median(pastes.map((times) => times[name]));
  return {
    total: ofPastes('solved'),
    picture: ofPastes('drawn'),
    'first total': first.solved,
    'first picture': first.drawn,
    order,
    price,
    add,
    move,
    'frame p95': quantile(frames, 0.95),
    'longest task': longestTask,
    'idle task': idleTask,
  };
}

async function measureOpened(text, total) {
  const file = join(scratch, 'input.txt');
  writeFileSync(file, text);
  const tab = await openTab(server.url);
  const { solved, drawn } = await tab.openFile(file);
  await expectTotal(tab, total);
  const megabytes = await tab.peakMegabytes();
  await tab.close();
  return { 'file total': solved, 'file picture': drawn, 'peak MB': megabytes };
}

async function measureLeak() {
  const tab = await openTab(server.url);
  await tab.paste(generated('river', JUDGED_POINTS, 1000));
  await tab.river.focus();
  await tab.page.keyboard.press('Home');
  const heap = { 0: Math.round(await tab.heapMegabytes()) };
  for (let edits = 1; edits <= 200; edits++) {
    if (edits % 4) await tab.page.keyboard.type(`${edits + 1}`);
    await tab.timed(() => tab.page.keyboard.press(edits % 4 ? 'Enter' : 'a'), edits % 50 ? 0 : undefined);
    if (edits % 50 === 0) heap[edits] = Math.round(await tab.heapMegabytes());
  }
  await tab.close();
  return heap;
}

function printScriptSizes() {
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

function printTargets(rows) {
  const worst = (ratioOf) => Math.max(...rows.map(ratioOf));
  const verdicts = Object.entries(TARGETS_IN_B).map(([name, target]) => [
    `${name} in B`,
    worst((row) => row[name] / row.B),
    target,
  ]);
  verdicts.push(
    ['frame p95', worst((row) => row['frame p95']), TWO_FRAMES_MS],
    ['longest task', worst((row) => row['longest task']), 100],
  );
  console.table(
    Object.fromEntries(
      verdicts.map(([name, value, target]) => [
        name,
        { worst: +value.toFixed(2), target, met: value <= target },
      ]),
    ),
  );
}

try {
  for (const points of flags.points.split(',').map(Number)) {
    const rows = {};
    for (const shape of flags.shapes.split(',')) {
      const text = flags.inputs
        ? readFileSync(join(flags.inputs, `${shape}.txt`), 'utf8')
        : generated(shape, points, 1000);
      const { total, ...solvers } = await measureSolvers(text, points);
      rows[shape] = {
        ...solvers,
        ...(points <= JUDGED_POINTS && (await measurePasted(text, total, points))),
        ...(await measureOpened(text, total)),
      };
    }
    console.log(`\n${points} points, in milliseconds`);
    const rounded = (row) =>
      Object.fromEntries(
        Object.entries(row).map(([name, value]) => [name, +value.toFixed(value < 10 ? 1 : 0)]),
      );
    console.table(Object.fromEntries(Object.entries(rows).map(([shape, row]) => [shape, rounded(row)])));
    if (points === JUDGED_POINTS) printTargets(Object.values(rows));
  }
  if (process.argv.length === 2) console.log('\nHeap in MB, by the number of edits:', await measureLeak());
  printScriptSizes();
} finally {
  server.stop();
  rmSync(scratch, { recursive: true });
}
