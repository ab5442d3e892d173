import { expect, test } from 'vitest';
import { comfortableScales, fittedCamera, looking, placeOf, zoomedScales } from '../../src/canvas/camera';
import { sceneHighlights } from '../../src/canvas/highlights';
import { labelShapes } from '../../src/canvas/labels';
import { Marks } from '../../src/canvas/marks';
import { paintRaster } from '../../src/canvas/paint';
import { channelsOf, paletteFor } from '../../src/canvas/palette';
import { THEMES } from '../../src/canvas/theme';
import { Raster } from '../../src/canvas/raster';
import { sizesFor } from '../../src/canvas/scene';
import { layOut } from '../../src/layout/layout';
import { bavarianDanube } from '../../src/network/bavaria';
import { JUDGE_SIZES, generateNetwork } from '../../src/network/generate';
import { NONE, sequence } from '../../src/network/network';
import { solve } from '../../src/solver/solve';
import { FIRST, amounts, read } from '../support/networks';

const viewport = { width: 800, height: 700 };
const theme = THEMES.light;
const large = (shape) => generateNetwork({ shape, seed: 1, ...JUDGE_SIZES.large });

function marksOf(network, kind = 'tidy') {
  const layout = layOut({ ...network, kind });
  const { plan } = solve(network);
  const { swatches, shadeOfBeer } = paletteFor(network.prices, [plan], theme);
  const shades = Uint8Array.from(plan, (beer) => shadeOfBeer[beer]);
  const labelOf = (point) => ({ title: network.pointNames?.[point], detail: '12 L · Helles' });
  const scene = {
    theme,
    layout,
    downstream: network.downstream,
    sizes: sizesFor(network.orders),
    shades,
    swatches,
    labelOf,
  };
  return new Marks(scene, fittedCamera(layout, viewport), viewport).collect();
}

test.each(['path', 'star', 'river'])('the first view of a large %s holds it all, in few marks', (shape) => {
  const marks = marksOf(large(shape));
  expect(marks.x.every((_, point) => marks.isInSight(point, 0))).toBe(true);
  expect(marks.points.length).toBeGreaterThan(50);
  expect(marks.points.length).toBeLessThan(10_000);
  expect(marks.segments.length).toBeLessThan(60_000);
});

test('a rare highlighted beer is ringed, and a common one is not', () => {
  const marks = marksOf(large('river'));
  const ringsFor = (highlighted) =>
    sceneHighlights(Object.assign(marks, { scene: { ...marks.scene, highlighted } }));
  expect(ringsFor([777])).toMatchObject([{ x: marks.x[777], y: marks.y[777], stroke: theme.ink }]);
  expect(ringsFor(sequence(5000))).toEqual([]);
});

test('zooming in ends where points can be told apart, and zooming out comes back', () => {
  const { scene, camera: fitted } = marksOf(large('star'));
  const zoom = (camera, factor) => zoomedScales(scene.layout, viewport, camera, factor);
  const closest = zoom(fitted, 1e9);
  expect(closest.scaleX / closest.scaleY).toBeCloseTo(
    comfortableScales(scene.layout).scaleX / comfortableScales(scene.layout).scaleY,
  );
  expect(zoom(zoom(fitted, 5000), 1 / 5000).scaleX).toBeCloseTo(fitted.scaleX);

  const spot = { x: 300, y: 200 };
  const marks = new Marks(scene, looking(closest, placeOf(scene.layout, 777), spot), viewport).collect();
  expect([marks.pick(spot, 5), marks.pick({ x: 400, y: 200 }, 5)]).toEqual([777, NONE]);
});

test.each([1, 2.5])(
  'at pixel ratio %d points have their colours, also when only they are repainted',
  (ratio) => {
    const marks = marksOf(read(FIRST));
    const raster = new Raster(viewport.width * ratio, viewport.height * ratio);
    const colourAt = (x, y) => [
      ...raster.bytes
        .subarray(4 * (Math.floor(y * ratio) * raster.width + Math.floor(x * ratio)))
        .subarray(0, 3),
    ];
    paintRaster(marks, raster, ratio, false);
    expect([colourAt(marks.x[0], marks.y[0]), colourAt(marks.x[1], marks.y[1]), colourAt(3, 3)]).toEqual(
      [theme.beers[0], theme.beers[1], theme.ground].map(channelsOf),
    );
    expect(colourAt((marks.x[0] + marks.x[1]) / 2, (marks.y[0] + marks.y[1]) / 2)).toEqual(
      channelsOf(theme.water),
    );

    const whole = Buffer.from(raster.bytes);
    paintRaster(marks, raster, ratio, true);
    expect(whole.equals(Buffer.from(raster.bytes))).toBe(true);
  },
);

test.each(['tidy', 'radial', 'map'])('labels on the %s layout do not overlap', (kind) => {
  const measure = (text, size) => 0.6 * size * text.length;
  const boxes = labelShapes(marksOf(bavarianDanube(), kind), measure).map(({ x, y, text, size, anchor }) => {
    const left = x - measure(text, size) * { start: 0, middle: 0.5, end: 1 }[anchor];
    return { left, right: left + measure(text, size), top: y - size / 2, bottom: y + size / 2 };
  });
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.length).toBeGreaterThan(30);
  expect(boxes.filter((box) => boxes.some((other) => overlap(box, other)))).toEqual([]);
});

test.each(Object.keys(THEMES))('in the %s theme each dearer beer is clearly darker', (name) => {
  const { swatches, shadeOfBeer } = paletteFor(
    amounts([5, 4, 3, 2, 1, 9]),
    [Int32Array.of(0, 1, 2, 3, 4)],
    THEMES[name],
  );
  const lightness = (beer) =>
    channelsOf(swatches[shadeOfBeer[beer]].fill).reduce(
      (sum, value, index) => sum + value * [0.3, 0.59, 0.11][index],
      0,
    );
  for (const beer of [0, 1, 2, 3]) expect(lightness(beer + 1) - lightness(beer)).toBeGreaterThan(35);
});
