import { pointCount } from '../../network/network';
import { type GeneratedCase, testOf } from './cases';
import { judgeSecondsFor } from './groups';
import { countdown } from './leftovers';
import { minimise } from './minimise';
import { stressStages } from './stressCases';
import { type Harness, type Trial, runTrial } from './trial';

interface Progress {
  readonly runs: number;
  readonly points: number;
  readonly family: string;
  readonly isShrinking: boolean;
}

/** A stage in which no run failed. It made fewer `runs` than `planned` if its time ran out. */
interface PassedStage {
  readonly name: string;
  readonly runs: number;
  readonly planned: number;
  readonly largest: number;
}

interface Options {
  readonly seed: number;
  /** Called before each run. */
  onRun?(progress: Progress): void;
  onStage?(stage: PassedStage): void;
  /** Called for the first run that fails, before it is shrunk. */
  onFailure?(trial: Trial, progress: Progress): void;
}

/** A run that passed, with the seconds that the judge allows for its size. */
interface TimedTrial {
  readonly trial: Trial;
  readonly family: string;
  readonly allowed: number;
}

export interface Search {
  readonly runs: number;
  /** The most points in a run that passed. */
  readonly largest: number;
  /** The run that passed nearest to the judge's time limit. */
  readonly slowest?: TimedTrial;
  /** The smallest failure found, and the name of its family. */
  readonly failure?: Trial;
  readonly family?: string;
}

const shareOfLimit = ({ trial, allowed }: TimedTrial): number => trial.run.seconds / allowed;

/** Runs the program on ever larger networks until it fails, then shrinks that network. */
export async function findFailure(harness: Harness, options: Options): Promise<Search> {
  let progress: Progress = { runs: 0, points: 0, family: '', isShrinking: false };
  const tryCase = (tried: GeneratedCase, isShrinking: boolean): Promise<Trial> => {
    const { network, family } = tried;
    progress = { runs: progress.runs + 1, points: pointCount(network), family: family.name, isShrinking };
    options.onRun?.(progress);
    return runTrial(harness, testOf(tried));
  };

  let slowest: TimedTrial | undefined;
  let largest = 0;
  for (const { name, seconds, planned, cases } of stressStages(options.seed)) {
    const hasTime = countdown(seconds);
    const stage = { name, planned, runs: 0, largest: 0 };
    for (const tried of cases) {
      const trial = await tryCase(tried, false);
      if (trial.kind !== 'optimal') {
        options.onFailure?.(trial, progress);
        const smallest = await minimise({ failed: tried, trial }, (smaller) => tryCase(smaller, true));
        return { runs: progress.runs, largest, failure: smallest.trial, family: smallest.failed.family.name };
      }
      const timed = { trial, family: progress.family, allowed: judgeSecondsFor(tried.size) };
      if (!slowest || shareOfLimit(timed) > shareOfLimit(slowest)) slowest = timed;
      stage.runs++;
      stage.largest = Math.max(stage.largest, progress.points);
      largest = Math.max(largest, progress.points);
      if (!hasTime()) break;
    }
    options.onStage?.(stage);
  }
  return { runs: progress.runs, largest, slowest };
}
