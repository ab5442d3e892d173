import { expect, test } from 'vitest';
import { generateCase } from '../../src/cli/trials/cases';
import { FAMILIES, MANY_BEERS } from '../../src/cli/trials/families';
import { minimise } from '../../src/cli/trials/minimise';
import { wholeAmounts } from '../../src/network/amounts';
import { JUDGE_SIZES } from '../../src/network/generate';
import { depthsOf, topologyOf } from '../../src/network/topology';
import { solve } from '../../src/solver/solve';

const named = (name) => FAMILIES.find((family) => family.name === name);

async function leastSize(family, points, kind, fails) {
  const tryCase = async ({ network }) => ({ kind: fails(network) ? kind : 'optimal', causes: [], network });
  const failed = generateCase(family, { ...JUDGE_SIZES.large, points }, 1);
  expect(fails(failed.network)).toBe(true);
  return (await minimise({ failed, trial: await tryCase(failed) }, tryCase)).failed.network.downstream.length;
}

const needsMoreThan = (beers) => (network) =>
  solve({ ...network, prices: wholeAmounts(network.prices.whole.toSorted().slice(0, beers)) }).total >
  solve(network).total;

test('a failure that no cut survives is found again at its least size, also in another family', async () => {
  expect(await leastSize(MANY_BEERS, 20_000, 'dearer', needsMoreThan(6))).toBe(64);
  expect(await leastSize(named('binomial'), 20_000, 'dearer', needsMoreThan(4))).toBe(16);
});

test('a failure that takes size ends within twice the least', async () => {
  const isDeep = ({ downstream }) => depthsOf(downstream).includes(300);
  expect(await leastSize(named('path'), 20_000, 'crashed', isDeep)).toBeLessThan(602);
  const hasHub = ({ downstream }) => topologyOf(downstream).childStart[1] > 700;
  expect(await leastSize(named('star'), 20_000, 'timedOut', hasHub)).toBeLessThan(1402);
});
