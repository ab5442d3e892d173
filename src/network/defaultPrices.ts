import { type Amounts, wholeAmounts } from './amounts';
import { MIN_BEERS } from './limits';
import { NONE, sequence } from './network';

/**
 * 1, 2, 3, … with as many beers as could be of use. A point needs the k-th cheapest beer only if its
 * neighbours hold all cheaper ones, which takes k − 1 neighbours and 2^(k−1) points.
 */
export function defaultPrices(downstream: Int32Array): Amounts {
  const neighbours = new Int32Array(downstream.length);
  downstream.forEach((next, point) => {
    if (next === NONE) return;
    neighbours[point]++;
    neighbours[next]++;
  });
  const mostNeighbours = neighbours.reduce((most, count) => Math.max(most, count));
  const useful = 1 + Math.min(mostNeighbours, 31 - Math.clz32(downstream.length));
  return wholeAmounts(sequence(Math.max(MIN_BEERS, useful)).map((beer) => beer + 1));
}
