// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { metricsFor } from '../../src/canvas/culling/metrics';
import { boxAround, distanceTo, isInside, overlap } from '../../src/canvas/geometry/boxes';
import { roomOf } from '../../src/canvas/geometry/camera';
import { placeNear } from '../../src/canvas/overlays/handles';
import { overviewBox } from '../../src/canvas/painting/overview';
import { NO_INTERACTION, pointsOfInterest } from '../../src/canvas/scene/interaction';
import { bavarianDanube } from '../../src/network/bavaria';
import { generateNetwork } from '../../src/network/generate';
import { sequence } from '../../src/network/network';
import { SECOND, read } from '../support/networks';
import { riverViewOf } from '../support/riverView';
import { controlsOf, gridOf, sceneOf } from '../support/scenes';

const made = (shape, points) => generateNetwork({ shape, points, beers: 4, maxAmount: 9, seed: 2 });
const SCENES = [
  sceneOf(bavarianDanube(), 'map'),
  ...[bavarianDanube(), read(SECOND), made('star', 25), made('river', 400)].flatMap((network) => [
    sceneOf(network),
    sceneOf(network, 'radial'),
  ]),
];
const sizes = fc.record({
  width: fc.integer({ min: 320, max: 1200 }),
  height: fc.integer({ min: 280, max: 800 }),
});
const alertIn = ({ width }) => ({
  ...boxAround({ x: width / 2, y: 85 }, { width: Math.min(600, width - 24), height: 56 }),
  isTransient: true,
});
const pillIn = ({ height }) => ({ left: 10, top: height - 48, width: 180, height: 38 });
const isInSight = (view, point) =>
  isInside(boxAround(view.spotOf(point), { width: 0, height: 0 }), view.viewport);

function coveredAmong(view, points, controls) {
  const { scene, camera, viewport } = view;
  const boxes = [...controls, overviewBox({ layout: scene.layout, camera, viewport, controls }) ?? []].flat();
  const { radius } = metricsFor({ layout: scene.layout, camera, viewport });
  return points.filter(
    (point) =>
      isInSight(view, point) && boxes.some((box) => distanceTo(box, view.spotOf(point)) < radius + 4),
  );
}

const steps = fc.record({
  kind: fc.constantFrom(
    'reveal',
    'cursor',
    'seek',
    'frame',
    'track',
    'fit',
    'alert',
    'pill',
    'resize',
    'byHand',
  ),
  pick: fc.nat(),
  size: sizes,
});

test('however the page steers, no control and no overview covers a point of interest', () => {
  const law = fc.property(
    fc.nat(SCENES.length - 1),
    sizes,
    fc.array(steps, { minLength: 8 }),
    (which, first, list) => {
      const scene = SCENES[which];
      const { downstream } = scene.layout;
      const { view, resize } = riverViewOf(first);
      const extras = new Set();
      const controls = () => [
        ...controlsOf(view.viewport),
        ...[...extras].map((boxIn) => boxIn(view.viewport)),
      ];
      view.keepClearOf(controls());
      view.show(scene);
      for (const { kind, pick, size } of list) {
        const point = pick % downstream.length;
        if (kind === 'byHand') {
          view.setInteraction(NO_INTERACTION);
          view.move(1 + (pick % 4), view.spotOf(point), { x: size.width / 2, y: size.height / 2 });
          continue;
        }
        const seen = pointsOfInterest(view.interaction).find((each) => isInSight(view, each));
        const around = Int32Array.of(
          point,
          ...sequence(downstream.length)
            .filter((each) => downstream[each] === point)
            .subarray(0, 6),
        );
        const toggle = (boxIn) => {
          if (!extras.delete(boxIn)) extras.add(boxIn);
          view.keepClearOf(controls());
          return seen;
        };
        const steer = (interaction, method, argument?) => {
          view.setInteraction({ ...NO_INTERACTION, ...interaction });
          view[method](argument);
          return point;
        };
        const wanted = {
          reveal: () => steer({ selected: point }, 'reveal', point),
          cursor: () =>
            steer(
              { selected: view.interaction.selected, textCursor: [point, downstream[point]] },
              'reveal',
              point,
            ),
          seek: () => steer({ selected: point }, 'seek'),
          frame: () => steer({ discussed: [...around] }, 'frame', around),
          track: () => steer({ selected: point, discussed: [...around] }, 'track', around),
          fit: () => steer({ selected: point }, 'fit'),
          alert: () => toggle(alertIn),
          pill: () => toggle(pillIn),
          resize: () => {
            resize(size);
            view.keepClearOf(controls());
          },
        }[kind]();
        expect([kind, coveredAmong(view, pointsOfInterest(view.interaction), controls())]).toEqual([
          kind,
          [],
        ]);
        if (wanted !== undefined) expect([kind, isInSight(view, wanted)]).toEqual([kind, true]);
        if (kind === 'resize' && seen !== undefined)
          expect(pointsOfInterest(view.interaction).some((each) => isInSight(view, each))).toBe(true);
      }
      view.destroy();
    },
  );
  fc.assert(law, { numRuns: 60, seed: 1 });
});

