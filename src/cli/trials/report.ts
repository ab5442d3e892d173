import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../formats/decode';
import { writeAnswer } from '../../formats/judge/write';
import { attempt } from '../../formats/problems';
import { stressing } from '../../messages/command/stressing';
import { solve } from '../../solver/solve';
import { furtherCauses } from '../../solver/verdict';
import { explanationOf } from '../judging';
import { quoted } from '../terminal';
import type { Trial } from './trial';
import { temporaryFolder } from './folders';

const LISTED_FAULTS = 2;
const EXCERPT = { width: 60, output: 3, errors: 4 };
const LABEL_WIDTH = 16;

/** A few lines of a text, each cut to the width of a terminal. */
function excerptOf(label: string, lines: string[], omitted: number): string[] {
  const clipped = lines.map((line) =>
    line.length > EXCERPT.width ? `${line.slice(0, EXCERPT.width - 1)}…` : line,
  );
  const shown = omitted > 0 ? [...clipped, stressing.moreLines(omitted)] : clipped;
  return shown.map((line, row) => `  ${(row === 0 ? label : '').padEnd(LABEL_WIDTH)}${line}`);
}

const linesOf = (text: string): string[] => text.trimEnd().split(/\r?\n/);

/** The verdict with its cause and first faults, and what the program wrote beside what it should have. */
export function describeTrial(trial: Trial): string[] {
  const { network, sentence, verdict, run } = trial;
  const isOnlyClash = verdict?.finding.kind === 'clash' && verdict.finding.count === 1;
  const output = linesOf(String(Buffer.from(run.output)) || stressing.nothing);
  return [
    sentence,
    ...explanationOf(network, { verdict, causes: furtherCauses(trial) }, isOnlyClash ? 0 : LISTED_FAULTS),
    ...excerptOf(stressing.streams.output, output.slice(0, EXCERPT.output), output.length - EXCERPT.output),
    ...excerptOf(stressing.streams.ours, linesOf(writeAnswer(verdict?.optimum ?? solve(network))), 0),
    ...(run.errors ? excerptOf(stressing.streams.errors, lastErrorLines(linesOf(run.errors)), 0) : []),
  ];
}

/** The last lines, without the frames of a stack trace. */
function lastErrorLines(lines: string[]): string[] {
  const said = lines
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line) && !/^at .*\d\)?$/.test(line));
  return said.slice(-EXCERPT.errors);
}

/** The program's output for the page's checker. Undefined if the program did not finish, or wrote no text. */
export function answerOf({ kind, run }: Trial): string | undefined {
  if (kind === 'crashed' || kind === 'timedOut') return undefined;
  return attempt(() => decodeText(run.output).text).value || undefined;
}

/** Saves the input and the output in a new folder. Gives the input's path, and the command that opens both. */
export function saveFailure(trial: Trial): { path: string; opening: string } {
  const { input, run } = trial;
  const folder = temporaryFolder('bierfluss-');
  const [path, answer] = ['input.txt', 'output.txt'].map((name) => join(folder, name));
  const hasAnswer = answerOf(trial) !== undefined;
  writeFileSync(path, input);
  if (hasAnswer) writeFileSync(answer, run.output);
  return { path, opening: openCommand(hasAnswer ? [path, answer] : [path]) };
}

export function openCommand(args: string[]): string {
  return ['bierfluss', 'open', ...args].map(quoted).join(' ');
}
