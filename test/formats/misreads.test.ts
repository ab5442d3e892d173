// Ordinary input that a careless reader gets wrong.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { fixedPointText, parseAmount } from '../../src/network/amounts';
import { FIRST, plain, read, refusalOf, texts } from '../support/networks';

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
