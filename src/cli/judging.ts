import { cluesIn, readAnswer, readTotal } from '../formats/answer';
import { decodeText } from '../formats/decode';
import { type Problem, attempt } from '../formats/problems';
import { command } from '../messages/command/command';
import { diagnosing } from '../messages/command/diagnosing';
import { en } from '../messages/en';
import { describeCause, describeFault, describeProblem, describeVerdict } from '../messages/messages';
import { type Network, withoutPins } from '../network/network';
import { causesOfBareTotal, causesOfTotal } from '../solver/causes';
import { faultAt, faultCount } from '../solver/faults';
import { solve } from '../solver/solve';
import {
  type Examination,
  type Finding,
  type Verdict,
  examine,
  withoutMisleadingFaults,
} from '../solver/verdict';

export interface Judgement extends Examination {
  readonly kind: Finding['kind'] | 'malformed' | 'crashed' | 'timedOut';
  readonly sentence: string;
  /** Names a flag that would judge this output better. */
  readonly hint?: string;
}

const malformed = (problem: Problem = { kind: 'answerEmpty' }): Omit<Judgement, 'causes'> => ({
  kind: 'malformed',
  sentence: en.verdicts.malformed(describeProblem(en, problem)),
});

export function judgeOutput(network: Network, bytes: Uint8Array, isTotalOnly = false): Judgement {
  const { value: output = '', problem: unreadable } = attempt(() => decodeText(bytes).text);
  if (unreadable) return { ...malformed(unreadable), causes: [] };
  if (isTotalOnly) return judgeTotal(network, output);
  const { value: answer, problem } = attempt(() => readAnswer(output, network));
  const { verdict, causes } = examine(network, answer, () => cluesIn(output, network));
  if (verdict) return { kind: verdict.finding.kind, sentence: describeVerdict(en, verdict), verdict, causes };
  const hasNoPlan = problem?.kind === 'answerCount' && problem.found === 0;
  return { ...malformed(problem), causes, hint: hasNoPlan ? diagnosing.totalAlone : undefined };
}

function judgeTotal(network: Network, output: string): Judgement {
  const puzzle = withoutPins(network);
  const least = solve(puzzle).total;
  const { value: stated, problem } = attempt(() => readTotal(output));
  if (stated === least) return { kind: 'optimal', sentence: command.rightTotal(least), causes: [] };
  const causes = causesOfTotal(cluesIn(output, puzzle), () => least);
  if (stated === undefined) return { ...malformed(problem), causes };
  causes.push(...causesOfBareTotal(puzzle, stated, least));
  return { kind: 'wrongTotal', sentence: command.wrongTotal(stated, least), causes };
}

/** The clues of a single answer and its first faults, a line each. */
export function explanationOf(network: Network, judgement: Judgement, mostFaults: number): string[] {
  const { verdict, causes } = withoutMisleadingFaults(judgement);
  return [
    ...causes.map((cause) => `${en.verdicts.clue}: ${describeCause(en, cause)}`),
    ...(judgement.hint ? [judgement.hint] : []),
    ...(verdict ? faultLines(network, verdict, mostFaults) : []),
  ];
}

export function faultLines(network: Network, { faults, answer, optimum }: Verdict, most: number): string[] {
  const count = faultCount(faults);
  return Array.from({ length: Math.min(count, most) }, (_, index) => {
    const fault = faultAt(network, faults, { given: answer.plan, best: optimum.plan }, index);
    return command.fault(index + 1, count, describeFault(en, network, fault));
  });
}
