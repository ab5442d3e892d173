import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readPriceList, readTypedAmount } from '../../src/formats/decimals';
import { decodeText } from '../../src/formats/decode';
import { isWarning } from '../../src/formats/problems';
import { readInput } from '../../src/formats/read';
import { writePlanTable } from '../../src/formats/table/write';
import { en } from '../../src/messages/en';
import { describeProblem } from '../../src/messages/messages';
import { solve } from '../../src/solver/solve';
import { networks, plain, read, texts } from '../support/networks';

const decoded = (input, encoding?) => decodeText(Buffer.from(input, encoding)).text;
const outline = ({ downstream, orders }) => [[...downstream], texts(orders)];

test.each([
  ['commas', 'id,downstream,litres\na,,10.5\nb,a,20\nc,b,4\n'],
  ['pasted cells', 'Name\tParent\tLiters\nA\t\t10.5\nB\tA\t20\nC\tB\t4'],
  [
    'a German sheet',
    'Weihnachten 2026;;\r\n\r\nNAME;Downstream;Litres (l)\r\nPassau;;10,5\r\nMünchen;Passau;20\r\n"Bad; Tölz";München;4\r\n;;\r\n',
  ],
  ['a Czech sheet', 'sep=;\nNázev;Po proudu;Litry\nÚstí;;10,5\nPraha;Ústí;20\nPlzeň;Praha;4\nCelkem;;34,5\n'],
  ["R's write.csv", '"","id","next_down","litres"\n"1",100000,NA,10.5\n"2",7,1e+05,20\n"3",8,7,4\n'],
  ["R's write.table", '"id" "parent" "litres"\n"1" "a" NA 10.5\n"2" "b" "a" 20\n"3" "c" "b" 4\n'],
  ['pandas', ',id,parent,litres\n0,1,,10.5\n1,2,1.0,20.0\n2,3,2.0,4.0\n'],
  [
    'Markdown',
    '| id | downstream | litres |\n|---|---|--:|\n| a | | 10.5 |\n| b | a | 20 |\n| c | b | 4 |\n',
  ],
  ['names downstream of numbered rows', 'id,name,downstream,litres\n1,A,,10.5\n2,B,A,20\n3,C,B,4\n'],
  ['stray spaces and letter case', ' id , downstream , litres\nA\u00a0,,１０．５\nb,a, 20\n\u200bc,b,4\n'],
  ['a summed id column', 'id,next_down,litres\n1,0,10.5\n2,1,20\n3,2,4\nTotal,3,34.5\n'],
  ...[
    'HYRIV_ID,NEXT_DOWN',
    'COMID,toCOMID',
    'COMID,NextDownID',
    'ID,NEXTDOWNID',
    'Hydroseq,DnHydroseq',
    'link,to',
  ].map((pair) => [pair, `order,${pair},litres\n1,11,0,10.5\n1,12,11,20\n1,13,12,4\n`]),
])('reads %s', (_, text) =>
  expect(outline(read(decoded(text)))).toEqual([
    [-1, 0, 1],
    ['10.5', '20', '4'],
  ]),
);

test.each([
  ['windows-1252', 'M\xfcnchen \x80', 'München €'],
  ['windows-1250', 'D\xec\xe8\xedn \x9e', 'Děčín ž'],
])('guesses %s and says so', (encoding, bytes, text) => {
  expect(decodeText(Buffer.from(bytes, 'latin1'))).toEqual({
    text,
    notices: [{ kind: 'legacyEncoding', encoding }],
  });
});

test('a column called order is not litres', () => {
  const { network, notices } = readInput('link,to,order\n1,0,3\n2,1,2\n');
  expect(texts(network.orders)).toEqual(['1', '1']);
  expect(notices).toContainEqual({
    kind: 'noLitres',
    offered: { first: ['order'], count: 1 },
    streamOrder: true,
  });
});

test('every basin is kept, and ids that name no row are listed', () => {
  const { network, notices } = readInput('id,downstream\nPassau,\nUlm,Pasau\nx,Ulm\n');
  expect([...network.downstream]).toEqual([-1, -1, 1]);
  expect(notices).toContainEqual({ kind: 'likelyTypo', written: 'Pasau', meant: 'Passau', line: 3 });
  expect(notices).toContainEqual({ kind: 'basins', count: 2 });
});

test('columns are chosen by name or by number, with or without a header', () => {
  const expected = [
    [1, -1],
    ['5', '6'],
  ];
  expect(
    outline(read('v,FROM,dest\n5,a,b\n6,b,\n', { columns: { id: 'from', downstream: 'dest', litres: '1' } })),
  ).toEqual(expected);
  expect(outline(read('5,1,2\n6,2,0\n', { columns: { id: '2', downstream: '3', litres: '1' } }))).toEqual(
    expected,
  );
  expect(outline(read('a,b,5\nb,,6\n', { columns: { litres: '3' } }))).toEqual(expected);
});

