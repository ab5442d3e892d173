import { expect, test } from 'vitest';
import { DrawList } from '../../src/canvas/culling/drawList';
import { AT_REST, SegmentMerger } from '../../src/canvas/culling/segmentMerger';
import { finish } from '../../src/canvas/culling/tasks';
import {
  atLeast,
  cameraAt,
  comfortableScales,
  placeOf,
  zoomedScales,
} from '../../src/canvas/geometry/camera';
import { spotAlong } from '../../src/canvas/geometry/curves';
import { paintingRaster } from '../../src/canvas/painting/paint';
import { Raster } from '../../src/canvas/painting/raster';
import { channelsOf } from '../../src/canvas/scene/palette';
import { JUDGE_SIZES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { seededRandom } from '../../src/network/random';
import { FIRST, SECOND, read } from '../support/networks';
import { listOf, theme, viewport } from '../support/scenes';

const paintRaster = (...args) => finish(paintingRaster(...args));
const large = (shape) => generateNetwork({ shape, seed: 1, ...JUDGE_SIZES.large });

test.each(['path', 'star', 'river'])('the first view of a large %s holds it all, in few shapes', (shape) => {
  const list = listOf(large(shape));
  expect(list.x.every((_, point) => list.isInSight(point))).toBe(true);
  expect(list.points.length).toBeGreaterThan(50);
  expect(list.points.length).toBeLessThan(10_000);
  expect(list.segments.length).toBeLessThan(60_000);
});

test('zooming in ends where points can be told apart, and zooming out comes back', () => {
  const { scene, camera: fitted } = listOf(large('star'));
  const zoom = (camera, factor) => zoomedScales({ layout: scene.layout, viewport, camera }, factor);
  const closest = zoom(fitted, 1e9);
  const roomy = atLeast(comfortableScales(scene.layout), fitted);
  expect(closest.scaleX / closest.scaleY).toBeCloseTo(roomy.scaleX / roomy.scaleY);
  expect(zoom(zoom(fitted, 5000), 1 / 5000).scaleX).toBeCloseTo(fitted.scaleX);

  const spot = { x: 300, y: 200 };
  const list = new DrawList(scene, cameraAt(closest, placeOf(scene.layout, 777), spot), viewport).collect();
  expect([list.pick(spot, 5), list.pick({ x: 400, y: 200 }, 5)]).toEqual([777, NONE]);
});

test.each([1, 2.5])(
  'at pixel ratio %d points have their colours, also when only they are repainted',
  (ratio) => {
    const list = listOf(read(FIRST));
    const raster = new Raster(viewport.width * ratio, viewport.height * ratio, ratio);
    const colourAt = (x, y) => [
      ...raster.bytes
        .subarray(4 * (Math.floor(y * ratio) * raster.width + Math.floor(x * ratio)))
        .subarray(0, 3),
    ];
    paintRaster(list, raster);
    expect([colourAt(list.x[0], list.y[0]), colourAt(list.x[1], list.y[1]), colourAt(3, 3)]).toEqual(
      [theme.beers[0], theme.beers[1], theme.ground].map(channelsOf),
    );
    expect(colourAt((list.x[0] + list.x[1]) / 2, (list.y[0] + list.y[1]) / 2)).toEqual(
      channelsOf(theme.water),
    );

    const whole = Buffer.from(raster.bytes);
    paintRaster(list, raster, NONE, true);
    expect(whole.equals(Buffer.from(raster.bytes))).toBe(true);
  },
);

test('the second official example fills the view, and its straight segments are level', () => {
  const { x, y } = listOf(read(SECOND));
  expect(Math.max(...x) - Math.min(...x)).toBeGreaterThan(0.7 * viewport.width);
  expect([y[3], y[2], y[6]]).toEqual([y[0], y[0], y[4]]);
});

test('in an overview the mouth, the hub and a large order are larger than other points, and can be picked', () => {
  const network = large('broom');
  const hub = network.downstream.findLast(
    (below) => network.downstream.indexOf(below) !== network.downstream.lastIndexOf(below),
  );
  const giant = network.downstream.findIndex((below) => below === hub);
  network.orders.whole[giant] = 5e6;
  const list = listOf(network);
  expect([...list.enlarged.keys()]).toEqual([0, hub, giant]);
  for (const [point, radius] of list.enlarged) {
    expect(radius).toBeGreaterThan(2 * list.metrics.radius);
    expect(list.pick(list.spotOf(point), 5)).toBe(point);
  }
});

test('the fan of a large star is one even tone, apart from a few lines', () => {
  const list = listOf(large('star'));
  const raster = new Raster(viewport.width, viewport.height);
  paintRaster(list, raster);
  const tones = [];
  for (let y = 200; y < 500; y++)
    for (let x = 500; x < 700; x++) tones.push(raster.bytes[4 * (y * raster.width + x)]);
  const usual = tones.toSorted((a, b) => a - b)[tones.length >> 1];
  expect(usual).toBeLessThan(channelsOf(theme.ground)[0] - 20);
  expect(tones.filter((tone) => Math.abs(tone - usual) > 2).length / tones.length).toBeLessThan(0.06);
});

test('the way from the selected point to the mouth is painted, and no other segment', () => {
  const list = listOf(read(FIRST));
  const raster = new Raster(viewport.width, viewport.height);
  const colours = () =>
    [1, 2, 3, 4].map((point) => {
      const at = 4 * (Math.floor(list.y[point] - 0.5) * raster.width + Math.floor(list.x[point] - 80));
      return [...raster.bytes.subarray(at, at + 3)];
    });
  paintRaster(list, raster, 2);
  expect(colours()).toEqual([theme.accent, theme.accent, theme.water, theme.water].map(channelsOf));
  paintRaster(list, raster, NONE, true);
  expect(colours()).toEqual(Array(4).fill(channelsOf(theme.water)));
});

test('close up, the segments of a star’s leaves keep clear of the other leaves', () => {
  const { scene } = listOf(large('star'));
  const camera = cameraAt(comfortableScales(scene.layout), placeOf(scene.layout, 777), { x: 500, y: 350 });
  const list = new DrawList(scene, camera, viewport).collect();
  const spots = Array.from({ length: 400 }, (_, step) => spotAlong(list.curveOf(777), step / 400));
  expect(new Set(spots.map((spot) => list.pick(spot, 4)))).toEqual(new Set([777, NONE]));
  expect(list.segments.length).toBeLessThan(30);
});

test('a map of scattered points keeps only as many long segments as can be drawn, the widest among them', () => {
  const network = large('random');
  const random = seededRandom(1);
  const [east, north] = [0, 1].map(() => Float64Array.from(network.downstream, () => random(10_000)));
  const list = listOf({ ...network, coordinates: { east, north, planar: true } }, 'map');
  const { flow } = list.scene.layout;
  expect(list.segments.length).toBeGreaterThan(1000);
  expect(list.segments.length).toBeLessThan(8000);
  expect(list.segments).toContain(flow.indexOf(flow.toSorted().at(-2)));
});

/** Segments between the given spots, each as wide as its `flow`. Gives the flows of those that are kept. */
function flowsKept(ends, flows) {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(ends.flat(), (spot) => spot[axis]));
  const downstream = Int32Array.from(x, (_, point) => (point % 2 ? NONE : point + 1));
  const flow = Float32Array.from(x, (_, point) => flows[point >> 1]);
  const merger = new SegmentMerger({ x, y, viewport, scene: { layout: { downstream, flow } } });
  const segments = Int32Array.from(ends, (_, index) => 2 * index);
  return Array.from(finish(merger.merging(segments, AT_REST)), (segment) => flow[segment]);
}

test.each([
  [1, 0.5, 0.25],
  [0.5, 1, 0.25],
  [0.25, 0.5, 1],
])(
  'of twin segments with the flows %d, %d and %d the widest is kept, and so is one that lies apart',
  (...flows) => {
    const from = (x) => [
      [x, 10],
      [300, 200],
    ];
    expect(flowsKept([from(10.1), from(10.5), from(10.9), from(12)], [...flows, 0.125])).toEqual([1, 0.125]);
  },
);
