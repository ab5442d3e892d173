// npm run bench [-- --points 100000] [--shapes path,star] [--parts pastes,edits] [--runs 5] [--inputs FOLDER]
//               [--against COMMIT]
// docs/performance.md explains each figure. With --inputs, FOLDER/SHAPE.txt replaces the generated network.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bierfluss, generated, startServer } from '../support/command.js';
import { JUDGED_POINTS, measureLeak, measureOpened, measurePasted, measureSolvers } from './judged.js';
import { measureInTurns, serveCommit } from './otherCommit.js';
import { printRow, printScriptSizes, printTargets } from './report.js';
import { median, repeat } from './statistics.js';
import { gridTable, scatteredTable } from './tables.js';
import { measureWatch } from './watch.js';

const IN_ONE_TAB = ['pastes', 'frames', 'tools', 'edits'];
const TABLES = { grid: gridTable, scattered: scatteredTable };
const { values: given } = parseArgs({
  options: Object.fromEntries(
    ['points', 'shapes', 'parts', 'runs', 'inputs', 'against'].map((name) => [name, { type: 'string' }]),
  ),
});
// A narrowed run is for tuning, so it repeats less and leaves out the long parts unless they are named.
const isNarrowed = Boolean(given.points ?? given.shapes);
const flags = {
  points: `1000,${JUDGED_POINTS},1000000`,
  shapes: 'random,path,star,binary,caterpillar,broom,river,binomial,grid,scattered',
  parts: [...IN_ONE_TAB, ...(isNarrowed ? [] : ['files', 'leak', 'watch'])].join(),
  runs: isNarrowed ? '2' : '5',
  ...given,
};

const scratch = mkdtempSync(join(tmpdir(), 'bierfluss-bench-'));
const baseline = join(scratch, 'textbook');
execFileSync('g++', ['-O2', new URL('textbook.cpp', import.meta.url).pathname, '-o', baseline]);
const server = await startServer();
const other = flags.against && (await serveCommit(flags.against, scratch));
const parts = new Set(flags.parts.split(','));
const bench = {
  url: server.url,
  baseline,
  parts,
  runs: Number(flags.runs),
  fileWith(text, name = 'input.txt') {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  },
};

async function measureShape(bench, shape, points) {
  const text = flags.inputs
    ? readFileSync(join(flags.inputs, `${shape}.txt`), 'utf8')
    : generated(shape, points, 1000);
  const { expected, ...solvers } = await measureSolvers(bench, text, points);
  const isPasted = points <= JUDGED_POINTS && IN_ONE_TAB.some((part) => parts.has(part));
  return {
    ...solvers,
    ...(isPasted && (await measurePasted(bench, text, expected, points))),
    ...((!isPasted || parts.has('files')) && (await measureOpened(bench, text, expected, points))),
  };
}

/** In the page, and through the command in turns with the judge's text of as many points. */
async function measureTable(bench, text, points) {
  const files = [
    bench.fileWith(text, 'table.csv'),
    bench.fileWith(generated('river', points, 1000), 'judged.txt'),
  ];
  const turns = await repeat(3, () =>
    files.map((file) => {
      const start = performance.now();
      const { status, stderr } = bierfluss(['solve', file]);
      if (status !== 0) throw new Error(stderr);
      return performance.now() - start;
    }),
  );
  const [solve, ofText] = files.map((_, index) => median(turns.map((turn) => turn[index])));
  return {
    solve,
    'times the judge’s text': solve / ofText,
    ...(await measureOpened(bench, text, undefined, points)),
  };
}

try {
  const measuresSizes = [...IN_ONE_TAB, 'files'].some((part) => parts.has(part));
  for (const points of measuresSizes ? flags.points.split(',').map(Number) : []) {
    console.log(`\n${points} points, in milliseconds`);
    const judged = [];
    for (const shape of flags.shapes.split(',')) {
      const measureAt = (url) =>
        TABLES[shape]
          ? measureTable({ ...bench, url }, TABLES[shape](points), points)
          : measureShape({ ...bench, url }, shape, points);
      const { row, ratios } = other
        ? await measureInTurns(
            () => measureAt(server.url),
            () => measureAt(other.url),
          )
        : { row: await measureAt(server.url) };
      printRow(shape, row);
      if (ratios) printRow(`  as a share of ${flags.against}`, ratios);
      if (row.B) judged.push(row);
    }
    if (points === JUDGED_POINTS && judged.length > 0) printTargets(judged);
  }
  if (parts.has('leak')) console.log('\nHeap in MB, by the number of edits:', await measureLeak(bench));
  if (parts.has('watch')) printRow('From the compiler’s end to the verdict', await measureWatch(bench));
  printScriptSizes();
} finally {
  server.stop();
  other?.stop();
  rmSync(scratch, { recursive: true });
}
