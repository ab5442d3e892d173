import type { Money } from '../network/amounts';
import { type Network, NONE, beerCount } from '../network/network';
import type { Solution } from '../solver/solve';
import { type Keys, originsBetween } from './keys';

/** A network with its solution. */
export interface Solved {
  readonly revision: number;
  readonly documentId?: string;
  readonly network: Network;
  readonly keys: Keys;
  readonly solution: Solution;
}

export interface Result extends Solved {
  /** Against the result before, if that was of the same document. */
  readonly change?: { total: Money; points: Int32Array };
}

export function resultAfter(before: Result | undefined, solved: Solved): Result {
  if (!before || before.documentId !== solved.documentId) return solved;
  const [oldPlan, plan] = [before.solution.plan, solved.solution.plan];
  const [oldPrices, prices] = [before.network.prices, solved.network.prices];
  // Removing a beer renumbers the rest, so then beers are told apart by their prices.
  const areRenumbered = beerCount(before.network) !== beerCount(solved.network);
  const isSameBeer = (old: number, beer: number): boolean =>
    areRenumbered
      ? oldPrices.whole[old] === prices.whole[beer] && oldPrices.millionths[old] === prices.millionths[beer]
      : old === beer;

  const points = originsBetween(before.keys, solved.keys);
  let count = 0;
  for (let point = 0; point < plan.length; point++) {
    const origin = points[point];
    if (origin !== NONE && !isSameBeer(oldPlan[origin], plan[point])) points[count++] = point;
  }
  return {
    ...solved,
    change: { total: solved.solution.total - before.solution.total, points: points.slice(0, count) },
  };
}
