import { running } from '../../messages/command/running';
import type { Network } from '../../network/network';
import { type Judgement, judgeOutput } from '../judging';
import { CommandError } from '../terminal';
import { type Program, type Run, runProgram } from './program';

/** A shell's exit statuses for bad syntax, for a command that it cannot run, and for one that it cannot find. */
const SHELL_FAILURES = [2, 126, 127];

export interface Test {
  readonly network: Network;
  readonly input: string;
}

/** One run of a program, judged. */
export interface Trial extends Judgement, Test {
  readonly run: Run;
}

/** A program and the way it is tested. */
export interface Harness {
  readonly program: Program;
  /** The seconds that one run may take. */
  readonly limit: number;
  /** Stops the run under way, which then rejects. */
  readonly signal?: AbortSignal;
  /** In place of `runProgram`, for a caller whose runs have to take turns. */
  readonly run?: typeof runProgram;
  /** Whether to judge the total alone, for a program that does not print its plan yet. */
  readonly isTotalOnly?: boolean;
}

export async function runTrial(harness: Harness, { network, input }: Test): Promise<Trial> {
  const { program, limit, signal, run: start = runProgram } = harness;
  const run = await start(program, input, limit, signal);
  return { ...judgeRun(network, run, harness), network, input, run };
}

function judgeRun(network: Network, run: Run, { limit, isTotalOnly }: Harness): Judgement {
  const { output, status, signal, stopped } = run;
  const failed = (kind: Judgement['kind'], sentence: string): Judgement => ({ kind, sentence, causes: [] });
  if (stopped === 'time') return failed('timedOut', running.timedOut(String(limit)));
  if (stopped === 'output') return failed('malformed', running.flooded);
  if (status === 0) return judgeOutput(network, output, isTotalOnly);
  if (signal) return failed('crashed', running.crashed(running.signal(signal)));
  const sentence = running.crashed(running.exitStatus(status ?? 0));
  const isRight = judgeOutput(network, output, isTotalOnly).kind === 'optimal';
  return failed('crashed', isRight ? `${sentence} ${running.rightButFailed}` : sentence);
}

/** A hint for a program that fails on its very first input. Throws if the file turns out not to be a program. */
export function hintForFirstRun({ hint }: Program, { kind, run }: Trial): string | undefined {
  if (hint?.isUsageError && SHELL_FAILURES.includes(run.status ?? 0)) throw new CommandError(hint.sentence);
  if (hint && !hint.isUsageError) return hint.sentence;
  return kind === 'malformed' && run.output.length === 0 ? running.useStandardStreams : undefined;
}
