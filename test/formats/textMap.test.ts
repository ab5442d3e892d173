import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeJudgeText } from '../../src/formats/judge/write';
import { mapText } from '../../src/formats/read';
import { stretchesOf, subjectAt } from '../../src/formats/textMap';
import { anyAmount, puzzles, texts } from '../support/networks';

const wordsOf = (text, point, options?) =>
  stretchesOf(mapText(text, options), point, 99).map(({ from, to }) => text.slice(from, to));

test('in any judge’s text, a point’s stretches are its order and its segments, and the cursor finds them again', () => {
  const law = fc.property(puzzles({ amount: anyAmount, forest: false }), fc.nat(), (puzzle, seed) => {
    const text = writeJudgeText(puzzle, seed);
    const map = mapText(text);
    const point = seed % puzzle.downstream.length;
    const segments = text
      .split('\n')
      .slice(3)
      .filter((line) => line.split(' ').includes(String(point + 1)));
    expect(wordsOf(text, point)).toEqual([texts(puzzle.orders)[point], ...segments]);
    const [order, ...others] = stretchesOf(map, point, 99);
    for (const offset of [order.from, order.to])
      expect(subjectAt(map, offset)).toMatchObject({ kind: 'order', first: point });
    for (const { to } of others) expect(Object.values(subjectAt(map, to))).toContain(point);
  });
  fc.assert(law, { numRuns: 100 });
});

test.each([
  [
    'prose and wrapped lists',
    'Input:\n3 2 # sizes\n1,5 2\n7\n8,25 9\n\n1 2\n3   2\n',
    1,
    ['8,25', '1 2', '3   2'],
  ],
  ['points from 0', '3 2\n1 2\n7 8 9\n0 1\n1 2\n', 2, ['9', '1 2']],
  ['one line', '2 2 1 2 7 8 2 1', 0, ['7', '2 1']],
  ['an answer below', '2 2\n1 2\n7 8\n2 1\n22\n2 1\n', 0, ['7', '2 1']],
  ['segments alone', '1 2\n2 3\n3 4\n', 3, ['3 4']],
  ['a contest’s orders', '3\n7 8 9\n1 2 50\n1 3 60\n', 2, ['9', '1 3']],
  ['a table', 'id,downstream,litres\n\nUlm,,2\nHof,Ulm,3', 1, ['Hof,Ulm,3']],
  ['named pairs', 'Ulm Hof\nHof Cham\nUlm Roth\n', 1, ['Ulm Hof', 'Hof Cham']],
  ['pairs that share a line', '[[1,2],[2,3]]', 1, []],
  ['a link', '#input=2%202%0A1%202%0A7%208%0A2%201', 0, []],
])('a point is found in a text with %s', (_, text, point, words) => {
  expect(wordsOf(text, point)).toEqual(words);
});

test('of several cases, the chosen one is mapped', () => {
  expect(wordsOf('2\n2 2\n1 2\n7 8\n2 1\n2 2\n1 2\n5 6\n1 2\n', 1, { case: 2 })).toEqual(['6', '1 2']);
});
