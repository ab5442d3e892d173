import { expect, test } from 'vitest';
import { cs } from '../../src/messages/cs';
import { en } from '../../src/messages/en';

const spaced = (text) => text.replaceAll('\u00a0', ' ');

test('counts take the right plural', () => {
  expect([1, 2, 5, 22, 100_000].map((points) => spaced(cs.size(points, points)))).toEqual([
    '1 bod, 1 pivo',
    '2 body, 2 piva',
    '5 bodů, 5 piv',
    '22 bodů, 22 piv',
    '100 000 bodů, 100 000 piv',
  ]);
  expect(en.size(1, 2)).toBe('1 point, 2 beers');
});

test('totals are grouped for the language and stay exact', () => {
  const money = 123_456_789_012_345_678_901_000_000_000_005n;
  expect([en.money(money), spaced(cs.money(money))]).toEqual([
    '123,456,789,012,345,678,901.000000000005',
    '123 456 789 012 345 678 901,000000000005',
  ]);
});

test('no sentence that the page can show names one of the command’s flags', () => {
  const sources = import.meta.glob(['../../src/messages/**/*.ts', '!**/command/**'], {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  expect(Object.keys(sources)).toEqual(
    expect.arrayContaining(['../../src/messages/en/notices.ts', '../../src/messages/cs/problems.ts']),
  );
  const lines = Object.values(sources).flatMap((source) => source.split('\n'));
  expect(lines.filter((line) => /--[a-z]/.test(line))).toEqual([]);
});
