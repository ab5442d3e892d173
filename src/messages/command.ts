import { FORMAT_NAMES } from '../formats/formats';
import { SHAPES } from '../network/generate';
import { en } from './en';

const { number } = en;

/** What only the command says. It speaks English alone, so that scripts can rely on it. */
export const command = {
  help: (port: number): string => `Bierfluss finds and draws the cheapest beer plan for a river network.

Usage
  bierfluss [serve] [--port N] [--no-open]   Serve the page on this computer (port ${port})
  bierfluss solve [FILE] [--format csv|json] Print the least total and a plan, or the plan with its ids
  bierfluss link [FILE] [--base URL]         Print a link that opens the network
  bierfluss check INPUT ANSWER               Judge a program's output
  bierfluss generate SHAPE N K [--seed S] [--max AMOUNT]
                                             Print a network
  bierfluss stress [--seed S] [--time-limit SECONDS] [--base URL] -- PROGRAM [ARG...]
                                             Find a small input on which the program is wrong
  bierfluss --help | --version

Input is the judge's or another contest's text, pairs of points, a table (text, .xlsx, .dbf),
JSON, GeoJSON, Newick, Graphviz DOT, a saved network or a link. Without FILE, or with -, it
comes from standard input. solve, link and check take:
  --from FORMAT           In place of the one recognised: ${FORMAT_NAMES.join(', ')}
  --case N                One of several test cases; without it, solve answers all in turn
  --sheet S               A workbook's sheet, by name or by number from 1
  --prices "3 4.5 6"      Prices for input that has none (default 1, 2, 3, ...)
  --id C  --downstream C  --litres C
                          A table's columns, by name or by number from 1
  --rows points|segments  What each row of a table is
  --decimal point|comma   The decimal mark, where a number such as 1,234 is ambiguous
  --encoding NAME         The code page of a file that is not Unicode, such as windows-1250

Shapes: ${SHAPES.join(', ')}

Exit status: 0 success, 1 wrong answer (check, stress), 2 bad input or usage.
`,
  seeHelp: 'See bierfluss --help.',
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
    `Cannot run ${program}: ${cause(code)}. It is run without a shell, so write ./a.out for a program in this folder.`,
  cannotListen: (port: number, code: string): string =>
    `Cannot listen on port ${port}: ${cause(code)}. Choose another with --port.`,
  serving: 'Press Ctrl-C to stop.',
  unexpected: (error: string): string => `Something went wrong in Bierfluss itself: ${error}`,
  longLink: (length: number, where: 'chat' | 'browser'): string =>
    `The link has ${number(length)} characters, too many for ${where === 'chat' ? 'most chat apps' : 'some browsers'}. Send the file instead.`,

  fault: (which: number, all: number, sentence: string): string =>
    `${en.faults.position(which, all)}: ${sentence}`,

  stressStage: (name: string, points: number): string =>
    `Trying ${name} networks, up to ${number(points)} points`,
  stressRun: (runs: number, shape: string, points: number): string =>
    `  run ${runs}: ${shape}, ${number(points)} points`,
  stressPassed: (runs: number, points: number): string =>
    `No failing case in ${number(runs)} runs, with up to ${number(points)} points.`,
  stressShrinking: (runs: number, shape: string, points: number): string =>
    `Run ${runs} failed (${shape}, ${number(points)} points). Shrinking it`,
  stressShrunk: (points: number, beers: number): string =>
    `The program fails on this input, with N = ${points} and K = ${beers}:`,
  stressLink: (url: string): string => `Run bierfluss, then open: ${url}`,
  crashed: (how: string, errors: string): string =>
    `Crashed: the program ended with ${how}.${errors ? ` It said:\n${errors}` : ''}`,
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
    ENOEXEC: 'it is not a program',
    EADDRINUSE: 'it is in use',
  };
  return causes[code] ?? code;
}
