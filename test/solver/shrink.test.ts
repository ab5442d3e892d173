import { expect, test } from 'vitest';
import { generateNetwork } from '../../src/network/generate';
import { depthsOf, mouthsOf } from '../../src/network/topology';
import { alternatingBill } from '../../src/solver/heuristics';
import { shrink } from '../../src/solver/shrink';
import { solve } from '../../src/solver/solve';
import { expectSound, texts } from '../support/networks';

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
