import { compareAmounts, inMillionths } from '../network/amounts';
import { type Plan, type Puzzle, NONE, beersByPrice, pointCount, sequence } from '../network/network';
import { childrenOf, depthsOf, topologyOf } from '../network/topology';
import { type Bill, billFor } from './bill';

/** A greedy run that met a point whose neighbours hold every beer. Points not yet served have NONE. */
export interface Stuck {
  readonly stuckAt: number;
  readonly plan: Plan;
}

/** The two cheapest beers in turn, starting in each basin with whichever costs less in all. Pins are ignored. */
export function alternatingBill(puzzle: Puzzle): Bill {
  const { downstream, orders } = puzzle;
  const depths = depthsOf(downstream);
  const mouths = sequence(pointCount(puzzle));
  // For each mouth, how many more litres its basin orders at even depths than at odd ones.
  const evenSurplus = new Array<bigint>(mouths.length).fill(0n);
  for (const point of topologyOf(downstream).traversal) {
    if (downstream[point] !== NONE) mouths[point] = mouths[downstream[point]];
    const litres = inMillionths(orders, point);
    evenSurplus[mouths[point]] += depths[point] % 2 ? -litres : litres;
  }
  const byPrice = beersByPrice(puzzle.prices);
  const plan = depths.map((depth, point) => byPrice[(depth + Number(evenSurplus[mouths[point]] < 0n)) % 2]);
  return billFor(puzzle, plan);
}

export function largestOrderFirst({ orders }: Puzzle): Int32Array {
  return sequence(orders.whole.length).sort((a, b) => compareAmounts(orders, b, a) || a - b);
}

/** Serves the largest order first, each with the cheapest beer that no neighbour has. Pins are ignored. */
export function greedyBill(puzzle: Puzzle, order = largestOrderFirst(puzzle)): Bill | Stuck {
  const { downstream } = puzzle;
  const topology = topologyOf(downstream);
  const byPrice = beersByPrice(puzzle.prices);
  const plan = new Int32Array(pointCount(puzzle)).fill(NONE);
  // For each beer, the last point that found it taken. Storing the point saves clearing the array each time.
  const barredFor = new Int32Array(byPrice.length).fill(NONE);
  for (const point of order) {
    const bar = (neighbour: number): void => {
      if (neighbour !== NONE && plan[neighbour] !== NONE) barredFor[plan[neighbour]] = point;
    };
    bar(downstream[point]);
    childrenOf(topology, point).forEach(bar);
    const beer = byPrice.find((candidate) => barredFor[candidate] !== point);
    if (beer === undefined) return { stuckAt: point, plan };
    plan[point] = beer;
  }
  return billFor(puzzle, plan);
}
