import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeJudgeText } from '../../src/formats/judge/write';
import { readCases, readInput } from '../../src/formats/read';
import { EXAMPLE, PARENTS, kindsOf, lines, segmentsIn } from '../support/forms';
import { FIRST, SECOND, plain, puzzles, read, refusalOf, texts } from '../support/networks';

const SEGMENTS = lines((a, b) => `${a} ${b}`);
const FROM_ZERO = lines((a, b) => `${a - 1} ${b - 1}`);
const less = (numbers) => numbers.map((number) => number - 1);
const FORMS = [
  ['N parents', `8\n${PARENTS.join(' ')}\n`],
  ['N parents from 0', `8\n${less(PARENTS).join(' ')}\n`],
  ['N parents with −1 at the mouth', `8\n${PARENTS.with(0, -1).join(' ')}\n`],
  ['N parents from 0, the mouth its own', `8\n${less(PARENTS).with(0, 0).join(' ')}\n`],
  ['N − 1 parents', `8\n${PARENTS.slice(1).join(' ')}\n`],
  ['N − 1 parents from 0', `8\n${less(PARENTS.slice(1)).join(' ')}\n`],
  ['N M', `8 7\n${SEGMENTS}`],
  ['N M from 0', `8 7\n${FROM_ZERO}`],
  ['N, orders and segments', `8\n1 2 3 4 5 6 7 8\n${SEGMENTS}`],
  ['lengths', `8\n${lines((a, b) => `${a} ${b} -${a}.5`)}`],
  ['N M and lengths', `8 7\n${lines((a, b) => `${a}\t${b}\t${a + b}`)}`],
  [
    "the judge's text with lengths",
    SECOND.replace(
      SEGMENTS,
      lines((a, b) => `${a} ${b} 9`),
    ),
  ],
];

test.each([
  ...FORMS,
  ['one parent a line', `8\n${PARENTS.join('\n')}`],
  ['lengths and no count', lines((a, b) => `${a} ${b} 9`)],
])('reads %s', (name, text) => {
  expect([readInput(text).format, segmentsIn(text)]).toEqual(['contest', EXAMPLE]);
  expect(kindsOf(text).includes('extrasIgnored')).toBe(name.includes('lengths'));
});

test.each([...FORMS, ['N and segments', `8\n${SEGMENTS}`]])('reads one case and three of %s', (_, text) => {
  expect(read(`1\n${text}`)).toEqual(read(text));
  expect(readInput(`3\n${text}\n${text}${text}`, { case: 3 })).toMatchObject({
    cases: 3,
    network: read(text),
  });
});

test('orders are kept, and a case may be a single point', () => {
  expect(texts(read('3\n10 7 13\n1 2\n2 3\n').orders)).toEqual(['10', '7', '13']);
  for (const text of ['3\n1\n2\n1 2\n1\n', '3\n1\n0\n2\n0 1\n1\n0\n', '3\n1\n5\n2\n3 4\n1 2\n1\n9\n'])
    expect(readCases(text, {}).value.map(({ network }) => network.downstream.length)).toEqual([1, 2, 1]);
});

test("any cases of the judge's text read as they do alone, also with wrapped lists", () => {
  fc.assert(
    fc.property(fc.array(puzzles({ forest: false }), { minLength: 2, maxLength: 4 }), (list) => {
      const cases = list.map((puzzle) => writeJudgeText(puzzle, 1));
      const together = readCases(`${cases.length}\n${cases.join('')}`, {}).value;
      expect(together.map(({ network }) => plain(network))).toEqual(cases.map((text) => plain(read(text))));
    }),
  );
  expect(read(`2\n${SECOND.replace('1 1 1 1 1 ', '1 1 1 1 1\n')}${FIRST}`, { case: 2 })).toEqual(read(FIRST));
});

test('segments alone that count down from their last point stay segments', () =>
  expect(read('3 2\n2 1\n1 0\n').downstream).toHaveLength(4));

test.each([
  [`2\n${FIRST.replace('7 3 1', '7 3')}${SECOND}`, /line 4: Expected 5 orders but found 4/],
  [`2\n${FIRST}${SECOND.replace('5 8', '5 9')}`, /line 18: There is no point 9/],
  [`3\n${FIRST}${SECOND}`, /line 1: .*3 cases, but the text ends after 2/],
  [`2\n8\n${SEGMENTS}3\n1 2\n`, /line 10: Case 2/],
  [`1\n8\n${SEGMENTS}2\n1 2\n`, /line 10: The text goes on/],
  ['4\n0 3 4 2\n', /line 2: .*circle through the points 2, 3, 4/],
  ['4\n1 2 7\n', /line 2: There is no point 7/],
  ['3 3\n1 2\n2 3\n3 1\n', /line 4: There are too many segments/],
])('refuses %j', (text, message) => expect(refusalOf(text)).toMatch(message));

