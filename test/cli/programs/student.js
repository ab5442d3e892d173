// A student's solution. The first argument plants a bug in it.
import { spawn } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';

const [bug, pidFile] = process.argv.slice(2);
const numbers = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const [n, k] = numbers;
const prices = numbers.slice(2, 2 + k);
const orders = numbers.slice(2 + k, 2 + k + n);
const neighbours = orders.map(() => []);
for (let at = 2 + k + n; at < numbers.length; at += 2) {
  neighbours[numbers[at] - 1].push(numbers[at + 1] - 1);
  neighbours[numbers[at + 1] - 1].push(numbers[at] - 1);
}

if (bug === 'hang') {
  const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { stdio: 'inherit' });
  appendFileSync(pidFile, `${process.pid}\n${child.pid}\n`);
}

const beers = [...prices.keys()]
  .sort((a, b) => prices[a] - prices[b])
  .slice(0, { two: 2, three: 3 }[bug] ?? 18);
const parent = [-1];
const order = [0];
const childrenOf = (point) => neighbours[point].filter((next) => next !== parent[point]);
const visit = (point) => {
  for (const child of childrenOf(point)) {
    parent[child] = point;
    order.push(child);
    if (bug === 'recursion') visit(child);
  }
};
if (bug === 'recursion') visit(0);
else for (const point of order) visit(point);

const cost = orders.map((litres) => beers.map((beer) => litres * prices[beer]));
const bestTwo = [];
for (const point of order.toReversed()) {
  const [best, second] = (bestTwo[point] = [...beers.keys()].sort((a, b) => cost[point][a] - cost[point][b]));
  if (point > 0)
    beers.forEach((_, rank) => (cost[parent[point]][rank] += cost[point][rank === best ? second : best]));
}
const plan = [];
for (const point of order) plan[point] = bestTwo[point].find((rank) => rank !== plan[parent[point]]);
const total = cost[0][plan[0]];
console.log(`${bug === 'int32' ? total | 0 : total}\n${plan.map((rank) => beers[rank] + 1).join(' ')}`);
