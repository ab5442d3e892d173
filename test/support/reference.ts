// Slow, plain solvers that share no code with the real one.
import { expect } from 'vitest';

const units = ({ whole, millionths }) =>
  Array.from(whole, (value, index) => BigInt(value) * 1_000_000n + BigInt(millionths[index]));
const least = (costs) => costs.reduce((a, b) => (b < a ? b : a));

export function costOf(puzzle, plan) {
  const prices = units(puzzle.prices);
  return units(puzzle.orders).reduce((sum, order, point) => sum + order * prices[plan[point]], 0n);
}

export function isAllowed({ downstream, pins }, plan) {
  return downstream.every(
    (below, point) =>
      plan[below] !== plan[point] && (!pins || pins[point] < 0 || pins[point] === plan[point]),
  );
}

/** The least total of all allowed plans; undefined if there is none. */
export function bruteForce(puzzle) {
  const [points, beers] = [puzzle.downstream.length, puzzle.prices.whole.length];
  const costs = [];
  for (let code = 0; code < beers ** points; code++) {
    const plan = Array.from({ length: points }, (_, point) => Math.floor(code / beers ** point) % beers);
    if (isAllowed(puzzle, plan)) costs.push(costOf(puzzle, plan));
  }
  return costs.length > 0 ? least(costs) : undefined;
}

/** Every beer at every point. Ties go to the lower beer number. */
export function textbook(puzzle) {
  const { downstream } = puzzle;
  const prices = units(puzzle.prices);
  const cost = units(puzzle.orders).map((order) => prices.map((price) => order * price));
  const depthOf = (point) => (point < 0 ? 0 : 1 + depthOf(downstream[point]));
  const upward = [...downstream.keys()].sort((a, b) => depthOf(a) - depthOf(b));
  const bestBeer = (point, barred) =>
    [...prices.keys()]
      .filter((beer) => beer !== barred)
      .reduce((a, b) => (cost[point][b] < cost[point][a] ? b : a));
  for (const point of upward.toReversed()) {
    if (downstream[point] >= 0)
      prices.forEach((_, beer) => (cost[downstream[point]][beer] += cost[point][bestBeer(point, beer)]));
  }
  const plan = [];
  for (const point of upward) plan[point] = bestBeer(point, plan[downstream[point]]);
  return { plan, total: costOf(puzzle, plan) };
}

export function expectPlan(puzzle, { plan, total }, expectedTotal) {
  expect(total).toBe(expectedTotal);
  expect(isAllowed(puzzle, plan)).toBe(true);
  expect(costOf(puzzle, plan)).toBe(total);
}
