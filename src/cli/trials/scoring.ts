import { type GradeVerdict, grading } from '../../messages/command/grading';
import { pointCount } from '../../network/network';
import { showProgress } from '../terminal';
import { type Group, type GroupTest, BASE_POINTS } from './groups';
import type { Program } from './program';
import { type Trial, runTrial } from './trial';

export interface Outcome {
  readonly test: GroupTest;
  readonly points: number;
  readonly seconds: number;
  readonly peakMemory: number;
  /** Undefined if the test was passed. */
  readonly failed?: Trial;
}

export interface GroupResult {
  readonly group: Group;
  /** In the order of the group's tests. The last ones are missing if the group's time ran out. */
  readonly outcomes: Outcome[];
  readonly verdict: GradeVerdict;
  /** The number, from 1, of the test that lost the group. */
  readonly lostAt?: number;
  readonly longest: number;
  readonly total: number;
}

/** Runs the groups until a required one fails. A test with a `known` outcome is not run again. */
export async function runGroups(
  program: Program,
  groups: Group[],
  { known = [], onResult }: { known?: Outcome[]; onResult?: (result: GroupResult) => void } = {},
): Promise<GroupResult[]> {
  const results: GroupResult[] = [];
  for (const group of groups) {
    const result = await runGroup(program, group, known);
    results.push(result);
    onResult?.(result);
    if (result.verdict !== 'passed' && !group.bonus) break;
  }
  return results;
}

/** The first failure decides the verdict. The later tests still run, to show which kinds fail. */
async function runGroup(program: Program, group: Group, known: Outcome[]): Promise<GroupResult> {
  const { name, tests, seconds } = group;
  const outcomes: Outcome[] = [];
  let loss: Pick<GroupResult, 'verdict' | 'lostAt'> | undefined;
  let [longest, total] = [0, 0];
  for (const test of tests) {
    showProgress(grading.progress(name, outcomes.length + 1, tests.length));
    const outcome = known.find((each) => each.test === test) ?? (await runTest(program, test, seconds.run));
    showProgress('');
    const lostAt = outcomes.push(outcome);
    if (test.isExtra) continue;
    longest = Math.max(longest, outcome.seconds);
    total += outcome.seconds;
    const kind = outcome.failed?.kind;
    if (kind && kind !== 'optimal') loss ??= { verdict: kind, lostAt };
    if (total > seconds.all) {
      loss ??= { verdict: 'groupTimedOut', lostAt };
      break;
    }
  }
  return { group, outcomes, longest, total, verdict: 'passed', ...loss };
}

async function runTest(program: Program, test: GroupTest, limit: number): Promise<Outcome> {
  const trial = await runTrial({ program, limit }, test.make());
  const { seconds, peakMemory = 0 } = trial.run;
  const failed = trial.kind === 'optimal' ? undefined : trial;
  return { test, points: pointCount(trial.network), seconds, peakMemory, failed };
}

export function scoreOf(results: Pick<GroupResult, 'group' | 'verdict'>[]): number {
  let score = BASE_POINTS;
  for (const { group, verdict } of results) {
    if (verdict === 'passed') score *= (group.bonus ?? 100) / 100;
    else if (!group.bonus) return 0;
  }
  return score;
}
