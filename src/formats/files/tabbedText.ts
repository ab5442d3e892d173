import { unambiguous } from '../decimals';

/** What a sheet's text has in place of a formula whose value the workbook does not hold. */
export const UNCOMPUTED = '=?';
export const UNCOMPUTED_CELL = /(?<=^|\t)=\?(?=\t|$)/m;

export function numberCell(value: number): string {
  return unambiguous(String(value));
}

/** A row as a spreadsheet copies it, but always on one line, so that line numbers in messages are row numbers. */
export function tabbedLine(cells: string[]): string {
  const oneLine = cells.map((cell) => cell.replace(/\s+/g, ' ').trim());
  return oneLine.map((cell) => (cell[0] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t');
}
