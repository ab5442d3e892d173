import type { Money } from '../network/amounts';
import { type Plan, type Puzzle, NONE, partOfPlan } from '../network/network';
import { greedyBill, largestOrderFirst } from './heuristics';
import { type Tables, choosePlan, fillTables, leastTotal } from './tables';

// The greedy shortcut never takes a choice back, so there is a first choice after which no optimal plan is left. To
// find it, the choices up to some point are pinned and the rest is solved. More pins never make the total smaller, so
// bisection needs only about log₂ N solves.

export interface GreedyRun {
  readonly plan: Plan;
  /** The points in the order in which they are served, up to and including the regretted choice. */
  readonly served: Int32Array;
  /** Missing if the shortcut's plan is optimal. */
  readonly regret?: {
    /** A beer for the last served point that would have kept the optimum within reach. */
    readonly betterBeer: number;
    readonly least: Money;
    /** The least total that the choice leaves. Missing if it leaves no valid plan at all. */
    readonly leastLeft?: Money;
  };
}

export function runGreedy(puzzle: Puzzle): GreedyRun {
  const byOrder = largestOrderFirst(puzzle);
  const { plan } = greedyBill(puzzle, byOrder);
  const order = byOrder.filter((point) => plan[point] !== NONE);
  const solvedAfter = (choices: number): Tables =>
    fillTables({ ...puzzle, pins: partOfPlan(plan, order.subarray(0, choices)) });
  const totalOf = (tables: Tables): Money | undefined =>
    tables.stuck === NONE ? leastTotal(tables) : undefined;
  const least = leastTotal(solvedAfter(0));
  if (totalOf(solvedAfter(order.length)) === least) return { plan, served: order };

  let [harmless, harmful] = [0, order.length];
  while (harmful - harmless > 1) {
    const middle = (harmless + harmful) >> 1;
    if (totalOf(solvedAfter(middle)) === least) harmless = middle;
    else harmful = middle;
  }
  const betterBeer = choosePlan(solvedAfter(harmless))[order[harmless]];
  const regret = { betterBeer, least, leastLeft: totalOf(solvedAfter(harmful)) };
  return { plan, served: order.slice(0, harmful), regret };
}
