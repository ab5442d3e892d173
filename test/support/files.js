// Writes the binary files that the readers are tested on.
import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A cell is a number, a text, `{ error }`, or null for none. `sheets` maps each name to its rows, or to raw XML. */
export function workbook(sheets) {
  const strings = [];
  const cell = (value, at) => {
    if (value === null) return `<c r="${at}" s="0"/>`;
    if (value.error) return `<c r="${at}" t="e"><v>${value.error}</v></c>`;
    if (typeof value === 'number') return `<c r="${at}"><v>${value.toPrecision(17)}</v></c>`;
    return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${kind}"><sheets>${names.map((name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="${kind}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}<Relationship Id="s" Type="${kind}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    parts[`xl/worksheets/sheet${at}.xml`] =
      `<worksheet><sheetData>${Array.isArray(rows) ? rows.map(row).join('') : rows}</sheetData></worksheet>`;
  });
  parts['xl/sharedStrings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`;
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

/** `fields` are [name, type, width]. A record opens with its flag: a space, or * if it is deleted. */
export function dbase(fields, records) {
  const header = Buffer.alloc(32 * (fields.length + 1) + 1);
  header.set([3, 126, 12, 6]);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    fields.reduce((sum, [, , width]) => sum + width, 1),
    10,
  );
  fields.forEach(([name, type, width], at) => {
    header.write(name.padEnd(11, '\0') + type, 32 * (at + 1));
    header[32 * (at + 1) + 16] = width;
  });
  header[header.length - 1] = 13;
  const padded = (cell, at) =>
    fields[at][1] === 'C' ? cell.padEnd(fields[at][2]) : cell.padStart(fields[at][2]);
  const body = records.map(([flag, ...cells]) => flag + cells.map(padded).join('')).join('');
  return Buffer.concat([header, Buffer.from(`${body}\x1a`, 'latin1')]);
}

export const RIVER_BOOK = workbook({
  Cover: [['Christmas survey'], ['Edition', 2026]],
  Isar: [
    ['Rivers'],
    [],
    ['name', 'downstream', 'litres'],
    ['München', null, 0.1 + 0.2],
    ['"Bad"\tTölz', 'München', 1.234],
  ],
  Inn: [
    ['id', 'parent', 'litres'],
    [1, null, 10],
    [2, 1, 7],
    [3, 2, 13],
  ],
});

export const RIVER_DBASE = dbase(
  [
    ['HydroID', 'N', 5],
    ['NextDownID', 'N', 5],
    ['NAME', 'C', 12],
    ['LITRES', 'N', 14],
  ],
  [
    [' ', '7', '*****', 'München', '1.23400000000'],
    ['*', '8', '7', 'Deleted', '5.0'],
    [' ', '9', '7', 'Bad Tölz', '2.00000000000'],
  ],
);
