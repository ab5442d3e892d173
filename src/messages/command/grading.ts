import { count, number } from '../en/words';
import { inSeconds, pointsText } from './command';

const GRADE_COLUMNS = [10, 28, 17, 18];
const inColumns = (...cells: string[]): string =>
  cells
    .map((cell, at) => cell.padEnd(GRADE_COLUMNS[at] ?? 0))
    .join('')
    .trimEnd();

const GRADE_VERDICTS = {
  passed: 'Passed',
  clash: 'Wrong answer',
  dearer: 'Wrong answer',
  wrongTotal: 'Wrong answer',
  malformed: 'Malformed',
  crashed: 'Crashed',
  timedOut: 'Timed out',
  groupTimedOut: 'Group timed out',
};

const NAMED_KINDS = 3;

export type GradeVerdict = keyof typeof GRADE_VERDICTS;
type Kind = GradeVerdict | 'optimal';

const verdictOf = (kind: Kind): string => GRADE_VERDICTS[kind === 'optimal' ? 'passed' : kind];
const testsText = (tests: number): string => count(tests, 'test');
const sizeText = (bytes: number): string =>
  bytes >= 2 ** 30
    ? `${Number((bytes / 2 ** 30).toFixed(1))} GB`
    : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

/** Such as "1 passed, 2 timed out". A test with no kind of failure was passed. */
function tally(kinds: (Kind | undefined)[]): string {
  const words = kinds.map((kind = 'passed') => verdictOf(kind).toLowerCase().replace(' answer', ''));
  return [...new Set(words)]
    .map((word) => `${words.filter((each) => each === word).length} ${word}`)
    .join(', ');
}

interface GradeRow {
  readonly name: string;
  readonly verdict: GradeVerdict;
  readonly lostAt?: number;
  readonly passed: number;
  readonly tests: number;
  readonly longest: number;
  readonly total: number;
  readonly limits: { run: number; all: number };
  readonly peakMemory: number;
}

export const grading = {
  verdictOf,
  heading: inColumns('Group', 'Verdict', 'Longest run', 'All runs', 'Memory'),
  row: ({ name, verdict, lostAt, passed, tests, longest, total, limits, peakMemory }: GradeRow): string =>
    inColumns(
      name,
      `${GRADE_VERDICTS[verdict]}, ${lostAt ? `test ${lostAt}/${tests}` : testsText(passed)}`,
      `${inSeconds(longest)} of ${limits.run} s`,
      `${inSeconds(total)} of ${limits.all} s`,
      peakMemory > 0 ? `${Math.ceil(peakMemory / 2 ** 20)} MB` : '–',
    ),
  notRun: (group: string): string => inColumns(group, 'Not run: a required group failed'),
  progress: (group: string, test: number, tests: number): string => `  ${group}: test ${test} of ${tests}`,
  points: (points: number, most: number): string => `Points: ${points.toFixed(2)} of ${most.toFixed(2)}`,
  caveat:
    'The tests are ours, not the judge’s secret ones, and the times are this machine’s.\nThe judge does not publish its memory limit or the size of its stack.',
  stack: (bytes?: number): string =>
    `Stack: ${bytes === undefined ? 'size not known' : bytes === Infinity ? 'unlimited' : sizeText(bytes)}.`,
  largerStack: (bytes: number, kinds: (Kind | undefined)[], points: number): string =>
    kinds.every((kind) => kind === 'crashed')
      ? `With ${sizeText(bytes)} the same tests crash.`
      : `With ${sizeText(bytes)} it gets ${points.toFixed(2)} points; of the tests that crashed, ${tally(kinds)}.`,
  stars: (kinds: (Kind | undefined)[], longest: number): string =>
    `Full-size stars: ${tally(kinds)}; the longest run took ${inSeconds(longest)}.\nThey are harder than the judge’s tests seem to be, and cost no points or time.`,
  failingKinds: (verdict: string, group: string, tests: { name: string; points: number }[]): string => {
    const names = [...new Set(tests.map(({ name }) => name))];
    const more = names.splice(NAMED_KINDS).length;
    const sizes = tests.map(({ points }) => points);
    const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
    const size = `${least < most ? `${number(least)} to ` : ''}${pointsText(most)}`;
    return `${verdict} on ${testsText(tests.length)} of “${group}” (${size}): ${names.join('; ')}${more > 0 ? `; ${more} more` : ''}.`;
  },
  outOfTime: (group: string, left: number): string =>
    `The time for “${group}” ran out with ${testsText(left)} not run.`,
  firstFailure: (group: string, test: number, name: string, points: number): string =>
    `The first failure is test ${test} of the group “${group}” (${name}, ${pointsText(points)}).`,
  tryStress: (call: string, hasFailed: boolean): string =>
    `Next, ${hasFailed ? 'look for a small input and the cause' : 'try many more inputs'}: ${call}`,
  speedUp: 'Next, make it faster. bierfluss grade --save DIR writes the inputs to profile it on.',
  saved: (tests: number, folder: string): string =>
    `Wrote ${tests} inputs (.in) and answers (.out) to ${folder}. Any optimal plan is right, so judge with bierfluss check, not by comparing text.`,
};
