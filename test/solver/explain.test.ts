import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moneyText } from '../../src/network/amounts';
import { generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { branchOf } from '../../src/network/topology';
import { tryHeuristics } from '../../src/solver/comparison';
import { alternatingBill, greedyBill } from '../../src/solver/heuristics';
import { solve, solutionTables } from '../../src/solver/solve';
import { branchCosts, progressAt, stepAt } from '../../src/solver/steps';
import { choosePlan } from '../../src/solver/tables';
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
      const possible = alternatives.filter(({ total }) => total !== undefined);
      const sorted = possible.toSorted((a, b) => Number(a.total - b.total) || a.beer - b.beer);
      expect(alternatives.slice(0, possible.length)).toEqual(sorted);
      for (const { beer, total } of alternatives) {
        const forced = pinnedTo(puzzle, point, beer);
        expect(total).toBe(bruteForce(forced));
        if (total === undefined) expect(billIfPinned(puzzle, point, beer)).toBeUndefined();
        else expectPlan(forced, billIfPinned(puzzle, point, beer), total);
      }
    }),
  );
});

test('what-if beers with the same total come by number, not by price', () => {
  expect(alternativesAt(read('2 2\n2 1\n1 1\n1 2\n'), 0).map(({ beer }) => beer)).toEqual([0, 1]);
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

test('a shortcut is compared with the optimum that is nearest to it, unless it is stuck', () => {
  const { alternating, greedy } = tryHeuristics(read(SECOND));
  for (const { answer, optimum, faults } of [alternating, greedy]) {
    expect([...answer.plan]).toEqual([1, 1, 1, 3, 1, 3, 3, 3]);
    expect([...optimum.plan]).toEqual([1, 1, 1, 3, 0, 1, 1, 1]);
    expect([...faults.points]).toEqual([4, 5, 6, 7]);
  }
  expect(tryHeuristics(read('4 2\n1 2\n9 2 1 9\n1 2\n2 3\n3 4\n')).greedy).toEqual({
    stuckAt: 2,
    plan: Int32Array.of(0, 1, NONE, 0),
  });
});

/** Point 1 has five tributaries of which three are pinned, and so weighs seven beers. */
function hubStep(order) {
  const star = read(`6 9\n1 2 3 4 5 6 7 8 9\n${order} 1 2 1 1 1\n1 2\n1 3\n1 4\n1 5\n1 6\n`);
  const puzzle = { ...star, pins: Int32Array.of(NONE, NONE, NONE, 8, 8, 8) };
  return (index) => stepAt(solutionTables(puzzle), solve(puzzle).plan, index);
}

test('a step lists the best two beers and two more, and counts the rest', () => {
  const { candidates, unlisted, children, tributaries } = hubStep(1)(5);
  expect(candidates.map(({ beer }) => beer)).toEqual([0, 1, 2, 3]);
  expect([unlisted, children, [...tributaries]]).toEqual([3, 5, [1, 2, 3, 4, 5]]);
  expect(hubStep(1)(0)).toMatchObject({ point: 5, second: undefined, tributaries: new Int32Array(0) });
});

test('a step lists the best two beers even behind three cheaper ones, and names only so many tributaries', () => {
  const star = generateNetwork({ shape: 'star', points: 501, beers: 2, maxAmount: 1, seed: 1 });
  expect(stepAt(solutionTables(star), solve(star).plan, 500).tributaries).toHaveLength(400);
  // The tributaries' best beers are the three cheapest, since their own tributaries are pinned to the others.
  const puzzle = {
    ...read('7 5\n1 2 3 4 5\n1 9 9 9 1 1 1\n1 2\n1 3\n1 4\n3 5\n4 6\n4 7\n'),
    pins: Int32Array.of(NONE, NONE, NONE, NONE, 0, 0, 1),
  };
  const { candidates, unlisted, switching } = stepAt(solutionTables(puzzle), solve(puzzle).plan, 6);
  expect([candidates.map(({ beer }) => beer), unlisted]).toEqual([[0, 1, 3, 4], 1]);
  expect(switching).toMatchObject({ beer: 0, count: 1, tributary: 1 });
  const heavy = { ...puzzle, orders: amounts([1, 90, 1, 9, 1, 1, 1]), prices: amounts([1, 2, 30, 40, 50]) };
  const step = stepAt(solutionTables(heavy), solve(heavy).plan, 6);
  expect([step.best.beer, step.switching.beer, step.switching.tributary]).toEqual([1, 1, 2]);
});

test('a step explains a penalty by the tributaries that give up the beer', () => {
  const { beer, count, tributary, penalty, bestCost } = hubStep(9)(5).switching;
  expect([beer, count, tributary, moneyText(penalty), moneyText(bestCost)]).toEqual([0, 2, 1, '3', '1']);
});

test('halfway, the player shows best beers, and then one more choice with each step', () => {
  const puzzle = read(FIRST);
  const [tables, { plan }] = [solutionTables(puzzle), solve(puzzle)];
  expect(progressAt(tables, plan, 4).beers).toEqual(branchCosts(tables).best);
  expect([...progressAt(tables, plan, 6).undecided]).toEqual([0, 0, 1, 1, 1]);
});

test("each point's branch costs are those of its step, and follow the pins only if they can be kept", () => {
  fc.assert(
    fc.property(puzzles({ amount: anyAmount, pins: true }), (puzzle) => {
      const [tables, { plan }] = [solutionTables(puzzle), solve(puzzle)];
      expect(choosePlan(tables)).toEqual(plan);
      const { best, second, bestCost, secondCost, unit } = branchCosts(tables);
      const choiceOf = (beer, cost) => (beer === NONE ? undefined : { beer, cost: BigInt(cost) * unit });
      for (const index of plan.keys()) {
        const { point, ...step } = stepAt(tables, plan, index);
        expect(step.best).toEqual(choiceOf(best[point], bestCost[point]));
        expect(step.second).toEqual(choiceOf(second[point], secondCost[point]));
      }
    }),
    { numRuns: 50 },
  );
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
        const tributaries = [...plan.keys()].filter((point) => puzzle.downstream[point] === step.point);
        if (step.kind === 'weigh') expect([...step.tributaries]).toEqual(tributaries);
        const { switching } = step;
        expect(Boolean(switching)).toBe(step.candidates?.some(({ penalty }) => penalty > 0n) ?? false);
        if (switching) expect(puzzle.downstream[switching.tributary]).toBe(step.point);
        if (switching) expect(switching.count).toBeGreaterThan(0);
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
