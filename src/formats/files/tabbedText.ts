import { unambiguous } from '../decimals';

export function numberCell(value: number): string {
  return unambiguous(String(value));
}

/** Cells as a spreadsheet copies them, one row a line, so that a line's number is its row's. */
export function tabbedLine(cells: string[]): string {
  const oneLine = cells.map((cell) => cell.replace(/\s+/g, ' ').trim());
  return oneLine.map((cell) => (cell[0] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t');
}
