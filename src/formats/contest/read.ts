import type { Numbers } from '../judge/numbers';
import { readFullFormat, readJudgeText } from '../judge/read';
import { MOST_NUMBERS, scanNumbers } from '../judge/scan';
import { type ContestForm, type Notice, type Problem, attempt, refuse } from '../problems';
import type { ReadOptions, Report, Tree } from '../reading';
import { type Form, BARE_SEGMENTS, FORMS, readForm } from './forms';
import { findTreeAmongLines } from './queries';

// Other contests write a tree in other forms, and often give a count of cases and then that many trees. Nothing names
// the form, so each is matched against the lengths of the lines, and one that covers the whole text is read.
// Failing that, a tree is looked for at the top, with queries below it.

const NAMED_FORMS = Object.entries(FORMS) as [ContestForm, Form][];

/** A form with the rows at which its trees start, and the row after the last. */
interface Fit {
  readonly name: ContestForm;
  readonly form: Form;
  readonly bounds: number[];
}

export function readContestText(text: string, options: ReadOptions, report: Report): Tree[] | undefined {
  // Without a digit near the top there is no count to start from.
  if (!/\d/.test(text.slice(0, 5000))) return undefined;
  const numbers = scanNumbers(text, options.decimalMark, report.notices);
  const { value: trees, problem } = attempt(() => readWholeText(numbers, report));
  if (trees) return trees;
  const found = findTreeAmongLines(numbers, report);
  if (!found) return problem && refuse(problem);
  // Three cases of the judge's text may open with two pairs, just as a tree of three points does.
  const mayBeCases =
    numbers.rowLength(0) === 1 &&
    numbers.whole[0] === 3 &&
    opensJudgeCase(numbers) &&
    numbers.rowLength(3) > 1;
  if ((found.isClear && !mayBeCases) || options.format === 'contest')
    return reported(report, found.name, [found.tree], found.report);
  const trial: Report = { ...report, notices: [] };
  let fault = problem ?? attempt(() => readJudgeText(text, options, trial)).problem;
  // The first line holds counts in both readings, so no segment repeats it.
  if (fault?.kind === 'repeatedSegment' && fault.firstLine === numbers.lineOf(0))
    fault = attempt(() => readFullFormat(numbers, trial, true)).problem;
  return fault && refuse({ kind: 'twoReadings', fault, lastLine: found.lastLine, place: fault.place });
}

function readWholeText(numbers: Numbers, report: Report): Tree[] | undefined {
  const { text } = numbers;
  const cases = numbers.rowLength(0) === 1 ? numbers.whole[0] : NaN;
  if (numbers.isCutShort) {
    const hasCases = cases > 1 && numbers.count >= MOST_NUMBERS && numbers.rowLength(1) <= 2;
    return hasCases ? refuse({ kind: 'numberLimit', most: MOST_NUMBERS - 1 }) : undefined;
  }

  const fitsFrom = (row: number, count: number): Fit[] =>
    NAMED_FORMS.map(([name, form]) => ({ name, form, bounds: boundsOf(numbers, form, row, count) }));
  const coversText = ({ bounds }: Fit, count: number): boolean =>
    count > 0 && bounds.length === count + 1 && bounds[count] === numbers.rowCount;
  const [single, several] = [fitsFrom(0, 1), fitsFrom(1, cases)];
  const fits = [
    ...single.filter((fit) => coversText(fit, 1)),
    ...several.filter((fit) => coversText(fit, cases)),
  ];
  // With commas or tabs and no count above them, three columns are a table.
  if (!/[,;\t]/.test(text) && BARE_SEGMENTS.endOf(numbers, 0))
    fits.push({ name: 'segments', form: BARE_SEGMENTS, bounds: [0, numbers.rowCount] });

  let firstProblem: Problem | undefined;
  for (const fit of fits) {
    const trial: Report = { ...report, notices: [] };
    const { value: trees, problem } = attempt(() => treesOf(numbers, fit, trial));
    if (trees) return reported(report, fit.name, trees, trial);
    if (fit.form !== BARE_SEGMENTS) firstProblem ??= problem;
  }
  if (firstProblem) refuse(firstProblem);
  if (cases >= 1 && opensJudgeCase(numbers)) return readJudgeCases(numbers, cases, report);
  return refuseBrokenCase(numbers, cases, several);
}

