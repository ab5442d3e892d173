import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeOutput, explanationOf } from '../../src/cli/judging';
import { writeAnswer } from '../../src/formats/judge/write';
import { sliceAmounts } from '../../src/network/amounts';
import { JUDGE_SIZES, generateNetwork } from '../../src/network/generate';
import { topologyOf } from '../../src/network/topology';
import { faultAt, faultCount } from '../../src/solver/faults';
import { alternatingBill, greedyBill } from '../../src/solver/heuristics';
import { solve } from '../../src/solver/solve';
import { judgeAnswer } from '../../src/solver/verdict';
import { FIRST, SECOND, anyAmount, puzzles, read, tiedAmount } from '../support/networks';
import { bruteForce, costOf, isAllowed } from '../support/reference';

function validPlan({ downstream, prices }, picks) {
  const beers = prices.whole.length;
  const plan = new Int32Array(downstream.length);
  for (const point of topologyOf(downstream).traversal)
    plan[point] =
      downstream[point] < 0
        ? picks[point] % beers
        : (plan[downstream[point]] + 1 + (picks[point] % (beers - 1))) % beers;
  return plan;
}

function allFaults(puzzle, { faults, answer, optimum }) {
  return Array.from({ length: faultCount(faults) }, (_, index) =>
    faultAt(puzzle, faults, { given: answer.plan, best: optimum.plan }, index),
  );
}

test.each([tiedAmount, anyAmount])(
  'faults are against the nearest optimum, each saves alone, and together they save all (%#)',
  (amount) => {
    const picks = fc.array(fc.nat(99), { minLength: 6, maxLength: 6 });
    const law = fc.property(puzzles({ points: 6, amount }), picks, (puzzle, picked) => {
      const plan = validPlan(puzzle, picked);
      const [cost, least, beers] = [costOf(puzzle, plan), bruteForce(puzzle), puzzle.prices.whole.length];
      let fewest = Infinity;
      for (let code = 0; code < beers ** plan.length; code++) {
        const other = plan.map((_, point) => Math.floor(code / beers ** point) % beers);
        if (isAllowed(puzzle, other) && costOf(puzzle, other) === least)
          fewest = Math.min(fewest, other.filter((beer, point) => beer !== plan[point]).length);
      }
      const verdict = judgeAnswer(puzzle, cost, plan);
      const faults = allFaults(puzzle, verdict);
      const sizes = faults.map(({ points }) => points.length);
      expect([verdict.optimum.total, verdict.faults.points.length, sizes]).toEqual([
        least,
        fewest,
        sizes.toSorted(),
      ]);
      expect(faults.reduce((sum, { saving }) => sum + saving, 0n)).toBe(cost - least);
      for (const { points, best, saving } of faults) {
        const mended = plan.map((beer, point) => (points.includes(point) ? best[point] : beer));
        expect([isAllowed(puzzle, mended), cost - costOf(puzzle, mended), saving > 0n]).toEqual([
          true,
          saving,
          true,
        ]);
        expect(points.subarray(1).every((point) => points.includes(puzzle.downstream[point]))).toBe(true);
      }
    });
    fc.assert(law, { numRuns: 120 });
  },
);

test('the faults of a greedy plan for the large size add up to its excess', () => {
  const network = generateNetwork({ shape: 'river', seed: 3, ...JUDGE_SIZES.large });
  const { total, plan } = greedyBill(network);
  const verdict = judgeAnswer(network, total, plan);
  expect(faultCount(verdict.faults)).toBeGreaterThan(1000);
  expect(allFaults(network, verdict).reduce((sum, { saving }) => sum + saving, 0n)).toBe(
    total - solve(network).total,
  );
});

const judged = (network, output) => judgeOutput(network, Buffer.from(output));
const causesOf = (network, output) => judged(network, output).causes;

