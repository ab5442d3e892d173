import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { buildWith } from '../../src/cli/diagnosis/builds';
import { diagnose } from '../../src/cli/diagnosis/diagnose';
import { AT_THE_LIMITS, sanitizeAll } from '../../src/cli/diagnosis/sanitize';
import { testsOf } from '../../src/cli/trials/cases';
import { disposeOf, prepareProgram } from '../../src/cli/trials/prepare';
import { findFailure } from '../../src/cli/trials/search';
import { runTrial } from '../../src/cli/trials/trial';
import { writeAnswer } from '../../src/formats/judge/write';
import { EXAMPLES } from '../../src/network/examples';
import { beersByPrice } from '../../src/network/network';
import { pickAmounts } from '../../src/network/renumbering';
import { greedyBill } from '../../src/solver/heuristics';
import { solve } from '../../src/solver/solve';
import { bierfluss as run } from '../support/command';
import { FIRST, SECOND, read } from '../support/networks';
import { compiledStudent, testFolder } from './student';

const folder = testFolder();
const STUDENT = compiledStudent(folder);
const SLIPS = fileURLToPath(new URL('programs/slips.c', import.meta.url));
const ONE_POINT = '1 2\n90000 80000\n70000\n';

const bierfluss = (args, input) => run(args, input, { env: { ...process.env, TMPDIR: folder } });
const replay = (input, ...args) =>
  bierfluss(['stress', '--input', '-', '--time-limit', '60', ...args], input);
const savedIn = (stderr, name) => readFileSync(join(/^Saved in (.*): /m.exec(stderr)[1], name), 'utf8');

async function diagnosed(harness, input) {
  const { findings, tried } = await diagnose(
    harness,
    await runTrial(harness, { network: read(input), input }),
  );
  return { sentences: findings.map(({ sentence }) => sentence), findings, tried };
}
const student = (slip) => ({ program: { file: STUDENT, args: [slip], workFolder: folder }, limit: 60 });
let built;
beforeAll(async () => {
  built = await prepareProgram([SLIPS]);
  return () => disposeOf(built);
}, 120_000);
const harness = (slip) => ({ program: { ...built, args: [slip] }, limit: 60 });
/** A program that is a function from the input to its answer. */
const scripted = (answer) => ({
  program: { file: 'none', args: [] },
  limit: 60,
  run: async (_, input) => ({
    output: Buffer.from(writeAnswer(answer(input))),
    errors: '',
    status: 0,
    seconds: 0,
  }),
});

test.each([
  ['directed', '2 2\n1 2\n1 1\n2 1\n', /^It is right once each segment is written from the mouth’s side/],
  ['lower-first', '3 2\n1 2\n1 1 1\n1 3\n3 2\n', /^It is right once the points are numbered/],
  ['rank', '1 2\n2 1\n1\n', /^Likely cause, seen in 6 .* numbered by price rank\./],
  ['from-zero', '1 2\n1 2\n1\n', /^Likely cause, seen in 6 .* numbered from 0\./],
])('the slip "%s" gets its one true cause', async (slip, input, cause) => {
  expect((await diagnosed(student(slip), input)).sentences).toEqual([expect.stringMatching(cause)]);
});

test('a program that takes the prices for sorted is told so', async () => {
  const unsorted = scripted((input) => {
    const best = solve(read(input));
    const prices = [...read(input).prices.whole];
    return prices.every((price, beer) => beer === 0 || prices[beer - 1] <= price)
      ? best
      : { ...best, total: 0n };
  });
  expect((await diagnosed(unsorted, FIRST)).sentences).toEqual([
    expect.stringMatching(/once the prices are sorted/),
  ]);
});

test('a clue or a mending change that holds for the small failure alone is not named', async () => {
  const byChance = scripted((input) => {
    const network = read(input);
    if (input === SECOND) return greedyBill(network);
    return network.downstream.length > 8 ? { ...solve(network), total: 0n } : solve(network);
  });
  expect((await runTrial(byChance, { network: read(SECOND), input: SECOND })).causes).toContainEqual({
    kind: 'greedy',
  });
  expect((await diagnosed(byChance, SECOND)).sentences).toEqual([]);
});

test('a failure that does not come back is put down to no change', async () => {
  let runs = 0;
  const once = scripted((input) => ({ ...solve(read(input)), ...(runs++ === 0 && { total: 0n }) }));
  expect(await diagnosed(once, FIRST)).toMatchObject({
    sentences: [expect.stringMatching(/comes and goes/)],
    tried: [],
  });
});

test('the changes that did not help are listed', async () => {
  const wrong = scripted((input) => ({ ...solve(read(input)), total: 0n }));
  expect((await diagnosed(wrong, '2 2\n2 1\n1 1\n2 1\n')).tried).toEqual([
    'turned segments',
    'sorted prices',
    'renumbered points',
  ]);
});

test('a stage that runs out of time counts the runs that it made', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const slow = scripted((input) => ((now += 10_000), solve(read(input))));
  const stop = new Error('One stage is enough.');
  const onStage = vi.fn(() => {
    throw stop;
  });
  await expect(findFailure(slow, { seed: 1, onStage })).rejects.toBe(stop);
  expect(onStage).toHaveBeenCalledWith({ name: 'small', runs: 2, planned: 171, largest: 1 });
});