/** The rows at which trees start, for as long as the form fits and up to `count` trees, and the row after them. */
function boundsOf(numbers: Numbers, form: Form, firstRow: number, count: number): number[] {
  const bounds = [firstRow];
  for (let end = form.endOf(numbers, firstRow); end && bounds.length <= count; end = form.endOf(numbers, end))
    bounds.push(end);
  return bounds;
}

function treesOf(numbers: Numbers, { form, bounds }: Fit, report: Report): Tree[] {
  return bounds.slice(1).map((end, index) => readForm(numbers, form, bounds[index], end, report));
}

/** Adds the form, and the notices and answer of a successful trial, to the report. Gives the trees back. */
function reported(report: Report, form: ContestForm, trees: Tree[], { notices, answer }: Report): Tree[] {
  const opening: Notice[] = [{ kind: 'contestForm', form, cases: trees.length }];
  if (!trees[0].orders) opening.push({ kind: 'noOrders' });
  report.notices = opening.concat(report.notices, notices);
  report.answer = answer;
  return trees;
}

/** Whether a count of cases is followed by what looks like a judge's text: N and K, then lists. */
function opensJudgeCase(numbers: Numbers): boolean {
  const [, points, beers] = numbers.whole;
  const hasPrices = numbers.rowLength(2) === beers;
  const hasOrders = numbers.rowLength(3) === points;
  const isLong = numbers.rowLength(2) > 2 || numbers.rowLength(3) > 2;
  // A count above nothing but pairs is N above segments.
  const hasOtherRows = numbers.count !== 2 * numbers.rowCount - 1;
  const hasCounts = numbers.rowLength(1) === 2 && points >= 1 && beers >= 2;
  // One or two orders look like a count or a segment, so they need other evidence.
  const hasShortOrders = hasOrders && points <= 2 && (hasPrices || hasOtherRows);
  return hasCounts && numbers.rowCount > 3 && (isLong || (hasPrices && hasOtherRows) || hasShortOrders);
}

/** Reads judge's texts that wrap or are faulty. Each takes as many numbers as it announces; the last takes the rest. */
function readJudgeCases(numbers: Numbers, cases: number, report: Report): Tree[] {
  const trial: Report = { ...report, notices: [] };
  const trees: Tree[] = [];
  for (let row = 1; trees.length < cases;) {
    if (row === numbers.rowCount)
      refuse({ kind: 'caseCount', expected: cases, found: trees.length, place: { line: numbers.lineOf(0) } });
    const start = numbers.rowStarts[row];
    const announced = start + 3 * numbers.whole[start] + numbers.whole[start + 1];
    const isLast = trees.length + 1 === cases || !(announced < numbers.count);
    const end = isLast ? numbers.rowCount : Math.max(row + 1, numbers.rowOf(announced - 1) + 1);
    trees.push(readFullFormat(numbers.pick(row, end), trial, cases === 1));
    row = end;
  }
  // What stands below several cases is not the answer to any one of them.
  return reported(report, 'judge', trees, cases === 1 ? trial : { ...trial, answer: undefined });
}

/** If the first cases fit some form, refuses at the line where that form stops fitting. */
function refuseBrokenCase(numbers: Numbers, cases: number, fits: Fit[]): undefined {
  const { bounds } = fits.reduce((best, fit) =>
    (fit.bounds.at(-1) ?? 0) > (best.bounds.at(-1) ?? 0) ? fit : best,
  );
  const [found, stop] = [bounds.length - 1, bounds.at(-1) ?? 0];
  const isOneColumn = numbers.count === numbers.rowCount;
  const opensWithCases = found > 0 && stop >= 4 && numbers.rowLength(1) === 1;
  if (!opensWithCases || isOneColumn) return undefined;
  if (stop === numbers.rowCount)
    refuse({ kind: 'caseCount', expected: cases, found, place: { line: numbers.lineOf(0) } });
  const place = { line: numbers.lineOf(numbers.rowStarts[stop]) };
  return refuse(
    found === cases ? { kind: 'pastLastCase', cases, place } : { kind: 'caseForm', number: found + 1, place },
  );
}
