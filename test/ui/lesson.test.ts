import { expect, test } from 'vitest';
import { lesson as cs } from '../../src/messages/cs/lesson';
import { lesson as en } from '../../src/messages/en/lesson';
import { moneyText } from '../../src/network/amounts';
import { alternatingBill, greedyBill } from '../../src/solver/heuristics';
import { solve } from '../../src/solver/solve';
import { LESSON } from '../../src/ui/lesson/pages';
import { read } from '../support/networks';

const total = ({ total }) => moneyText(total);
/** The figures that each page's text should give, in their order. */
const FIGURES = {
  rule: () => [],
  twoBeers: (river) => [total(alternatingBill(river)), '5', total(solve(river))],
  largestFirst: (river) => [total(greedyBill(river)), total(solve(river))],
  bestTwo: () => [],
  wayBack: (river) => [total(solve(river))],
  manyBeers: (river) => [String(2 ** (solve(river).lines.length - 1)), '1'],
};

test.each(LESSON)('the figures on the page $name are its river’s, in both languages', ({ name, text }) => {
  for (const { pages } of [en, cs])
    expect(pages[name].text.match(/\d+/g) ?? []).toEqual(FIGURES[name](read(text)));
});
