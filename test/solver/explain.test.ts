import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moneyText } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';
import { branchOf } from '../../src/network/topology';
import { alternatingBill, greedyBill } from '../../src/solver/heuristics';
import { solve, solutionTables } from '../../src/solver/solve';
import { progressAt, stepAt } from '../../src/solver/steps';
import { alternativesAt, billIfPinned } from '../../src/solver/whatIf';
import { FIRST, SECOND, amounts, anyAmount, puzzles, read, texts } from '../support/networks';
import { bruteForce, expectPlan, isAllowed, textbook } from '../support/reference';

const pinnedTo = (puzzle, point, beer) => ({
  ...puzzle,
  pins: (puzzle.pins ?? puzzle.downstream.map(() => NONE)).with(point, beer),
});

test.each([false, true])('what-if totals and plans agree with brute force (pins: %s)', (pins) => {
  fc.assert(
    fc.property(puzzles({ points: 5, amount: anyAmount, pins }), fc.nat(), (puzzle, pick) => {
      const point = pick % puzzle.downstream.length;
      const alternatives = alternativesAt(puzzle, point);
      expect(alternatives.map(({ beer }) => beer).sort()).toEqual([...puzzle.prices.whole.keys()]);
      for (const { beer, total } of alternatives) {
        const forced = pinnedTo(puzzle, point, beer);
        expect(total).toBe(bruteForce(forced));
        if (total === undefined) expect(billIfPinned(puzzle, point, beer)).toBeUndefined();
        else expectPlan(forced, billIfPinned(puzzle, point, beer), total);
      }
    }),
  );
});

test('while pins conflict, a what-if total is the one that pinning the beer gives', () => {
  const puzzle = pinnedTo(pinnedTo(read(FIRST), 1, 1), 2, 1);
  const { total } = alternativesAt(puzzle, 2).find(({ beer }) => beer === 3);
  expect([total, solve(pinnedTo(puzzle, 2, 3)).total].map(moneyText)).toEqual(['57', '57']);
});

test('alternating is the best that the two cheapest beers can do', () => {
  fc.assert(
    fc.property(puzzles({ points: 20 }), (puzzle) => {
      const twoCheapest = amounts(texts(puzzle.prices).sort().slice(0, 2));
      expectPlan(puzzle, alternatingBill(puzzle), textbook({ ...puzzle, prices: twoCheapest }).total);
    }),
  );
});

test('greedy gives an allowed plan, or sticks where the neighbours hold every beer', () => {
  fc.assert(
    fc.property(puzzles({ points: 20, beers: 3 }), (puzzle) => {
      const outcome = greedyBill(puzzle);
      if (!('stuckAt' in outcome)) return void expect(isAllowed(puzzle, outcome.plan)).toBe(true);
      const { downstream } = puzzle;
      const around = outcome.plan.filter(
        (beer, point) =>
          beer !== NONE && (downstream[point] === outcome.stuckAt || downstream[outcome.stuckAt] === point),
      );
      expect(new Set(around).size).toBe(puzzle.prices.whole.length);
    }),
  );
});

test('the heuristics have their known outcomes', () => {
  expect(moneyText(alternatingBill(read(SECOND)).total)).toBe('12');
  expect([...greedyBill(read('3 3\n3 1 2\n2 5 9\n1 2\n2 3\n')).plan]).toEqual([1, 2, 1]);
  expect(greedyBill(read('4 2\n1 2\n9 2 1 9\n1 2\n2 3\n3 4\n'))).toMatchObject({ stuckAt: 2 });
});

test("the player's costs are those of each branch, and its choices are the plan", () => {
  fc.assert(
    fc.property(puzzles({ points: 5, amount: anyAmount }), (puzzle) => {
      const [tables, { plan }] = [solutionTables(puzzle), solve(puzzle)];
      for (let index = 0; index < 2 * plan.length; index++) {
        const step = stepAt(tables, plan, index);
        expect(step.kind).toBe(index < plan.length ? 'weigh' : 'choose');
        if (step.kind === 'choose')
          expect(step.beer).toBe(step.belowBeer === step.best.beer ? step.second.beer : step.best.beer);
        const { switching } = step;
        expect(Boolean(switching)).toBe(step.candidates?.some(({ penalty }) => penalty > 0n) ?? false);
        if (switching?.count === 1) {
          const { best, second } = stepAt(
            tables,
            plan,
            plan.length + tables.topology.traversal.indexOf(switching.tributary),
          );
          expect([best.beer, best.cost, second.cost - best.cost]).toEqual([
            switching.beer,
            switching.bestCost,
            switching.penalty,
          ]);
        }
        const inside = branchOf(puzzle.downstream, step.point);
        const branch = {
          ...puzzle,
          orders: amounts(texts(puzzle.orders).map((order, point) => (inside[point] ? order : 0))),
        };
        for (const { beer, cost, own, upstream, penalty } of step.candidates ?? []) {
          expect([cost, own + upstream + penalty]).toEqual(
            Array(2).fill(bruteForce(pinnedTo(branch, step.point, beer))),
          );
        }
      }
      expect(progressAt(tables, plan, 0).beers.filter((beer) => beer !== NONE)).toHaveLength(1);
      expect(progressAt(tables, plan, 2 * plan.length - 1)).toEqual({
        beers: plan,
        undecided: new Uint8Array(plan.length),
      });
    }),
    { numRuns: 100 },
  );
});
