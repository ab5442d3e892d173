// How often does `stress` name a false cause? This breaks a right solution in some 250 ways, one at a time and in
// random order, and holds each diagnosis against the place that was broken:
// - A cause is true if the broken line is marked with it in right.c, or the slip is in MARKS_OF_SLIPS.
// - A line is true if the unbroken solution draws no such finding on the same input.
// To save time, a search ends before its first network of over 1,000 points.
// Usage: node test/bench/mutations.js [COUNT] [SEED]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const [count = Infinity, seed = 1] = process.argv.slice(2).map(Number);
const MOST_POINTS = 1000;
const LIMIT_SECONDS = 0.5;
const WORKERS = 2;

const folder = mkdtempSync(join(tmpdir(), 'bierfluss-'));
const vite = await createServer({
  configFile: false,
  cacheDir: folder,
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const load = (path) => vite.ssrLoadModule(fileURLToPath(new URL(`../../src/${path}.ts`, import.meta.url)));
const { diagnose } = await load('cli/diagnosis/diagnose');
const { sanitizeAll } = await load('cli/diagnosis/sanitize');
const { CompileError } = await load('cli/trials/compile');
const { disposeOf, prepareProgram } = await load('cli/trials/prepare');
const { findFailure } = await load('cli/trials/search');
const { seededRandom, shuffle } = await load('network/random');

/** Each is a pattern with what may take its place. */
const SLIPS = [
  [/ < /g, [' <= ', ' > ']],
  [/ <= /g, [' < ']],
  [/ >=? /g, [' < ', ' != ']],
  [/ == /g, [' != ', ' = ', ' < ']],
  [/ \+= /g, [' = ', ' -= ']],
  [/ [+*-] /g, [' + ', ' - ']],
  [/ [+-] 1\b/g, ['']],
  [/\b[01]\b/g, ['0', '1', '2']],
  [/\b18\b/g, ['2', '3', '5']],
  [/1e18/g, ['1e9', '2147483647', '1e12', '0']],
  [/long long/g, ['int', 'float']],
  [/\b[uvij]\b(?=\])/g, ['u', 'v', 'i', '1']],
  [/\b[nk]\b(?=[;,)])/g, ['n', 'k']],
  [/\b(best|second)\b/g, ['best', 'second']],
  [/\b(best|second)Cost\b/g, ['bestCost', 'secondCost']],
  [/beers\[j\]|\bc(?=[;\] ])/g, ['j']],
  [/(?<=^ +)(?!for|return)\S.*;/g, [';']],
];

/** The words of each cause, and the mark in right.c of the lines where it is true. */
const CAUSES = [
  [/beers are numbered/, 'numbering'],
  [/total is right but the plan/, 'plan'],
  [/cheapest beers alone/, 'cheapest'],
  [/value for infinity/, 'infinity'],
  [/32-bit/, 'type'],
  [/once each segment/, 'segments'],
  [/once the prices/, 'sorted'],
  [/once the points/, 'numbered'],
];

/** Slips that are a cause wherever they are made. With `j`, a beer's price rank stands for its number. */
const MARKS_OF_SLIPS = { int: 'type', float: 'type', j: 'sorted numbering' };

const RIGHT = fileURLToPath(new URL('../cli/programs/right.c', import.meta.url));
const lines = readFileSync(RIGHT, 'utf8').split('\n');
const all = lines.flatMap((text, index) => {
  const [code, marks = ''] = text.split('//');
  return SLIPS.flatMap(([pattern, others]) =>
    [...code.matchAll(pattern)].flatMap(({ 0: old, index: at }) =>
      others
        .filter((other) => other !== old)
        .map((other) => ({
          line: index + 1,
          code: code.slice(0, at) + other + code.slice(at + old.length),
          marks: `${marks} ${MARKS_OF_SLIPS[other] ?? ''}`,
        })),
    ),
  );
});
const order = shuffle(Int32Array.from(all.keys()), seededRandom(seed));

const right = { program: await prepareProgram([RIGHT]), limit: LIMIT_SECONDS };
const tally = {};
const add = (name, isSo = true) => (tally[name] = (tally[name] ?? 0) + Number(isSo));

async function failureOf(harness) {
  const tooLarge = new AbortController();
  const onRun = ({ points }) => points > MOST_POINTS && tooLarge.abort();
  try {
    return (await findFailure({ ...harness, signal: tooLarge.signal }, { seed: 1, onRun })).failure;
  } catch (error) {
    if (!tooLarge.signal.aborted) throw error;
  }
}

async function study({ line, code, marks }, harness) {
  add('mutants');
  const failure = await failureOf(harness);
  if (!failure) return;
  const { findings } = await diagnose(harness, failure);
  const places = findings.filter(({ place }) => place);
  const causes = findings.filter(
    ({ place, sentence }) => !place && /^Likely|^It is right|stack/.test(sentence),
  );
  const isTrue = ({ sentence }) =>
    CAUSES.some(([words, mark]) => words.test(sentence) && marks.includes(mark));
  const falseCauses = causes.filter((cause) => !isTrue(cause));
  add('caught');
  add('with a line', places.length > 0);
  add(
    'with the broken line itself',
    places.some(({ place }) => place.line === line),
  );
  add('with a cause', causes.length > 0);
  add('with a line or a cause', places.length + causes.length > 0);
  add('with a false line', places.length > 0 && (await sanitizeAll(right, [failure]))?.caught !== undefined);
  add('with a false cause', falseCauses.length > 0);
  add('whose single answer has a clue that was dropped', failure.causes.length > 0 && causes.length === 0);
  for (const { sentence } of falseCauses)
    console.log(`False for line ${line}: ${code.trim()}\n  ${sentence}`);
}

let [taken, compiled] = [0, 0];
async function work(_, worker) {
  while (compiled < count && taken < order.length) {
    const mutant = all[order[taken++]];
    const path = join(folder, `mutant${worker}.c`);
    writeFileSync(path, lines.with(mutant.line - 1, mutant.code).join('\n'));
    const program = await prepareProgram([path]).catch((error) => {
      if (!(error instanceof CompileError)) throw error;
    });
    if (!program) continue;
    if (++compiled <= count) await study(mutant, { program, limit: LIMIT_SECONDS });
    disposeOf(program);
  }
}

try {
  await Promise.all(Array.from({ length: WORKERS }, work));
  console.table(tally);
} finally {
  rmSync(folder, { recursive: true });
  await vite.close();
}
