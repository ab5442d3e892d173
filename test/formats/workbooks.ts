import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const BOOK = 'xl/workbook.xml';
export const SHEET = 'xl/worksheets/sheet0.xml';

/** A workbook with replacements in its XML. Each change is [part, pattern, replacement]. */
export function changed(book, ...changes) {
  const parts = unzipSync(book);
  for (const [part, from, to] of changes) parts[part] = strToU8(strFromU8(parts[part]).replace(from, to));
  return zipSync(parts, { level: 0 });
}

export const merging = (ranges, part = SHEET) => [
  part,
  '</sheetData>',
  `</sheetData><mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`,
];
export const hiding = (name) => [BOOK, `name="${name}"`, '$& state="hidden"'];
