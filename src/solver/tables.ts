import type { Money } from '../network/amounts';
import { type Plan, type Puzzle, NONE, beerCount, beersByPrice, pointCount } from '../network/network';
import { type Topology, topologyOf } from '../network/topology';
import { type Arithmetic, type Cost, type Costs, arithmeticFor } from './arithmetic';

// Trying every beer at every point takes N · K steps. But a parent only needs each child's best and second-best beer:
// if it takes a child's best beer, the child falls back to its second, and the gap between the two is that beer's
// penalty. So each point weighs only a few of the cheapest beers, and the whole pass is linear.

/** The dynamic programme's state. docs/algorithm.md has the recurrence. */
export interface Tables {
  readonly puzzle: Puzzle;
  readonly topology: Topology;
  readonly arithmetic: Arithmetic;
  readonly byPrice: Int32Array;
  /** By position in `topology.traversal`. */
  readonly orders: Costs;
  /** Also by position: each point's two best beers (NONE where pins leave fewer) and its branch's cost with each. */
  readonly best: Int32Array;
  readonly second: Int32Array;
  readonly bestCost: Costs;
  readonly secondCost: Costs;
  /** By beer, for the point being weighed: its penalty, and 1 if a child that has no other choice blocks it. */
  readonly penalty: Costs;
  readonly blocked: Uint8Array;
  /** The position of a point that the pins leave with no beer, or NONE. Lower positions are then not filled in. */
  stuck: number;
}

/** Sees one beer weighed: the point's `own` cost, its children's best costs `upstream`, and the beer's `penalty`. */
type Observer = (beer: number, own: Cost, upstream: Cost, penalty: Cost) => void;

/**
 * A child adds a penalty only to its own best beer. So at least two of the (children + 2) cheapest beers have
 * none, and no dearer beer can beat those two.
 */
export const EXTRA_BEERS = 2;

/** The pass from the sources to the mouths. */
export function fillTables(puzzle: Puzzle): Tables {
  const points = pointCount(puzzle);
  const arithmetic = arithmeticFor(puzzle);
  const topology = topologyOf(puzzle.downstream);
  const tables: Tables = {
    puzzle,
    arithmetic,
    topology,
    orders: ordersByPosition(arithmetic, topology),
    byPrice: beersByPrice(puzzle.prices),
    best: new Int32Array(points),
    second: new Int32Array(points),
    bestCost: arithmetic.allocate(points),
    secondCost: arithmetic.allocate(points),
    penalty: arithmetic.allocate(beerCount(puzzle)),
    blocked: new Uint8Array(beerCount(puzzle)),
    stuck: NONE,
  };
  tables.stuck = weighPoints(tables, { highest: points - 1, lowest: 0, extraBeers: EXTRA_BEERS });
  return tables;
}

/** These reads jump about in memory. In a loop of their own, the processor overlaps their cache misses. */
function ordersByPosition({ orders, allocate }: Arithmetic, { traversal }: Topology): Costs {
  const gathered = allocate(traversal.length);
  for (let position = 0; position < traversal.length; position++)
    gathered[position] = orders[traversal[position]];
  return gathered;
}

/** Weighs a finished point again for `observe`, trying `extraBeers` more beers than the point has children. */
export function weighPoint(tables: Tables, position: number, extraBeers: number, observe: Observer): void {
  weighPoints(tables, { highest: position, lowest: position, extraBeers }, observe);
}

/** Finds each point's best two beers from its children's. Stops at a point that has none, and gives its position. */
function weighPoints(
  tables: Tables,
  { highest, lowest, extraBeers }: { highest: number; lowest: number; extraBeers: number },
  observe?: Observer,
): number {
  const { best, second, bestCost, secondCost, penalty, blocked, byPrice, orders } = tables;
  const { prices } = tables.arithmetic;
  const { traversal, childStart } = tables.topology;
  const { pins } = tables.puzzle;
  // Zero of the costs' own type, written so that the compiler can keep doubles unboxed.
  const zero = prices[0] - prices[0];

  for (let position = highest; position >= lowest; position--) {
    const order = orders[position];
    const from = childStart[position];
    const to = childStart[position + 1];

    let upstream = zero;
    for (let child = from; child < to; child++) {
      upstream += bestCost[child];
      if (second[child] === NONE) blocked[best[child]] = 1;
      else penalty[best[child]] += secondCost[child] - bestCost[child];
    }

    const pin = pins ? pins[traversal[position]] : NONE;
    const candidates = pin === NONE ? Math.min(byPrice.length, to - from + extraBeers) : 1;
    let first = NONE;
    let firstCost = zero;
    let next = NONE;
    let nextCost = zero;
    for (let rank = 0; rank < candidates; rank++) {
      // With nothing ordered all beers cost the same, and ties go to the lower number.
      const beer = pin !== NONE ? pin : order === zero ? rank : byPrice[rank];
      if (blocked[beer]) continue;
      const own = order * prices[beer];
      const cost = own + upstream + penalty[beer];
      observe?.(beer, own, upstream, penalty[beer]);
      if (first === NONE || cost < firstCost || (cost === firstCost && beer < first)) {
        next = first;
        nextCost = firstCost;
        first = beer;
        firstCost = cost;
      } else if (next === NONE || cost < nextCost || (cost === nextCost && beer < next)) {
        next = beer;
        nextCost = cost;
      }
    }
    best[position] = first;
    bestCost[position] = firstCost;
    second[position] = next;
    secondCost[position] = nextCost;

    for (let child = from; child < to; child++) {
      penalty[best[child]] = zero;
      blocked[best[child]] = 0;
    }
    if (first === NONE) return position;
  }
  return NONE;
}

/** The pass from the mouths to the sources: each point takes its best beer, unless its downstream neighbour has it. */
export function choosePlan(tables: Pick<Tables, 'puzzle' | 'topology' | 'best' | 'second'>): Plan {
  const { best, second } = tables;
  const { downstream } = tables.puzzle;
  const { traversal, basinCount } = tables.topology;
  const plan = new Int32Array(traversal.length);
  for (let position = 0; position < traversal.length; position++) {
    const point = traversal[position];
    const isTaken = position >= basinCount && plan[downstream[point]] === best[position];
    plan[point] = isTaken ? second[position] : best[position];
  }
  return plan;
}

export function leastTotal({ topology, arithmetic, bestCost }: Tables): Money {
  let total = arithmetic.zero;
  for (let basin = 0; basin < topology.basinCount; basin++) total += bestCost[basin];
  return arithmetic.toMoney(total);
}
