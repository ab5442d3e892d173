import { parseArgs } from 'node:util';
import { writeJudgeText } from '../formats/judge/write';
import { LINK_LIMITS, writeHash, writeTextHash } from '../formats/link/hash';
import { excerpt } from '../formats/problems';
import { command } from '../messages/command';
import { MAX_SEED } from '../network/generate';
import { type Network, beerCount, pointCount } from '../network/network';
import { depthsOf } from '../network/topology';
import { shrink } from '../solver/shrink';
import { baseUrl } from './address';
import { type Judgement, judgeOutput } from './judging';
import { type Program, runProgram } from './program';
import { stressStages } from './stressCases';
import { EXIT, expectArguments, tell, usageFailure, wholeArgument } from './terminal';

const SHRINK_SECONDS = 25;
const DEEP_TREE = 5000;
const FLAGS = {
  seed: { type: 'string', default: '1' },
  'time-limit': { type: 'string', default: '5' },
  base: { type: 'string' },
} as const;

interface Trial extends Judgement {
  readonly network: Network;
  readonly input: string;
}

export async function stress(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  expectArguments(positionals, 1, Infinity, 'stress -- PROGRAM [ARG...]');
  const seconds = Number(values['time-limit']);
  if (!(seconds >= 0.01 && seconds <= 3600))
    throw usageFailure(command.badTimeLimit(excerpt(values['time-limit'])));
  const seed = wholeArgument('--seed', values.seed, 0, MAX_SEED);
  const base = baseUrl(values.base);
  const program = { file: positionals[0], args: positionals.slice(1), seconds };

  let runs = 0;
  let largest = 0;
  for (const stage of stressStages(seed)) {
    tell(command.stressStage(stage.name, stage.points));
    const hasTime = countdown(stage.seconds);
    for (const { shape, network } of stage.cases) {
      const points = pointCount(network);
      showProgress(command.stressRun(++runs, shape, points));
      const trial = await tryOn(program, network, seed);
      showProgress('');
      if (trial.kind !== 'optimal') {
        tell(command.stressShrinking(runs, shape, points));
        report(await smallestLike(trial, program, seed), base);
        return EXIT.wrongAnswer;
      }
      largest = Math.max(largest, points);
      if (!hasTime()) break;
    }
  }
  process.stdout.write(`${command.stressPassed(runs, largest)}\n`);
  return EXIT.success;
}

function countdown(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

/** One line that overwrites itself. Logs get the stages alone. */
function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

async function tryOn(program: Program, network: Network, seed: number): Promise<Trial> {
  const input = writeJudgeText(network, seed);
  const { output, errors, status, signal, stopped } = await runProgram(program, input);
  const trial = (judgement: Omit<Judgement, 'causes'>): Trial => ({
    causes: [],
    ...judgement,
    network,
    input,
  });
  if (stopped === 'time') return trial({ kind: 'timedOut', sentence: command.timedOut(program.seconds) });
  if (stopped === 'output') return trial({ kind: 'malformed', sentence: command.flooded });
  if (status === 0) return trial(judgeOutput(network, output));
  const isDeep = signal === 'SIGSEGV' && depthsOf(network.downstream).some((depth) => depth > DEEP_TREE);
  const how = signal ? command.signal(signal, isDeep) : command.exitStatus(status ?? 0);
  return trial({ kind: 'crashed', sentence: command.crashed(how, errors) });
}

/** Keeps to the same kind of failure, so that shrinking does not slip to another bug. */
async function smallestLike(failure: Trial, program: Program, seed: number): Promise<Trial> {
  let smallest = failure;
  const stillFails = async (candidate: Network): Promise<boolean> => {
    const trial = await tryOn(program, candidate, seed);
    if (trial.kind === failure.kind) smallest = trial;
    return trial.kind === failure.kind;
  };
  await shrink(failure.network, stillFails, countdown(SHRINK_SECONDS));
  return smallest;
}

/** Standard output holds the input alone, so that it can go straight into a file. */
function report({ network, input, sentence }: Trial, base: string): void {
  const literal = writeTextHash(input);
  tell(command.stressShrunk(pointCount(network), beerCount(network)));
  process.stdout.write(input);
  tell(sentence);
  tell(
    command.stressLink(
      base +
        (literal.length < LINK_LIMITS.discord
          ? literal.replace(/%0A$/, '')
          : writeHash({ network, layout: 'tidy' })),
    ),
  );
}
