import { expect, test } from 'vitest';
import { layOut } from '../../src/layout/layout';
import { bavarianDanube } from '../../src/network/bavaria';
import { NONE } from '../../src/network/network';
import { pointToward } from '../../src/state/view/walking';

const network = bavarianDanube();
const { downstream, pointNames } = network;
const SIGNS = { left: ['x', -1], right: ['x', 1], up: ['y', -1], down: ['y', 1] };

test.each(['map', 'radial', 'tidy'])(
  'in the %s layout each arrow walks its own way, and all points can be reached',
  (kind) => {
    const layout = layOut({ ...network, kind });
    const reached = new Set([0]);
    for (const point of reached) {
      for (const [direction, [axis, sign]] of Object.entries(SIGNS)) {
        const next = pointToward(downstream, layout, point, direction);
        if (next === NONE) continue;
        expect(Math.sign(layout[axis][next] - layout[axis][point])).toBe(sign);
        reached.add(next);
      }
    }
    expect(reached.size).toBe(downstream.length);
  },
);

test('on the map, left leads up the Danube from its mouth', () => {
  expect(pointNames[pointToward(downstream, layOut({ ...network, kind: 'map' }), 0, 'left')]).toBe(
    'Vilshofen',
  );
});

test('an arrow prefers a neighbour to a nearer point, and else takes the nearest point that way', () => {
  const star = Int32Array.of(NONE, 0, 0, 0, 0, 0);
  const layout = { kind: 'map', x: [0, -9, -5, -6, -5, -5], y: [0, 0, 5, 2, 9, -3] };
  expect(pointToward(star, layout, 1, 'right')).toBe(0);
  expect(pointToward(star, layout, 5, 'down')).toBe(0);
  expect(pointToward(star, layout, 3, 'down')).toBe(2);
  expect(pointToward(star, layout, 2, 'up')).toBe(0);
  expect(pointToward(star, { ...layout, y: [0, 0, 9, 2, 5, -3] }, 3, 'down')).toBe(4);
  expect(pointToward(star, { ...layout, kind: 'tidy' }, 1, 'left')).toBe(0);
});
