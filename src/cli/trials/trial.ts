import { command } from '../../messages/command';
import type { Network } from '../../network/network';
import { depthsOf } from '../../network/topology';
import { type Judgement, judgeOutput } from '../judging';
import { CommandError } from '../terminal';
import { type Program, type Run, runProgram } from './program';

const DEEP_TREE = 5000;
/** How a shell ends on bad syntax, and on a command that it cannot run or find. */
const SHELL_FAILURES = [2, 126, 127];

export interface Test {
  readonly network: Network;
  readonly input: string;
}

/** One run of a program, judged. */
export interface Trial extends Judgement, Test {
  readonly run: Run;
}

export async function runTrial(
  program: Program,
  { network, input }: Test,
  limitSeconds: number,
): Promise<Trial> {
  const run = await runProgram(program, input, limitSeconds);
  const { output, status, signal, stopped } = run;
  const trial = (kind: Trial['kind'], sentence: string): Trial => ({
    kind,
    sentence,
    causes: [],
    network,
    input,
    run,
  });
  if (stopped === 'time') return trial('timedOut', command.timedOut(limitSeconds));
  if (stopped === 'output') return trial('malformed', command.flooded);
  if (status === 0) return { ...judgeOutput(network, output), network, input, run };
  const isDeep = signal === 'SIGSEGV' && depthsOf(network.downstream).some((depth) => depth > DEEP_TREE);
  if (signal) return trial('crashed', command.crashed(command.signal(signal, isDeep)));
  const isRight = judgeOutput(network, output).kind === 'optimal';
  return trial(
    'crashed',
    command.crashed(command.exitStatus(status ?? 0)) + (isRight ? ` ${command.rightButFailed}` : ''),
  );
}

/** What to add when a program fails on its very first input. Throws if it was never a program at all. */
export function hintForFirstRun({ hint }: Program, { kind, run }: Trial): string | undefined {
  if (hint?.isUsageError && SHELL_FAILURES.includes(run.status ?? 0)) throw new CommandError(hint.sentence);
  if (hint && !hint.isUsageError) return hint.sentence;
  return kind === 'malformed' && run.output.length === 0 ? command.useStandardStreams : undefined;
}
