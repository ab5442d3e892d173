import { expect, test } from 'vitest';
import { judgeOutput } from '../../src/cli/judging';
import { writeAnswer } from '../../src/formats/judge/write';
import { moneyText } from '../../src/network/amounts';
import { sharedCauses } from '../../src/solver/causes';
import { faultCount } from '../../src/solver/faults';
import { greedyBill } from '../../src/solver/heuristics';
import { furtherCauses, withoutMisleadingFaults } from '../../src/solver/verdict';
import { FIRST, SECOND, read } from '../support/networks';

const judged = (input, output) => judgeOutput(read(input), Buffer.from(output));
const kindsOf = (causes) => causes.map(({ kind }) => kind);
const causesOf = (input, output) => kindsOf(judged(input, output).causes);
/** One point that orders 100,000 litres, with a choice of two beers. */
const onePoint = (cheaper, dearer) => `1 2\n${cheaper} ${dearer}\n100000\n`;

test.each([
  ['42\n4 3 4 3 4', { kind: 'optimal', differing: 2 }],
  ['39\n4 4 4 1 4', { kind: 'clash', point: 1, neighbour: 0, beer: 3, count: 2 }],
  ['40\n4 1 4 1 1', { kind: 'clash', point: 4, neighbour: 3, beer: 0, count: 1 }],
  ['41\n4 1 4 1 4', { kind: 'wrongTotal', overflow: false }],
  ['48\n1 4 1 4 1', { kind: 'dearer' }],
])('the finding on %j', (output, finding) => {
  expect(judged(FIRST, output).verdict.finding).toMatchObject(finding);
});

test('a right answer has no causes and no faults, and a dearer one has regions', () => {
  const { verdict, causes } = judged(FIRST, '42\n4 1 4 1 4');
  expect([causes, faultCount(verdict.faults)]).toEqual([[], 0]);
  expect(judged(FIRST, '48\n1 4 1 4 1').verdict.faults.kind).toBe('region');
});

test('a plan with a clash is not its own optimum, even at the least total', () => {
  const { optimum } = judged('2 2\n1 1\n1 1\n1 2\n', '2\n1 1').verdict;
  expect(new Set(optimum.plan).size).toBe(2);
});

test('a slip of numbering hides the faults, and another cause does not', () => {
  const shown = (output) => withoutMisleadingFaults(judged(FIRST, output)).verdict;
  expect(faultCount(judged(FIRST, '42\n1 2 1 2 1').verdict.faults)).toBeGreaterThan(0);
  expect(faultCount(shown('42\n1 2 1 2 1').faults)).toBe(0);
  expect(faultCount(shown('48\n1 4 1 4 1').faults)).toBe(1);
});

test('on four points a numbering may fit by chance, so the faults stay and other causes are named too', () => {
  const examined = judged('4 2\n2 1\n9 1 9 1\n1 2\n2 3\n3 4\n', '22\n1 2 1 2');
  expect(kindsOf(examined.causes)).toEqual(['planAlone', 'numbering']);
  expect(faultCount(withoutMisleadingFaults(examined).verdict.faults)).toBe(1);
});

test('an overflow is named once: by the finding if it can be, or else as a cause', () => {
  const further = (input, output) => kindsOf(furtherCauses(judged(input, output)));
  const wrapped = 3e9 - 2 ** 32;
  expect(causesOf(onePoint(30_000, 40_000), `${wrapped}\n1`)).toEqual(['overflow']);
  expect(further(onePoint(30_000, 40_000), `${wrapped}\n1`)).toEqual([]);
  expect(further(onePoint(30_000, 40_000), `${wrapped}\n2`)).toEqual(['overflow']);
  expect(further(FIRST, '4.2e+01\n4 1 4 1 4')).toEqual(['exponent']);
});

test.each([
  ['a dearer plan that wraps', onePoint(1, 30_000), `${3e9 - 2 ** 32}\n2`, ['overflow']],
  ['the least total that wraps', '1 2\n1 2\n2147483648\n', `${-(2 ** 31)}\n1`, ['overflow']],
  ['a total that is too small to wrap', onePoint(1, 2), `${1e5 - 2 ** 32}\n1`, []],
  ['the exact cost of a dearer plan, past 2^33', '1 2\n255 256\n134217728\n', `${2 ** 35}\n2`, []],
  ['a near total that no float holds', onePoint(99_999, 100_000), '9999900001\n1', []],
  ['a float too far off for one addition', onePoint(99_999, 100_000), `${Math.fround(9_999_800_000)}\n1`, []],
  ['a right total that is a usual infinity', onePoint(10_000, 20_000), '1000000000\n2', ['planAlone']],
  ['an exact cost 2^32 above the least', '2 2\n32768 98304\n65536 0\n1 2\n', '6442450944\n2 1', []],
  [
    'an exact cost that looks like infinity',
    '2 2\n50000 100000\n100000 100000\n1 2\n',
    '10000000000\n1 1',
    [],
  ],
  ['a greedy plan that the shortcut does not give', '4 3\n1 2 3\n1 1 1 1\n1 2\n2 3\n3 4\n', '7\n1 2 3 1', []],
  ['two beers in turn where there are no others', '3 2\n1 2\n5 1 5\n1 2\n2 3\n', '21\n2 1 2', []],
])('the causes of %s', (_, input, output, causes) => expect(causesOf(input, output)).toEqual(causes));

test.each([2 ** 32 - 1, 1e9 + 7, 1e9, 1e14 - 1])(
  '%i below the least total is named as an infinity',
  (total) => {
    const [cause] = judged('1 2\n1000 2000\n999999999999\n', `${total}\n1`).causes;
    expect([cause.kind, moneyText(cause.total)]).toEqual(['infinity', String(total)]);
  },
);

test('largest order first is named for the shortcut’s own plan', () => {
  expect(judged(SECOND, writeAnswer(greedyBill(read(SECOND)))).causes).toEqual([
    { kind: 'cheapestOnly', beers: 2 },
    { kind: 'greedy' },
  ]);
});

test('a plan that skips a cheap beer is not taken for one with too few beers', () => {
  expect(causesOf('2 4\n1 2 3 4\n2 1\n1 2\n', '5\n1 3')).toEqual([]);
});

test('every numbering that fits is named, and a second answer tells them apart', () => {
  const onePointCauses = judged('1 2\n2 1\n1\n', '1\n1').causes;
  expect(onePointCauses.at(-1)).toEqual({ kind: 'numbering', ways: ['byRank', 'fromZero'] });
  const ranked = judged(FIRST, '42\n1 2 1 2 1').causes;
  expect(sharedCauses(onePointCauses, ranked)).toEqual([{ kind: 'numbering', ways: ['byRank'] }]);
  expect(sharedCauses(ranked, judged(FIRST, '42\n3 0 3 0 3').causes)).toEqual([]);
});
