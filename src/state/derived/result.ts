import type { Money } from '../../network/amounts';
import { type Network, NONE } from '../../network/network';
import type { Solution } from '../../solver/solve';
import { type Keys, originsBetween } from '../document/keys';

/** A network with its solution. */
export interface Solved {
  readonly id: string;
  readonly documentId: string;
  readonly network: Network;
  readonly keys: Keys;
  readonly beerKeys: Keys;
  readonly solution: Solution;
}

export interface Result extends Solved {
  /** Against the result before, if that was of the same document. */
  readonly change?: { total: Money; points: Int32Array };
}

export function resultAfter(before: Result | undefined, solved: Solved): Result {
  if (before?.documentId !== solved.documentId) return solved;
  const [oldPlan, plan] = [before.solution.plan, solved.solution.plan];
  const points = originsBetween(before.keys, solved.keys);
  let count = 0;
  for (let point = 0; point < plan.length; point++) {
    const origin = points[point];
    if (origin !== NONE && before.beerKeys[oldPlan[origin]] !== solved.beerKeys[plan[point]])
      points[count++] = point;
  }
  return {
    ...solved,
    change: { total: solved.solution.total - before.solution.total, points: points.slice(0, count) },
  };
}