test('faults and clashes are put into words', () => {
  const linesOf = (output) => explanationOf(read(FIRST), judged(read(FIRST), output), 5);
  expect(linesOf('63\n4 2 4 1 2')).toEqual([
    'Fault 1 of 2: Give point 2 beer 1, and save 15.',
    'Fault 2 of 2: Give point 5 beer 4, and save 6.',
  ]);
  expect(linesOf('39\n4 4 4 1 4')).toEqual([
    'Fault 1 of 2: One segment joins point 1 and point 2, and both get beer 4.',
    'Fault 2 of 2: One segment joins point 2 and point 3, and both get beer 4.',
  ]);
});

test.each([
  ['42\n3 0 3 0 3', [{ kind: 'numbering', ways: ['fromZero'] }]],
  ['42\n1 2 1 2 1', [{ kind: 'numbering', ways: ['byRank'] }]],
  ['42\n0 1 0 1 0', [{ kind: 'numbering', ways: ['byRankFromZero'] }]],
  ['n = 5\n1 2\n42\n4 1 4 1 4\ndone', [{ kind: 'debugText', line: 1 }]],
  ['42\n4 1 4 1 4\n0.003', [{ kind: 'debugText', line: 3 }]],
  ['Total: 42\nBeers: 4 1 4 1 4', [{ kind: 'debugText', line: 1 }]],
  ['42\n4 4 4 4 4', [{ kind: 'planAlone' }]],
  ['42\n4 2 4 1 4', [{ kind: 'planAlone' }]],
  ['48\n1 4 1 4 1', [{ kind: 'alternating' }]],
  ['42\n[4, 1, 4, 1, 4]', [{ kind: 'listSyntax' }]],
  ['4.2e+01\n4 1 4 1 4', [{ kind: 'exponent' }]],
  // Nothing is proved by these.
  ['42\n-4 1 4 1 4', []],
  ['-42\n4 1 4 1 4', []],
  ['-9\n1 4 1 4 1', []],
  ['2147483647\n4 1 4 1 4', []],
  [`42\n4 1 4 1 4\n${'x'.repeat(2 ** 19)}`, []],
  ['43\n3 0 3 0 3', []],
  ['oops\n41\n4 1 4 1 4', []],
  ['57\n4 2 4 1 4', []],
  ['41\n4 1 4 1 4', []],
])('the cause of output %#', (output, causes) => {
  expect(causesOf(read(FIRST), output)).toEqual(causes);
});

test('too few beers, the shortcuts, overflow and a float are each named', () => {
  const kindsOf = (network, bill) => causesOf(network, writeAnswer(bill)).map(({ kind }) => kind);
  expect(kindsOf(read(SECOND), alternatingBill(read(SECOND)))).toEqual(
    expect.arrayContaining(['cheapestOnly']),
  );
  const river = generateNetwork({ shape: 'random', seed: 1, ...JUDGE_SIZES.medium });
  expect(kindsOf(river, greedyBill(river))).toEqual(['greedy']);

  const demanding = generateNetwork({ shape: 'many-beers', points: 64, beers: 9, maxAmount: 1000, seed: 1 });
  demanding.prices.whole.sort();
  const withFive = solve({ ...demanding, prices: sliceAmounts(demanding.prices, 0, 5) });
  expect(causesOf(demanding, writeAnswer(withFive))).toContainEqual({ kind: 'cheapestOnly', beers: 5 });

  const one = read('1 2\n99999 100000\n99999\n');
  expect(causesOf(one, `${(99999 ** 2) | 0}\n1`)).toEqual([{ kind: 'overflow' }]);
  expect(causesOf(one, '2147483647\n0')).toMatchObject([{ kind: 'infinity' }]);
  expect(causesOf(read('3 2\n1 20000\n100000 20000 7\n1 2\n2 3\n'), '400100000\n1 2 1')).toEqual([]);
  expect(causesOf(one, `${Math.fround(99999 ** 2)}\n1`)).toEqual([{ kind: 'floatingPoint' }]);
});
