import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { moneyText } from '../../src/network/amounts';
import { defaultPrices } from '../../src/network/defaultPrices';
import { keepBeers } from '../../src/network/edits';
import { EXAMPLES } from '../../src/network/examples';
import { JUDGE_SIZES, SHAPES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { drainingTo } from '../../src/network/topology';
import { solve } from '../../src/solver/solve';
import { amounts, anyAmount, hugeAmount, puzzles, read, tiedAmount } from '../support/networks';
import { bruteForce, expectPlan, textbook } from '../support/reference';

describe.each([
  ['ties and zeros', tiedAmount],
  ['totals past 2^53', hugeAmount],
  ['mixed decimals', anyAmount],
])('with %s', (_, amount) => {
  test('the total is the least of all plans', () => {
    fc.assert(
      fc.property(puzzles({ points: 6, amount }), (puzzle) =>
        expectPlan(puzzle, solve(puzzle), bruteForce(puzzle)),
      ),
    );
  });

  test.each([2, 12])('the plan is that of the plain programme, with up to %i beers', (beers) => {
    fc.assert(
      fc.property(puzzles({ points: 40, beers, amount }), (puzzle) => {
        const { plan, total } = solve(puzzle);
        expect({ plan: [...plan], total }).toEqual(textbook(puzzle));
      }),
    );
  });

  test('pins give the least allowed plan, or a conflict in which every pin plays a part', () => {
    fc.assert(
      fc.property(puzzles({ points: 6, beers: 3, amount, pins: true }), (puzzle) => {
        const solution = solve(puzzle);
        const [pinned, free] = [bruteForce(puzzle), bruteForce({ ...puzzle, pins: undefined })];
        if (pinned !== undefined) {
          expectPlan(puzzle, solution, pinned);
          return void expect([solution.conflict, solution.pinCost ?? 0n]).toEqual([undefined, pinned - free]);
        }
        const only = (points) => ({
          ...puzzle,
          pins: puzzle.pins.map((beer, point) => (points.includes(point) ? beer : NONE)),
        });
        expect(solution.total).toBe(free);
        expect(bruteForce(only(solution.conflict))).toBeUndefined();
        for (const spared of solution.conflict)
          expect(bruteForce(only(solution.conflict.filter((point) => point !== spared)))).toBeDefined();
      }),
    );
  });
});

test.each([
  ['the first official example', EXAMPLES.first(), '42'],
  ['the second official example', EXAMPLES.second(), '11'],
  ['one point', '1 2\n5 3\n7\n', '21'],
  ['tenths', '3 2\n0.1 0.2\n1 1 1\n1 2\n2 3\n', '0.4'],
  ['the smallest amounts', '1 2\n0.000001 1\n0.000001\n', '0.000000000001'],
  ['the largest amounts', '2 2\n1e12 1e12\n1e12 1e12\n1 2\n', '2000000000000000000000000'],
])('%s has the known total', (_, text, total) => {
  expect(moneyText(solve(read(text)).total)).toBe(total);
});

test('plans that doubles cannot tell apart are told apart', () => {
  const network = read('2 2\n999999999999 1000000000000\n999999999998 999999999999\n1 2\n');
  expect([...solve(network).plan]).toEqual([1, 0]);
});

test('litres past 2^53 add up exactly', () => {
  const star = generateNetwork({ shape: 'star', points: 20_001, beers: 2, maxAmount: 1, seed: 1 });
  const { lines } = solve({
    ...star,
    orders: amounts(Array(20_001).fill('999999999999')),
    prices: amounts([1, 2]),
  });
  expect(lines[0]).toMatchObject({
    beer: 0,
    points: 20_000,
    litres: 20_000n * 999_999_999_999n * 1_000_000n,
  });
});

test('the demanding tree needs ten beers or more', () => {
  const network = generateNetwork({
    shape: 'many-beers',
    points: 2048,
    beers: 14,
    maxAmount: 100_000,
    seed: 3,
  });
  const solution = solve(network);
  const nineCheapest = solution.lines.slice(0, 9).map(({ beer }) => beer);
  expectPlan(network, solution, textbook(network).total);
  expect(solve(keepBeers(network, (beer) => nineCheapest.includes(beer))).total).toBeGreaterThan(
    solution.total,
  );
});

test('the four-beer example cannot do with three', () => {
  const network = read(EXAMPLES.fourBeers());
  expect(solve(network).lines).toHaveLength(4);
  expect(solve(keepBeers(network, (beer) => beer < 3)).total).toBeGreaterThan(solve(network).total);
});

test.each(SHAPES)('a %s of 100,000 points costs the same from another mouth', (shape) => {
  const network = generateNetwork({ shape, seed: 1, ...JUDGE_SIZES.large });
  expectPlan(
    network,
    solve(network),
    solve({ ...network, downstream: drainingTo(network.downstream, 77) }).total,
  );
});

test('more than the default number of beers never helps', () => {
  fc.assert(
    fc.property(puzzles({ points: 20, amount: anyAmount }), (puzzle) => {
      const many = amounts(Array.from({ length: 21 }, (_, beer) => beer + 1));
      expect(solve({ ...puzzle, prices: defaultPrices(puzzle.downstream) }).total).toBe(
        solve({ ...puzzle, prices: many }).total,
      );
    }),
  );
});
