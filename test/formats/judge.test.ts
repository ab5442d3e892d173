import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/formats/decode';
import { rewriteAmounts, writeJudgeText } from '../../src/formats/judge/write';
import { attempt } from '../../src/formats/problems';
import { readInput } from '../../src/formats/read';
import { cs } from '../../src/messages/cs';
import { en } from '../../src/messages/en';
import { describeProblem } from '../../src/messages/messages';
import { drainingTo } from '../../src/network/topology';
import {
  FIRST,
  SECOND,
  amounts,
  anyAmount,
  expectSound,
  plain,
  puzzles,
  read,
  texts,
} from '../support/networks';

const withLine = (number, text) =>
  SECOND.split('\n')
    .with(number - 1, text)
    .join('\n');
const readBytes = (input) => readInput(decodeText(Buffer.from(input)).text);
const SEGMENTS = SECOND.split('\n').slice(3).join('\n');

test('writing and reading gives the same network, whatever the order of the segments', () => {
  fc.assert(
    fc.property(puzzles({ points: 30, amount: anyAmount, forest: false }), fc.nat(), (puzzle, seed) => {
      expect(plain(read(writeJudgeText(puzzle, seed)))).toEqual(
        plain({ ...puzzle, downstream: drainingTo(puzzle.downstream, 0) }),
      );
    }),
  );
});

