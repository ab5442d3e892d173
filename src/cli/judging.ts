import { readAnswer } from '../formats/answer';
import { decodeText } from '../formats/decode';
import { attempt } from '../formats/problems';
import { en } from '../messages/en';
import { describeProblem, describeVerdict } from '../messages/messages';
import type { Puzzle } from '../network/network';
import { type Finding, judgeAnswer } from '../solver/verdict';

export interface Judgement {
  readonly kind: Finding['kind'] | 'malformed' | 'crashed' | 'timedOut';
  readonly sentence: string;
}

export function judgeOutput(puzzle: Puzzle, output: Uint8Array): Judgement {
  const { value: answer, problem } = attempt(() => readAnswer(decodeText(output).text, puzzle));
  if (problem) return { kind: 'malformed', sentence: en.verdicts.malformed(describeProblem(en, problem)) };
  const verdict = judgeAnswer(puzzle, answer.total, answer.plan);
  return { kind: verdict.finding.kind, sentence: describeVerdict(en, verdict) };
}
