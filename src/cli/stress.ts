import { withViewPrefix, writeHash, writeTextHash, writeViewPrefix } from '../formats/link/hash';
import { NO_VIEW } from '../formats/link/view';
import { excerpt } from '../formats/problems';
import { command } from '../messages/command/command';
import { stressing } from '../messages/command/stressing';
import { MAX_SEED } from '../network/generate';
import { beerCount, pointCount } from '../network/network';
import { baseUrl } from './address';
import { parseCommand, wholeArgument } from './arguments';
import { EXIT, print, showProgress, tell, usageError } from './terminal';
import { type GeneratedCase, inputOf } from './trials/cases';
import { judgeSecondsFor } from './trials/groups';
import { type Failing, countdown, minimise } from './trials/minimise';
import type { Program } from './trials/program';
import { answerOf, describeTrial, saveFailure } from './trials/report';
import { prepareProgram } from './trials/prepare';
import { stressStages } from './trials/stressCases';
import { type Trial, hintForFirstRun, runTrial } from './trials/trial';

const FLAGS = {
  seed: { type: 'string', default: '1' },
  'time-limit': { type: 'string', default: '5' },
  base: { type: 'string' },
} as const;

const RERUNS = { most: 20, seconds: 3 };
/** A run that comes within this factor of the time limit might pass once and time out the next time. */
const NEAR_LIMIT = 1.5;
const SHORT = { link: 200, lines: 14, characters: 400 };

export async function stress(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, FLAGS, 'stress -- PROGRAM [ARG...]', [1, Infinity]);
  const limit = Number(values['time-limit']);
  if (!(limit >= 0.01 && limit <= 3600))
    throw usageError(command.badTimeLimit(excerpt(values['time-limit'])));
  const seed = wholeArgument('--seed', values.seed, 0, MAX_SEED);
  const base = baseUrl(values.base);
  const program = await prepareProgram(positionals);

  let runs = 0;
  const tryCase = async (tried: GeneratedCase): Promise<Trial> => {
    showProgress(stressing.stressRun(++runs, tried.family.name, pointCount(tried.network)));
    const trial = await runTrial({ program, limit }, { network: tried.network, input: inputOf(tried) });
    showProgress('');
    return trial;
  };

  let slowest = { name: '', points: 0, seconds: 0, allowed: 1 };
  let tooSlow: Trial | undefined;
  let largest = 0;
  for (const stage of stressStages(seed)) {
    const hasTime = countdown(stage.seconds);
    for (const tried of stage.cases) {
      const trial = await tryCase(tried);
      const [{ name }, points] = [tried.family, pointCount(tried.network)];
      if (trial.kind !== 'optimal') {
        const hint = runs === 1 ? hintForFirstRun(program, trial) : undefined;
        tell(stressing.stressShrinking(runs, name, points));
        const smallest = await minimise({ failed: tried, trial }, tryCase);
        const slowOn = trial.kind === 'timedOut' ? stressing.slowOn(smallest.failed.family.name) : undefined;
        report(smallest.trial, [hint, slowOn, await reliabilityNote(smallest, program, limit)], base);
        return EXIT.wrongAnswer;
      }
      const timed = { name, points, seconds: trial.run.seconds, allowed: judgeSecondsFor(tried.size) };
      if (timed.seconds / timed.allowed > slowest.seconds / slowest.allowed) slowest = timed;
      if (slowest === timed && timed.seconds > timed.allowed) tooSlow = trial;
      largest = Math.max(largest, points);
      if (!hasTime()) break;
    }
    if (!process.stderr.isTTY) tell(stressing.stressStage(stage.name, stage.points));
  }
  print(stressing.stressPassed(runs, largest));
  tell(stressing.slowest(slowest));
  if (tooSlow) tell(stressing.tooSlow(saveFailure(tooSlow).path, slowest.allowed));
  return EXIT.success;
}

/** Runs the final case again. Gives a note if it does not fail every time, or on how near the time limit it is. */
async function reliabilityNote(
  { trial, failed }: Failing,
  program: Program,
  limit: number,
): Promise<string | undefined> {
  const allowed = judgeSecondsFor(failed.size);
  if (trial.kind === 'timedOut') {
    const { kind, run } = await runTrial({ program, limit: 2 * limit }, trial);
    if (kind === 'timedOut') return stressing.farPastLimit(2 * limit);
    return run.seconds < limit / NEAR_LIMIT
      ? stressing.comesAndGoes(0, 1)
      : stressing.nearLimit(run.seconds, limit, allowed);
  }
  const hasTime = countdown(RERUNS.seconds);
  let [reruns, failures] = [0, 0];
  for (; reruns === 0 || (reruns < RERUNS.most && hasTime()); reruns++)
    if ((await runTrial({ program, limit }, trial)).kind !== 'optimal') failures++;
  if (failures < reruns) return stressing.comesAndGoes(failures, reruns);
  return trial.run.seconds > limit / NEAR_LIMIT
    ? stressing.nearLimit(trial.run.seconds, limit, allowed)
    : undefined;
}

/** Standard output gets only the input, so that it can be redirected to a file. A terminal gets only a short one. */
function report(trial: Trial, remarks: (string | undefined)[], base: string): void {
  const { network, input } = trial;
  const { path, opening } = saveFailure(trial);
  const isShort = input.length <= SHORT.characters && pointCount(network) + 2 <= SHORT.lines;
  const isShown = isShort || !process.stdout.isTTY;
  tell(stressing.stressShrunk(pointCount(network), beerCount(network), isShown ? undefined : path));
  if (isShown) process.stdout.write(input);
  for (const line of [...describeTrial(trial), ...remarks]) if (line) tell(line);
  tell(command.seeOnRiver(opening));
  const hash = isShort && hashOf(trial);
  if (hash && hash.length <= SHORT.link) tell(stressing.stressLink(base + hash));
}

function hashOf(trial: Trial): string {
  const answer = answerOf(trial);
  if (answer === undefined) return writeTextHash(trial.input).replace(/%0A$/, '');
  return withViewPrefix(
    writeHash({ network: trial.network, layout: 'tidy' }),
    writeViewPrefix({ ...NO_VIEW, tool: 'check', answer }),
  );
}
