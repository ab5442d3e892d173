import { withViewPrefix, writeHash, writeViewPrefix } from '../formats/link/hash';
import { NO_VIEW } from '../formats/link/view';
import { isBareInput, isWithinJudgesLimits } from '../formats/watching';
import { diagnosing } from '../messages/command/diagnosing';
import { stressing } from '../messages/command/stressing';
import type { Size } from '../network/generate';
import { type Network, beerCount, pointCount } from '../network/network';
import { baseUrl } from './address';
import { SEARCH_FLAGS, parseCommand, searchSettings } from './arguments';
import { diagnose } from './diagnosis/diagnose';
import { type Caught, AT_THE_LIMITS, sanitizeAll } from './diagnosis/sanitize';
import { onlyCase, readAllCases } from './input';
import { EXIT, CommandError, callOf, print, showProgress, tell } from './terminal';
import { testsOf } from './trials/cases';
import { judgeSecondsFor } from './trials/groups';
import { prepareProgram } from './trials/prepare';
import {
  answerOf,
  branchTable,
  describeFinding,
  describeSaved,
  describeTrial,
  saveFailure,
} from './trials/report';
import { type Search, findFailure } from './trials/search';
import { type Harness, type Test, type Trial, hintForFirstRun, runTrial } from './trials/trial';

const FLAGS = { ...SEARCH_FLAGS, base: { type: 'string' }, input: { type: 'string' } } as const;

/** A run that comes within this factor of the time limit might pass once and time out the next time. */
const NEAR_LIMIT = 1.5;
const SHORT = { link: 200, lines: 14, characters: 400 };

const isStar = (family: string): boolean => /\bstar\b/.test(family);

interface StressHarness extends Harness {
  readonly base: string;
  /** The arguments that make another command test the same program in the same way. */
  readonly again: string[];
}

export async function stress(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, FLAGS, 'stress -- PROGRAM [ARG...]', [1, Infinity]);
  const { seed, limit, isTotalOnly } = searchSettings(values);
  const base = baseUrl(values.base);
  const test = values.input === undefined ? undefined : await readTest(values.input);
  const timing = values['time-limit'] === FLAGS['time-limit'].default ? [] : ['--time-limit', String(limit)];
  const again = [...timing, ...(isTotalOnly ? ['--total-only'] : []), '--', ...positionals];
  const harness = { program: await prepareProgram(positionals), limit, isTotalOnly, base, again };
  return test ? replay(harness, test) : search(harness, seed);
}

/** The program gets the file's own text, since the order of its segments may matter. */
async function readTest(path: string): Promise<Test> {
  const { cases, text, report } = await readAllCases(path, { from: 'judge' });
  const { network } = onlyCase(cases);
  if (!isBareInput(text, network, report.notices)) throw new CommandError(stressing.notBare);
  if (!isWithinJudgesLimits(network)) tell(stressing.beyondLimits);
  return { network, input: text };
}

function sizeOf(network: Network): Size {
  const most = [network.prices, network.orders].map(({ whole }) => whole.reduce((a, b) => Math.max(a, b)));
  return { points: pointCount(network), beers: beerCount(network), maxAmount: Math.max(...most) };
}

async function replay(harness: StressHarness, test: Test): Promise<number> {
  const trial = await runTrial(harness, test);
  if (trial.kind !== 'optimal') return report(harness, trial, [hintForFirstRun(harness.program, trial)]);
  print(trial.sentence);
  warnOfSanitizers(harness, (await sanitizeAll(harness, [test]))?.caught);
  return EXIT.success;
}

async function search(harness: StressHarness, seed: number): Promise<number> {
  let hint: string | undefined;
  const found = await findFailure(harness, {
    seed,
    onRun: ({ runs, family, points }) => showProgress(stressing.progress(runs, family, points)),
    onStage: ({ name, runs, planned, largest }) => {
      showProgress('');
      if (runs < planned || !process.stderr.isTTY) tell(stressing.stagePassed(name, runs, planned, largest));
    },
    onFailure: (trial, { runs, family, points }) => {
      showProgress('');
      if (runs === 1) hint = hintForFirstRun(harness.program, trial);
      tell(stressing.shrinking(runs, family, points));
    },
  });
  const { failure, family = '' } = found;
  if (failure)
    return report(harness, failure, [
      hint,
      failure.kind === 'timedOut' ? stressing.slowOn(family) : undefined,
      failure.kind === 'timedOut' && isStar(family) ? stressing.starIsHarder : undefined,
    ]);

  print(stressing.passed(found.runs, found.largest));
  tellSlowest(found);
  const tests = testsOf(AT_THE_LIMITS, seed);
  const checked = await whileShowing(stressing.sanitizing, sanitizeAll(harness, tests));
  if (checked && !checked.caught) tell(stressing.sanitizedPass(checked.runs, AT_THE_LIMITS.length));
  warnOfSanitizers(harness, checked?.caught);
  return EXIT.success;
}