test('any N − 1 segments are read exactly when they join all N points', () => {
  const pairs = (count) =>
    fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { minLength: count - 1, maxLength: count - 1 });
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 7 }).chain(pairs), (segments) => {
      const count = segments.length + 1;
      const joined = new Set([0]);
      for (const point of joined)
        for (const ends of segments) if (ends.includes(point)) joined.add(ends[0]).add(ends[1]);
      const lines = segments.map(([a, b]) => `${a + 1} ${b + 1}`);
      const { network } = readInput([`${count} 3`, '1 2 3', '1 '.repeat(count), ...lines].join('\n'));
      expect(network !== undefined).toBe(joined.size === count);
      for (const [a, b] of network ? segments : [])
        expect(network.downstream[a] === b || network.downstream[b] === a).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

test('new amounts leave the segments as they were written', () => {
  const text = '3 2\n1 2\n1 1 1\n3 2 // first\n2 1\n';
  expect(rewriteAmounts(text, read(text), { ...read(text), orders: amounts([4, 5.5, 6]) })).toBe(
    '3 2\n1 2\n4 5.5 6\n3 2 // first\n2 1\n',
  );
});

test.each([
  ['CRLF', SECOND.replaceAll('\n', '\r\n')],
  ['old Mac line ends', SECOND.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${SECOND}`],
  ['UTF-16', Buffer.from(`\ufeff${SECOND}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(SECOND, 'utf16le').swap16()],
  ['UTF-32', Buffer.from(Uint32Array.from(`\ufeff${SECOND}`, (character) => character.charCodeAt(0)).buffer)],
  ['a DOS end of file', `${SECOND}\x1a`],
  ['no last line end', SECOND.trim()],
  ['tabs and blank lines', `\n${SECOND.replaceAll(' ', '\t').replaceAll('\n', ' \t\n\n')}`],
  [
    'no-break, thin and zero-width spaces',
    SECOND.replaceAll(' ', '\u00a0\u200b\u2009').replaceAll('\n', '\u200e\n'),
  ],
  ['full-width digits', SECOND.replace('8 5', '８\u3000５')],
  ['one line', SECOND.replaceAll('\n', ' ')],
  ['one number a line', SECOND.replaceAll(' ', '\n'), 'wrappedList'],
  ['wrapped orders', withLine(3, '1 1 1 1 1 1\n1 1'), 'wrappedList'],
  ['wrapped segments', SECOND.replace(SEGMENTS, '1 4 2 4 3 4 4\n5 5 6 5 7 5 8')],
  ['a heading with a digit', `Příklad vstupu 2:\n${SECOND}`, 'skippedText'],
  ['labels', SECOND.replace('3 1 4', '**Prices:** 3 1 4'), 'skippedText'],
  ['a page footer', withLine(5, 'Page 2 of 3\n\f2 4'), 'skippedText'],
  ['comments', `# case 7\n${withLine(1, '8 5 // N K')}`, 'skippedText'],
  ['a comment that looks like a header', `// name, parent\n${SECOND}`, 'skippedText'],
  ['remarks in a margin', withLine(2, '3 1 4 2 5      K prices'), 'skippedText'],
  ['code fences', `\`\`\`text\n${SECOND.replace('5 6', '```\n\n5 6')}`],
  ['a chat quotation', SECOND.replace(/^/gm, '> ')],
  ['semicolons from a spreadsheet', SECOND.replaceAll(' ', ';').replaceAll('\n', ';;\n')],
  ['commas from a spreadsheet', SECOND.replaceAll(' ', ',').replaceAll('\n', ',,\n'), 'commaSeparated'],
  [
    'points from 0',
    SECOND.replace(
      SEGMENTS,
      SEGMENTS.replace(/\d/g, (digit) => digit - 1),
    ),
    'numberedFromZero',
  ],
  ['an answer below', `${SECOND}\nOutput:\n11\n2 2 2 1 4 2 2 2\n`, 'answerBelow'],
])('reads %s', (_, input, notice?) => {
  const { network, problem, notices } = readBytes(input);
  expect(problem).toBeUndefined();
  expect(network).toEqual(read(SECOND));
  if (notice) expect(notices.map(({ kind }) => kind)).toContain(notice);
  else expect(notices).toEqual([]);
});

test('an answer below the input is handed on', () => {
  expect(readInput(`${FIRST}42\n4 1 4 3 4\n`).answer).toBe('42\n4 1 4 3 4\n');
});

test.each([
  ['0,5 1,25', ['0.5', '1.25']],
  ['0,5 1,250', ['0.5', '1.25']],
  ['1.250 2', ['1.25', '2']],
  ['1,000,000 1,250', ['1000000', '1250']],
  ['1.234,5 2', ['1234.5', '2']],
  ['1, 2', ['1', '2']],
])('the prices "%s" are %j', (prices, expected) =>
  expect(texts(read(`1 2\n${prices}\n1\n`).prices)).toEqual(expected),
);

test.each([
  ['alone', SEGMENTS],
  ['after N', `8\n${SEGMENTS}`],
  ['from 0', SEGMENTS.replace(/\d/g, (digit) => digit - 1)],
  ['on one line', SEGMENTS.replaceAll('\n', ' ')],
])('segments %s are the chromatic sum', (_, text) => {
  const { network, notices } = readInput(text);
  expect(network).toEqual({ ...read(SECOND), prices: amounts([1, 2, 3, 4]) });
  expect(notices).toContainEqual({ kind: 'segmentsAlone', points: 8 });
});

describe('refuses', () => {
  test.each([
    ['seven orders', withLine(3, '1 1 1 1 1 1 1'), 3, 'Expected 8 orders but found 7. Add 1'],
    ['six orders, which a segment would fill up', withLine(3, '1 1 1 1 1 1'), 3, 'found 6'],
    ['nine orders', withLine(3, '1 1 1 1 1 1 1 1 1'), 3, 'Remove 1'],
    ['a short wrapped list', withLine(3, '1 1 1 1\n1 1 1'), 3, 'found 7 (up to line 4)'],
    ['two orders where all lines are pairs', '3 2\n1 2\n1 1\n1 2\n2 3\n', 3, 'Expected 3 orders'],
    [
      'a price that belongs to the orders',
      SECOND.replace('2 5\n1 ', '2 5 1\n'),
      2,
      'Expected 5 prices but found 6',
    ],
    ['prices that the orders would fill up', '2 5\n5 6 7\n7 8\n1 2\n', 2, 'Expected 5 prices but found 3'],
    ['a text that ends early', '8 5\n3 1 4 2 5\n', 2, '8 orders should follow'],
    ['a number too many in the first line', withLine(1, '8 5 3'), 1, 'Expected 2 numbers'],
    ['a miscount on one line', `${FIRST.replaceAll('\n', ' ')}9`, 1, 'call for 19'],
    ['one beer', '2 1\n4\n1 1\n1 2\n', 1, 'from 2 to 1,000,000'],
    ['no points', '0 2\n3 4\n', 1, 'from 1 to 1,000,000'],
    ['too many points', '4000000000 2\n1 2\n1 1\n1 2\n', 1, '1,000,000'],
    ['a letter for a digit', withLine(2, '3 l 4 2 5'), 2, '“l” is not a number'],
    ['a letter that opens a segment', withLine(4, 'l 4'), 4, '“l” is not a whole number'],
    ['a superscript', withLine(2, '3 10² 4 2 5'), 2, 'is not a number'],
    ['a typographic minus', withLine(3, '1 1 −1 1 1 1 1 1'), 3, 'is negative'],
    ['too large a price', withLine(2, '3 1000000000001 4 2 5'), 2, '10^12'],
    ['a comma that could group thousands', withLine(2, '3 1,234 4 2 5'), 2, 'could be a fraction'],
    ['a fraction of a point', withLine(6, '3 4.5'), 6, 'not a whole number'],
    ['a point out of range', withLine(6, '3 9'), 6, 'no point 9'],
    ['a stray point 0', withLine(6, '0 4'), 6, 'no point 0'],
    ['half a segment', withLine(6, '3\n4 4 5').replace('4 5\n4 5', '4 5'), 6, 'has 1 number'],
    ['a loop', withLine(5, '2 2'), 5, 'joins point 2 to itself'],
    ['a repeated segment', withLine(5, '4 1'), 5, 'repeated from line 4'],
    ['a cycle', withLine(10, '6 7'), 10, 'points 6, 5, 7'],
    [
      'too few segments',
      SECOND.replace('5 8\n', ''),
      9,
      'Expected 7 segments but found 6. Nothing joins point 8',
    ],
    ['too few segments above an answer', `${SECOND.replace('5 8\n', '')}11\n2 2 2 1 4 2 2 2`, 9, 'found 6'],
    ['a segment too many', `${SECOND}1 8\n`, 11, 'too many segments'],
    ['leftover numbers', `${SECOND}11\n2 2 2\n`, 11, '4 more numbers'],
    ['segments alone with a gap', '1 2\n2 3\n3 7\n', 3, 'points 1 to 4'],
  ])('%s', (_, text, line, cause) => {
    const message = describeProblem(en, readInput(text).problem);
    expect(message).toContain(`line ${line}:`);
    expect(message).toContain(cause);
  });

  test('with the exact place of the word', () => {
    expect(readInput(`\n${withLine(2, '3  1x 4 2 5')}`).problem.place).toEqual({
      line: 3,
      column: 3,
      length: 2,
    });
  });

  test.each([
    ['nothing', ' \n', 'empty'],
    ['prose', 'hello there', 'noNumbers'],
  ])('%s', (_, text, kind) => expect(readInput(text).problem.kind).toBe(kind));

  test.each([
    ['\x7fELF\x02\0\0\0\x01', { kind: 'notText', looksLike: 'other' }],
    ['\xff\xfe1\0 ', { kind: 'wrongEncoding', encoding: 'utf-16le' }],
  ])('the bytes %j', (bytes, problem) =>
    expect(attempt(() => decodeText(Buffer.from(bytes, 'latin1'))).problem).toEqual(problem),
  );
});

test('damaged text gives a sound network or a message with a real line, never a crash', () => {
  const table = 'id;downstream;litres\n"a";;1,5\nb;a;2\n';
  const pieces = fc.constantFrom(
    '',
    ' ',
    '\n',
    '0',
    '1',
    '9',
    '-',
    '.',
    ',',
    ';',
    '"',
    '\t',
    '#',
    'e',
    '{',
    '\u00a0',
    ':',
    '1e999',
    'word ',
  );
  const splices = fc.array(fc.tuple(fc.nat(70), fc.nat(6), pieces), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(
      fc.constantFrom(FIRST, SECOND, SEGMENTS, table, '1 2\n1 2\n3', ''),
      splices,
      (start, changes) => {
        const text = changes.reduce(
          (before, [at, length, piece]) => before.slice(0, at) + piece + before.slice(at + length),
          start,
        );
        const { network, problem } = readInput(text);
        if (network) return expectSound(network);
        expect(problem.place?.line ?? 1).toBeLessThanOrEqual(text.split('\n').length);
        for (const messages of [en, cs])
          expect(describeProblem(messages, problem)).not.toMatch(/undefined|NaN|object/);
      },
    ),
    { numRuns: 10_000 },
  );
});

test('dropping or doubling any one number is never read as a network', () => {
  for (const text of [FIRST, SECOND]) {
    for (const { index } of text.matchAll(/\d/g)) {
      for (const replacement of ['', '1 1'])
        expect(readInput(text.slice(0, index) + replacement + text.slice(index + 1)).problem).toBeDefined();
    }
  }
});
