import { shallow } from 'zustand/vanilla/shallow';
import type { Money } from '../../network/amounts';
import { type Network, NONE, puzzleOf } from '../../network/network';
import type { Solution } from '../../solver/solve';
import { type Keys, originsBetween } from '../document/keys';

/** A network with its solution. */
export interface Result {
  /** New with each solve. */
  readonly id: string;
  readonly documentId: string;
  readonly network: Network;
  readonly keys: Keys;
  readonly beerKeys: Keys;
  readonly solution: Solution;
  /** How the total moved and which points changed beer, since the same document's previous result. */
  readonly change?: { total: Money; points: Int32Array };
}

/** Names do not affect the plan, so after a renaming the previous solution and its `change` are kept. */
export function isOnlyRenamed(before: Result, after: Omit<Result, 'id' | 'solution'>): boolean {
  const isSameDocument = before.documentId === after.documentId;
  const hasSameKeys = before.keys === after.keys && before.beerKeys === after.beerKeys;
  return isSameDocument && hasSameKeys && shallow(puzzleOf(before.network), puzzleOf(after.network));
}

export function resultAfter(before: Result | undefined, solved: Result): Result {
  if (before?.documentId !== solved.documentId) return solved;
  const total = solved.solution.total - before.solution.total;
  return { ...solved, change: { total, points: changedPoints(before, solved) } };
}

function changedPoints(before: Result, { keys, beerKeys, solution: { plan } }: Result): Int32Array {
  const [oldPlan, oldBeerKeys] = [before.solution.plan, before.beerKeys];
  const origins = keys === before.keys ? undefined : originsBetween(before.keys, keys);
  const changed: number[] = [];
  for (let point = 0; point < plan.length; point++) {
    const origin = origins ? origins[point] : point;
    if (origin !== NONE && oldBeerKeys[oldPlan[origin]] !== beerKeys[plan[point]]) changed.push(point);
  }
  return new Int32Array(changed);
}
