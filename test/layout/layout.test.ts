import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAYOUT_KINDS } from '../../src/network/layoutKind';
import { layOut } from '../../src/layout/layout';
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

test.each(SHAPES)(
  'the levels of a tidy %s keep their order and their gaps, so that nothing crosses',
  (shape) => {
    for (const points of [60, 30_000]) {
      const { downstream } = generateNetwork({ shape, points, beers: 2, maxAmount: 1, seed: 1 });
      const [{ x, y }, { traversal }, depths] = [
        layOut({ kind: 'tidy', downstream }),
        topologyOf(downstream),
        depthsOf(downstream),
      ];
      const misplaced = traversal.subarray(1).filter((point, before) => {
        const isSameLevel = depths[point] === depths[traversal[before]];
        return !((isSameLevel ? y[point] - y[traversal[before]] : x[point] - x[traversal[before]]) > 0.999);
      });
      expect(misplaced).toHaveLength(0);
    }
  },
);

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
