import type { Puzzle } from '../network/network';
import type { Bill } from './bill';
import { type Stuck, alternatingBill, greedyBill } from './heuristics';
import { type Verdict, judgeAnswer } from './verdict';

/** Each finished plan is judged as an answer would be, so its faults are the places where the shortcut loses. */
export interface Outcomes {
  readonly alternating: Verdict;
  readonly greedy: Verdict | Stuck;
}

export function tryHeuristics(puzzle: Puzzle): Outcomes {
  const judged = ({ total, plan }: Bill): Verdict => judgeAnswer(puzzle, total, plan);
  const greedy = greedyBill(puzzle);
  return {
    alternating: judged(alternatingBill(puzzle)),
    greedy: 'stuckAt' in greedy ? greedy : judged(greedy),
  };
}
