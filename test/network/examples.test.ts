import { expect, test } from 'vitest';
import { bavarianDanube } from '../../src/network/bavaria';
import { findPoints } from '../../src/network/find';
import { SHAPES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { sortPoints } from '../../src/network/sortPoints';
import { depthsOf, mouthsOf } from '../../src/network/topology';
import { expectSound, read } from '../support/networks';

const bavaria = bavarianDanube();

test('from München the water runs to Passau', () => {
  const way = [];
  for (let [point] = findPoints(bavaria, 'munchen', 1); point !== NONE; point = bavaria.downstream[point])
    way.push(bavaria.pointNames[point]);
  expect(way.join(' ')).toBe(
    'München Freising Moosburg Landshut Dingolfing Plattling Deggendorf Vilshofen Passau',
  );
  expect(mouthsOf(bavaria.downstream)).toHaveLength(1);
});

test('a name outranks a number unless # asks for the number', () => {
  const network = { ...read('1 2\n2 3'), pointNames: ['30', '1', '3'] };
  expect(['1', '#1', '3', '9'].map((query) => findPoints(network, query, 5))).toEqual([
    [1, 0],
    [0],
    [2, 0],
    [],
  ]);
});

test.each(SHAPES)('a generated %s is one tree within its limits, and follows its seed', (shape) => {
  for (const points of [1, 2, 3, 50]) {
    const recipe = { shape, points, beers: 5, maxAmount: 10, seed: 4 };
    const network = generateNetwork(recipe);
    expectSound(network);
    expect([...mouthsOf(network.downstream)]).toEqual([0]);
    expect(
      [...network.orders.whole, ...network.prices.whole].filter((amount) => amount < 1 || amount > 10),
    ).toEqual([]);
    expect(generateNetwork(recipe)).toEqual(network);
    if (points === 50) expect(generateNetwork({ ...recipe, seed: 5 })).not.toEqual(network);
  }
});

test('a generated path is as deep as it can be from point 1', () => {
  expect(
    Math.max(
      ...depthsOf(generateNetwork({ shape: 'path', points: 99, beers: 2, maxAmount: 5, seed: 1 }).downstream),
    ),
  ).toBe(98);
});

test('rows sort by exact cost, and equal rows keep their order', () => {
  const network = read('4 2\n1e12 1\n999999999999.000002 5 999999999999.000001 5\n1 2\n2 3\n3 4\n');
  const sorted = (isDescending) => [
    ...sortPoints({ network, plan: Int32Array.of(0, 1, 0, 1), by: 'cost', isDescending, locale: 'en' }),
  ];
  expect([sorted(false), sorted(true)]).toEqual([
    [1, 3, 2, 0],
    [0, 2, 1, 3],
  ]);
});
