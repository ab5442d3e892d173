import { shallow } from 'zustand/vanilla/shallow';
import type { Money } from '../../network/amounts';
import { type Network, NONE, puzzleOf } from '../../network/network';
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
  /** Against the puzzle before, if that was of the same document. */
  readonly change?: { total: Money; points: Int32Array };
}

/** Names play no part in a plan, so they need no solving, and leave what the last change did on show. */
export function isOnlyRenamed(before: Solved, after: Omit<Solved, 'id' | 'solution'>): boolean {
  const isSameDocument = before.documentId === after.documentId;
  const hasSameKeys = before.keys === after.keys && before.beerKeys === after.beerKeys;
  return isSameDocument && hasSameKeys && shallow(puzzleOf(before.network), puzzleOf(after.network));
}

export function resultAfter(before: Result | undefined, solved: Solved): Result {
  if (before?.documentId !== solved.documentId) return solved;
  return {
    ...solved,
    change: { total: solved.solution.total - before.solution.total, points: changedPoints(before, solved) },
  };
}

function changedPoints(before: Solved, { keys, beerKeys, solution: { plan } }: Solved): Int32Array {
  const [oldPlan, oldBeerKeys] = [before.solution.plan, before.beerKeys];
  const origins = keys === before.keys ? undefined : originsBetween(before.keys, keys);
  const changed: number[] = [];
  for (let point = 0; point < plan.length; point++) {
    const origin = origins ? origins[point] : point;
    if (origin !== NONE && oldBeerKeys[oldPlan[origin]] !== beerKeys[plan[point]]) changed.push(point);
  }
  return new Int32Array(changed);
}
