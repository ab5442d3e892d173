import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAYOUT_KINDS } from '../../src/network/layoutKind';
import { layOut } from '../../src/layout/layout';
import { SKELETON_FROM } from '../../src/layout/skeleton';
import { SHAPES, generateNetwork } from '../../src/network/generate';
import { depthsOf, topologyOf } from '../../src/network/topology';
import { networks } from '../support/networks';

const isFiniteAll = ({ x, y, bends, flow, spacing }) =>
  [x, y, bends, flow, [spacing]].every((values) => values.every(Number.isFinite));
const map = (downstream, east, north) =>
  layOut({
    kind: 'map',
    downstream: Int32Array.from(downstream),
    coordinates: { east: Float64Array.from(east), north: Float64Array.from(north), planar: false },
  });

test('every layout gives every point of any forest a place', () => {
  fc.assert(
    fc.property(networks(), fc.constantFrom(...LAYOUT_KINDS), (network, kind) => {
      const layout = layOut({ ...network, kind });
      expect([isFiniteAll(layout), layout.spacing > 0]).toEqual([true, true]);
      if (kind !== 'map')
        expect(
          new Set(Array.from(layout.x, (x, point) => `${x.toFixed(6)} ${layout.y[point].toFixed(6)}`)).size,
        ).toBe(layout.x.length);
    }),
  );
});

/** Each point's place along its level and across it. A radial layout's angles are unwound along the level. */
function placesOf({ kind, x, y }) {
  if (kind === 'tidy') return { along: x, gap: (point, before) => y[point] - y[before] };
  const turn = (point, before) => Math.atan2(y[point], x[point]) - Math.atan2(y[before], x[before]);
  return {
    along: x.map((_, point) => Math.hypot(x[point], y[point])),
    gap: (...pair) => (turn(...pair) + 2 * Math.PI) % (2 * Math.PI),
  };
}

// Segments join neighbouring levels, and the traversal lists a level in the order of the points downstream. So if each
// level keeps that order, and a ring goes round less than once, no two segments cross.
test.each(SHAPES)(
  'no segments of a %s cross and no points overlap, with and without the skeleton',
  (shape) => {
    const sizes = fc.oneof(
      fc.integer({ min: 2, max: 300 }),
      fc.integer({ min: SKELETON_FROM - 20, max: SKELETON_FROM + 20 }),
      fc.constant(30_000),
    );
    const law = fc.property(sizes, fc.nat(), fc.constantFrom('tidy', 'radial'), (points, seed, kind) => {
      const { downstream } = generateNetwork({ shape, points, beers: 2, maxAmount: 1, seed });
      const [{ traversal }, depths] = [topologyOf(downstream), depthsOf(downstream)];
      const { along, gap } = placesOf(layOut({ kind, downstream }));
      let turned = 0;
      const misplaced = traversal.subarray(1).filter((point, at) => {
        const before = traversal[at];
        if (depths[point] !== depths[before]) return ((turned = 0), !(along[point] - along[before] > 0.999));
        turned += gap(point, before);
        return kind === 'tidy'
          ? !(gap(point, before) > 0.999)
          : !(gap(point, before) > 0 && turned < 2 * Math.PI);
      });
      expect(misplaced).toHaveLength(0);
    });
    const edges = [SKELETON_FROM - 1, SKELETON_FROM].flatMap((points) =>
      ['tidy', 'radial'].map((kind) => [points, 1, kind]),
    );
    fc.assert(law, { numRuns: 16, seed: 2, examples: edges });
  },
);

test.each(SHAPES)(
  'a new source moves no point of a large %s by more than a hundredth of the river',
  (shape) => {
    const { downstream } = generateNetwork({ shape, points: 20_000, beers: 2, maxAmount: 1, seed: 1 });
    const before = layOut({ kind: 'tidy', downstream });
    const { left, right, top, bottom } = before.bounds;
    for (const below of [0, 777, 12_345]) {
      const { x, y } = layOut({ kind: 'tidy', downstream: Int32Array.from([...downstream, below]) });
      const farthest = (from, to) =>
        from.reduce((most, place, point) => Math.max(most, Math.abs(to[point] - place)), 0);
      expect(farthest(before.x, x)).toBeLessThan(2 + (right - left) / 100);
      expect(farthest(before.y, y)).toBeLessThan(2 + (bottom - top) / 100);
    }
  },
);

test('the sources of a long stream stay next to it', () => {
  const downstream = Int32Array.from({ length: 20_000 }, (_, point) =>
    point % 2 ? point - 1 : Math.max(-1, point - 2),
  );
  const { y } = layOut({ kind: 'tidy', downstream });
  expect(downstream.filter((below, point) => point % 2 && Math.abs(y[point] - y[below]) > 1.5)).toHaveLength(
    0,
  );
});

test('a map has north up and is not stretched at its latitude', () => {
  const { x, y } = map([-1, 0, 0], [10, 10.02, 10], [60, 60, 60.01]);
  expect((x[1] - x[0]) / (y[0] - y[2])).toBeCloseTo(1, 3);
});

test('a river may cross the date line', () => {
  const { x } = map([-1, 0, 1], [179, -180, -179], [0, 0, 0]);
  expect(x[1] - x[0]).toBeCloseTo(x[2] - x[1], 9);
});

test('an inserted point lies between its neighbours, and a new source one step away from the rest', () => {
  const { x, y } = map([-1, 0, 3, 1, 2], [0, 1, 3, NaN, NaN], [0, 0, 0, NaN, NaN]);
  const step = x[1] - x[0];
  expect([x[3], x[4], y[3], y[4]].map((value) => +(value / step).toFixed(6) + 0)).toEqual([2, 4, 0, 0]);
});

test('on a map with long segments, the room for a point follows how close the points lie', () => {
  const downstream = Int32Array.from({ length: 10_000 }, (_, point) => point - 1);
  const scattered = (step) => Float64Array.from(downstream, (below) => ((below + 1) * step) % 1000);
  const coordinates = { east: scattered(617.3), north: scattered(381.7), planar: true };
  expect(layOut({ kind: 'map', downstream, coordinates }).spacing).toBeLessThan(11);
});

test('a small fold in a broad river pushes nothing aside', () => {
  const downstream = Int32Array.from({ length: 30_001 }, (_, point) =>
    point === 0 ? -1 : point % 3 === 1 ? 0 : point - 1,
  );
  const { y } = layOut({ kind: 'tidy', downstream, cut: { folded: [301], focus: -1 } });
  expect(Math.abs(y[301] - y[304])).toBeLessThan(2);
});
