import { unambiguous } from '../decimals';

export function numberCell(value: number): string {
  return unambiguous(String(value));
}

/** A row as a spreadsheet copies it, but always on one line, so that line numbers in messages are row numbers. */
export function tabbedLine(cells: string[]): string {
  const oneLine = cells.map((cell) => cell.replace(/\s+/g, ' ').trim());
  return oneLine.map((cell) => (cell[0] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t');
}
