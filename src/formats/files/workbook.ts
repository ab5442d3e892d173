import { type Unzipped, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { MAX_BYTES, MAX_VALUES } from '../../network/limits';
import { type Attempt, Refusal, refuse } from '../problems';
import { numberCell, tabbedLine } from './tabbedText';

// The library that reads workbooks has no limits, so a small file could fill the memory. The archive's sizes are
// checked before the library sees it. This file and the library are loaded on demand.

export interface Sheet {
  readonly name: string;
  readonly text: string;
}

const PART = /^xl\/.*\.(xml|rels)$/;
const SHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/;
/** Matches a cell that holds anything, and captures its address. An empty cell's tag ends in `/>`. */
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;

/** Every sheet as tab-separated text. Never throws, since in WebKit this chunk has a `Refusal` class of its own. */
export async function readSheets(bytes: Uint8Array): Promise<Attempt<Sheet[]>> {
  try {
    const parts = checkedParts(bytes);
    // The library would unpack without a limit, and in workers that a strict content policy forbids.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    const value = sheets.map(({ sheet, data }) => ({
      name: sheet,
      text: data.map((row) => `${tabbedLine(row.map(cellOf))}\n`).join(''),
    }));
    return { value };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    return { problem: { kind: 'damagedFile', extension: '.xlsx' } };
  }
}

function cellOf(value: unknown): string {
  // A spreadsheet shows 15 digits; those after them are noise.
  if (typeof value === 'number')
    return numberCell(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '');
}

function checkedParts(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let size = 0;
  // fflate unpacks no part to more than the size that the archive lists, so checking those sizes is enough.
  unzipSync(bytes, {
    filter: ({ name, size: packedSize, originalSize }) => {
      names.push(name);
      size += PART.test(name) ? Math.max(packedSize, originalSize) : 0;
      return false;
    },
  });
  if (!names.includes('xl/workbook.xml')) refuse({ kind: 'notText', looksLike: 'archive' });
  if (size > MAX_BYTES) refuse({ kind: 'unpacksTooBig' });

  const parts = unzipSync(bytes, { filter: ({ name }) => PART.test(name) });
  let cells = 0;
  for (const name of Object.keys(parts).filter((part) => SHEET_PART.test(part))) {
    const xml = new TextDecoder().decode(parts[name]);
    if ((cells += spanOf(xml)) > MAX_VALUES) refuse({ kind: 'valueLimit' });
    // The library gives an error such as #REF! as an empty cell, which would pass for a mouth.
    if (xml.includes(' t="e"')) parts[name] = new TextEncoder().encode(xml.replaceAll(' t="e"', ' t="str"'));
  }
  return parts;
}

/** How many cells the library will allocate: the whole rectangle from A1, however few of them are filled. */
function spanOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    // Columns are written in base 26 with A for 1, and `parseInt` reads A as 10.
    const column = [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(row));
    if (rows * columns > MAX_VALUES) break;
  }
  const farRow = Number(/<(?:\w+:)?row\s[^<>]*?\br="(\d{8,})"/.exec(xml)?.[1] ?? 0);
  return Math.max(rows * columns, farRow);
}
