import type { Finding } from '../../formats/watching';
import { diagnosing } from '../../messages/command/diagnosing';
import { JUDGE_SIZES } from '../../network/generate';
import type { CaseSpec } from '../trials/cases';
import { FAMILIES, LONGEST_PATH, STAR } from '../trials/families';
import { countdown } from '../trials/leftovers';
import { LARGE_STACK } from '../trials/stack';
import { type Harness, type Test, type Trial, runTrial } from '../trials/trial';
import { type Sanitized, sanitizedBuild } from './builds';
import { sanitizerFinding } from './findings';

const LIMITS_SECONDS = { run: 5, all: 10 };

/** A sanitized run in which a check failed. Its standard error is the full report. */
export interface Caught {
  readonly finding: Finding;
  readonly trial: Trial;
}

/** Sanitizers make each call larger, so with the usual stack they would overflow it where the program does not. */
export async function runSanitized(
  harness: Harness,
  { program, sourcePath }: Sanitized,
  test: Test,
  stack: 'large' | 'usual' = 'large',
): Promise<Partial<Caught> & { trial: Trial }> {
  const stackBytes = stack === 'large' ? LARGE_STACK : undefined;
  const trial = await runTrial({ ...harness, program: { ...program, stackBytes } }, test);
  const finding = trial.kind === 'crashed' ? sanitizerFinding(sourcePath, trial.run.errors) : undefined;
  return { trial, finding };
}

export const isStackOverflow = ({ sentence }: Finding): boolean => sentence === diagnosing.errors.stack();

const { small, large } = JUDGE_SIZES;
/** N and K are each at their limit alone before both are, since that run may be too slow to finish. */
export const AT_THE_LIMITS: CaseSpec[] = [
  [STAR, { ...large, points: 1, beers: 2 }],
  ...FAMILIES.slice(0, 8).map((family): CaseSpec => [family, small]),
  [LONGEST_PATH, { ...large, points: 10 }],
  [STAR, { ...large, points: 1200 }],
  [LONGEST_PATH, { ...large, beers: 3 }],
  [STAR, { ...large, beers: 3 }],
  [LONGEST_PATH, large],
];

/**
 * A program can give right answers by luck, while it writes one past the end of an array. This looks for that in tests
 * that it passes, and counts the runs that finished. Undefined for a program that cannot be sanitized.
 */
export async function sanitizeAll(
  harness: Harness,
  tests: Iterable<Test>,
): Promise<{ runs: number; caught?: Caught } | undefined> {
  const sanitized = await sanitizedBuild(harness);
  if (!sanitized?.hasSanitizers) return undefined;
  const brief = { ...harness, limit: LIMITS_SECONDS.run };
  const hasTime = countdown(LIMITS_SECONDS.all);
  let runs = 0;
  for (const test of tests) {
    const { trial, finding } = await runSanitized(brief, sanitized, test);
    // The real build has passed, so a stack overflow here is the sanitizers' own doing.
    if (finding && !isStackOverflow(finding)) return { runs, caught: { trial, finding } };
    if (trial.kind !== 'timedOut' && trial.kind !== 'crashed') runs++;
    if (!hasTime()) break;
  }
  return { runs };
}
