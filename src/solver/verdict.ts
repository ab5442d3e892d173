import type { Money } from '../network/amounts';
import type { Answer, Clues } from '../network/answer';
import { type Plan, type Puzzle, withoutPins } from '../network/network';
import { type Bill, billFor } from './bill';
import { type Cause, causesOfContent, causesOfForm, causesOfTotal, isOverflow } from './causes';
import { type Faults, clashesOf, faultCount, noFaults, regionsOf } from './faults';
import { nearestOptimum } from './nearest';
import { solve } from './solve';

export type Finding =
  | { kind: 'optimal'; differing: number }
  | { kind: 'clash'; point: number; neighbour: number; beer: number; count: number }
  | { kind: 'wrongTotal'; stated: Money; overflow: boolean }
  | { kind: 'dearer' };

export interface Verdict {
  readonly finding: Finding;
  readonly answer: Bill;
  /** The optimal plan that is nearest to the answer, so that ties never show as faults. */
  readonly optimum: Bill;
  readonly faults: Faults;
}

/** A malformed output has no verdict, but may have a cause. */
export interface Examination {
  readonly verdict?: Verdict;
  readonly causes: Cause[];
}

/** Judges a well-formed answer. Pins are ignored, since the judge knows none. */
export function judgeAnswer(puzzle: Puzzle, stated: Money, plan: Plan): Verdict {
  const answer = billFor(puzzle, plan);
  const ours = solve(withoutPins(puzzle));
  const clashes = clashesOf(puzzle, plan);
  const count = faultCount(clashes);
  const isOptimal = count === 0 && answer.total === ours.total;
  const optimum = isOptimal ? answer : billFor(puzzle, nearestOptimum(puzzle, plan));
  const faults = count > 0 ? clashes : isOptimal ? noFaults() : regionsOf(puzzle, plan, optimum.plan);
  const verdict = (finding: Finding): Verdict => ({ finding, answer, optimum, faults });

  const [neighbour, point] = clashes.points;
  if (count > 0) return verdict({ kind: 'clash', point, neighbour, beer: plan[point], count });
  if (stated !== answer.total)
    return verdict({ kind: 'wrongTotal', stated, overflow: isOverflow(stated, answer.total) });
  if (!isOptimal) return verdict({ kind: 'dearer' });
  const differing = plan.filter((beer, each) => beer !== ours.plan[each]).length;
  return verdict({ kind: 'optimal', differing });
}

/** The verdict with its likely causes. `findClues` is slow, so it is called only for an answer that is not right. */
export function examine(puzzle: Puzzle, stated: Answer | undefined, findClues: () => Clues): Examination {
  const verdict = stated && judgeAnswer(puzzle, stated.total, stated.plan);
  if (verdict?.finding.kind === 'optimal') return { verdict, causes: [] };
  const clues = findClues();
  const unpinned = withoutPins(puzzle);
  let causes = causesOfForm(puzzle, stated ? [stated, ...clues.readings] : clues.readings);
  // A total that is the exact cost of its plan was worked out, however round it looks.
  const isExact = verdict && stated.total === verdict.answer.total;
  if (causes.length === 0 && !isExact)
    causes = causesOfTotal(clues, () => (verdict?.optimum ?? solve(unpinned)).total);
  if (stated && verdict && (causes.length === 0 || mayBeChance({ verdict, causes })))
    causes = [...causesOfContent(unpinned, stated.total, verdict.answer, verdict.optimum.total), ...causes];
  return { verdict, causes };
}

const FEW_POINTS = 4;
export const hasNumbering = (causes: Cause[]): boolean => causes.some(({ kind }) => kind === 'numbering');

/** With few points, a well-formed answer often fits another numbering of the beers by chance. */
function mayBeChance({ verdict, causes }: Examination): boolean {
  return verdict !== undefined && verdict.answer.plan.length <= FEW_POINTS && hasNumbering(causes);
}

/** If the beers are numbered wrongly, the plan is not the one that the program meant, so its faults are dropped. */
export function withoutMisleadingFaults({ verdict, causes }: Examination): Examination {
  const misleads = verdict && hasNumbering(causes) && !mayBeChance({ verdict, causes });
  return { causes, verdict: misleads ? { ...verdict, faults: noFaults() } : verdict };
}

/** The causes that the verdict's own sentence does not give already. */
export function furtherCauses({ verdict, causes }: Examination): Cause[] {
  const namesOverflow = verdict?.finding.kind === 'wrongTotal' && verdict.finding.overflow;
  return causes.filter(({ kind }) => kind !== 'overflow' || !namesOverflow);
}
