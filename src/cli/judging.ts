import { cluesIn, readAnswer } from '../formats/answer';
import { decodeText } from '../formats/decode';
import { attempt } from '../formats/problems';
import { command } from '../messages/command/command';
import { en } from '../messages/en';
import { describeCause, describeFault, describeProblem, describeVerdict } from '../messages/messages';
import type { Network } from '../network/network';
import { faultAt, faultCount } from '../solver/faults';
import { type Examination, type Finding, examine, withoutMisleadingFaults } from '../solver/verdict';

export interface Judgement extends Examination {
  readonly kind: Finding['kind'] | 'malformed' | 'crashed' | 'timedOut';
  readonly sentence: string;
}

export function judgeOutput(network: Network, bytes: Uint8Array): Judgement {
  const { value: output = '', problem: unreadable } = attempt(() => decodeText(bytes).text);
  const { value: answer, problem } = attempt(() => readAnswer(output, network));
  const { verdict, causes } = examine(network, answer, () => cluesIn(output, network));
  if (verdict) return { kind: verdict.finding.kind, sentence: describeVerdict(en, verdict), verdict, causes };
  const fault = describeProblem(en, unreadable ?? problem ?? { kind: 'answerEmpty' });
  return { kind: 'malformed', sentence: en.verdicts.malformed(fault), causes };
}

/** The likely cause and the first faults, a line each. */
export function explanationOf(network: Network, examined: Examination, mostFaults: number): string[] {
  const { verdict, causes } = withoutMisleadingFaults(examined);
  const described = causes.map((cause) => describeCause(en, cause)).join(' ');
  const lines = described ? [`${en.verdicts.clue}: ${described}`] : [];
  if (!verdict) return lines;
  const { faults, answer, optimum } = verdict;
  const count = faultCount(faults);
  for (let index = 0; index < Math.min(count, mostFaults); index++) {
    const fault = faultAt(network, faults, { given: answer.plan, best: optimum.plan }, index);
    lines.push(command.fault(index + 1, count, describeFault(en, network, fault)));
  }
  return lines;
}
