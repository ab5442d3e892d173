import { writtenCells } from '../rows';
import type { TableShape } from '../shape';

// Changes single cells in the text of a row. All other cells keep their every character, and a changed one keeps
// its quotes and the spaces around it.

export type CellChange = [column: number, content: string];

const isQuoted = (cell: string): boolean => cell.trimStart().startsWith('"');

/** A Markdown table has a bar before its first cell and after its last, which read as two empty columns. */
export function hasOuterBars({ delimiter, header, rows }: TableShape): boolean {
  const cells = header ?? rows[0].cells;
  return delimiter === '|' && cells[0] === '' && cells.at(-1) === '';
}

export class RowText {
  /** The cells as they are written, with their quotes and spaces, but without Markdown's closing bar. */
  readonly cells: string[];
  /** The offset of the row's end in the table's text. */
  readonly end: number;
  private readonly closing: string[];
  private readonly delimiter: string;

  constructor(text: string, start: number, shape: TableShape) {
    this.delimiter = shape.delimiter ?? ',';
    this.cells = writtenCells(text, start, this.delimiter);
    this.end = start + this.cells.join(this.delimiter).length;
    const isClosed = hasOuterBars(shape) && this.cells.at(-1)?.trim() === '';
    this.closing = isClosed ? this.cells.splice(-1) : [];
  }

  with(changes: readonly CellChange[]): string {
    const cells = this.cells.slice();
    for (const [column, content] of changes) {
      while (cells.length < column) cells.push(this.written(cells.length, ''));
      cells[column] = this.written(column, content);
    }
    return cells.concat(this.closing).join(this.delimiter);
  }

  private written(column: number, content: string): string {
    const { cells, delimiter } = this;
    const old = cells[column] ?? '';
    const spaced = cells[column] ?? cells[cells.length - 1];
    const before = spaced.slice(0, spaced.length - spaced.trimStart().length);
    const after = spaced.trim() ? spaced.slice(spaced.trimEnd().length) : '';
    // Between spaces an empty cell would vanish, and the next would take its column.
    if (content === '' && delimiter === ' ') return `${before}NA${after}`;

    const hasQuotes = old.trim() ? isQuoted(old) : cells.every((cell) => isQuoted(cell) || !cell.trim());
    const needsQuotes = content.includes(delimiter) || content.includes('"');
    return before + (hasQuotes || needsQuotes ? `"${content.replaceAll('"', '""')}"` : content) + after;
  }
}
