/** A trailing zero keeps 1.234 from passing for a number of thousands. */
export function numberCell(value: number): string {
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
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
