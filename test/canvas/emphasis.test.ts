import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TONES } from '../../src/canvas/culling/emphasis';
import { finish } from '../../src/canvas/culling/tasks';
import { writeSvg } from '../../src/canvas/export/svg';
import { sceneHighlights, steadyHighlights } from '../../src/canvas/overlays/highlights';
import { paintingRaster } from '../../src/canvas/painting/paint';
import { Raster } from '../../src/canvas/painting/raster';
import { NO_INTERACTION } from '../../src/canvas/scene/interaction';
import { channelsOf } from '../../src/canvas/scene/palette';
import { generateNetwork } from '../../src/network/generate';
import { NONE, sequence } from '../../src/network/network';
import { seededRandom } from '../../src/network/random';
import { SECOND, read } from '../support/networks';
import { fitted, gridOf, sceneOf, theme, viewport } from '../support/scenes';

const river = generateNetwork({ shape: 'river', points: 10_000, beers: 5, maxAmount: 9, seed: 1 });
const MAP = sceneOf(gridOf(200), 'map');
const ROOMY_MAP = sceneOf(gridOf(44), 'map');
const everyPoint = (scene) => sequence(scene.shades.length);
const shapesIn = (list, colour) =>
  sceneHighlights(list).filter(({ stroke, fill }) => (fill ?? stroke) === colour);
const ringsOf = (list, colour) => shapesIn(list, colour).filter(({ kind }) => kind === 'circle');

/** How far the furthest of a sample of the points is from any of the spots. */
function widestGap({ x, y }, points, spots) {
  const sample = Array.from(points).filter((_, index) => index % Math.ceil(points.length / 100) === 0);
  const gapOf = (point) =>
    spots.reduce(
      (least, spot) => Math.min(least, Math.hypot(spot.x - x[point], spot.y - y[point])),
      Infinity,
    );
  return Math.max(...sample.map(gapOf));
}

test('at any number, every marked point is shown where it is, and no other', () => {
  const scenes = fc.constantFrom(0, 1, 2, 3).map((at) => [MAP, ROOMY_MAP, ...trees][at]);
  const trees = [sceneOf(river), sceneOf(river, 'radial')];
  const law = fc.property(
    scenes,
    fc.constantFrom(1, 3, 30, 300, 3000),
    fc.boolean(),
    (scene, oneIn, isFault) => {
      const random = seededRandom(oneIn);
      const points = everyPoint(scene).filter((point) => point === 77 || random(oneIn) === 0);
      const list = fitted({ ...scene, marked: { points, isFault } });
      const colour = isFault ? theme.alarm : theme.ink;
      const rings = ringsOf(list, colour).map(({ around }) => around);
      const rimmed = list.points.filter((point) => list.swatchOf(point).rim === colour);
      const shown = [...rings, ...rimmed];
      const isMarked = new Set(points);
      expect(shown.filter((point) => !isMarked.has(point))).toEqual([]);
      expect(
        widestGap(
          list,
          points,
          shown.map((point) => list.spotOf(point)),
        ),
      ).toBeLessThan(20);
      expect(rings.length).toBeLessThan(150);
      const plain = list.points.filter((point) => list.toneOf(point) === TONES.plain);
      expect(plain).toHaveLength(rimmed.length > 0 ? 0 : list.points.length);
    },
  );
  fc.assert(law, { numRuns: 40, seed: 1 });
});

test('among many marked points, the raster and the SVG fade the same points and keep the beers of the others', () => {
  const list = fitted({ ...ROOMY_MAP, marked: { points: sequence(900), isFault: true } });
  const raster = new Raster(viewport.width, viewport.height);
  finish(paintingRaster(list, raster));
  const svg = writeSvg({ list, title: '', shapes: [], footer: [], height: viewport.height });
  for (const point of [100, 101, 1500, 1501]) {
    const [x, y] = [list.x[point], list.y[point]];
    const [cx, cy] = [x, y].map((position) => Math.round(100 * position) / 100);
    const [, fill, rim] = new RegExp(`cx="${cx}" cy="${cy}" r="[^"]+" fill="(.{7})" stroke="(.{7})"`).exec(
      svg,
    );
    const at = 4 * (Math.floor(y) * raster.width + Math.floor(x));
    expect([...raster.bytes.subarray(at, at + 3)]).toEqual(channelsOf(fill));
    expect([theme.beers.includes(fill), rim === theme.alarm]).toEqual([point < 900, point < 900]);
  }
});

