import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';

const TOO_MANY = { kind: 'pointLimit', text: '> 1000000' };

// The same segment over and over passes no limit while it is read, so only counting first gives this refusal.
test.each([
  ['pairs of names', 'Ulm -> Hof\n'.repeat(1_100_001)],
  ['pairs in brackets', `[${'[1,2],'.repeat(1_100_001)}]`],
  ['a graph', `digraph{${'a->b;'.repeat(1_100_001)}}`],
])('%s with too many segments: they are counted before they are read', (_, text) => {
  expect(readInput(text).problem).toEqual(TOO_MANY);
});

test('a long row of empty cells is refused for its columns, with or without a header', () => {
  for (const above of ['', 'id,downstream\n'])
    expect(readInput(above + ','.repeat(3e6)).problem).toMatchObject({ kind: 'columnLimit' });
});