test('a case that is not there is refused', () =>
  expect(refusalOf(FIRST, { case: 2 })).toContain('no case 2'));

test("judge's text with a number or a line dropped, doubled or spoilt never passes as another form", () => {
  const damage = fc.tuple(
    fc.constantFrom('line', 'number'),
    fc.nat(),
    fc.constantFrom('', '$& $&', 'x', '-1'),
  );
  fc.assert(
    fc.property(
      puzzles({ points: 8, beers: 5, forest: false, amount: fc.nat(9) }),
      damage,
      (puzzle, [unit, at, replacement]) => {
        fc.pre(puzzle.downstream.length > 2);
        const pieces = writeJudgeText(puzzle, 1).match(unit === 'line' ? /.+\n/g : /\d+\s/g);
        const index = at % pieces.length;
        const { network, format } = readInput(
          pieces.with(index, pieces[index].replace(unit === 'line' ? /.+\n/ : /\d+/, replacement)).join(''),
        );
        expect(network && format).toBeOneOf([undefined, 'judge']);
      },
    ),
    { numRuns: 5000 },
  );
});

const ORDERS = '1 2 3 4 5 6 7 8\n';
test.each([
  [`8 2\n${SEGMENTS}1 5\n3 4\n`, 9],
  [`8\n${SEGMENTS}2\n1 5\n3 4\n`, 9],
  [`8 7\n${SEGMENTS}1\n1 5\n`, 9],
  [`8 2\nABBABAAB\n${SEGMENTS}1 5 A\n3 4 B\n`, 10],
  [`8 1\nA B B A B A A B\n${SEGMENTS}ADD 1 5\n`, 10],
  [`8 1\n01101001\n${SEGMENTS}1 5\n`, 10],
  [`8 2\n${ORDERS}${SEGMENTS}1 5 3\n2 4\n`, 10],
  [`8 1\n${SEGMENTS}${ORDERS}2 4\n`, 10],
  [`8 2\n${PARENTS.slice(1).join(' ')}\n4 1\n4 2\n`, 3],
  [`8 2000\n${SEGMENTS}${'Q 1 5\n'.repeat(2000)}`, 9],
])('queries are skipped with a warning: %#', (text, line) => {
  expect(segmentsIn(text)).toEqual(EXAMPLE);
  expect(readInput(text).notices).toContainEqual({ kind: 'queriesSkipped', line });
  expect(texts(read(text).orders)[7]).toBe(text.includes(ORDERS) ? '8' : '1');
});

test('the orders may come last', () =>
  expect(plain(read(`8\n${SEGMENTS}${ORDERS}`))).toEqual(plain(read(`8\n${ORDERS}${SEGMENTS}`))));

test.each([`8 3\n${ORDERS}${SEGMENTS}`, `8 3\n${SEGMENTS}`, `8\n${SEGMENTS}1 5\n`])(
  'a text that may be damaged is refused with both readings, until the user chooses: %#',
  (text) => {
    expect(refusalOf(text)).toMatch(/(Expected|too many).*contest’s tree that ends on line [89]/);
    expect(read(text, { format: 'contest' }).downstream).toHaveLength(8);
  },
);

test("neither a judge's text without its first line nor a table that counts down has queries", () => {
  expect(refusalOf('4 2\n1 1 1\n1 2\n1 3\n')).toContain('contest’s tree');
  expect(read('child parent\n3 1\n2 0\n1 0\n0 ').downstream).toHaveLength(4);
});

test.each(['4 2\n15.50\n4 5 6 7\n1 2\n2 3\n3 4\n1 3\n2 4\n', '4\n1000\n1 2\n2 3\n3 4\n'])(
  'a long number is no line of letters: %j',
  (text) => expect(readInput(text).problem).toBeDefined(),
);

test('the counts on the first line are not called a segment', () =>
  expect(refusalOf('5 3\n1 2\n1 3\n3 4\n3 5\n1 3\n2 5\n1 4\n')).toMatch(/prices.*contest’s tree/));
