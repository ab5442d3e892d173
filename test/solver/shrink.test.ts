import { expect, test } from 'vitest';
import { generateNetwork } from '../../src/network/generate';
import { depthsOf, mouthsOf } from '../../src/network/topology';
import { alternatingBill } from '../../src/solver/heuristics';
import { shrink } from '../../src/solver/shrink';
import { solve } from '../../src/solver/solve';
import { expectSound, read, texts } from '../support/networks';

const large = (shape) => generateNetwork({ shape, points: 300, beers: 20, maxAmount: 1000, seed: 2 });

test('every candidate is one sound tree, and the result still fails', async () => {
  const fails = async (network) => {
    expectSound(network);
    expect(mouthsOf(network.downstream)).toHaveLength(1);
    return alternatingBill(network).total > solve(network).total;
  };
  const smallest = await shrink(large('random'), fails, () => true);
  expect(await fails(smallest)).toBe(true);
  expect(smallest.downstream.length).toBeLessThanOrEqual(8);
  expect(smallest.prices.whole).toHaveLength(3);
});

test('what plays no part in the failure goes', async () => {
  const smallest = await shrink(
    large('caterpillar'),
    async ({ downstream }) => depthsOf(downstream).includes(9),
    () => true,
  );
  expect([texts(smallest.orders), texts(smallest.prices)]).toEqual([Array(10).fill('1'), ['1', '1']]);
});

test('a network that always fails ends as one point', async () => {
  const smallest = await shrink(
    large('random'),
    async () => true,
    () => true,
  );
  expect([texts(smallest.orders), texts(smallest.prices)]).toEqual([['1'], ['1', '1']]);
});

test('each amount is lowered on its own, a small one down to the least that fails', async () => {
  const network = read('4 2\n1 1\n900 900 900 900\n1 2\n2 3\n3 4\n');
  const fails = async ({ orders: { whole } }) => whole.length === 4 && whole[0] >= 7 && whole[2] >= 13;
  expect(texts((await shrink(network, fails, () => true)).orders)).toEqual(['7', '1', '13', '1']);
});

test('the points that stay keep their order', async () => {
  const network = read('4 2\n1 1\n1 2 3 4\n1 2\n1 3\n1 4\n');
  const fails = async ({ orders }) => [1, 2, 4].every((order) => orders.whole.includes(order));
  expect(texts((await shrink(network, fails, () => true)).orders)).toEqual(['1', '2', '4']);
});

test('it stops when told to', async () => {
  const network = large('path');
  expect(
    await shrink(
      network,
      async () => true,
      () => false,
    ),
  ).toBe(network);
});
