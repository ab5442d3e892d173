// A right solution for small networks. The tests put bugs into it by replacing the marked words.
import { readFileSync } from 'node:fs';

const numbers = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const [points, beers] = numbers.splice(0, 2);
const [prices, orders] = [numbers.splice(0, beers), numbers.splice(0, points)];
const neighbours = orders.map(() => []);
for (let at = 0; at < numbers.length; at += 2) {
  neighbours[numbers[at] - 1].push(numbers[at + 1] - 1);
  neighbours[numbers[at + 1] - 1].push(numbers[at] - 1);
}
const MOST_BEERS = 20;
const offered = prices
  .map((_, beer) => beer)
  .sort((a, b) => prices[a] - prices[b])
  .slice(0, MOST_BEERS);
const [walk, below] = [[0], [-1]];
for (const point of walk)
  for (const next of neighbours[point]) if (next !== below[point]) below[walk[walk.push(next) - 1]] = point;
const costs = orders.map((order) => offered.map((beer) => order * prices[beer]));
const bestBut = (point, taken) =>
  costs[point].reduce(
    (best, cost, rank) => (rank !== taken && (best < 0 || cost < costs[point][best]) ? rank : best),
    -1,
  );
for (const point of walk.toReversed().slice(0, -1))
  offered.forEach((_, rank) => (costs[below[point]][rank] += costs[point][bestBut(point, rank)]));
const plan = [];
for (const point of walk) plan[point] = bestBut(point, plan[below[point]]);
// HERE
console.log(`${costs[0][plan[0]]}\n${plan.map((rank) => offered[rank] + 1).join(' ')}`);
