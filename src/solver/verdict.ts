import { type Money, MONEY_DECIMALS } from '../network/amounts';
import { type Plan, type Puzzle, NONE, sequence, withoutPins } from '../network/network';
import { type Bill, billFor } from './bill';
import { solve } from './solve';

export type Finding =
  | { kind: 'optimal'; differing: number }
  | { kind: 'clash'; point: number; neighbour: number; beer: number; count: number }
  | { kind: 'wrongTotal'; stated: Money; overflow: boolean }
  | { kind: 'dearer' };

export interface Verdict {
  readonly finding: Finding;
  readonly answer: Bill;
  readonly optimum: Bill;
  /** For a clash, the upstream end of each segment at fault; otherwise the points that differ from the optimum. */
  readonly marked: Int32Array;
}

/** Judges a well-formed answer as the judge would, which knows no pins. */
export function judgeAnswer(puzzle: Puzzle, stated: Money, plan: Plan): Verdict {
  const { downstream } = puzzle;
  const answer = billFor(puzzle, plan);
  const optimum = solve(withoutPins(puzzle));
  const points = sequence(plan.length);
  const verdict = (finding: Finding, marked: Int32Array): Verdict => ({ finding, answer, optimum, marked });

  const clashes = points.filter(
    (point) => downstream[point] !== NONE && plan[point] === plan[downstream[point]],
  );
  if (clashes.length > 0) {
    const [point] = clashes;
    const clash = { point, neighbour: downstream[point], beer: plan[point], count: clashes.length };
    return verdict({ kind: 'clash', ...clash }, clashes);
  }

  const differing = points.filter((point) => plan[point] !== optimum.plan[point]);
  const marked = answer.total === optimum.total ? new Int32Array(0) : differing;
  if (stated !== answer.total) {
    return verdict({ kind: 'wrongTotal', stated, overflow: isOverflow(stated, answer.total) }, marked);
  }
  if (answer.total > optimum.total) return verdict({ kind: 'dearer' }, marked);
  return verdict({ kind: 'optimal', differing: differing.length }, marked);
}

/** Wrapped sums or products of 32 bits leave a total that is off by a multiple of 2^32. */
function isOverflow(stated: Money, cost: Money): boolean {
  const one = 10n ** BigInt(MONEY_DECIMALS);
  return cost >= 2n ** 31n * one && (cost - stated) % (2n ** 32n * one) === 0n;
}
