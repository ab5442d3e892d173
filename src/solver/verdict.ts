import type { Money } from '../network/amounts';
import { type Puzzle, withoutPins } from '../network/network';
import { type Bill, billFor } from './bill';
import { type Cause, type Rereading, type Stated, causesOfContent, causesOfForm, isOverflow } from './causes';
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

/** Judges a well-formed answer as the judge would, which knows no pins. */
export function judgeAnswer(puzzle: Puzzle, stated: Money, plan: Stated['plan']): Verdict {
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
  return verdict({
    kind: 'optimal',
    differing: plan.filter((beer, each) => beer !== ours.plan[each]).length,
  });
}

/** The verdict with its likely causes. `reread` gives the other ways to read the output, if they are needed. */
export function examine(puzzle: Puzzle, stated: Stated | undefined, reread: () => Rereading[]): Examination {
  if (!stated) return { causes: causesOfForm(puzzle, reread()) };
  const verdict = judgeAnswer(puzzle, stated.total, stated.plan);
  if (verdict.finding.kind === 'optimal') return { verdict, causes: [] };
  const ofForm = causesOfForm(puzzle, [stated, ...reread()]);
  // With a slip of numbering the plan is not the one that was meant, so its faults would mislead.
  if (ofForm.length > 0) return { verdict: { ...verdict, faults: noFaults() }, causes: ofForm };
  return {
    verdict,
    causes: causesOfContent(withoutPins(puzzle), stated.total, verdict.answer, verdict.optimum.total),
  };
}
