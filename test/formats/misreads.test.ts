// Ordinary input that a careless reader gets wrong.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { writePlanTable } from '../../src/formats/table/write';
import { fixedPointText, parseAmount } from '../../src/network/amounts';
import { solve } from '../../src/solver/solve';
import { FIRST, networks, plain, read, refusalOf, texts } from '../support/networks';

const chain = (a, b, c) => `id,parent,litres\n1,,${a}\n2,1,${b}\n3,2,${c}\n`;
const noticesOf = (text, options?) => readInput(text, options).notices;
const kindsOf = (text, options?) => noticesOf(text, options).map(({ kind }) => kind);
const flowOf = (text, options?) => [...read(text, options).downstream];

test('long decimals are rounded to six places, half to even', () => {
  const tail = fc.oneof(fc.constantFrom(0, 1, 499_999, 500_000, 500_001, 999_999), fc.nat(999_999));
  const head = fc.oneof(fc.constantFrom(0n, 1n, 999_999n, 10n ** 18n - 1n), fc.bigInt(0n, 10n ** 18n - 1n));
  fc.assert(
    fc.property(head, tail, (units, rest) => {
      const {
        whole,
        millionths,
        isRounded = false,
      } = parseAmount(fixedPointText(units * 1_000_000n + BigInt(rest), 12));
      const goesUp = rest > 500_000 || (rest === 500_000 && units % 2n === 1n);
      expect([BigInt(whole) * 1_000_000n + BigInt(millionths), isRounded]).toEqual([
        units + BigInt(goesUp),
        rest > 0,
      ]);
    }),
  );
});

test('float noise is rounded, with one notice that counts it, prices included', () => {
  const [text, options] = [
    chain('0.30000000000000004', '172.568999999999988', '-1e-17'),
    { prices: '1 2.0000001' },
  ];
  expect(texts(read(text, options).orders)).toEqual(['0.3', '172.569', '0']);
  expect(noticesOf(text, options).filter(({ kind }) => kind === 'rounded')).toEqual([
    { kind: 'rounded', count: 4 },
  ]);
  expect(noticesOf(FIRST.replace('7', '7.00000049'))).toEqual([{ kind: 'rounded', count: 1 }]);
});

test.each([
  [
    'a space before a quote',
    'name, downstream\n"Ulm, Donau", \n "Hof" , "Ulm, Donau"\n',
    ['Ulm, Donau', 'Hof'],
  ],
  [
    'a title that opens with a quote',
    '"Upper rivers" survey\nname,downstream\nUlm,\nHof,Ulm\n',
    ['Ulm', 'Hof'],
  ],
  ['a title with a lone quote', '"Upper rivers\nname,downstream\n"Ulm",\nHof,Ulm\n', ['Ulm', 'Hof']],
  [
    'quotes as part of a cell',
    'name\tdownstream\n"Zum Ochsen" Hof\t\n"Alt\t"Zum Ochsen" Hof\n',
    ['"Zum Ochsen" Hof', '"Alt'],
  ],
  [
    'inner quotes that are not doubled',
    'name,downstream\n"Hof "Post"",\n5" pipe,"Hof "Post""\n',
    ['Hof "Post"', '5" pipe'],
  ],
  ['comments with commas', 'id,downstream\na,\n# checked in May, 2026\n#c,a\n// so, far\nb,a\n', ['a', 'b']],
  ['ids that look like comments', 'id,downstream\n#a,\n#b,#a\n', ['#a', '#b']],
])('reads %s', (_, text, names) =>
  expect(read(text)).toMatchObject({ pointNames: names, downstream: Int32Array.of(-1, 0) }),
);

test('too many columns or rows are refused before the table is read', () => {
  expect(refusalOf(`id,downstream\na,\nb,a${','.repeat(100_000)}\n`)).toMatch(/line 3.*16,384 columns/);
  // Reading would meet the empty id first.
  expect(refusalOf(`id,downstream\n,a\n${'b,a\n'.repeat(1_100_000)}`)).toContain('1,000,000');
});

test.each([
  ['a grouped id beside a small one', 'id;downstream\n1;\n1000;1\n7;1.000\n', [-1, 0, 1]],
  [
    'grouped ids above plain cells',
    'id\tdownstream\n1\t\n1,000\t1\n1,234,567\t1000\n9\t1234567\n',
    [-1, 0, 1, 2],
  ],
  ['a column with three decimals throughout', 'id,downstream\n1,\n2,1.000\n1000,2.000\n', [-1, 0, 1]],
  ['a mouth that flows into itself', 'id,downstream\na,a\nb,a\n', [-1, 0]],
  ['rows that are all mouths', 'id,downstream\na,\nb,0\nc,c\n', [-1, -1, -1]],
])('joins %s', (_, text, flow) => expect(flowOf(text)).toEqual(flow));

test.each(['0', '-1', '-9999', '0.0'])('%s at a mouth is no typo', (mark) =>
  expect(kindsOf(`id,downstream,litres\n1,${mark},1\n2,1,1\n3,${mark},1\n4,3,1\n`)).toEqual([
    'columns',
    'basins',
    'defaultPrices',
  ]),
);

