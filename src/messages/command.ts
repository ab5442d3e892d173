import { en } from './en';

const { number } = en;
const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`;
const pointsText = (points: number): string => `${number(points)} point${points === 1 ? '' : 's'}`;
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

interface TimedRun {
  readonly name: string;
  readonly points: number;
  readonly seconds: number;
  readonly allowed: number;
}

/** What only the command says. It speaks English alone, so that scripts can rely on it. */
export const command = {
  seeHelp: 'See bierfluss --help.',
  withFlags: (sentence: string, flags?: string): string => (flags ? `${sentence} Use ${flags}.` : sentence),
  unknownCommand: (name: string): string => `There is no command “${name}”.`,
  argumentCount: (usage: string): string => `Wrong number of arguments. Expected: bierfluss ${usage}`,
  wholeNumber: (name: string, least: number, most: number, text: string): string =>
    `${name} must be a whole number from ${number(least)} to ${number(most)}, not “${text}”.`,
  oneOf: (name: string, choices: readonly string[], text: string): string =>
    `${name} must be one of ${choices.join(', ')}, not “${text}”.`,
  badEncoding: (text: string): string => `There is no encoding “${text}”. Try windows-1250 or windows-1252.`,
  badBase: (text: string): string =>
    `--base must be a full URL such as https://example.org/bierfluss/, not “${text}”.`,
  badTimeLimit: (text: string): string =>
    `--time-limit must be a number of seconds from 0.01 to 3600, not “${text}”.`,
  chooseCase: (cases: number): string => `The input holds ${number(cases)} cases. Choose one with --case.`,
  oneStandardInput: 'Only one of INPUT and ANSWER can come from standard input.',
  waitingForInput:
    'Reading standard input. Paste the network, then press Ctrl-D (Ctrl-Z and Enter on Windows).',
  cannotRead: (path: string, code: string): string => `Cannot read ${path}: ${cause(code)}.`,
  cannotRun: (program: string, code: string): string =>
    `Cannot run ${program}: ${cause(code)}.${code === 'ENOENT' && !/[/\\]/.test(program) ? ' It is run without a shell, so write ./a.out for a program in this folder.' : ''}`,
  cannotWrite: (path: string, code: string): string => `Cannot write to ${path}: ${cause(code)}.`,
  noRunBit: (program: string, mend: string): string =>
    `Cannot run ${program}: it is not marked as a program. Mend that with: ${mend}`,
  noFirstLine: (program: string): string =>
    `Cannot run ${program}: it is text, and nothing says what should run it. Put its interpreter before it, give it a first line such as #!/usr/bin/env python3, or compile it. Source files in C, C++, Python and JavaScript are known by their endings.`,
  noTool: (language: string, tried: string[], variable?: string): string =>
    `Nothing was found to run ${language} with: tried ${tried.join(', ')}.${variable ? ` Install one, or name it in ${variable}.` : ''}`,
  compiling: (call: string): string => `Compiling: ${call}`,
  notCompiled: (source: string, errors: string, more: number): string =>
    `${source} does not compile.\n${errors}${more > 0 ? `\n… and ${number(more)} more lines` : ''}`,
  cannotListen: (port: number, code: string): string =>
    `Cannot listen on port ${port}: ${cause(code)}. Choose another with --port.`,
  serving: 'Press Ctrl-C to stop.',
  unexpected: (error: string): string => `Something went wrong in Bierfluss itself: ${error}`,
  longLink: (length: number, where: 'chat' | 'browser'): string =>
    `The link has ${number(length)} characters, too many for ${where === 'chat' ? 'most chat apps' : 'some browsers'}. Send the file instead.`,

  fault: (which: number, all: number, sentence: string): string =>
    `${en.faults.position(which, all)}: ${sentence}`,

  stressStage: (name: string, points: number): string =>
    `Passed the ${name} networks, up to ${pointsText(points)}`,
  stressRun: (runs: number, family: string, points: number): string =>
    `  run ${runs}: ${family}, ${pointsText(points)}`,
  stressPassed: (runs: number, points: number): string =>
    `No failing case in ${number(runs)} runs, with up to ${number(points)} points.`,
  slowest: ({ name, points, seconds, allowed }: TimedRun): string =>
    `The slowest took ${inSeconds(seconds)} here (${name}, ${pointsText(points)}); the judge allows ${allowed} s.` +
    (seconds > allowed ? ' That is too slow for it.' : seconds > allowed / 2 ? ' That is close.' : ''),
  stressShrinking: (runs: number, family: string, points: number): string =>
    `Run ${runs} failed (${family}, ${pointsText(points)}). Shrinking it`,
  stressShrunk: (points: number, beers: number, path?: string): string =>
    `The program fails on this input, with N = ${points} and K = ${beers}:${path ? ` ${path}` : ''}`,
  seeOnRiver: (call: string): string => `See it on the river: ${call}`,
  stressLink: (url: string): string => `Or run bierfluss, then open: ${url}`,
  streams: { output: 'Its output', ours: 'A right answer', errors: 'Its stderr' },
  nothing: '(nothing)',
  moreLines: (lines: number): string => `… and ${number(lines)} more line${lines === 1 ? '' : 's'}`,
  comesAndGoes: (failures: number, reruns: number): string =>
    `The failure comes and goes: on this input it came back in ${failures} of ${reruns} more run${reruns === 1 ? '' : 's'}. Look for uninitialised memory, an index out of range, or randomness.`,
  nearLimit: (seconds: number, limit: number, allowed: number): string =>
    `This input lies near the time limit, so the verdict may vary: a whole run takes ${inSeconds(seconds)} against ${limit} s. The judge allows ${allowed} s.`,
  slowOn: (family: string): string => `The kind of network: ${family}.`,
  tooSlow: (path: string, allowed: number): string =>
    `That input is in ${path}. Add --time-limit ${allowed} to treat it as a failure.`,
  farPastLimit: (seconds: number): string => `Run again, it did not end in ${seconds} s either.`,
  usesFreopen:
    'It fails on its very first input, and it calls freopen. The judge uses standard input and output, so take that call out.',
  useStandardStreams:
    'The judge gives the input on standard input and reads standard output. Does the program use files instead?',

  grade: {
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
  },

  crashed: (how: string): string => `Crashed: the program ended with ${how}.`,
  rightButFailed: 'Its answer is right, but it must end with status 0.',
  exitStatus: (status: number): string => `exit status ${status}`,
  signal: (name: string, isDeep: boolean): string =>
    `the signal ${name}${isDeep ? ', which on so deep a tree often means that recursion overflowed the stack' : ''}`,
  timedOut: (seconds: number): string => `Timed out: the program ran for more than ${seconds} s.`,
  flooded: 'Malformed. The program printed far more than an answer and was stopped.',
};

function cause(code: string): string {
  const causes: Record<string, string | undefined> = {
    ENOENT: 'there is no such file',
    EACCES: 'permission is denied',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of its path is not a folder',
    EEXIST: 'it is a file, not a folder',
    ENOSPC: 'the disk is full',
    ENAMETOOLONG: 'its name is too long',
    ELOOP: 'its links lead in a circle',
    ENOEXEC: 'it is not a program',
    EADDRINUSE: 'it is in use',
  };
  return causes[code] ?? code;
}
