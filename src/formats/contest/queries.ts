import type { Numbers } from '../judge/numbers';
import { readSegments } from '../judge/segments';
import { type ContestForm, attempt, sampleOf } from '../problems';
import type { Report, Tree } from '../reading';
import { FORMS, readForm } from './forms';

// A contest's tree often comes with more: other counts beside N, a line with a letter for each point, and queries below.
// Those can be skipped, but a judge's text with a slip in it may look just the same, and must not be misread.

export interface TreeAmongLines {
  readonly name: ContestForm;
  readonly tree: Tree;
  /** The notices that go with this reading. */
  readonly report: Report;
  /** Whether the text cannot as well be a damaged judge's text. */
  readonly isClear: boolean;
  readonly lastLine: number;
}

export function findTreeAmongLines(all: Numbers, report: Report): TreeAmongLines | undefined {
  const [points, ...counts] = all.whole.subarray(0, Math.min(all.rowLength(0), 5));
  if (!(points > 2) || counts.length > 3 || counts.includes(NaN) || mayBeTable(all)) return undefined;
  const second = all.whole.subarray(all.rowStarts[1], all.rowStarts[2]);
  const word = second.length === 1 ? all.wordAt(all.rowStarts[1]) : '';
  const isLong = word.length >= Math.min(points, 200);
  // Bits may stand for letters, but they may as well be a number in a judge's text, so they prove nothing.
  const hasBits = isLong && /^[01]+$/.test(word);
  const hasWords = isLong ? !/\d/.test(word) : second.length === points && second.every(Number.isNaN);
  const hasLetters = hasBits || hasWords;
  const numbers = all.pick(0, all.rowCount, (row) =>
    row === 0 ? 1 : row === 1 && hasLetters ? 0 : Infinity,
  );

  for (const name of ['orders', 'ordersLast', 'segments', 'parents'] as const) {
    const end = FORMS[name].endOf(numbers, 0);
    if (!end) continue;
    const [rest, next] = [numbers.rowCount - end, numbers.rowStarts[end]];
    const isCounted =
      rest > 0 &&
      (counts.includes(rest) || (numbers.rowLength(end) === 1 && numbers.whole[next] === rest - 1));
    // Any line of small numbers could be parents, and any query could be orders, so these need the count as evidence.
    if (
      name === 'parents' ? !isCounted || rest === points - 1 : name === 'ordersLast' && rest > 0 && !isCounted
    )
      continue;
    const trial: Report = { ...report, notices: [] };
    const { value: tree } = attempt(() => readForm(numbers, FORMS[name], 0, end, trial));
    if (!tree) continue;

    if (hasLetters)
      trial.notices.push({ kind: 'skippedText', lines: sampleOf([all.lineOf(all.rowStarts[1])]) });
    if (rest > 0) trial.notices.push({ kind: 'queriesSkipped', line: numbers.lineOf(next) });
    const goesOn = numbers.rowLength(end) === numbers.rowLength(end - 1) && numbers.whole[next] >= 0;
    const isSetOff = isCounted || all.isCutShort || (counts.length === 0 && !goesOn);
    const isClear =
      isSetOff &&
      (hasWords || (hasBits ? isCounted : rest === 0 && counts.length === 0) || !mayBeJudgeText(all));
    return { name, tree, report: trial, isClear, lastLine: numbers.lineOf(next - 1) };
  }
  return undefined;
}

/** Signs of a table: delimiters, a first column that counts down from N, or rows of one width other than bare pairs. */
function mayBeTable({ text, count, rowCount, rowStarts, whole }: Numbers): boolean {
  const [starts, width] = [rowStarts.subarray(0, rowCount), rowStarts[1]];
  const isRegular = count === rowCount * width && starts.every((start, row) => start === row * width);
  const countsDown = width > 1 && starts.every((start, row) => whole[start] === whole[0] - row);
  return countsDown || /\d[,;\t|]/.test(text) || (isRegular && (width > 2 || /[^\d \n]/.test(text)));
}

/** A slip leaves either the two lists in their places, or the segments whole at the end. */
function mayBeJudgeText(numbers: Numbers): boolean {
  const [points, beers] = numbers.whole;
  const endsInTree = (size: number): boolean => {
    const list = { numbers, from: numbers.count - 2 * (size - 1), to: numbers.count, points: size };
    return list.from > 0 && attempt(() => readSegments(list, [])).value !== undefined;
  };
  const second = numbers.rowLength(1);
  const hasLists = numbers.rowLength(0) > 1 && second === beers && numbers.rowLength(2) === points;
  // If the first line is lost, the second holds the orders.
  return hasLists || endsInTree(points) || (numbers.rowCount === second + 1 && endsInTree(second));
}