test('numbers that could go two ways follow the rest of their column, or the option', () => {
  const table = (second) => `id;parent;litres\n1;;1.234\n2;1;${second}\n`;
  expect(texts(read(table('0,5')).orders)).toEqual(['1234', '0.5']);
  expect(texts(read(table('0.5')).orders)).toEqual(['1.234', '0.5']);
  expect(texts(read(table('5'), { decimalMark: ',' }).orders)).toEqual(['1234', '5']);
});

test.each([
  ['a repeated id', 'id,downstream\na,\nb,a\n\nb,a\n', 5, 'already used on line 3'],
  ['a circle', 'id,downstream\nz,a\na,b\nb,c\nc,a\n', 3, '“a”, “b”, “c”'],
  ['a fault after a cell of two lines', 'id,downstream,litres\n"a\nb",,1\nc,,x\n', 4, '“x” is not a number'],
  ['missing litres', 'id,downstream,litres\na,,NA\n', 2, '“litres” is empty'],
  ['a missing id', 'id,downstream\na,\n,a\n', 3, '“id” is empty'],
  ['an unquoted decimal comma', 'id,downstream,litres\na,,1,5\n', 2, '4 cells'],
  ['an open quote', 'id,downstream\na,\n"b,a\nc,a\n', 3, 'not closed'],
  ['an ambiguous number', 'id;parent;litres\n1;;1.234\n', 2, 'could be a fraction'],
  ['an impossible latitude', 'id,parent,lat,lon\n1,,148,11\n', 2, 'not a coordinate'],
  ['unknown columns', 'town,county\na,x\nb,y\n', 1, '“town”, “county”'],
  ['a column twice', 'id,parent,litres,litres\n1,,2,3\n', 1, 'Two columns'],
  ['a header alone', 'id,downstream\n', 1, 'no rows'],
])('refuses %s', (_, text, line, cause) => {
  const message = describeProblem(en, readInput(text).problem);
  expect(message).toContain(`line ${line}:`);
  expect(message).toContain(cause);
});

test.each([
  ['3 4.5 6', ['3', '4.5', '6']],
  ['3,4,6', ['3', '4', '6']],
  ['3,5; 4', ['3.5', '4']],
  ['100 200 300', ['100', '200', '300']],
  ['3 4; 6', ['3', '4', '6']],
  ['1 200; 2 500,5', ['1200', '2500.5']],
  ['100 200\n300 400', ['100', '200', '300', '400']],
])('the price list "%s" is %j', (list, prices) => expect(texts(readPriceList(list))).toEqual(prices));

test.each([
  ['1 200; 2 500', [{ kind: 'groupedDigits', text: '1 200' }]],
  ['1 200 2 000', [{ kind: 'spacedPrices', text: '2 000' }]],
  ['1 200, 2 500', [{ kind: 'spacedPrices', text: '1 200' }]],
  ['1\u00a0200 2\u00a0500', [{ kind: 'spacedPrices', text: '1 200' }]],
  ['1 200 000 2 500 000', [{ kind: 'spacedPrices', text: '200 000' }]],
  ['100 200 300\n', []],
  ['100\t200\n300', []],
])('a space that may group thousands in the prices "%s" is told of', (list, expected) => {
  const notices = [];
  readPriceList(list, undefined, notices);
  expect(notices).toEqual(expected);
  expect(notices.filter(isWarning)).toEqual(expected.filter(({ kind }) => kind === 'spacedPrices'));
});

test("a typed amount takes the user's own mark as decimal, and is refused if the other could group", () => {
  expect([
    readTypedAmount('1,234', ','),
    readTypedAmount('1,234', '.'),
    readTypedAmount('12 000', '.'),
  ]).toEqual([{ whole: 1, millionths: 234_000 }, 'ambiguous', { whole: 12_000, millionths: 0 }]);
});

test.each(['.', ','])('the plan\'s table with the mark "%s" reads back as the same network', (mark) => {
  const name = fc.constantFrom(
    '',
    'Bad Tölz',
    '=1+1',
    '-x',
    "'quoted",
    "'=",
    '@a',
    'a;b,"c"',
    '7',
    'NA',
    'Total',
    '# x',
    'id',
  );
  fc.assert(
    fc.property(networks(name), (network) => {
      expect(plain(read(decoded(writePlanTable(network, solve(network).plan, mark))))).toEqual(
        plain(network),
      );
    }),
  );
});

