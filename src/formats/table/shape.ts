import { MAX_COLUMNS } from '../../network/limits';
import { isNumeric } from '../decimals';
import { placeAt, refuse } from '../problems';
import type { ReadOptions } from '../reading';
import { type ColumnIndexes, isHeader, recogniseColumns, recogniseEnds } from './columns';
import { type Row, checkLineCount, forEachRow, isDecoration } from './rows';

// A table does not say what its delimiter is, and may have titles above its header, or no header. So its first rows are
// split by each delimiter in turn, looking for a header with known names, and then for rows of equal width.

/** How a table is laid out, judged from its top. */
export interface TableShape {
  /** Undefined for rows that come from JSON, of which none can be a title or a comment. */
  readonly delimiter?: string;
  readonly header?: string[];
  readonly width: number;
  /** The line of the header, or of the first row if there is none. */
  readonly line: number;
  /** The first rows of points. */
  readonly rows: Row[];
  /** Columns whose role is given by the format, as in nested JSON, and need not be guessed. */
  readonly known?: ColumnIndexes;
  /** Whether an empty litres cell means none, as at the inner points of nested JSON. */
  readonly blankIsZero?: boolean;
  /** If the header is a guess: the shape to take should that row turn out to be part of the river. */
  readonly otherwise?: TableShape;
  /** Goes through the whole table, with its header and whatever stands above that. */
  forEachRow(visit: (row: Row) => void): void;
}

type Top = Omit<TableShape, 'forEachRow' | 'otherwise'> & {
  readonly delimiter: string;
  readonly otherwise?: Top;
};

const DELIMITERS = ['\t', ';', ',', '|'];
const TOP_CHARACTERS = 2 ** 16;
const TOP_ROWS = 60;

function topOf(text: string): string {
  return text.length <= TOP_CHARACTERS ? text : text.slice(0, text.lastIndexOf('\n', TOP_CHARACTERS) + 1);
}

function topRows(top: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  forEachRow(top, delimiter, (row) => rows.push(row) < TOP_ROWS);
  return rows;
}

function shapeBelow(rows: Row[], headerIndex: number, delimiter: string): Top {
  const { cells, line } = rows[headerIndex];
  const body = rows.slice(headerIndex + 1).filter((row) => !isDecoration(row));
  const hasRowNames = body.length > 0 && areRowsNumbered(body, cells.length);
  const header = hasRowNames && !delimiter.match(/[,;]/) ? ['', ...cells] : cells;
  return { delimiter, header, width: header.length, line, rows: body };
}

/** R's write.table numbers its rows and gives that column no name. Deleted rows leave gaps in the numbers. */
function areRowsNumbered(rows: Row[], named: number): boolean {
  return rows.every(({ cells }, index) => {
    const countsOn = /^\d+$/.test(cells[0]) && Number(cells[0]) > Number(rows[index - 1]?.cells[0] ?? 0);
    return countsOn && cells.length === named + 1 && cells[named] !== '';
  });
}

export function findTable(text: string, options: ReadOptions, isForced: boolean): TableShape | undefined {
  const top =
    findHeadedTable(text, options) ??
    findSegmentTable(text) ??
    findOtherTable(text, isForced || hasWordedRows(text));
  if (!top) return undefined;
  checkLineCount(text);
  const checked = (row: Row): Row =>
    row.cells.length > MAX_COLUMNS ? refuse({ kind: 'columnLimit', place: { line: row.line } }) : row;
  if (top.width > MAX_COLUMNS) refuse({ kind: 'columnLimit', place: { line: top.line } });
  const whole = ({ otherwise, ...own }: Top): TableShape => ({
    ...own,
    otherwise: otherwise && whole(otherwise),
    forEachRow: (visit) => forEachRow(text, top.delimiter, (row) => (visit(checked(row)), true)),
  });
  return whole(top);
}

/** Whether a header of any words stands above rows that are unlike the judge's text. */
export function opensAsTable(text: string): boolean {
  return findOtherTable(text, false)?.header !== undefined;
}

