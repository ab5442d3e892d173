import Papa from 'papaparse';
import { INVISIBLE } from '../decode';

export interface Row {
  readonly cells: string[];
  readonly line: number;
  readonly hasBrokenQuotes: boolean;
}

function tidyCell(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  // Joiners stay inside a name, where emoji and some scripts need them.
  const visible = cell.replace(INVISIBLE, (mark, at: number) =>
    /[\u200c\u200d]/.test(mark) && at > 0 && at < cell.length - 1 ? mark : '',
  );
  return visible.replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** Calls `visit` with each row that has any content, its cells trimmed, until it returns false. */
export function forEachRow(text: string, delimiter: string, visit: (row: Row) => boolean): void {
  let line = 1;
  let counted = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines before the first row.
    fastMode: false,
    step: ({ data, errors, meta }, parser) => {
      const cells = data.map(tidyCell);
      const row = {
        cells: delimiter === ' ' ? cells.filter(Boolean) : cells,
        line,
        hasBrokenQuotes: errors.length > 0,
      };
      for (
        let end = text.indexOf('\n', counted);
        end >= 0 && end < meta.cursor;
        end = text.indexOf('\n', counted)
      ) {
        line++;
        counted = end + 1;
      }
      if (cells.some(Boolean) && !visit(row)) parser.abort();
    },
  });
}

/** Comments, code fences and the rules of a Markdown table. */
export function isDecoration({ cells }: Row): boolean {
  const isComment = /^(#\s|#$|\/\/|```)/.test(cells[0]);
  return isComment || cells.every((cell) => /^(:?-{2,}:?)?$/.test(cell));
}
