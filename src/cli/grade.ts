import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAnswer } from '../formats/judge/write';
import { command } from '../messages/command/command';
import { grading } from '../messages/command/grading';
import { solve } from '../solver/solve';
import { parseCommand } from './arguments';
import { diagnose } from './diagnosis/diagnose';
import { EXIT, CommandError, callOf, errorCode, print, tell, usageError } from './terminal';
import { GROUPS } from './trials/groups';
import { prepareProgram } from './trials/prepare';
import type { Program } from './trials/program';
import { answerOf, describeFinding, describeSaved, describeTrial, saveFailure } from './trials/report';
import { type GroupResult, type Outcome, runGroups, scoreOf } from './trials/scoring';
import { stackBytesOf, withLargeStack } from './trials/stack';
import { type Trial, hintForFirstRun } from './trials/trial';

const USAGE = 'grade [--save DIR] [-- PROGRAM [ARG...]]';
const FULL_MARKS = scoreOf(GROUPS.map((group) => ({ group, verdict: 'passed' })));

export async function grade(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, { save: { type: 'string' } }, USAGE, [0, Infinity]);
  if (values.save !== undefined) saveTests(values.save);
  else if (positionals.length === 0) throw usageError(command.argumentCount(USAGE));
  if (positionals.length === 0) return EXIT.success;

  const program = await prepareProgram(positionals);
  print(grading.heading);
  const results = await runGroups(program, GROUPS, { onResult: (result) => print(rowOf(result)) });
  for (const { name } of GROUPS.slice(results.length)) print(grading.notRun(name));
  print(grading.points(scoreOf(results), FULL_MARKS));
  print(await describeStack(program, results));
  const extras = outcomesOf(results).filter(({ test }) => test.isExtra);
  if (extras.length > 0)
    print(grading.stars(kindsOf(extras), Math.max(...extras.map(({ seconds }) => seconds))));
  print(grading.caveat);

  const failure = await describeFirstFailure(program, results);
  const lost = results.find(({ verdict }) => verdict !== 'passed');
  const limit = lost?.verdict === 'timedOut' ? ['--time-limit', String(lost.group.seconds.run)] : [];
  const call = callOf(['stress', ...limit, '--', ...positionals]);
  const next = lost?.verdict === 'groupTimedOut' ? grading.speedUp : grading.tryStress(call, Boolean(lost));
  ['', ...results.flatMap(describeFailingKinds), ...failure, next].forEach(tell);
  return lost ? EXIT.wrongAnswer : EXIT.success;
}

const outcomesOf = (results: GroupResult[]): Outcome[] => results.flatMap(({ outcomes }) => outcomes);
const kindsOf = (outcomes: Outcome[]): (Trial['kind'] | undefined)[] =>
  outcomes.map(({ failed }) => failed?.kind);

function rowOf(result: GroupResult): string {
  const { name, tests, seconds } = result.group;
  const passed = result.outcomes.filter(({ failed }) => !failed).length;
  const peakMemory = Math.max(...result.outcomes.map((outcome) => outcome.peakMemory));
  return grading.row({ ...result, name, passed, peakMemory, tests: tests.length, limits: seconds });
}

/** Gives the stack's size. If tests crashed, it runs them again with a larger one and says what that changes. */
async function describeStack(program: Program, results: GroupResult[]): Promise<string> {
  const stack = grading.stack(stackBytesOf(program));
  const larger = withLargeStack(program);
  const outcomes = outcomesOf(results);
  const crashes = outcomes.filter(({ test, failed }) => failed?.kind === 'crashed' && !test.isExtra);
  if (crashes.length === 0 || !larger) return stack;

  const known = outcomes.filter((each) => !crashes.includes(each));
  const rerun = await runGroups(larger.program, GROUPS, { known });
  const again = outcomesOf(rerun).filter(({ test }) => crashes.some((crash) => crash.test === test));
  return `${stack} ${grading.largerStack(larger.large, kindsOf(again), scoreOf(rerun))}`;
}

/** A line for each verdict that the group's tests got, and one for the tests that its time did not reach. */
function describeFailingKinds({ group, outcomes }: GroupResult): string[] {
  const byVerdict = new Map<string, { name: string; points: number }[]>();
  for (const { test, points, failed } of outcomes) {
    if (!failed || test.isExtra) continue;
    const verdict = grading.verdictOf(failed.kind);
    byVerdict.set(verdict, [...(byVerdict.get(verdict) ?? []), { name: test.name, points }]);
  }
  const lines = [...byVerdict].map(([verdict, tests]) => grading.failingKinds(verdict, group.name, tests));
  const left = group.tests.length - outcomes.length;
  return left > 0 ? [...lines, grading.outOfTime(group.name, left)] : lines;
}

async function describeFirstFailure(program: Program, results: GroupResult[]): Promise<string[]> {
  for (const { group, outcomes } of results) {
    // A star costs no points, but anything other than slowness on it is still a bug.
    const isBug = ({ test, failed }: Outcome): boolean =>
      Boolean(failed) && !(test.isExtra && failed?.kind === 'timedOut');
    const costly = outcomes.findIndex(({ test, failed }) => failed && !test.isExtra);
    const index = costly >= 0 ? costly : outcomes.findIndex(isBug);
    const failed = outcomes[index]?.failed;
    if (!failed) continue;
    const { test, points } = outcomes[index];
    const hint = group === GROUPS[0] && index === 0 && hintForFirstRun(program, failed);
    const diagnosis = await diagnose({ program, limit: group.seconds.run }, failed);
    // The screen has room for the program's own words only if nothing else explains the failure.
    const isUnexplained = !failed.verdict && diagnosis.findings.length === 0;
    const brief = [failed.sentence, ...diagnosis.findings.flatMap(describeFinding)];
    return [
      grading.firstFailure(group.name, index + 1, test.name, points),
      ...(isUnexplained ? describeTrial(failed, diagnosis) : brief),
      ...(hint ? [hint] : []),
      ...describeSaved(saveFailure(failed, diagnosis.report), answerOf(failed)),
    ];
  }
  return [];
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