test.each([
  ['a swap', 'Ulm,\nHof,Uml\n', 'Ulm'],
  ['a lost accent, where the mouth is named too', 'München,Meer\nHof,Munchen\nCham,Hof\n', 'München'],
  ['a slip in a number', '1234,\n5678,1284\n9,5678\n', '1234'],
  ['a name that is near only to one upstream', 'Ulm,\nHof,Chan\nCham,Hof\n', undefined],
])('%s is a warning with the nearest id', (_, rows, meant) => {
  const text = `id,downstream\n${rows}x,${rows.split(',')[0]}\n`;
  const typos = noticesOf(text).filter(({ kind }) => kind === 'likelyTypo');
  expect(typos).toEqual([{ kind: 'likelyTypo', line: 3, written: rows.split('\n')[1].split(',')[1], meant }]);
  if (meant) expect(flowOf(text, { corrections: [[typos[0].written, meant]] }).slice(0, 2)).toEqual([-1, 0]);
});

test('rivers that leave a table of numbers are no typos, and a correction that has been overtaken is dropped', () => {
  expect(kindsOf('id,downstream\n101,100\n102,101\n201,200\n')).not.toContain('likelyTypo');
  expect(flowOf('id,downstream\nUlm,\nUml,\nHof,Uml\n', { corrections: [['Uml', 'Ulm']] })).toEqual([
    -1, -1, 1,
  ]);
});

test('columns that link nothing, and a river that splits, are refused', () => {
  expect(refusalOf('id,value\na,\nb,17\n', { columns: { id: 'id', downstream: 'value' } })).toMatch(
    /line 3: No row flows.*“17”/,
  );
  expect(refusalOf('id,downstream\na,\nb,a\nc,a\nc,b\n')).toMatch(/line 5: “c” flows another way on line 4/);
});

test('a unit is dropped if every cell has the same, and refused otherwise', () => {
  for (const cells of [
    ['10 l', '7L', '0'],
    ['10 litres', '7 litre', '0 litres'],
    ['€10', '€ 7', '€0'],
    ['10 m3/s', '7 m3/s', '0'],
  ])
    expect(texts(read(chain(...cells)).orders)).toEqual(['10', '7', '0']);
  for (const cells of [
    ['10 l', '7 hl', '1 l'],
    ['10', '1l', '1'],
    ['10k', '7k', '1k'],
  ])
    expect(refusalOf(chain(...cells))).toContain('is not a number');
});

test.each([
  ['1,250 2', ['1.25', '2']],
  ['1.250 2', ['1250', '2']],
  ['3 4.5', ['3', '4.5']],
])('with a decimal comma, the prices "%s" are %j', (prices, expected) =>
  expect(texts(read('1 2\n', { prices, decimalMark: ',' }).prices)).toEqual(expected),
);

test.each([
  '1 of 3 12/15/19, 6:06 PM',
  '15. 12. 2019 18:06 Zadání',
  '2 z 3',
  'https://example.org/task 1/3',
  '- 2 -',
])('the page footer "%s" is skipped', (footer) =>
  expect(plain(read(FIRST.replace('3 4\n', `${footer}\n3 4\n`)))).toEqual(plain(read(FIRST))),
);

test("the plan's table means the same with its rows in any order", () => {
  fc.assert(
    fc.property(networks(fc.constantFrom('', 'Ulm', '7')), fc.infiniteStream(fc.nat()), (network, keys) => {
      const [header, ...rows] = writePlanTable(network, solve(network).plan, '.').trim().split('\r\n');
      const shuffled = rows.map((row) => [keys.next().value, row]).sort(([a], [b]) => a - b);
      expect(plain(read([header, ...shuffled.map(([, row]) => row)].join('\n')))).toEqual(plain(network));
    }),
  );
});

test("a beer that was deleted from the plan's table is a warning, and pins keep their beers", () => {
  const text = 'id,downstream,litres,pinned,menu_beer,menu_price\n1,,1,3,1,5\n2,1,1,,3,9\n';
  expect([kindsOf(text), [...read(text).pins]]).toEqual([expect.arrayContaining(['missingBeers']), [1, -1]]);
  expect(refusalOf(text.replace(',3,9', ',1,9'))).toMatch(/line 3: Beer 1 is in the column/);
});

test('a link may hold a table, but not a link of text', () => {
  const linkTo = (text) => `http://localhost/#input=${encodeURIComponent(text)}`;
  expect(read(linkTo(chain(10, 7, 13)))).toEqual(read(chain(10, 7, 13)));
  expect(refusalOf(linkTo(linkTo(FIRST)))).toContain('damaged');
});

test('a chosen format is the only one tried', () => {
  expect(refusalOf(chain(1, 2, 3), { format: 'judge' })).toContain('line 2');
  expect(refusalOf('7', { format: 'table' })).toBe('The input does not have the form of a table.');
});
