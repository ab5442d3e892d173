import type { Amounts } from '../network/amounts';
import { JUDGE_SIZES } from '../network/generate';
import { type Puzzle, beerCount, isOneBasin, pointCount } from '../network/network';
import type { Notice } from './problems';

// What `bierfluss watch` and its page say to each other. Nothing of it is stored, so it may change between releases.

/** One thing that the command has found out about a failure. It is in English, like all that the command says. */
export interface Finding {
  readonly sentence: string;
  readonly place?: { readonly file: string; readonly line: number; readonly code: string };
}

export type BuildStatus =
  | { readonly stage: 'compiling' | 'ready' }
  | {
      readonly stage: 'notCompiled' | 'notStarted';
      readonly errors: string;
      readonly finding?: Finding;
    };

export type SearchStatus =
  | { readonly stage: 'idle' }
  | { readonly stage: 'searching' | 'shrinking' | 'passed'; readonly runs: number; readonly points: number }
  | { readonly stage: 'found'; readonly input: string; readonly points: number };

export interface WatchStatus {
  /** Grows with each change. */
  readonly version: number;
  readonly name: string;
  /** Grows each time the program is saved. */
  readonly buildId: number;
  readonly build: BuildStatus;
  readonly search: SearchStatus;
}

export interface RunReport {
  readonly id: number;
  readonly buildId: number;
  /** The page judges an `answered` output itself. The two endings on a total are those of `--total-only`. */
  readonly ending: 'answered' | 'rightTotal' | 'wrongTotal' | 'crashed' | 'timedOut' | 'flooded';
  readonly isRight: boolean;
  readonly output: string;
  readonly errors: string;
  readonly signal: string | null;
  readonly status: number | null;
  readonly limit: number;
  /** What the program itself said of its crash. That is known at once, while a diagnosis takes seconds. */
  readonly finding?: Finding;
}

export interface WatchAnswers {
  /** The body is the last version that the page has seen. The answer waits for a newer one. */
  readonly status: WatchStatus;
  /** The body is the input. Null if it is not one that the judge could give. */
  readonly run: RunReport | null;
  /** The body is the id of the last run. */
  readonly diagnose: Finding[];
  readonly search: null;
}

/** Whether the judge could give this network to a program. */
export function isWithinJudgesLimits(puzzle: Puzzle): boolean {
  const { points, beers, maxAmount } = JUDGE_SIZES.large;
  const areAllowed = ({ whole, millionths }: Amounts): boolean =>
    whole.every((amount) => amount <= maxAmount) && millionths.every((part) => part === 0);
  if (pointCount(puzzle) > points || beerCount(puzzle) > beers) return false;
  return areAllowed(puzzle.prices) && areAllowed(puzzle.orders) && isOneBasin(puzzle);
}

/** Whether the text, which was read as this network, is in the judge's own form: its numbers and nothing else. */
export function isBareInput(text: string, puzzle: Puzzle, notices: Notice[] = []): boolean {
  const numbers = 2 + beerCount(puzzle) + pointCount(puzzle) + 2 * (pointCount(puzzle) - 1);
  const countsFromOne = notices.every(({ kind }) => kind !== 'numberedFromZero');
  return countsFromOne && /^[\d \t\n]*$/.test(text) && text.trim().split(/\s+/).length === numbers;
}
