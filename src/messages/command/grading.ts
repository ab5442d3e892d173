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

interface GradeRow {
  readonly name: string;
  readonly verdict: keyof typeof GRADE_VERDICTS;
  readonly passed: number;
  readonly tests: number;
  readonly longest: number;
  readonly total: number;
  readonly limits: { run: number; all: number };
  readonly peakMemory: number;
}

export const grading = {
  verdicts: GRADE_VERDICTS,
  heading: inColumns('Group', 'Verdict', 'Longest run', 'All runs', 'Memory'),
  row: ({ name, verdict, passed, tests, longest, total, limits, peakMemory }: GradeRow): string =>
    inColumns(
      name,
      `${GRADE_VERDICTS[verdict]}, ${verdict === 'passed' ? `${tests} tests` : `test ${passed + 1}/${tests}`}`,
      `${inSeconds(longest)} of ${limits.run} s`,
      `${inSeconds(total)} of ${limits.all} s`,
      peakMemory > 0 ? `${Math.ceil(peakMemory / 2 ** 20)} MB` : '–',
    ),
  notRun: (group: string): string => inColumns(group, 'Not run: a required group failed'),
  progress: (group: string, test: number, tests: number): string => `  ${group}: test ${test} of ${tests}`,
  points: (points: number, most: number): string => `Points: ${points.toFixed(2)} of ${most.toFixed(2)}`,
  caveat:
    'The tests are ours, not the judge’s secret ones, and the times are this machine’s.\nThe judge also limits memory, by an amount that it does not publish.',
  firstFailure: (group: string, test: number, name: string, points: number): string =>
    `The first failure is test ${test} of the group “${group}” (${name}, ${pointsText(points)}).`,
  tryStress: (limit?: number): string =>
    `bierfluss stress${limit ? ` --time-limit ${limit}` : ''} looks for a smaller input that fails.`,
  saved: (tests: number, folder: string): string =>
    `Wrote ${tests} inputs (.in) and answers (.out) to ${folder}. Any optimal plan is right, so judge with bierfluss check, not by comparing text.`,
};