test('a marked segment has the colour of its marked ends', () => {
  const list = fitted({ ...sceneOf(read(SECOND)), marked: { points: [], segments: [4] } });
  const shown = shapesIn(list, theme.ink).map(({ kind, around }) => around ?? kind);
  expect(shown).toEqual(['curve', 4, 3]);
});

test('the rings of a mark, the player and the selection on one point hide none of each other', () => {
  const list = fitted({ ...sceneOf(read(SECOND)), marked: { points: [4], isFault: true } });
  const rings = [
    ...ringsOf(list, theme.alarm),
    ...steadyHighlights(list, { ...NO_INTERACTION, selected: 4, playerCursor: 4 }),
  ];
  expect(rings.map(({ stroke }) => stroke)).toEqual([theme.alarm, theme.cursor, theme.accent]);
  const edges = rings.flatMap(({ radius, strokeWidth }) => [
    radius - strokeWidth / 2,
    radius + strokeWidth / 2,
  ]);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
});

test('a mark inside a folded branch shows on the fold, and one outside the focus nowhere', () => {
  const ringed = (cut, marked) =>
    ringsOf(
      fitted({ ...sceneOf(read(SECOND), 'tidy', cut), marked: { ...marked, isFault: true } }),
      theme.alarm,
    ).map(({ around }) => around);
  expect(ringed({ folded: [4], focus: NONE }, { points: [6, 7] })).toEqual([4]);
  expect(ringed({ folded: [3, 4], focus: NONE }, { points: [], segments: [6] })).toEqual([3]);
  expect(ringed({ folded: [], focus: 4 }, { points: [1, 6] })).toEqual([6]);
});

test('long lists of pins, feeding segments and folds are thinned evenly, not cut short', () => {
  const points = everyPoint(MAP);
  const pinned = fitted({ ...MAP, pinned: points });
  expect(widestGap(pinned, points, shapesIn(pinned, theme.accent))).toBeLessThan(45);

  const fed = fitted({ ...MAP, feeding: points });
  const starts = shapesIn(fed, theme.cursor).map(({ controls: [x, y] }) => ({ x, y }));
  expect(widestGap(fed, points, starts)).toBeLessThan(45);

  const folds = Array.from(points, (point) => ({ point, size: point === 20_000 ? 9 : 2 }));
  const folded = fitted({ ...MAP, folds });
  expect(
    widestGap(
      folded,
      points,
      [...folded.enlarged.keys()].map((point) => folded.spotOf(point)),
    ),
  ).toBeLessThan(45);
  expect([folded.enlarged.has(20_000), folded.enlarged.size < 420]).toEqual([true, true]);
});

test('either every point that has a cue shows it, or only the landmarks do', () => {
  const cuesAmong = (scene) => {
    const swatches = scene.swatches.map((swatch) => ({ ...swatch, cue: 'dot', ink: '#123456' }));
    return shapesIn(fitted({ ...scene, swatches }), '#123456').length;
  };
  expect([cuesAmong(sceneOf(gridOf(30), 'map')), cuesAmong(ROOMY_MAP)]).toEqual([900, 1]);
});

test('a fold shows its beers, and no figure that could be taken for a point’s number', () => {
  const scene = sceneOf(read(SECOND), 'tidy', { folded: [4], focus: NONE });
  const shapes = sceneHighlights(
    fitted({ ...scene, folds: [{ point: 4, size: 4, mix: Int32Array.of(0, 3, 1) }] }),
  );
  expect(shapes.filter(({ arc }) => arc)).toHaveLength(2);
  expect(shapes.filter(({ kind }) => kind === 'text')).toEqual([]);
});
