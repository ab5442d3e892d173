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
