import { expect, test } from 'vitest';
import { fixedPointText, parseAmount } from '../../src/network/amounts';
import { amounts, texts } from '../support/networks';

test.each([
  ['007', '7'],
  ['+1.50', '1.5'],
  ['.05', '0.05'],
  ['5.', '5'],
  ['-0.0', '0'],
  ['1e+05', '100000'],
  ['2.5E-3', '0.0025'],
  ['1e-6', '0.000001'],
  ['3.1400000000', '3.14'],
  ['999999999999.999999', '999999999999.999999'],
])('%s is %s', (written, value) => expect(texts(amounts([written]))).toEqual([value]));

test.each([
  ['', 'notNumber'],
  ['.', 'notNumber'],
  ['0x10', 'notNumber'],
  ['Infinity', 'notNumber'],
  ['-0.1', 'negative'],
  ['1000000000000.000001', 'tooLarge'],
  ['1e13', 'tooLarge'],
])('"%s" is %s', (written, fault) => expect(parseAmount(written)).toBe(fault));

test('fixed-point text has no trailing zeros', () => {
  expect([1000n, 1500n, 5n, -20n, 0n].map((units) => fixedPointText(units, 3))).toEqual([
    '1',
    '1.5',
    '0.005',
    '-0.02',
    '0',
  ]);
});
