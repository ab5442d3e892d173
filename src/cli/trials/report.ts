import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../formats/decode';
import { writeAnswer } from '../../formats/judge/write';
import { attempt } from '../../formats/problems';
import type { Finding } from '../../formats/watching';
import { command } from '../../messages/command/command';
import { diagnosing } from '../../messages/command/diagnosing';
import { stressing } from '../../messages/command/stressing';
import { moneyText } from '../../network/amounts';
import { pointCount } from '../../network/network';
import { mouthsOf } from '../../network/topology';
import { solutionTables, solve } from '../../solver/solve';
import { branchChoices } from '../../solver/steps';
import { hasNumbering } from '../../solver/verdict';
import type { Diagnosis } from '../diagnosis/diagnose';
import { faultLines } from '../judging';
import { callOf, clipped } from '../terminal';
import { temporaryFolder } from './folders';
import type { Trial } from './trial';

const EXCERPT_LINES = { output: 2, errors: 3 };
const SCREEN_WIDTH = 100;
const LABEL_WIDTH = 16;
const MOST_TABLE_POINTS = 12;

const fitted = (line: string): string => clipped(line, SCREEN_WIDTH);
const labelled = (label: string, line: string): string => `  ${label.padEnd(LABEL_WIDTH)}${line}`;
const excerptOf = (label: string, lines: string[]): string[] =>
  lines.map((line, row) => fitted(labelled(row === 0 ? label : '', line)));
const linesOf = (text: string): string[] => text.trimEnd().split(/\r?\n/);

/** Whether the program ended by itself, so that its output is meant as an answer. */
const hasFinished = ({ kind }: Trial): boolean => kind !== 'crashed' && kind !== 'timedOut';

export function describeFinding({ sentence, place }: Finding): string[] {
  return place ? [`${place.file}:${place.line}: ${sentence}`, fitted(`    ${place.code}`)] : [sentence];
}

/** The verdict, what was found out about it, and what the program wrote beside what it should have. */
export function describeTrial(trial: Trial, { findings, causes, tried }: Diagnosis): string[] {
  const { network, sentence, verdict, run } = trial;
  // The verdict has named the first clash, and under another numbering the plan is not the one that was meant.
  const showsFault = verdict && verdict.finding.kind !== 'clash' && !hasNumbering(causes);
  const output = linesOf(String(Buffer.from(run.output)) || stressing.nothing);
  const omitted = output.splice(EXCERPT_LINES.output + Number(output.length === EXCERPT_LINES.output + 1));
  const hasLine = findings.some(({ place }) => place);
  const errors = hasLine && !hasFinished(trial) ? [] : lastErrorLines(run.errors);
  return [
    sentence,
    ...findings.flatMap(describeFinding),
    ...(tried.length > 0 && !hasLine && causes.length === 0 ? [diagnosing.tried(tried)] : []),
    ...(showsFault ? faultLines(network, verdict, 1) : []),
    ...excerptOf(
      stressing.streams.output,
      omitted.length > 0 ? [...output, stressing.moreLines(omitted.length)] : output,
    ),
    ...excerptOf(stressing.streams.ours, linesOf(writeAnswer(verdict?.optimum ?? solve(network)))),
    ...excerptOf(stressing.streams.errors, errors),
  ];
}

/** The last lines, without the frames of a stack trace. */
function lastErrorLines(errors: string): string[] {
  const said = linesOf(errors)
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line) && !/^at .*[\d)]$/.test(line));
  return said.slice(-EXCERPT_LINES.errors);
}

/** Each branch's costs, for a wrong answer on a few points. A point is a column, as a screen is wider than it is high. */
export function branchTable(trial: Trial): string[] {
  const { network } = trial;
  const points = pointCount(network);
  if (!hasFinished(trial) || points === 1 || points > MOST_TABLE_POINTS) return [];
  const columns = branchChoices(solutionTables(network)).map((choices, point) => {
    const cells = [String(point + 1), ...choices.map(({ beer, cost }) => `${beer + 1}: ${moneyText(cost)}`)];
    return cells.map((cell) => cell.padEnd(Math.max(...cells.map(({ length }) => length))));
  });
  const rows = stressing.branchRows.map((label, row) =>
    labelled(label, columns.map((cells) => cells[row]).join('   ')).trimEnd(),
  );
  const fits = rows.every((row) => row.length <= SCREEN_WIDTH);
  return fits ? [stressing.branchHeading(mouthsOf(network.downstream)[0] + 1), ...rows] : [];
}

/** The program's output for the page's checker. Undefined if the program did not finish, or wrote no text. */
export function answerOf(trial: Trial): string | undefined {
  return (hasFinished(trial) && attempt(() => decodeText(trial.run.output).text).value) || undefined;
}

interface Saved {
  readonly input: string;
  readonly output: string;
  /** Names the folder and its files. */
  readonly sentence: string;
}

/** Saves the input in a new folder, with all that the program wrote and the tools' full report. */
export function saveFailure({ input, run }: Trial, report = ''): Saved {
  const folder = temporaryFolder('bierfluss-');
  const files = Object.entries({
    'input.txt': input,
    'output.txt': run.output,
    'stderr.txt': run.errors,
    'report.txt': report,
  }).filter(([, content]) => content.length > 0);
  for (const [name, content] of files) writeFileSync(join(folder, name), content);
  const names = files.map(([name]) => name);
  const sentence = stressing.saved(folder, names);
  return { input: join(folder, 'input.txt'), output: join(folder, 'output.txt'), sentence };
}

/** Where the files are, and how to see the program's answer on the page if it gave one. */
export function describeSaved({ input, output, sentence }: Saved, answer: string | undefined): string[] {
  return answer ? [sentence, command.seeOnRiver(callOf(['open', input, output]))] : [sentence];
}
