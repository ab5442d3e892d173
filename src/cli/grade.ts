import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAnswer } from '../formats/judge/write';
import { command } from '../messages/command/command';
import { grading } from '../messages/command/grading';
import { pointCount } from '../network/network';
import { solve } from '../solver/solve';
import { parseCommand } from './arguments';
import { diagnose } from './diagnosis/diagnose';
import { EXIT, CommandError, errorCode, print, showProgress, tell, usageError } from './terminal';
import { type Group, BASE_POINTS, GROUPS } from './trials/groups';
import type { Program } from './trials/program';
import { describeSaved, describeTrial, saveFailure } from './trials/report';
import { prepareProgram } from './trials/prepare';
import { type Trial, hintForFirstRun, runTrial } from './trials/trial';

interface GroupResult {
  readonly verdict: keyof typeof grading.verdicts;
  readonly passed: number;
  readonly longest: number;
  readonly total: number;
  readonly peakMemory: number;
  readonly failed?: Trial;
}

const USAGE = 'grade [--save DIR] [-- PROGRAM [ARG...]]';
const FULL_MARKS = GROUPS.reduce((most, { bonus = 100 }) => (most * bonus) / 100, BASE_POINTS);

export async function grade(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, { save: { type: 'string' } }, USAGE, [0, Infinity]);
  if (values.save !== undefined) saveTests(values.save);
  else if (positionals.length === 0) throw usageError(command.argumentCount(USAGE));
  if (positionals.length === 0) return EXIT.success;

  const program = await prepareProgram(positionals);
  print(grading.heading);
  let points = BASE_POINTS;
  let details: string[] | undefined;
  let hasFullMarks = true;
  for (const group of GROUPS) {
    if (points === 0) {
      print(grading.notRun(group.name));
      continue;
    }
    const result = await runGroup(program, group);
    details ??= await describeFailure(program, group, result);
    const { name, tests, seconds, bonus } = group;
    print(grading.row({ ...result, name, tests: tests.length, limits: seconds }));
    if (result.verdict === 'passed') points *= (bonus ?? 100) / 100;
    else if (!bonus) points = 0;
    hasFullMarks &&= result.verdict === 'passed';
  }
  print(grading.points(points, FULL_MARKS));
  print(grading.caveat);
  details?.forEach(tell);
  return hasFullMarks ? EXIT.success : EXIT.wrongAnswer;
}

/** Stops at the first test that fails. */
async function runGroup(program: Program, { name, tests, seconds }: Group): Promise<GroupResult> {
  const sums = { passed: 0, longest: 0, total: 0, peakMemory: 0 };
  for (const test of tests) {
    showProgress(grading.progress(name, sums.passed + 1, tests.length));
    const trial = await runTrial({ program, limit: seconds.run }, test.make());
    showProgress('');
    sums.longest = Math.max(sums.longest, trial.run.seconds);
    sums.total += trial.run.seconds;
    sums.peakMemory = Math.max(sums.peakMemory, trial.run.peakMemory ?? 0);
    if (trial.kind !== 'optimal') return { ...sums, verdict: trial.kind, failed: trial };
    if (sums.total > seconds.all) return { ...sums, verdict: 'groupTimedOut' };
    sums.passed++;
  }
  return { ...sums, verdict: 'passed' };
}

/** Undefined if no test of the group failed. */
async function describeFailure(
  program: Program,
  group: Group,
  result: GroupResult,
): Promise<string[] | undefined> {
  const { passed, failed } = result;
  if (!failed) return undefined;
  const hint = group === GROUPS[0] && passed === 0 && hintForFirstRun(program, failed);
  const diagnosis = await diagnose({ program, limit: group.seconds.run }, failed);
  return [
    '',
    grading.firstFailure(group.name, passed + 1, group.tests[passed].name, pointCount(failed.network)),
    ...describeTrial(failed, diagnosis),
    ...describeSaved(failed, saveFailure(failed, diagnosis.report)),
    grading.tryStress(failed.kind === 'timedOut' ? group.seconds.run : undefined),
    ...(hint ? [hint] : []),
  ];
}

function saveTests(folder: string): void {
  const tests = GROUPS.flatMap((group) => group.tests.map(({ make }) => ({ group, make })));
  try {
    mkdirSync(folder, { recursive: true });
    tests.forEach(({ group, make }, index) => {
      const { network, input } = make();
      const stem = join(folder, `${String(index + 1).padStart(2, '0')}-${group.name}`);
      writeFileSync(`${stem}.in`, input);
      writeFileSync(`${stem}.out`, writeAnswer(solve(network)));
    });
  } catch (error) {
    throw new CommandError(command.cannotWrite(folder, errorCode(error)));
  }
  tell(grading.saved(tests.length, folder));
}
