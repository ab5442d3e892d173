import { MAX_COLUMNS, MAX_TABLE_LINES } from '../../network/limits';
import { INVISIBLE } from '../decode';
import { refuseTooManyPoints } from '../problems';

// Rows are split here, not by a CSV library, because people write more than RFC 4180 allows: a space before
// a quote, or quotes as part of a cell. A strict parser takes the first for text and lets the second swallow rows.

export interface Row {
  readonly cells: string[];
  readonly line: number;
  readonly hasBrokenQuotes: boolean;
}

export function tidyCell(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  // Joiners stay inside a name, where emoji and some scripts need them.
  const visible = cell.replace(INVISIBLE, (mark, at: number) =>
    /[\u200c\u200d]/.test(mark) && at > 0 && at < cell.length - 1 ? mark : '',
  );
  return visible.replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** Calls `visit` with each row that has content, until it returns false. Cells past MAX_COLUMNS + 1 are dropped. */
export function forEachRow(text: string, delimiter: string, visit: (row: Row) => boolean): void {
  for (let start = 0, line = 1; start < text.length;) {
    const lineEnd = endOfLine(text, start);
    const plain = delimiter === ' ' ? undefined : splitPlain(text, start, lineEnd, delimiter.charCodeAt(0));
    if (plain) {
      if (!visit({ cells: plain, line: line++, hasBrokenQuotes: false })) return;
      start = lineEnd + 1;
      continue;
    }
    const content = text.slice(start, lineEnd);
    const { cells, end, hasBrokenQuotes } = content.includes('"')
      ? splitQuoted(text, start, delimiter)
      : { cells: content.split(delimiter, MAX_COLUMNS + 1), end: lineEnd, hasBrokenQuotes: false };
    const tidied = cells.map(tidyCell);
    const row = { cells: delimiter === ' ' ? tidied.filter(Boolean) : tidied, line, hasBrokenQuotes };
    if ((tidied.some(Boolean) || cells.length > MAX_COLUMNS) && !visit(row)) return;
    for (; start <= end; start = endOfLine(text, start) + 1) line++;
  }
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

const [SPACE, QUOTE, TILDE] = [' ', '"', '~'].map((character) => character.charCodeAt(0));

/** A fast path for a line with no quotes, spaces or non-ASCII characters. Undefined for other lines and empty rows. */
function splitPlain(text: string, start: number, end: number, delimiter: number): string[] | undefined {
  const cells: string[] = [];
  let from = start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter) {
      if (cells.push(text.slice(from, at)) >= MAX_COLUMNS) return undefined;
      from = at + 1;
    } else if (code <= SPACE || code === QUOTE || code > TILDE) return undefined;
  }
  cells.push(text.slice(from, end));
  return end - start >= cells.length ? cells : undefined;
}

/** The cells of the row that starts here, with their quotes and spaces. Joined by the delimiter, they are the row. */
export function writtenCells(text: string, start: number, delimiter: string): string[] {
  const ends: number[] = [];
  const { cells, end } = splitQuoted(text, start, delimiter, ends);
  // If spaces separate the cells, several in a row count as one delimiter.
  const bounds = delimiter === ' ' ? ends.filter((_, cell) => tidyCell(cells[cell]) !== '') : ends;
  return bounds.with(-1, end).map((to, cell) => text.slice(cell === 0 ? start : bounds[cell - 1] + 1, to));
}

/** Splits a row that may have quotes, and so span lines. Adds the offset of each cell's end to `ends`, if given. */
function splitQuoted(
  text: string,
  start: number,
  delimiter: string,
  ends?: number[],
): Omit<Row, 'line'> & { end: number } {
  const cells: string[] = [];
  const endOfCell = (from: number): number => {
    while (from < text.length && text[from] !== delimiter && text[from] !== '\n') from++;
    return from;
  };
  let hasBrokenQuotes = false;
  let end = start - 1;
  do {
    let opening = end + 1;
    while (delimiter !== ' ' && /[ \u00a0]/.test(text[opening] ?? '')) opening++;
    const closing = text[opening] === '"' ? closingQuote(text, opening) : opening;
    const quoted = text.slice(opening + 1, Math.max(opening, closing));
    const isClosed = closing > opening && text.slice(closing + 1, endOfCell(closing)).trim() === '';
    const isAstray = !isClosed && (closing < 0 || quoted.includes('\n'));
    // Cells that are copied with tabs mostly come unquoted, so there a lone quote is an ordinary character.
    hasBrokenQuotes ||= isAstray && delimiter !== '\t';
    const goesOn = isAstray || (!isClosed && delimiter === '\t');
    end = endOfCell(goesOn ? opening : closing);
    ends?.push(end);
    cells.push(isClosed ? quoted.replaceAll('""', '"') : withoutOuterQuotes(text.slice(opening, end)));
  } while (text[end] === delimiter && cells.length <= MAX_COLUMNS);
  return { cells, end, hasBrokenQuotes };
}

/** Negative if there is none. */
function closingQuote(text: string, opening: number): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

/** For a quoted cell whose inner quotes were not doubled. */
function withoutOuterQuotes(cell: string): string {
  return cell.trimEnd().replace(/^"(.*".*)"$/, '$1');
}

/** Refuses a text with too many lines. Counting them is far quicker than splitting them. */
export function checkLineCount(text: string): void {
  let lines = 0;
  for (let start = 0; start < text.length; start = endOfLine(text, start) + 1) {
    if (text[start] !== '\n' && text[start] !== '#' && ++lines > MAX_TABLE_LINES) refuseTooManyPoints();
  }
}

export function isComment({ cells }: Row): boolean {
  return /^(#(?!\d|N\/A)|\/\/|```)/.test(cells[0]);
}

/** Comments, code fences and the rules of a Markdown table. */
export function isDecoration(row: Row): boolean {
  return (
    (isComment(row) && !/^#\S/.test(row.cells[0])) || row.cells.every((cell) => /^(:?-{2,}:?)?$/.test(cell))
  );
}