/** Whether rows below a full header have words before numbers. The judge's reader would skip both as prose. */
export function hasWordedRows(text: string): boolean {
  if (!/\p{L}"?[\t;,]/u.test(topOf(text))) return false;
  const { header = [], rows = [], delimiter } = findOtherTable(text, true) ?? {};
  const isWorded = ({ cells }: Row): boolean => {
    const word = cells.findIndex((cell) => /^\p{L}[^:]*$/u.test(cell));
    return cells.length === header.length && word >= 0 && cells.slice(word).some(isNumeric);
  };
  return header.length > 2 && !header.includes('') && delimiter !== ' ' && rows.some(isWorded);
}

export function checkTableSize(text: string): void {
  for (const { 0: emptyCells, index } of text.slice(0, 2 * TOP_CHARACTERS).matchAll(/[,;]{100,}/g))
    if (emptyCells.length >= MAX_COLUMNS)
      refuse({ kind: 'columnLimit', place: { line: placeAt(text, index, 0).line } });
  if (opensAsTable(text)) checkLineCount(text);
}

/** A table whose header names its columns. */
export function findHeadedTable(text: string, options: ReadOptions): Top | undefined {
  return findByHeader(text, (cells) => isHeader(cells, options));
}

/** "from" and "to" are common words, so they are no header below a line of numbers, or in the middle of a sentence. */
function findSegmentTable(text: string): Top | undefined {
  const found = findByHeader(text, (cells, delimiter) =>
    Boolean(recogniseEnds(delimiter === ' ' ? cells.slice(0, 2) : cells)),
  );
  const above = found && topOf(text).split('\n', found.line - 1);
  return above?.some((line) => /^[\s,;]*\d+[\s,;]+\d/.test(line)) ? undefined : found;
}

function findByHeader(
  text: string,
  isWanted: (cells: string[], delimiter: string) => boolean,
): Top | undefined {
  const top = topOf(text);
  if (!/\p{L}/u.test(top)) return undefined;
  for (const delimiter of [...DELIMITERS, ' ']) {
    const rows = topRows(top, delimiter);
    const index = rows.findIndex(
      (row, at) => isWanted(row.cells, delimiter) && canBeHeader(rows.slice(at), delimiter),
    );
    const next = rows[index + 1]?.cells ?? [];
    // Headings that are merged over two rows stand in both, and the lower row has the others.
    const isTall = index >= 0 && isWanted(next, delimiter) && sharedCells(rows[index].cells, next) > 1;
    if (index >= 0) return shapeBelow(rows, index + Number(isTall), delimiter);
  }
  return undefined;
}

export function sharedCells(upper: string[], lower: string[]): number {
  return upper.filter((cell, column) => cell !== '' && cell === lower[column]).length;
}

/** Whether the first row can be the others' header. Any sentence splits at spaces, so then its width must fit. */
function canBeHeader([row, ...below]: Row[], delimiter: string): boolean {
  const isSplit = ({ cells }: Row): boolean => cells.length > 1;
  if (delimiter !== ' ') return isSplit(row) && (below.length < 2 || below.some(isSplit));
  const extra = (below[0]?.cells.length ?? 0) - row.cells.length;
  return !isDecoration(row) && (extra === 0 || extra === 1);
}

/**
 * A table with unknown column names or none. Unless this format `isForced`, the text must look unlike a faulty judge's
 * text, for which the judge's reader has the more useful message.
 */
function findOtherTable(text: string, isForced: boolean): Top | undefined {
  const top = topOf(text);
  const splits = (isForced ? [...DELIMITERS, ' '] : DELIMITERS).map((delimiter) => {
    const all = topRows(top, delimiter).filter((row) => !isDecoration(row));
    const width = usualWidth(all);
    const rows = all.slice(
      all.findIndex(
        ({ cells }) => cells.length === width && cells.filter(Boolean).length > Number(width > 2),
      ),
    );
    const fitting = rows.filter(({ cells }) => cells.length === width).length;
    return { delimiter, rows, width, fit: width > 1 ? fitting / Math.max(1, all.length) : 0 };
  });
  const { delimiter, rows, width, fit } = splits.reduce((best, split) =>
    split.fit > best.fit ? split : best,
  );
  if (fit < 0.5 || !(isForced || isUnlikeJudgeText(rows, delimiter))) return findSpacedTable(top);

  // The rows of a title block have gaps, and end at a header that names the litres.
  const full = rows.findIndex(({ cells }) => !cells.includes(''));
  if (
    full > 0 &&
    recogniseColumns(rows[full].cells).litres !== undefined &&
    !rows[full].cells.some(isNumeric)
  )
    return shapeBelow(rows, full, delimiter);
  const headless = { delimiter, width, line: rows[0].line, rows };
  const headed = guessHeader(rows, 0, headless);
  const [upper, lower = []] = rows.map(({ cells }) => cells);
  // Merged cells above the real header show as a row with gaps, or as headings that stand in both rows.
  const isGrouped = (upper.includes('', 1) || sharedCells(upper, lower) > 0) && !lower.includes('');
  return headed.header && isGrouped ? guessHeader(rows, 1, headed) : headed;
}

/** Takes a row of words for the header, until the columns show whether it is part of the river. */
function guessHeader(rows: Row[], index: number, otherwise: Top): Top {
  const isWords = rows.length > index + 1 && !rows[index].cells.some(isNumeric);
  return isWords ? { ...shapeBelow(rows, index, otherwise.delimiter), otherwise } : otherwise;
}

/** A table that is split by spaces alone must have a header of words, and rows that are all as wide. */
function findSpacedTable(top: string): Top | undefined {
  const rows = topRows(top, ' ').filter((row) => !isDecoration(row));
  const { cells: header = [] } = rows[0] ?? {};
  const isRegular =
    rows.length > 2 && header.length > 2 && rows.every(({ cells }) => cells.length === header.length);
  const hasNumbers = rows.slice(1).every(({ cells }) => cells.some(isNumeric));
  return isRegular && hasNumbers && !header.some(isNumeric) ? shapeBelow(rows, 0, ' ') : undefined;
}

function usualWidth(rows: Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return widths[widths.length >> 1] ?? 0;
}

/** The judge's text is numbers, and most of its lines hold two. */
function isUnlikeJudgeText(rows: Row[], delimiter: string): boolean {
  const filled = rows.map(({ cells }) => cells.filter(Boolean));
  const isWorded = (cells: string[]): boolean => cells.some((cell) => /\p{L}{2}|^\p{L}\d*$/u.test(cell));
  const isSpaced = (cells: string[]): boolean => cells.some((cell) => /^[\d.,]+ [\d., ]+$/.test(cell));
  const hasGroupedAmount = (cells: string[]): boolean =>
    isWorded(cells) && cells.some((cell) => /^\d{1,3}( \d{3})+([.,]\d+)?$/.test(cell));
  if (rows.length < 2 || filled.some((cells) => isSpaced(cells) && !hasGroupedAmount(cells))) return false;
  const arePairs = delimiter !== '\t' && rows.every(({ cells }) => cells.length === 2);
  const areWide = filled.filter((cells) => cells.length > 2).length >= rows.length - 1 && rows.length > 3;
  return arePairs || areWide || filled.filter(isWorded).length > rows.length / 2;
}
