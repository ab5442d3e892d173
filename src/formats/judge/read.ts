import type { Amounts } from '../../network/amounts';
import { MAX_BEERS, MAX_POINTS, MIN_BEERS } from '../../network/limits';
import { type AmountRole, type Place, attempt, refuse } from '../problems';
import type { ReadOptions, Report, Tree } from '../reading';
import type { TextMap } from '../textMap';
import { readList } from './lists';
import type { Numbers } from './numbers';
import { scanNumbers } from './scan';
import { readSegments } from './segments';

/** The judge's format, or its segments alone. The text has `\n` line ends. */
export function readJudgeText(text: string, options: ReadOptions, report: Report): Tree[] | undefined {
  const numbers = scanNumbers(text, options.decimalMark, report.notices);
  const tree = readNumbers(numbers, options.format === 'judge', report);
  return tree && [tree];
}

function readNumbers(numbers: Numbers, isForced: boolean, report: Report): Tree | undefined {
  if (numbers.count === 0) refuse(/\S/.test(numbers.text) ? { kind: 'noNumbers' } : { kind: 'empty' });
  if (!mayBeSegmentsAlone(numbers)) return readFullFormat(numbers, report);

  // A single line has no line lengths to tell the two apart, so there the full format is tried first.
  const isOneLine = numbers.rowCount === 1;
  const whole = isOneLine ? attempt(() => readFullFormat(numbers, report)) : undefined;
  if (whole?.value) return whole.value;
  const { value: tree, problem } = attempt(() => readSegmentsAlone(numbers, report));
  if (problem && (isOneLine || opensWithHeader(numbers))) return readFullFormat(numbers, report);
  if (problem) refuse(problem);
  if (!isForced && opensWithCounts(numbers)) return undefined;
  report.notices.push({ kind: 'segmentsAlone', points: tree.downstream.length });
  return tree;
}

/**
 * Whether the first pair counts the points and segments, which is a contest's form. "8 7" above seven segments that
 * count from 0 could also be an eighth segment. It is taken as one only if the first column counts down: 8, 7, 6, ….
 */
function opensWithCounts({ whole, count, rowCount }: Numbers): boolean {
  const [points, segments] = whole;
  const fits = rowCount > 2 && count === 2 * rowCount && points === rowCount && segments === points - 1;
  const numbers = whole.subarray(0, count);
  if (!fits || !numbers.includes(0) || numbers.includes(points, 1)) return false;
  return numbers.some((point, index) => index % 2 === 0 && point !== points - index / 2);
}

function mayBeSegmentsAlone(numbers: Numbers): boolean {
  if (numbers.rowCount === 1) return true;
  for (let row = 1; row < numbers.rowCount; row++) if (numbers.rowLength(row) !== 2) return false;
  return numbers.rowLength(0) <= 2;
}

/** Whether pairs that form no tree were more likely meant as the full format. */
function opensWithHeader(numbers: Numbers): boolean {
  const { rowCount } = numbers;
  const isTooShortToTell = rowCount <= 2;
  if (isTooShortToTell) return true;
  const hasRoomForHeader = numbers.rowLength(0) === 2;
  if (!hasRoomForHeader) return false;

  const [points, beers] = numbers.whole;
  // The header and N − 1 segments make N rows.
  const lacksBothLists = rowCount === points;
  if (lacksBothLists) return true;

  // Otherwise the second row must be the prices, which pass for a segment only if there are two.
  if (beers !== 2) return false;
  const ordersArePairToo = points === 2;
  const fitsFullFormat = rowCount <= points + 2;
  return ordersArePairToo || (points > 1 && fitsFullFormat);
}

function readSegmentsAlone(numbers: Numbers, report: Report): Tree {
  const from = numbers.count % 2;
  const points = from === 1 ? readPointCount(numbers) : numbers.count / 2 + 1;
  if (points > MAX_POINTS) refuse({ kind: 'pointLimit', text: String(points) });
  const { value, problem } = attempt(() =>
    readSegments({ numbers, from, to: numbers.count, points }, report.notices),
  );
  if (problem?.kind === 'pointRange' && from === 0)
    refuse({ ...problem, kind: 'segmentsAloneRange', points });
  return problem ? refuse(problem) : value;
}

export function readPointCount(numbers: Numbers): number {
  const points = numbers.wholeAt(0, 'points');
  return points >= 1 && points <= MAX_POINTS ? points : refuse({ kind: 'pointLimit', ...numbers.quote(0) });
}

/** Reads the full format. Finding a line's number takes a pass over the text, so many cases turn `reportsWraps` off. */
export function readFullFormat(numbers: Numbers, report: Report, reportsWraps = true): Tree {
  const points = readPointCount(numbers);
  const firstLine = (): Place => ({ line: numbers.lineOf(0) });
  const opening = numbers.rowLength(0);
  if (opening === 1 && numbers.rowLength(1) !== 1)
    refuse({ kind: 'headerCount', found: 1, place: firstLine() });
  const beers = numbers.wholeAt(1, 'beers');
  if (beers < MIN_BEERS || beers > MAX_BEERS) refuse({ kind: 'beerLimit', ...numbers.quote(1) });

  const ordersFrom = 2 + beers;
  const segmentsFrom = ordersFrom + points;
  const expected = segmentsFrom + 2 * (points - 1);
  const to = answerStart(numbers, points, segmentsFrom, expected) ?? numbers.count;
  const isOneLine = opening > 2;
  if (isOneLine && opening !== expected) {
    if (opening < to) refuse({ kind: 'headerCount', found: opening, place: firstLine() });
    refuse({ kind: 'oneLineCount', expected, found: opening, place: firstLine() });
  }

  const { notices } = report;
  const wraps = reportsWraps ? notices : undefined;
  const surplus = to - expected;
  const listAt = (role: AmountRole, from: number, length: number, nextRowLength: number): Amounts =>
    isOneLine
      ? numbers.amounts(from, from + length, role)
      : readList(numbers, { role, from, length, nextRowLength, surplus }, wraps);
  const prices = listAt('price', 2, beers, points);
  const orders = listAt('order', ordersFrom, points, 2);
  const tree = readSegments({ numbers, from: segmentsFrom, to, points }, notices);
  if (to < numbers.count) {
    report.answer = numbers.textFrom(to);
    notices.push({ kind: 'answerBelow', line: numbers.lineOf(to) });
  }
  const locate = (text: string): TextMap => ({
    points: numbers.partAt(0, 1),
    beers: numbers.partAt(1, 1),
    price: numbers.partAt(2, beers),
    order: numbers.partAt(ordersFrom, points),
    ...tree.locate?.(text),
  });
  return { ...tree, orders, prices, locate };
}

/** Where an answer starts, if the text ends in one: a total on a line of its own, and then N numbers. */
function answerStart(
  numbers: Numbers,
  points: number,
  segmentsFrom: number,
  expected: number,
): number | undefined {
  const start = numbers.count - points - 1;
  if (start < segmentsFrom || !numbers.startsRow(start)) return undefined;
  const row = numbers.rowOf(start);
  const isClear = start === expected || (points > 2 && numbers.rowLength(row + 1) === points);
  return numbers.rowLength(row) === 1 && isClear ? start : undefined;
}