function whileShowing<Result>(progress: string, work: Promise<Result>): Promise<Result> {
  showProgress(progress);
  return work.finally(() => showProgress(''));
}

function tellSlowest({ slowest }: Search): void {
  if (!slowest) return;
  const { trial, family, allowed } = slowest;
  const { seconds } = trial.run;
  tell(stressing.slowest(family, pointCount(trial.network), seconds, allowed));
  if (seconds > allowed && isStar(family)) tell(stressing.starIsHarder);
  if (seconds > allowed) tell(stressing.tooSlow(saveFailure(trial).input, allowed));
}

/** Tells what the sanitizers found in a program whose answers were right. */
function warnOfSanitizers({ again }: StressHarness, caught: Caught | undefined): void {
  if (!caught) return;
  const { network, run } = caught.trial;
  const { input, sentence } = saveFailure({ ...caught.trial, run: { ...run, errors: '' } }, run.errors);
  tell(stressing.sanitizerWarning(pointCount(network), beerCount(network)));
  describeFinding(caught.finding).forEach(tell);
  tell(sentence);
  tell(stressing.replay(callOf(['stress', '--input', input, ...again])));
}

/** A note on how near the time limit the run is. One that timed out is run again with twice the time. */
async function timingNote(harness: Harness, trial: Trial): Promise<string | undefined> {
  const { limit } = harness;
  const isTimedOut = trial.kind === 'timedOut';
  const { kind, run } = isTimedOut ? await runTrial({ ...harness, limit: 2 * limit }, trial) : trial;
  if (kind === 'timedOut') return stressing.farPastLimit(2 * limit);
  if (run.seconds > limit / NEAR_LIMIT)
    return stressing.nearLimit(run.seconds, limit, judgeSecondsFor(sizeOf(trial.network)));
  return isTimedOut ? diagnosing.comesAndGoes(0, 1) : undefined;
}

/** Standard output gets only the input, so that it can be redirected to a file. A terminal gets only a short one. */
async function report(
  harness: StressHarness,
  trial: Trial,
  remarks: (string | undefined)[],
): Promise<number> {
  const { network, input } = trial;
  const diagnosis = await whileShowing(stressing.diagnosing, diagnose(harness, trial));
  const timing = await whileShowing(stressing.diagnosing, timingNote(harness, trial));
  const saved = saveFailure(trial, diagnosis.report);
  const isShort = input.length <= SHORT.characters && pointCount(network) + 2 <= SHORT.lines;
  const isShown = isShort || !process.stdout.isTTY;
  tell(stressing.shrunk(pointCount(network), beerCount(network), isShown ? undefined : saved.input));
  if (isShown) process.stdout.write(input);

  // The page's checker wants a whole answer, and knows nothing of a crash.
  const answer = harness.isTotalOnly ? undefined : answerOf(trial);
  const hash = isShort && answer && hashOf(trial.network, answer);
  const lacksSource = trial.run.signal && trial.kind === 'crashed' && !harness.program.source;
  const lines = [
    ...describeTrial(trial, diagnosis),
    ...remarks,
    timing,
    ...branchTable(trial),
    lacksSource && stressing.giveSource,
    ...describeSaved(saved, answer),
    hash && hash.length <= SHORT.link && stressing.link(harness.base + hash),
    stressing.next(callOf(['watch', ...harness.again])),
  ];
  for (const line of lines) if (line) tell(line);
  return EXIT.wrongAnswer;
}

function hashOf(network: Network, answer: string): string {
  const prefix = writeViewPrefix({ ...NO_VIEW, tool: 'check', answer });
  return withViewPrefix(writeHash({ network, layout: 'tidy' }), prefix);
}
