import { FORMAT_NAMES } from '../../formats/formats';
import { SHAPES } from '../../network/generate';

interface Help {
  readonly usage: string;
  /** For the list of commands. */
  readonly summary: string;
  readonly details: string;
}

const INPUT = `Input is the judge's or another contest's text, pairs of points, a table (text, .xlsx,
.dbf), JSON, GeoJSON, Newick, Graphviz DOT, a saved network or a link. A missing name,
or -, means standard input. How to read it:
  --from FORMAT           In place of the one recognised:
                          ${FORMAT_NAMES.join(', ')}
  --case N                One of several test cases
  --sheet S               A workbook's sheet, by name or by number from 1
  --prices "3 4.5 6"      Prices for input that has none (default 1, 2, 3, ...)
  --id C  --downstream C  --litres C
                          A table's columns, by name or by number from 1
  --rows points|segments  What each row of a table is
  --decimal point|comma   The decimal mark, where a number such as 1,234 is ambiguous
  --encoding NAME         The code page of a file that is not Unicode: windows-1250, ...`;

const SERVER = (
  port: number,
): string => `  --port N                The port; by default ${port}, or the next one that is free
  --no-open               Only print the address`;

const TOTAL_ONLY =
  '  --total-only            Judge the first line alone, for a program that prints no plan yet';
const SEARCH = `  --seed S                Other inputs of the same kinds (default 1)
  --time-limit SECONDS    For one run (default 5)
${TOTAL_ONLY}`;

const PROGRAM = `PROGRAM is run without a shell. It may be a source file in C, C++, Java, Rust, Python or
JavaScript. CC, CXX, RUSTC and PYTHON choose the tool, and may have arguments; CFLAGS,
CXXFLAGS and RUSTFLAGS are added. Older language standards are tried if the newest fails.`;

export type CommandName =
  'serve' | 'open' | 'solve' | 'link' | 'check' | 'generate' | 'stress' | 'watch' | 'grade';

export const helpFor = (port: number): Record<CommandName, Help> => ({
  serve: {
    usage: '[serve] [--port N] [--no-open]',
    summary: 'Serve the page on this computer',
    details: SERVER(port),
  },
  open: {
    usage: 'open FILE [ANSWER] [--port N] [--no-open]',
    summary: "Serve the page and open it on a network and a program's output",
    details: `${SERVER(port)}\n\n${INPUT}`,
  },
  solve: {
    usage: 'solve [FILE] [--format csv|json|costs]',
    summary: 'Print the least total and a plan',
    details: `  --format csv|json       The plan with its points' ids, in place of the judge's two lines
  --format costs          A line for each point: its number, then its branch's best beer and
                          cost, then its second-best

Without --case, several test cases are all answered in turn.

${INPUT}`,
  },
  link: {
    usage: 'link [FILE] [--base URL]',
    summary: 'Print a link that opens the network',
    details: `  --base URL              Where the page is; by default on this computer\n\n${INPUT}`,
  },
  check: {
    usage: 'check INPUT ANSWER [--total-only]',
    summary: "Judge a program's output",
    details: `${TOTAL_ONLY}

The verdict goes to standard output; clues and the first faults go to
standard error. Any optimal plan is right. The exit status is 1 for a wrong answer.

${INPUT}`,
  },
  generate: {
    usage: 'generate SHAPE N K [--seed S] [--max AMOUNT]',
    summary: 'Print a network of N points and K beers',
    details: `  --seed S                The same seed always gives the same network (default 1)
  --max AMOUNT            The largest price and order; by default the judge's for that size

Shapes: ${SHAPES.join(', ')}`,
  },
  stress: {
    usage: 'stress [--input FILE] [--total-only] -- PROGRAM [ARG...]',
    summary: 'Find a small input on which the program is wrong, and the cause',
    details: `${SEARCH}
  --input FILE            Run that input alone, with the whole report
  --base URL              Where the page is, for the link

${PROGRAM}

The failing input goes to standard output and the report to standard error. The exit
status is 1 if there is one.`,
  },
  watch: {
    usage: 'watch [--port N] [--no-open] -- PROGRAM [ARG...]',
    summary: 'Serve the page with the program attached, and show its faults on the river',
    details: `${SERVER(port)}
${SEARCH}

The page opens on a small failing case, if there is one. The program is run again when
you edit the river, and built again when you save its source.

${PROGRAM}`,
  },
  grade: {
    usage: 'grade [--save DIR] [-- PROGRAM [ARG...]]',
    summary: "Run tests like the judge's four groups, and give the points",
    details: `  --save DIR              Write the inputs and answers there, as numbered files

${PROGRAM}

The exit status is 0 only for full marks.`,
  },
});

export function commandHelp({ usage, summary, details }: Help): string {
  return `Usage: bierfluss ${usage}\n\n${summary}.\n\n${details}\n`;
}

export function generalHelp(commands: Help[]): string {
  return `Bierfluss finds and draws the cheapest beer plan for a river network.

${commands.map(({ usage, summary }) => `  bierfluss ${usage}\n      ${summary}`).join('\n')}
  bierfluss COMMAND --help
      Its flags and details
  bierfluss --version

Exit status: 0 success, 1 wrong answer (check, stress, grade), 2 bad input or usage.
`;
}
