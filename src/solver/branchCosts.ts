import type { Money } from '../network/amounts';
import { type Puzzle, NONE } from '../network/network';
import { positionOf } from '../network/topology';
import { solutionTables } from './solve';

/** A beer for a point, with the least that the point's branch then costs. */
export interface Choice {
  readonly beer: number;
  readonly cost: Money;
}

/** For each point, its branch's best choice and its second-best. Only pins can leave it without a second. */
export function branchCosts(puzzle: Puzzle): Choice[][] {
  const { topology, arithmetic, best, second, bestCost, secondCost } = solutionTables(puzzle);
  return Array.from(puzzle.downstream, (_, point) => {
    const at = positionOf(topology, point);
    return [
      { beer: best[at], cost: arithmetic.toMoney(bestCost[at]) },
      { beer: second[at], cost: arithmetic.toMoney(secondCost[at]) },
    ].filter(({ beer }) => beer !== NONE);
  });
}