test('an overflow gets its line, and the full report is saved beside the input', () => {
  const { status, stdout, stderr } = replay(ONE_POINT, '--', SLIPS, 'product');
  expect([status, stdout]).toEqual([1, ONE_POINT]);
  expect(stderr).toMatch(
    /slips\.c:23: Overflow: \d+ \* \d+ does not fit in the type int\.\n +if \(.*"product"/,
  );
  expect(stderr).toMatch(/\nNext.*: bierfluss watch --time-limit 60 -- \S+slips\.c product\n$/);
  expect(savedIn(stderr, 'report.txt')).toMatch(/runtime error[^]*#0 /);
});

test('a bad index behind a right answer is a warning', () => {
  expect(replay(ONE_POINT, '--', SLIPS, 'harmless')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Optimal/),
    stderr: expect.stringMatching(/warning: .*\n.*slips\.c:24: Index 1 is out of range[^]*stress --input /),
  });
});

test.each(['most-beers', 'most-points'])('the sanitized pass reaches the slip "%s"', async (slip) => {
  const { caught } = await sanitizeAll(harness(slip), testsOf(AT_THE_LIMITS, 1));
  expect(caught.finding.place.code).toContain(slip);
});

test('a small stack and a judge’s macro are found by running the program again', async () => {
  expect((await diagnosed(harness('deep'), ONE_POINT)).findings).toEqual([
    { sentence: expect.stringMatching(/^The stack is too small: it crashes with \d+ MB and passes with/) },
    { sentence: 'The stack overflows here.', place: expect.objectContaining({ file: SLIPS }) },
  ]);
  expect((await diagnosed(harness('local'), ONE_POINT)).sentences[0]).toMatch(/CFLAGS=-DONLINE_JUDGE\.$/);
});

test('a compiler without sanitizers is done without, and the report says so', async () => {
  const script = 'case "$*" in *-fsanitize*) exit 1;; esac; exec "$@"';
  const { program } = harness('local');
  const compiledBy = ['/bin/sh', '-c', script, 'sh', ...program.compiledBy];
  const { sentences, tried } = await diagnosed({ program: { ...program, compiledBy }, limit: 60 }, ONE_POINT);
  expect([sentences[0], sentences.at(-1)]).toEqual([
    expect.stringMatching(/ONLINE_JUDGE/),
    expect.stringMatching(/^No sanitizer/),
  ]);
  expect(tried).toEqual([]);
});

test('a crash gives its line, keeps its whole standard error, and leads to watch alone', () => {
  const script = join(folder, 'crash.cjs');
  writeFileSync(script, "console.error('first', 'x'.repeat(5000));\nnull.beer;\n");
  const { stderr } = replay(ONE_POINT, '--', script);
  expect(stderr).toMatch(/crash\.cjs:2: The program stops: TypeError.*\n +null\.beer;[^]*bierfluss watch/);
  expect(stderr).not.toMatch(/bierfluss open|http:/);
  expect(savedIn(stderr, 'stderr.txt')).toMatch(/^first x{5000}\n/);
});

test('a small wrong answer comes with the costs that solve prints', () => {
  const input = '2 2\n1 2\n3 1\n2 1\n';
  expect(bierfluss(['solve', '--format', 'costs'], input).stdout).toBe('1 1 5 2 7\n2 1 1 2 2\n');
  expect(replay(input, '--', STUDENT, 'directed').stderr).toMatch(
    /Point +1 +2\n +Best +1: 5 +1: 1\n +Second best +2: 7 +2: 2\n/,
  );
});

test('a total alone is pointed to --total-only, which judges it', () => {
  const input = join(folder, 'second');
  writeFileSync(input, SECOND);
  const check = (answer, ...flags) => bierfluss(['check', ...flags, input, '-'], answer);
  expect(check('11\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('--total-only') });
  expect(check('11\nno plan yet', '--total-only')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Optimal/),
  });
  expect(check('12\n', '--total-only')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/states 12, but the least total is 11/),
    stderr: expect.stringMatching(/^Clue: .* 2 cheapest beers/),
  });
  expect(replay(SECOND, '--total-only', '--', STUDENT, 'from-zero').status).toBe(0);
});

test.each([`# a comment\n${FIRST}`, '2 2\n1 2\n1 1\n0 1\n', '1 2\n1.5 2\n1\n'])(
  '--input refuses what the judge would not give: %j',
  (input) =>
    expect(replay(input, '--', STUDENT)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('judge’s own form'),
    }),
);

test('two diagnoses at once share their builds', async () => {
  const twice = harness('local');
  const [first, second] = await Promise.all([0, 1].map(() => buildWith(twice, ['-E'])));
  expect(first).toBe(second);
});

test('a source that has changed since the build gets no line and no cause', async () => {
  const { program } = harness('local');
  const changed = { ...program, source: { ...program.source, text: 'as it was' } };
  expect((await diagnosed({ program: changed, limit: 60 }, ONE_POINT)).sentences).toEqual([
    expect.stringMatching(/^The source has changed/),
  ]);
});

test('a macro is not named if a fresh build passes without it too', async () => {
  const { program } = harness('none');
  const builtEarlier = { ...program, file: STUDENT, args: ['from-zero'] };
  expect((await diagnosed({ program: builtEarlier, limit: 60 }, FIRST)).sentences.join()).not.toMatch(/-D/);
});

test('a second bug that shows only on large amounts does not hide the cause of the first', async () => {
  const twoBugs = scripted((input) => {
    const network = read(input);
    const cheapest = beersByPrice(network.prices).subarray(0, 3);
    const { total, plan } = solve({ ...network, prices: pickAmounts(network.prices, cheapest) });
    const isLarge = network.orders.whole.some((order) => order > 1000);
    return { total: isLarge ? 0n : total, plan: plan.map((rank) => cheapest[rank]) };
  });
  expect((await diagnosed(twoBugs, EXAMPLES.fourBeers())).sentences).toEqual([
    expect.stringContaining('3 cheapest beers'),
  ]);
});
