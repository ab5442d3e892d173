import fc from 'fast-check';
import { expect, test } from 'vitest';
import { annotate, underPointer } from '../../src/canvas/annotations';
import { NO_ATTENTION } from '../../src/canvas/attention';
import {
  comfortableScales,
  fittedCamera,
  looking,
  placeOf,
  spotOf,
  zoomedScales,
} from '../../src/canvas/camera';
import { Marks } from '../../src/canvas/marks';
import { bavarianDanube } from '../../src/network/bavaria';
import { generateNetwork } from '../../src/network/generate';
import { SECOND, read } from '../support/networks';
import { marksOf, measure, sceneOf, viewport } from '../support/scenes';

const made = (shape, points) => generateNetwork({ shape, points, beers: 9, maxAmount: 99, seed: 2 });
const SCENES = [
  ...['tidy', 'radial', 'map', 'map', 'map'].map((kind) => sceneOf(bavarianDanube(), kind)),
  ...[read(SECOND), made('river', 300), made('star', 400), made('random', 3000)].flatMap((network) => [
    sceneOf(network),
    sceneOf(network, 'radial'),
  ]),
];

/** The box of a label's words, from its shapes alone. */
function boxOf({ shapes }) {
  const lines = shapes
    .filter(({ kind }) => kind === 'text')
    .map(({ x, y, text, size, anchor }) => {
      const left = x - measure(text, size) * { start: 0, middle: 0.5, end: 1 }[anchor];
      return { left, right: left + measure(text, size), top: y - size / 2, bottom: y + size / 2 };
    });
  const edge = (pick, side) => pick(...lines.map((line) => line[side]));
  return {
    left: edge(Math.min, 'left'),
    right: edge(Math.max, 'right'),
    top: edge(Math.min, 'top'),
    bottom: edge(Math.max, 'bottom'),
  };
}
const edges = ({ left, top, width, height }) => ({ left, top, right: left + width, bottom: top + height });
const overlap = (a, b) =>
  a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const gap = (box, x, y) =>
  Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));

const shots = fc.record({
  scene: fc.nat(SCENES.length - 1),
  width: fc.integer({ min: 320, max: 1500 }),
  height: fc.integer({ min: 260, max: 950 }),
  zoom: fc.constantFrom(0.6, 1, 1, 1.4, 2, 3, 6, 20, 80),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  field: fc.constantFrom(undefined, undefined, 'order'),
});

test('a label is nearest to its own point or has a leader, lies under nothing, and the selected point has one', () => {
  let checked = 0;
  const law = fc.property(shots, ({ scene: which, zoom, picks, field, ...size }) => {
    const scene = SCENES[which];
    const { layout } = scene;
    const fitted = fittedCamera(layout, size);
    const pivot = picks[0] % layout.x.length;
    const camera = looking(
      zoomedScales(layout, size, fitted, zoom),
      placeOf(layout, pivot),
      spotOf(layout, fitted, pivot),
    );
    const marks = new Marks(scene, camera, size).collect();
    const inSight = marks.points.filter((point) => marks.isInSight(point, 0));
    const [selected, hovered] = [picks[1], picks[2]].map((pick) => inSight[pick % inSight.length]);
    const controls = [
      { left: 12, top: 12, width: 170, height: 34 },
      { left: size.width - 140, top: 12, width: 128, height: 34 },
      { left: size.width - 110, top: size.height - 46, width: 98, height: 34 },
    ];
    const offers = ['addTributary', 'insertPoint'].map((action) => ({ action, point: selected }));
    const attention = {
      ...NO_ATTENTION,
      selected,
      field,
      offers,
      hoveredOffer: { action: 'addTributary', point: hovered },
    };
    const steady = annotate(marks, measure, attention, controls);
    const { shapes, handles } = underPointer(marks, steady, attention);
    const labels = steady.labels.filter((label) => shapes.includes(label.shapes[0]));
    const ring = shapes.find(({ around, stroke }) => around === selected && stroke === scene.theme.accent);
    const boxes = labels.map(boxOf);

    expect(labels.map(({ point }) => point)).toContain(selected);
    const faults = labels.flatMap(({ point, shapes: own }, index) => {
      const box = boxes[index];
      const gapTo = (other) => gap(box, marks.x[other], marks.y[other]);
      const leader = own.find(({ kind }) => kind === 'curve')?.controls;
      const leads =
        leader &&
        gap(box, leader[6], leader[7]) < 40 &&
        Math.hypot(leader[0] - marks.x[point], leader[1] - marks.y[point]) < marks.radiusOf(point) + 14;
      const found = {
        ambiguous: !leads && marks.points.some((other) => other !== point && gapTo(other) <= gapTo(point)),
        underControl: [...controls, steady.field ?? controls[0]].some((control) =>
          overlap(box, edges(control)),
        ),
        underHandle: handles.some(({ x, y }) => gap(box, x, y) < 11),
        underRing: gap(box, ring.x, ring.y) < ring.radius + ring.strokeWidth / 2,
        underLabel: boxes.some((other) => overlap(box, other)),
        outOfSight:
          box.left < -0.01 || box.top < 0 || box.right > size.width + 0.01 || box.bottom > size.height,
      };
      return Object.keys(found)
        .filter((fault) => found[fault])
        .map((fault) => `${point} ${fault}`);
    });
    expect(faults).toEqual([]);
    checked += labels.length;
  });
  fc.assert(law, { numRuns: 250 });
  expect(checked).toBeGreaterThan(2000);
});

test('the first screen names nearly every town', () => {
  const marks = marksOf(bavarianDanube(), 'map', { width: 640, height: 667 });
  expect(annotate(marks, measure, NO_ATTENTION, []).labels.length).toBeGreaterThan(38);
});

test('a neighbour that is out of sight is named at the edge of the view', () => {
  const scene = sceneOf(made('star', 400));
  const camera = looking(comfortableScales(scene.layout), placeOf(scene.layout, 3), { x: 400, y: 350 });
  const attention = { ...NO_ATTENTION, selected: 3, neighbours: [0] };
  const { labels } = annotate(new Marks(scene, camera, viewport).collect(), measure, attention, []);
  expect(labels.find(({ point }) => point === 0).shapes.at(-1).text).toMatch(/^[←↓] Point 1$/);
});
