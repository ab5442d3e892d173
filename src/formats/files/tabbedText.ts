import { unambiguous } from '../decimals';

export function numberCell(value: number): string {
  return unambiguous(String(value));
}

/** Cells as a spreadsheet copies them, one row a line, so that a line's number is its row's. */
export function tabbedLine(cells: string[]): string {
  return cells
    .map((cell) =>
      cell
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^".*/, (quoted) => `"${quoted.replaceAll('"', '""')}"`),
    )
    .join('\t');
}
