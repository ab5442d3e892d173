import { type Plan, type Puzzle, NONE, beersByPrice } from '../network/network';
import { topologyOf } from '../network/topology';
import { arithmeticFor } from './arithmetic';
import { EXTRA_BEERS, choosePlan } from './tables';

// Many plans may be optimal, and comparing an answer with an arbitrary one would show ties as faults. So this runs the
// dynamic programme of `tables.ts` on pairs: a branch's cost first, then how many of its points differ from the given
// plan. Packing a pair into one number would let `tables.ts` do it, but passes 2^53 at the judge's large size.

/** Of all optimal plans, one that differs from `given` at the fewest points. Pins are ignored. */
export function nearestOptimum(puzzle: Puzzle, given: Plan): Plan {
  const { orders, prices, zero, allocate } = arithmeticFor(puzzle);
  const topology = topologyOf(puzzle.downstream);
  const { traversal, childStart } = topology;
  const byPrice = beersByPrice(puzzle.prices);
  // By position: the best two beers, and what giving up the first for the second adds to the pair.
  const [best, second, gapInChanges] = [0, 1, 2].map(() => new Int32Array(given.length));
  const gapInCost = allocate(given.length);
  const penalty = { cost: allocate(byPrice.length), changes: new Int32Array(byPrice.length) };

  for (let position = given.length - 1; position >= 0; position--) {
    const point = traversal[position];
    const [from, to] = [childStart[position], childStart[position + 1]];
    for (let child = from; child < to; child++) {
      penalty.cost[best[child]] += gapInCost[child];
      penalty.changes[best[child]] += gapInChanges[child];
    }

    let first = { beer: NONE, cost: zero, changes: 0 };
    let next = first;
    // Rank −1 stands for the point's beer in the given plan, which is a candidate however dear it is.
    for (let rank = -1; rank < Math.min(byPrice.length, to - from + EXTRA_BEERS); rank++) {
      const beer = rank < 0 ? given[point] : byPrice[rank];
      if (rank >= 0 && beer === given[point]) continue;
      const cost = orders[point] * prices[beer] + penalty.cost[beer];
      const changes = Number(rank >= 0) + penalty.changes[beer];
      const beats = (other: typeof first): boolean =>
        other.beer === NONE || cost < other.cost || (cost === other.cost && changes < other.changes);
      if (beats(first)) [first, next] = [{ beer, cost, changes }, first];
      else if (beats(next)) next = { beer, cost, changes };
    }
    best[position] = first.beer;
    second[position] = next.beer;
    gapInCost[position] = next.cost - first.cost;
    gapInChanges[position] = next.changes - first.changes;

    for (let child = from; child < to; child++) {
      penalty.cost[best[child]] = zero;
      penalty.changes[best[child]] = 0;
    }
  }
  return choosePlan({ puzzle, topology, best, second });
}
