import { expect, test } from 'vitest';
import { unpackFile } from '../../src/formats/files/unpack';
import { readInput } from '../../src/formats/read';
import { workbook } from '../support/files';
import { read, refusalOf, texts } from '../support/networks';
import { BOOK, SHEET, changed, hiding, merging } from './workbooks';

const HEADER = ['id', 'downstream', 'litres', 'name'];
const ROWS = [
  [1, null, 10, 'a'],
  [2, 1, 20, 'b'],
  [3, 1, 30, 'c'],
  [4, 3, 40, 'd'],
];
const RIVER = [
  [-1, 0, 0, 2],
  ['10', '20', '30', '40'],
];
const PLAIN = workbook({ River: [HEADER, ...ROWS] });
const textOf = async (bytes, options?) => (await unpackFile(bytes, options)).value.text;
async function riverOf(bytes, options?) {
  const { downstream, orders } = read(await textOf(bytes, options));
  return [[...downstream], texts(orders)];
}
const cell = (at, rest) => [SHEET, new RegExp(`<c r="${at}"([^>]*/>|.*?</c>)`), `<c r="${at}"${rest}</c>`];
const RECALCULATE = [BOOK, '</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'];

test('a merged cell fills its rows, but neither empty rows nor the columns beside it', async () => {
  const rows = [['Survey'], HEADER, ...ROWS.with(2, [3, null, 30]), [], ['# end']];
  const book = changed(workbook({ River: rows }), merging(['A1:D1', 'B4:B5', 'A6:A7', 'C6:C7']));
  expect(await riverOf(book)).toEqual(RIVER);
});

test('headings may be merged over two rows', async () => {
  const rows = [['id', 'downstream', 'Values'], [null, null, 'litres', 'name'], ...ROWS];
  expect(await riverOf(changed(workbook({ River: rows }), merging(['A1:A2', 'B1:B2', 'C1:D1'])))).toEqual(
    RIVER,
  );
});

test('a hidden sheet is read only when it is chosen', async () => {
  const book = changed(
    workbook({ Old: [HEADER, ...ROWS.slice(0, 2)], River: [HEADER, ...ROWS] }),
    hiding('Old'),
  );
  expect(await riverOf(book)).toEqual(RIVER);
  expect((await unpackFile(book)).value.sheets.hidden).toEqual(['Old']);
  expect(await riverOf(book, { sheet: 'Old' })).toEqual([
    [-1, 0],
    ['10', '20'],
  ]);
  expect((await unpackFile(changed(PLAIN, hiding('River')))).problem.kind).toBe('onlyHiddenSheets');
});

test("a chart's tab is passed over", async () => {
  const link = '<Relationship Id="c" Type="x/chartsheet" Target="chartsheets/sheet1.xml"/>';
  const book = changed(
    PLAIN,
    [BOOK, '<sheets>', '$&<sheet name="a > b" sheetId="9" r:id="c"/>'],
    ['xl/_rels/workbook.xml.rels', '<Relationships>', `$&${link}`],
  );
  expect(await riverOf(book)).toEqual(RIVER);
});

test('hidden rows are read, with a notice', async () => {
  const book = changed(PLAIN, [SHEET, '<row r="4"', '$& hidden="1"']);
  expect(await riverOf(book)).toEqual(RIVER);
  expect((await unpackFile(book)).value.notices).toEqual([
    { kind: 'hiddenRows', rows: { first: [4], count: 1 } },
  ]);
});

test.each([
  ['no value', [cell('B4', '><f>A2</f>')]],
  ['an empty value', [cell('C4', '><f t="shared" si="0"/><v></v>')]],
  ['stand-ins of 0', [...['C4', 'C5'].map((at) => cell(at, '><f>A4*10</f><v>0</v>')), RECALCULATE]],
  ['no text', [cell('B4', ' t="str"><f>A2</f>')]],
  ['a > in it', [cell('B4', '><f>IF(1>0,A2,A3)</f><v/>')]],
  ['unknown columns', [cell('B1', '><v>7</v>'), cell('B4', '><f>A2</f><v/>'), cell('B5', '><f>A4</f><v/>')]],
])('a formula that the river needs is refused with %s', async (_, changes) =>
  expect(refusalOf(await textOf(changed(PLAIN, ...changes)))).toMatch(/line 4: A formula/),
);

test.each([
  ['it is not needed', [cell('D4', '><f>A4</f>')]],
  ['it gave no text', [cell('B2', ' t="str"><f>""</f><v></v>')]],
  ['it gave 0', [cell('B2', '><f>1-1</f><v>0</v>')]],
  [
    'its column has values',
    [cell('B2', '><f>1-1</f><v>0</v>'), cell('B3', '><f>A2</f><v>1</v>'), RECALCULATE],
  ],
])('a formula does no harm if %s', async (_, changes) =>
  expect(await riverOf(changed(PLAIN, ...changes))).toEqual(RIVER),
);

test.each([
  ['name="River"', `name='5" pipe'`],
  ['name="River"', `name="my id='x'"`],
  ['<sheets>', '$&<!-- <sheet name="old" state="hidden" r:id="rId0"/> -->'],
])('a tab is found in any sound XML: %#', async (from, to) =>
  expect(await riverOf(changed(PLAIN, [BOOK, from, to]))).toEqual(RIVER),
);

test.each(['><f>1-1</f><v>0</v>', ' t="str"><f>""</f><v></v>'])(
  'one value that may be a stand-in is kept, with a warning: %s',
  async (rest) => {
    const book = changed(PLAIN, cell('B2', rest), RECALCULATE);
    expect(await riverOf(book)).toEqual(RIVER);
    expect((await unpackFile(book)).value.notices).toEqual([{ kind: 'formulasInDoubt', line: 2 }]);
  },
);

test('columns that are guessed beside formulas without values come with a warning', () =>
  expect(readInput('Member\tBoss\ta\tb\nA\t\t1\t0\nB\t=?\t2\t1\nC\t=?\t3\t1\n').notices).toContainEqual({
    kind: 'formulasInDoubt',
    line: 3,
  }));

test('a hidden column and a merged number are read, with a notice', async () => {
  const book = changed(PLAIN, merging(['C3:C4']), [
    SHEET,
    '<sheetData>',
    '<cols><col min="3" max="3" hidden="1"/></cols>$&',
  ]);
  expect((await unpackFile(book)).value.notices).toEqual([
    { kind: 'mergedNumbers', lines: { first: [4], count: 1 } },
    { kind: 'hiddenColumns' },
  ]);
});
