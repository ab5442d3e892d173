import type { FormatName } from './problems';
import type { Report } from './reading';
import { guardTable } from './table/formulas';

const OF_FORMAT: Partial<Record<FormatName, string>> = { json: 'json', newick: 'nwk', dot: 'dot' };
const OF_DELIMITER: Partial<Record<string, string>> = { ',': 'csv', ';': 'csv', '\t': 'tsv' };

export interface TextFile {
  readonly name: string;
  readonly content: string;
}

/** The user's own text as a file. `title` is the name of the file that it came from, perhaps with `: sheet`. */
export function writeTextFile(text: string, report: Report | undefined, title = 'bierfluss'): TextFile {
  const stem = title.replace(/\.\w+(?=: |$)/, '').replace(': ', '-');
  const delimiter = report?.table?.delimiter ?? '';
  const extension = OF_DELIMITER[delimiter];
  if (!extension) return { name: `${stem}.${OF_FORMAT[report?.format ?? 'judge'] ?? 'txt'}`, content: text };
  // Without the byte-order mark, Excel garbles accents.
  const content = `\ufeff${guardTable(text.replace(/^\ufeff+/, ''), delimiter)}`;
  return { name: `${stem}.${extension}`, content };
}