test("the plan's table is safe and right for Excel", () => {
  const network = {
    ...read('2 2\n1.5 2\n3 1\n1 2\n'),
    pointNames: ['=cmd|x', '+1'],
    beerNames: ['@a', '-b'],
  };
  expect(writePlanTable(network, solve(network).plan, ',')).toBe(
    '\ufeffid;name;downstream;litres;beer;beer_name;price;cost;menu_beer;menu_name;menu_price\r\n' +
      "1;'=cmd|x;;3;1;'@a;1,5;4,5;1;'@a;1,5\r\n2;'+1;1;1;2;'-b;2;2;2;'-b;2\r\n",
  );
});

const tableNaming = (name, mark) => {
  const network = { ...read('2 2\n1.5 2\n3 1\n1 2\n'), pointNames: [name, 'b'], beerNames: ['c', name] };
  return writePlanTable(network, solve(network).plan, mark);
};
const riskyName = (...more) =>
  fc.string({ unit: fc.constantFrom(...'a ,;"\'=+-@＝＋－＠', ...more), minLength: 1, maxLength: 8 });

test.each(['.', ','])('no cell is a formula, wherever a table with the mark "%s" is split', (mark) => {
  fc.assert(
    fc.property(riskyName('\t', '\r', '\n'), (name) => {
      const table = tableNaming(name, mark);
      for (const delimiter of [',', ';', '\t']) {
        const heedingQuotes = Papa.parse(table, { delimiter }).data.flat();
        // Quotes count only at the start of a cell, which on another delimiter is not where we put them.
        const ignoringQuotes = table
          .split(new RegExp(`[${delimiter}\r\n]`))
          .map((cell) => cell.replace(/^"+/, ''));
        const cells = [...heedingQuotes, ...ignoringQuotes];
        expect(cells.filter((cell) => /^\s*[=+\-@＝＋－＠]/.test(cell))).toEqual([]);
      }
    }),
    { examples: [['a;=1+1;'], ['a,=1+1,'], ['＝1+1'], ['a\n=1'], ['a;"=1'], ['"=1']] },
  );
});

test.each(['.', ','])('guarded names read back from a table with the mark "%s"', (mark) => {
  // The reader tidies the spaces of every cell.
  const tidyName = riskyName().filter((name) => !/^ | $| {2}/.test(name));
  fc.assert(
    fc.property(tidyName, (name) => {
      expect(read(decoded(tableNaming(name, mark)))).toMatchObject({
        pointNames: [name, 'b'],
        beerNames: ['c', name],
      });
    }),
    { examples: [['a;=1+1;'], ['＝1+1'], ["a;'=1"], ["'＝1"], ['=a,=b']] },
  );
});

test('a name with any delimiter is quoted, for spreadsheets that split on several', () => {
  expect(tableNaming('a;b', '.')).toContain('1,"a;b",');
  expect(tableNaming('a,b', ',')).toContain('1;"a,b";');
  expect(tableNaming('a\tb', '.')).toContain('1,"a\tb",');
});

test.each([
  ['a;=1+1;', 'a;=1+1;'],
  ["a;'=1", "a;'=1"],
  ["'=a;'=b", "=a;'=b"],
  ['＝1+1', '＝1+1'],
  ["''＝1", "'＝1"],
])('the cell %s of a table from the first release is still the name %s', (cell, name) => {
  expect(read(`id,name,downstream,litres\n1,${cell},,3\n2,b,1,1\n`).pointNames).toEqual([name, 'b']);
});

test('the quick ways of splitting rows and finding numbered ids read what the careful ones do', () => {
  const below = fc.oneof(fc.nat(12).map(String), fc.constantFrom('', '-1', '03', '2.0', 'NA', 'x', '1e+00'));
  const litres = fc.constantFrom('0', '7', '007', '1.5', '999999999999', '1000000000001');
  const degrees = fc.constantFrom('', '5', '-0.25', '91', '1e1', 'NaN', '7°');
  const row = fc.tuple(fc.nat(12).map(String), below, litres, degrees, degrees);
  const outcomeOf = (rows, joint) => {
    const text = [['id', 'parent', 'litres', 'lon', 'lat'], ...rows]
      .map((cells) => cells.join(joint))
      .join('\n');
    const { network, problem } = readInput(text);
    return problem?.kind ?? [network.downstream, network.orders, network.coordinates];
  };
  const law = fc.property(
    fc.uniqueArray(row, { minLength: 1, maxLength: 5, selector: ([id]) => id }),
    (some) => {
      const rowsWith = (last) => [
        ['20', '', '1', '1', '1'],
        ['21', '20', '1', '1', '1'],
        ...some,
        [last, '20', '1', '1', '1'],
      ];
      // A space makes a line need tidying, and one far id rules out the lookup table.
      expect(outcomeOf(rowsWith('22'), ',')).toEqual(outcomeOf(rowsWith('9000000'), ', '));
    },
  );
  fc.assert(law, { numRuns: 400 });
});
