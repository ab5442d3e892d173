import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moneyText } from '../../src/network/amounts';
import { EXAMPLES } from '../../src/network/examples';
import { partOfPlan } from '../../src/network/network';
import { greedyBill } from '../../src/solver/heuristics';
import { runGreedy } from '../../src/solver/regret';
import { puzzles, read } from '../support/networks';
import { bruteForce } from '../support/reference';

test('the least example costs 19 by largest order first, which regrets its first choice', () => {
  const puzzle = read(EXAMPLES.greedyTrap());
  const { served, regret } = runGreedy(puzzle);
  expect([greedyBill(puzzle).total, regret.leastLeft, regret.least].map(moneyText)).toEqual([
    '19',
    '19',
    '17',
  ]);
  expect([[...served], regret.betterBeer]).toEqual([[1], 1]);
});

test('the regretted choice is the first that leaves no optimal plan, by brute force', () => {
  const amount = fc.integer({ min: 1, max: 9 }).map(String);
  let regrets = 0;
  const law = fc.property(puzzles({ amount, beers: 3 }), (puzzle) => {
    const { plan, served, regret } = runGreedy(puzzle);
    const leastWith = (pins) => bruteForce({ ...puzzle, pins });
    const least = bruteForce(puzzle);
    if (!regret) return void expect(greedyBill(puzzle).total).toBe(least);
    regrets++;
    const before = partOfPlan(plan, served.slice(0, -1));
    expect([regret.least, leastWith(before.with(served.at(-1), regret.betterBeer))]).toEqual([least, least]);
    expect(leastWith(partOfPlan(plan, served))).toBe(regret.leastLeft);
    expect(regret.leastLeft).not.toBe(least);
  });
  fc.assert(law, { numRuns: 300, seed: 3 });
  expect(regrets).toBeGreaterThan(10);
});
