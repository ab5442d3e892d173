import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpackFile } from '../../src/formats/files/unpack';
import { en } from '../../src/messages/en';
import { describeProblem } from '../../src/messages/messages';
import { seededRandom } from '../../src/network/random';
import { RIVER_BOOK, RIVER_DBASE, workbook } from '../support/files';
import { FIRST, read, refusalOf, texts } from '../support/networks';

const textOf = async (bytes, options?) => (await unpackFile(bytes, options)).value.text;
const faultOf = async (bytes, options?) => describeProblem(en, (await unpackFile(bytes, options)).problem);
const outline = ({ pointNames, orders, downstream }) => [pointNames, texts(orders), [...downstream]];

test('a workbook opens on its first sheet with a river, and another is chosen by name or number', async () => {
  const { value } = await unpackFile(RIVER_BOOK);
  expect(value.sheets).toEqual({ names: ['Cover', 'Isar', 'Inn'], chosen: 'Isar', hidden: [] });
  expect(outline(read(value.text))).toEqual([
    ['München', '"Bad" Tölz'],
    ['0.3', '1.234'],
    [-1, 0],
  ]);
  for (const sheet of ['inn', '3'])
    expect(texts(read(await textOf(RIVER_BOOK, { sheet })).orders)).toEqual(['10', '7', '13']);
  expect(await faultOf(RIVER_BOOK, { sheet: 'Lech' })).toMatch(/no sheet “Lech”.*“Cover”, “Isar”, “Inn”/);
});

test("a sheet may hold the judge's text, and a fault names its row", async () => {
  const rows = FIRST.trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  expect(read(await textOf(workbook({ A: rows })))).toEqual(read(FIRST));
  const broken = workbook({
    A: [[], ['id', 'parent', 'litres'], [1, null, 1], [], [2, 1, { error: '#REF!' }]],
  });
  expect(refusalOf(await textOf(broken))).toMatch(/line 5: The order “#REF!”/);
});

test('a dBASE table leaves its deleted records out, and its code page is guessed', async () => {
  const { text, notices } = (await unpackFile(RIVER_DBASE)).value;
  expect(outline(read(text))).toEqual([
    ['München', 'Bad Tölz'],
    ['1.234', '2'],
    [-1, 0],
  ]);
  expect(notices).toEqual([{ kind: 'legacyEncoding', encoding: 'windows-1252' }]);
});

test('limits come before the unpacking', async () => {
  // Deflate packs a thousandfold at most, so the part that claims so much must not be small.
  const random = seededRandom(1);
  const claimsMore = workbook({ A: Array.from({ length: 100_000 }, () => random(1e9)).join() });
  claimsMore.writeUInt32LE(2 ** 28 + 1, claimsMore.lastIndexOf('xl/worksheets/') - 22);
  expect(await faultOf(claimsMore)).toContain('256 MB');
  expect(await faultOf(workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }))).toContain(
    '20,000,000',
  );
  const manyRecords = Buffer.from(RIVER_DBASE);
  manyRecords.writeUInt32LE(3_000_000, 4);
  expect(await faultOf(manyRecords)).toContain('1,000,000');
});

test.each(
  [
    ['\xd0\xcf\x11\xe0\xa1', /\.xls\).*Save the sheet/],
    ['%PDF-1.7', /PDF/],
    ['SQLite format 3\0', /GeoPackage.*GeoJSON/],
    ['\0\0\x27\x0a\0\0', /\.shp.*\.dbf/],
    [Buffer.from(zipSync({ 'river.shp': new Uint8Array(9) })).toString('latin1'), /archive/],
    [RIVER_BOOK.toString('latin1').slice(0, 300), /\.xlsx file is damaged/],
    [RIVER_DBASE.toString('latin1').slice(0, -20), /\.dbf file is damaged/],
  ].map((row, index) => [index, ...row]),
)('what is not read is named, with the way out: %i', async (_, bytes, message) =>
  expect(await faultOf(Buffer.from(bytes, 'latin1'))).toMatch(message),
);

test('XML and NEXUS are named too', () =>
  expect(
    ['<?xml version="1.0"?>\n<graphml/>', '#NEXUS\nbegin trees;'].map((text) => refusalOf(text)),
  ).toEqual([expect.stringContaining('GraphML'), expect.stringContaining('NEXUS')]));

test('a damaged file gives text or a problem, never a crash', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(RIVER_DBASE, RIVER_DBASE, RIVER_BOOK),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      async (file, changes) => {
        const bytes = Buffer.from(file);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const { value, problem } = await unpackFile(bytes);
        expect(value?.text ?? describeProblem(en, problem)).toBeTypeOf('string');
      },
    ),
    { numRuns: 600 },
  ));