test('the whole river is fitted clear of the controls, also of those that come later', () => {
  const law = fc.property(fc.nat(SCENES.length - 1), sizes, (which, size) => {
    const { view } = riverViewOf(size);
    const controls = [...controlsOf(size), pillIn(size), { left: 10, top: 54, width: 200, height: 30 }];
    const points = [...sequence(SCENES[which].shades.length)];
    view.show(SCENES[which]);
    view.keepClearOf(controls);
    expect(points.filter((point) => !isInSight(view, point))).toEqual([]);
    expect(coveredAmong(view, points, controls)).toEqual([]);
    view.destroy();
  });
  fc.assert(law, { numRuns: 60, seed: 1 });
});

test('an alert moves the river only to uncover the selected point, and only while it is there', () => {
  const size = { width: 640, height: 500 };
  const { view } = riverViewOf(size);
  view.keepClearOf(controlsOf(size));
  view.show(SCENES[0]);
  const { camera } = view;
  view.keepClearOf([...controlsOf(size), alertIn(size)]);
  expect(view.camera).toBe(camera);
  view.setInteraction({ ...NO_INTERACTION, selected: bavarianDanube().pointNames.indexOf('Nabburg') });
  expect(view.camera).not.toEqual(camera);
  view.keepClearOf(controlsOf(size));
  expect(view.camera).toEqual(camera);
  view.destroy();
});

test('a step in a large river is brought from a corner to near the middle', () => {
  const size = { width: 640, height: 310 };
  const { view } = riverViewOf(size);
  view.keepClearOf(controlsOf(size));
  view.show(sceneOf(gridOf(100), 'map'));
  view.track(Int32Array.of(5000));
  view.move(1, view.spotOf(5000), { x: 80, y: 80 });
  view.track(Int32Array.of(5000));
  const { x, y } = view.spotOf(5000);
  expect(Math.hypot(x - size.width / 2, y - size.height / 2)).toBeLessThan(60);
  view.destroy();
});

test('a search ends even if a retyped river has left the camera at scales that zooming cannot even out', () => {
  const { view } = riverViewOf({ width: 640, height: 500 });
  view.show(sceneOf(made('random', 300)));
  view.move(2);
  view.show(sceneOf(made('path', 300)), () => sequence(300));
  view.setInteraction({ ...NO_INTERACTION, selected: 150 });
  view.seek();
  expect([isInSight(view, 150), roomOf(view.scene.layout, view.camera) >= 22]).toEqual([true, true]);
  view.destroy();
});

test('a tooltip stays in the view, and off both its own point and the selected one', () => {
  const view = { width: 390, height: 290 };
  const spots = fc.record({ x: fc.nat(view.width), y: fc.nat(view.height) });
  const law = fc.property(spots, spots, (own, selected) => {
    const obstacle = boxAround(selected, { width: 28, height: 28 });
    const box = placeNear(own, 26, { width: 130, height: 64 }, view, [obstacle]);
    const isInCorner = Math.min(own.x, view.width - own.x) < 160 && Math.min(own.y, view.height - own.y) < 94;
    expect([isInside(box, view), distanceTo(box, own) > 24]).toEqual([true, true]);
    if (!isInCorner) expect(overlap(box, obstacle)).toBe(false);
  });
  fc.assert(law, { numRuns: 500, seed: 1 });
});
