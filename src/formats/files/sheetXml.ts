import { MAX_VALUES } from '../../network/limits';
import { isNumeric } from '../decimals';
import { type Notice, refuse, sampleOf } from '../problems';
import { UNCOMPUTED } from './tabbedText';

// The library that reads workbooks gives the stored values alone. A spreadsheet program shows more: merged cells,
// hidden rows, errors, and formulas that it has yet to compute. Those are read here, from a sheet's XML.

/** Matches a cell that holds anything, and captures its address. An empty cell's tag ends in `/>`. */
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;
/** A cell with a formula. Captures the tag's prefix, its attributes and the stored value. */
const FORMULA_CELL =
  /<(\w+:|)c(\s[^<>]*)>\s*<\1f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/\1f>)\s*(?:<\1v\b[^<>]*>(?:([^<>]*)<\/\1v>)?\s*)?<\/\1c>/g;

/** The opening tags of one name, with or without a namespace's prefix. `having` is a pattern for an attribute. */
export function tagsOf(xml: string, name: string, having = ''): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}(?=\\s)[^<>]*${having}[^<>]*>`, 'g')) ?? [];
}

export function attributeOf(tag: string, name: string): string {
  const attributes = [...tag.matchAll(/[\s:](\w+)=(["'])(.*?)\2/g)];
  return attributes.find(([, own]) => own === name)?.[3] ?? '';
}

/** Columns are written in base 26 with A for 1, and `parseInt` reads A as 10. */
function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
}

/** How many cells the library will allocate: the whole rectangle from A1, however few of them are filled. */
export function spanOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    columns = Math.max(columns, columnNumber(letters));
    rows = Math.max(rows, Number(row));
    if (rows * columns > MAX_VALUES) break;
  }
  const farRow = Number(/<(?:\w+:)?row\s[^<>]*?\br="(\d{8,})"/.exec(xml)?.[1] ?? 0);
  return Math.max(rows * columns, farRow);
}

/**
 * Turns errors such as #REF! and formulas without values into text, since an empty cell would pass for a mouth. Some
 * scripts store 0 for every formula and ask for a recalculation, so then a column of such zeros has no values either.
 * A single zero, or empty text, may be the true value. It is kept, with a warning.
 */
export function withFaultsAsText(xml: string, awaitsRecalculation: boolean, notices: Notice[]): string {
  const columnOf = (tag: string): string => attributeOf(tag, 'r').replace(/\d+/, '');
  const zeros = new Map<string, number>();
  const computed = new Set<string>();
  for (const [, , tag, value] of awaitsRecalculation ? xml.matchAll(FORMULA_CELL) : []) {
    if (value === '0') zeros.set(columnOf(tag), (zeros.get(columnOf(tag)) ?? 0) + 1);
    else if (value) computed.add(columnOf(tag));
  }
  const marked = xml.replace(FORMULA_CELL, (cell, prefix: string, tag: string, value?: string) => {
    const isInDoubt = awaitsRecalculation && !computed.has(columnOf(tag));
    const isEmptyText = attributeOf(tag, 't') === 'str' && cell.includes(`<${prefix}v`);
    if (!(value || isEmptyText) || (isInDoubt && (zeros.get(columnOf(tag)) ?? 0) > 1))
      return `<${prefix}c${tag.replace(/\st="\w*"/, '')} t="str"><${prefix}v>${UNCOMPUTED}</${prefix}v></${prefix}c>`;
    if (isInDoubt)
      notices[0] ??= { kind: 'formulasInDoubt', line: Number(/\d+/.exec(attributeOf(tag, 'r'))) };
    return cell;
  });
  return marked.replaceAll(' t="e"', ' t="str"');
}

/** Copies each merged cell down its rows. It is not copied across, where it is a title or a group's heading. */
export function fillMergedCells(rows: string[][], xml: string, notices: Notice[]): void {
  const repeated: number[] = [];
  const isFilled = rows.map((cells) => cells.some(Boolean));
  let visited = 0;
  for (const tag of tagsOf(xml, 'mergeCell')) {
    const [, letters = '', first, last] = /([A-Z]+)(\d+):[A-Z]+(\d+)/.exec(attributeOf(tag, 'ref')) ?? [];
    const column = columnNumber(letters) - 1;
    const value = rows[Number(first) - 1]?.[column];
    for (let row = Number(first); value && row < Math.min(Number(last), rows.length); row++) {
      if (++visited > MAX_VALUES) refuse({ kind: 'valueLimit' });
      // Where nothing else stands in a row, the merging only makes the row above it taller.
      if (isFilled[row]) rows[row][column] = value;
      if (isFilled[row] && isNumeric(value)) repeated.push(row + 1);
    }
  }
  if (repeated.length > 0) notices.push({ kind: 'mergedNumbers', lines: sampleOf(repeated) });
}

/** Tells of what is read though the sheet hides it, by hand or by a filter. */
export function noteHidden(rows: string[][], xml: string, notices: Notice[]): void {
  const hidden = (name: string): string[] => tagsOf(xml, name, ' hidden="(?:1|true)"');
  const lines = hidden('row').map((tag) => Number(attributeOf(tag, 'r')));
  const filled = lines.filter((line) => rows[line - 1]?.some(Boolean));
  if (filled.length > 0) notices.push({ kind: 'hiddenRows', rows: sampleOf(filled) });
  if (hidden('col').some((tag) => Number(attributeOf(tag, 'min')) <= rows[0]?.length))
    notices.push({ kind: 'hiddenColumns' });
}
