import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { moneyText } from '../../src/network/amounts';
import { defaultPrices } from '../../src/network/defaultPrices';
import { keepBeers } from '../../src/network/edits';
import { EXAMPLES } from '../../src/network/examples';
import { JUDGE_SIZES, SHAPES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { drainingTo } from '../../src/network/topology';
import { arithmeticFor } from '../../src/solver/arithmetic';
import { billFor } from '../../src/solver/bill';
import { solve } from '../../src/solver/solve';
import { FIRST, amounts, anyAmount, hugeAmount, puzzles, read, tiedAmount } from '../support/networks';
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

test('litres are carried before a double would round their sum', () => {
  const orders = amounts([1, ...Array(9008).fill('999999999999')]);
  const { lines } = billFor({ orders, prices: amounts([1, 2]) }, new Int32Array(9009));
  expect(lines[0].litres).toBe((9008n * 999_999_999_999n + 1n) * 1_000_000n);
});

test('a bill lists equally dear beers by number', () => {
  const { lines } = billFor(read(FIRST), Int32Array.of(2, 0, 1, 3, 2));
  expect(lines.map(({ beer }) => beer)).toEqual([3, 0, 2, 1]);
});

test("the judge's largest amounts, also with decimals, are solved in doubles and not the slow bigints", () => {
  const costOfOne = (price, order) => arithmeticFor(read(`1 2\n${price} 1\n${order}\n`)).orders[0];
  expect([costOfOne(1e5, 1e10), costOfOne(1, 2.5), costOfOne(1e6, 1e10)]).toEqual([1e10, 25, 10n ** 10n]);
});

test('conflicting pins are listed by number', () => {
  const pins = Int32Array.of(0, 0);
  expect(
    solve({ ...read('2 2\n1 2\n1 1\n1 2\n'), downstream: Int32Array.of(1, NONE), pins }).conflict,
  ).toEqual([0, 1]);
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
