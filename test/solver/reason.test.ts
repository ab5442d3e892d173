import { expect, test } from 'vitest';
import { en } from '../../src/messages/en';
import { describeReason } from '../../src/messages/messages';
import { reasonFor } from '../../src/solver/reason';
import { read } from '../support/networks';

const STAR = read('6 6\n1 2 3 4 5 1\n9 1 1 1 1 0\n1 2\n1 3\n1 4\n1 5\n1 6\n');
const said = (beers, point, network = STAR) => {
  const plan = Int32Array.from(beers, (beer) => beer - 1);
  return describeReason(en, network, plan, reasonFor(network, plan, point - 1));
};

test.each([
  [[1, 2, 2, 2, 2, 2], 1, 'No beer is cheaper.'],
  [[6, 1, 1, 1, 1, 1], 1, 'No beer is cheaper.'],
  [[1, 2, 2, 2, 2, 2], 6, 'It orders nothing, so any beer that no neighbour has will do.'],
  [[1, 2, 1, 2, 2, 2], 1, 'Its neighbour Point 3 has the same beer, which is not allowed.'],
  [[1, 2, 2, 2, 2, 2], 2, 'Beer 6 is cheaper, and no neighbour has it.'],
  [[2, 1, 6, 3, 3, 3], 1, 'What is cheaper is taken next door: Point 2 has Beer 1 and Point 3 has Beer 6.'],
  [[5, 1, 2, 3, 4, 6], 1, 'Its neighbours have all 5 cheaper beers.'],
])('in the plan %j, point %i is told “%s”', (beers, point, sentence) => {
  expect(said(beers, point)).toBe(sentence);
});

test('the neighbours with cheaper beers come from the cheapest up', () => {
  expect(reasonFor(STAR, Int32Array.of(2, 1, 0, 5, 4, 4), 0).neighbours).toEqual([2, 3, 1]);
});

test('a pin is the reason before any price', () => {
  const pinned = { ...STAR, pins: Int32Array.of(4, -1, -1, -1, -1, -1) };
  expect(said([5, 1, 1, 1, 1, 1], 1, pinned)).toBe('It is pinned.');
});
