import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeAnswer } from '../formats/judge/write';
import { command } from '../messages/command';
import { pointCount } from '../network/network';
import { solve } from '../solver/solve';
import { EXIT, CommandError, errorCode, expectArguments, print, showProgress, tell } from './terminal';
import { type Group, BASE_POINTS, GROUPS } from './trials/groups';
import type { Program } from './trials/program';
import { describeTrial, saveFailure } from './trials/report';
import { prepareProgram } from './trials/prepare';
import { type Trial, hintForFirstRun, runTrial } from './trials/trial';

interface GroupResult {
  readonly verdict: keyof typeof command.grade.verdicts;
  readonly passed: number;
  readonly longest: number;
  readonly total: number;
  readonly peakMemory: number;
  readonly failure?: { trial: Trial; test: string };
}

export async function grade(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { save: { type: 'string' } },
    allowPositionals: true,
  });
  expectArguments(
    positionals,
    values.save === undefined ? 1 : 0,
    Infinity,
    'grade [--save DIR] [-- PROGRAM [ARG...]]',
  );
  if (values.save !== undefined) saveTests(values.save);
  if (positionals.length === 0) return EXIT.success;

  const program = prepareProgram(positionals);
  print(command.grade.heading);
  let points = BASE_POINTS;
  const details: string[] = [];
  let hasFullMarks = true;
  for (const group of GROUPS) {
    if (points === 0) {
      print(command.grade.notRun(group.name));
      continue;
    }
    const outcome = await runGroup(program, group);
    const { failure } = outcome;
    const advice =
      failure && group === GROUPS[0] && outcome.passed === 0 && hintForFirstRun(program, failure.trial);
    print(
      command.grade.row({ ...outcome, name: group.name, tests: group.tests.length, limits: group.seconds }),
    );
    if (outcome.verdict === 'passed') points *= (group.bonus ?? 100) / 100;
    else {
      hasFullMarks = false;
      if (!group.bonus) points = 0;
    }
    if (failure && details.length === 0)
      details.push(...detailsOf(group, outcome.passed, failure), ...(advice ? [advice] : []));
  }
  print(
    command.grade.points(
      points,
      GROUPS.reduce((most, { bonus = 100 }) => (most * bonus) / 100, BASE_POINTS),
    ),
  );
  print(command.grade.caveat);
  for (const line of details) tell(line);
  return hasFullMarks ? EXIT.success : EXIT.wrongAnswer;
}

/** Stops at the first test that fails. */
async function runGroup(program: Program, { name, tests, seconds }: Group): Promise<GroupResult> {
  const sums = { passed: 0, longest: 0, total: 0, peakMemory: 0 };
  for (const test of tests) {
    showProgress(command.grade.progress(name, sums.passed + 1, tests.length));
    const trial = await runTrial(program, test.make(), seconds.run);
    showProgress('');
    sums.longest = Math.max(sums.longest, trial.run.seconds);
    sums.total += trial.run.seconds;
    sums.peakMemory = Math.max(sums.peakMemory, trial.run.peakMemory ?? 0);
    if (trial.kind !== 'optimal')
      return { ...sums, verdict: trial.kind, failure: { trial, test: test.name } };
    if (sums.total > seconds.all) return { ...sums, verdict: 'groupTimedOut' };
    sums.passed++;
  }
  return { ...sums, verdict: 'passed' };
}

function detailsOf(
  { name, seconds }: Group,
  passed: number,
  { trial, test }: NonNullable<GroupResult['failure']>,
): string[] {
  return [
    '',
    command.grade.firstFailure(name, passed + 1, test, pointCount(trial.network)),
    ...describeTrial(trial),
    command.seeOnRiver(saveFailure(trial).opening),
    command.grade.tryStress(trial.kind === 'timedOut' ? seconds.run : undefined),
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
  tell(command.grade.saved(tests.length, folder));
}
