import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DrawList } from '../../src/canvas/culling/drawList';
import { closeUp } from '../../src/canvas/export/picture';
import { distanceFromLine, grown } from '../../src/canvas/geometry/boxes';
import {
  cameraAt,
  comfortableScales,
  fittedCamera,
  placeOf,
  showsWhole,
  spotOf,
  zoomedScales,
} from '../../src/canvas/geometry/camera';
import { annotate, underPointer } from '../../src/canvas/overlays/annotations';
import { NO_INTERACTION } from '../../src/canvas/scene/interaction';
import { cameraToFit } from '../../src/canvas/steering/steering';
import { bavarianDanube } from '../../src/network/bavaria';
import { SHAPES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { seededRandom } from '../../src/network/random';
import { SECOND, read } from '../support/networks';
import { controlsOf, measure, sceneOf, viewport } from '../support/scenes';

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

const textsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text').map(({ text }) => text);

/** The labels of the whole river, with the page's controls over it. */
function labelled(scene, size, interaction = NO_INTERACTION) {
  const controls = controlsOf(size);
  const list = new DrawList(
    scene,
    cameraToFit({ layout: scene.layout, viewport: size, controls }),
    size,
  ).collect();
  return { list, controls, labels: annotate(list, measure, interaction, controls).labels };
}

/** What hides what, judged from the shapes alone. */
function flawsOf({ list, controls, labels }) {
  const boxes = labels.map(boxOf);
  return labels.flatMap(({ point, shapes }, index) => {
    const box = boxes[index];
    const [x0, y0, , , , , x1, y1] = shapes.find(({ kind }) => kind === 'curve')?.controls ?? [];
    const leader = Array.from({ length: 101 }, (_, at) => [
      x0 + (at / 100) * (x1 - x0),
      y0 + (at / 100) * (y1 - y0),
    ]);
    const flaws = {
      'lies on a point': list.points.some(
        (other) => gap(box, list.x[other], list.y[other]) < list.radiusOf(other),
      ),
      'lies on a label or a control': [...boxes, ...controls.map(edges)].some((other) => overlap(box, other)),
      'has its leader through a label': boxes.some(
        (other) => other !== box && leader.some(([x, y]) => gap(other, x, y) === 0),
      ),
    };
    return Object.keys(flaws)
      .filter((flaw) => flaws[flaw])
      .map((flaw) => `${point + 1} ${flaw}`);
  });
}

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
    const whole = fittedCamera(layout, size);
    const pivot = picks[0] % layout.x.length;
    const camera = cameraAt(
      zoomedScales({ layout, viewport: size, camera: whole }, zoom),
      placeOf(layout, pivot),
      spotOf({ layout, camera: whole }, pivot),
    );
    const list = new DrawList(scene, camera, size).collect();
    const inSight = list.points.filter((point) => list.isInSight(point));
    const [selected, hovered] = [picks[1], picks[2]].map((pick) => inSight[pick % inSight.length]);
    const controls = [
      { left: 12, top: 12, width: 170, height: 34 },
      { left: size.width - 140, top: 12, width: 128, height: 34 },
      { left: size.width - 110, top: size.height - 46, width: 98, height: 34 },
    ];
    const additions = ['addTributary', 'insertPoint'].map((action) => ({ action, point: selected }));
    const interaction = {
      ...NO_INTERACTION,
      selected,
      field,
      additions,
      hoveredAddition: { action: 'addTributary', point: hovered },
    };
    const steady = annotate(list, measure, interaction, controls);
    const { shapes, handles } = underPointer(list, steady, interaction);
    const labels = steady.labels.filter((label) => shapes.includes(label.shapes[0]));
    const ring = shapes.find(({ around, stroke }) => around === selected && stroke === scene.theme.accent);
    const boxes = labels.map(boxOf);

    expect(labels.map(({ point }) => point)).toContain(selected);
    const faults = labels.flatMap(({ point, shapes: own }, index) => {
      const box = boxes[index];
      const gapTo = (other) => gap(box, list.x[other], list.y[other]);
      const leader = own.find(({ kind }) => kind === 'curve')?.controls;
      const leads =
        leader &&
        gap(box, leader[6], leader[7]) < 40 &&
        Math.hypot(leader[0] - list.x[point], leader[1] - list.y[point]) < list.radiusOf(point) + 14;
      const found = {
        ambiguous: !leads && list.points.some((other) => other !== point && gapTo(other) <= gapTo(point)),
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
  fc.assert(law, { numRuns: 250, seed: 1 });
  expect(checked).toBeGreaterThan(2000);
});

const smallRivers = (mostPoints, width, height) =>
  fc.record({
    recipe: fc.record({
      shape: fc.constantFrom(...SHAPES.filter((shape) => shape !== 'many-beers')),
      points: fc.oneof(fc.constant(mostPoints), fc.integer({ min: 1, max: mostPoints })),
      maxAmount: fc.constantFrom(9, 99, 1000),
      seed: fc.nat(999),
    }),
    kind: fc.constantFrom('tidy', 'tidy', 'radial', 'map'),
    size: fc.record({ width: fc.integer(width), height: fc.integer(height) }),
    isNamed: fc.boolean(),
    discussed: fc.array(fc.nat(), { maxLength: 5 }),
    hasNotes: fc.boolean(),
  });

test.each([
  ['a phone or a small frame', 16, { min: 360, max: 640 }, { min: 240, max: 500 }],
  ['a desktop with a drawer open', 30, { min: 640, max: 1300 }, { min: 330, max: 500 }],
  ['a desktop', 40, { min: 640, max: 1300 }, { min: 500, max: 900 }],
])('on %s, a river of up to %d points hides nothing, and as a tree shows every order', (_, ...limits) => {
  const law = fc.property(
    smallRivers(...limits),
    ({ recipe, kind, size, isNamed, discussed: picks, hasNotes }) => {
      const network = generateNetwork({ ...recipe, beers: 4 });
      const random = seededRandom(recipe.seed);
      const [east, north] = [0, 1].map(() => Float64Array.from(network.downstream, () => random(100)));
      const pointNames = isNamed ? bavarianDanube().pointNames : undefined;
      const plain = sceneOf({ ...network, pointNames, coordinates: { east, north, planar: true } }, kind);
      const notes = hasNotes ? ['549 with Helles', '558 with Dunkel'] : undefined;
      const scene = { ...plain, labelOf: (point) => ({ ...plain.labelOf(point), notes }) };
      const discussed = picks.map((pick) => pick % recipe.points);
      const additions = discussed.slice(0, 1).map((point) => ({ action: 'addTributary', point }));
      const seen = labelled(scene, size, {
        ...NO_INTERACTION,
        selected: discussed[0] ?? NONE,
        discussed,
        additions,
      });
      const hasLitres = (label) =>
        textsOf(label).join(' · ').split(/ ?· /).includes(plain.labelOf(label.point).litres);
      if (kind !== 'map') expect(seen.labels.filter(hasLitres)).toHaveLength(recipe.points);
      expect(flawsOf(seen)).toEqual([]);
    },
  );
  fc.assert(law, { numRuns: 150, seed: 1 });
});

test('a small map shows every order where it has room, and else names without a tangle of leaders', () => {
  const plain = sceneOf(bavarianDanube(), 'map', {
    folded: [],
    focus: bavarianDanube().pointNames.indexOf('Regensburg'),
  });
  const scene = { ...plain, labelOf: (point) => ({ ...plain.labelOf(point), litres: '351.88196 L' }) };
  const roomy = labelled(scene, { width: 1200, height: 900 }).labels;
  expect(roomy.filter((label) => textsOf(label).join().includes('351.88196 L'))).toHaveLength(
    scene.layout.shownCount,
  );
  const low = labelled(scene, { width: 640, height: 320 }).labels;
  expect(low.length).toBeGreaterThan(12);
  expect(low.filter((label) => textsOf(label)[0] !== scene.labelOf(label.point).title).map(textsOf)).toEqual(
    [],
  );
});

test('the beer is named where there is room, and the litres stay where there is not', () => {
  const saidAt = (size) => labelled(sceneOf(read(SECOND)), size).labels.map((label) => textsOf(label).join());
  expect(saidAt(viewport)).toEqual(Array(8).fill('1 L · Helles'));
  expect(saidAt({ width: 360, height: 220 })).toEqual(Array(8).fill('1 L'));
});

const TEN = '10 3\n1 2 3\n1 5 7 2 9 5 3 8 6 12\n1 2\n2 3\n2 4\n2 5\n5 6\n6 7\n6 8\n8 9\n8 10\n';

test('the notes on the points of a fault hide no point and no label, at any height', () => {
  const plain = sceneOf(read(TEN));
  const discussed = [4, 5, 6, 7, 8, 9];
  const notes = ['Yours: Beer 2', 'Best: Beer 1'];
  const labelOf = (point) => ({ ...plain.labelOf(point), notes: point >= 4 ? notes : undefined });
  for (let height = 240; height <= 480; height += 20) {
    const seen = labelled({ ...plain, labelOf }, { width: 726, height }, { ...NO_INTERACTION, discussed });
    expect(flawsOf(seen)).toEqual([]);
    if (height >= 400)
      expect(textsOf(seen.labels.find(({ point }) => point === 9))).toEqual([
        plain.labelOf(9).litres,
        ...notes,
      ]);
  }
});

test('in a fault, each point has its notes beside it, well apart from the other labels', () => {
  const plain = sceneOf(read(TEN));
  const discussed = [5, 7, 8, 9];
  const notes = ['yours: Beer 2', 'best: Beer 1'];
  const labelOf = (point) => ({
    ...plain.labelOf(point),
    notes: discussed.includes(point) ? notes : undefined,
  });
  const scene = { ...plain, labelOf, marked: { points: discussed } };
  for (let height = 440; height <= 720; height += 20) {
    const { labels } = labelled(scene, { width: 726, height }, { ...NO_INTERACTION, discussed });
    const noted = labels.filter((label) => textsOf(label).includes(notes[0]) && !label.leader);
    expect(noted.map(({ point }) => point)).toEqual(discussed);
  }
});

test('no label stands so near to one of several lines that it reads as another line', () => {
  const plain = sceneOf(bavarianDanube(), 'map');
  const labelOf = (point) => ({ ...plain.labelOf(point), notes: ['549 with Helles', '558 with Dunkel'] });
  const { labels } = labelled({ ...plain, labelOf }, viewport);
  const blocks = labels.filter(({ wording }) => wording.length > 1);
  const isCrowded = (block) =>
    labels.some((other) => other !== block && overlap(edges(grown(block.box, 7)), edges(other.box)));
  expect(blocks.length).toBeGreaterThan(15);
  expect(blocks.filter(isCrowded).map(textsOf)).toEqual([]);
});

test('on a phone, the selected point’s leader runs through no other point', () => {
  for (let height = 240; height <= 340; height += 10) {
    for (let selected = 0; selected < 10; selected++) {
      const additions = ['addTributary', 'insertPoint'].map((action) => ({ action, point: selected }));
      const interaction = { ...NO_INTERACTION, selected, additions };
      const { list, labels } = labelled(sceneOf(read(TEN)), { width: 375, height }, interaction);
      const { leader } = labels.find(({ point }) => point === selected);
      const isStruck = (point) =>
        leader && distanceFromLine(leader, list.spotOf(point)) < list.radiusOf(point);
      expect([...list.points].filter((point) => point !== selected && isStruck(point))).toEqual([]);
    }
  }
});

test('the first screen gives nearly every town its name and its litres', () => {
  const seen = labelled(sceneOf(bavarianDanube(), 'map'), { width: 640, height: 667 });
  expect(seen.labels.filter((label) => textsOf(label).length === 2).length).toBeGreaterThan(40);
  expect(flawsOf(seen)).toEqual([]);
});

test('on a phone, the mouth and the largest towns are named, without the clutter of litres', () => {
  for (let height = 260; height <= 420; height += 20) {
    const seen = labelled(sceneOf(bavarianDanube(), 'map'), { width: 390, height });
    expect(seen.labels.flatMap(textsOf)).toEqual(
      expect.arrayContaining(['Passau', 'München', 'Augsburg', 'Ingolstadt', 'Rosenheim']),
    );
    const ordinary = seen.labels.filter(({ point }) => !seen.list.enlarged.has(point));
    expect(ordinary.filter((label) => textsOf(label).length > 1)).toEqual([]);
    expect(flawsOf(seen)).toEqual([]);
  }
});

test('the picture of a step goes close to its points in a crowded river, and shows a roomy one whole', () => {
  const slide = { width: 960, height: 375 };
  const showsAll = (scene, points) =>
    showsWhole({ layout: scene.layout, ...closeUp(scene, slide, Int32Array.from(points)) });
  const towns = ['Wasserburg', 'Rosenheim'].map((name) => bavarianDanube().pointNames.indexOf(name));
  expect(showsAll(sceneOf(bavarianDanube(), 'map'), towns)).toBe(false);
  expect(showsAll(sceneOf(read(TEN)), [7, 8, 9])).toBe(true);
});

test('a neighbour that is out of sight is named at the edge of the view', () => {
  const scene = sceneOf(made('star', 400));
  const camera = cameraAt(comfortableScales(scene.layout), placeOf(scene.layout, 3), { x: 400, y: 350 });
  const list = new DrawList(scene, camera, viewport).collect();
  for (const interaction of [
    { selected: 3, neighbours: [0] },
    { playerCursor: 3, discussed: [3, 0] },
  ]) {
    const { labels } = annotate(list, measure, { ...NO_INTERACTION, ...interaction }, []);
    expect(labels.find(({ point }) => point === 0).shapes.at(-1).text).toMatch(/^[←↓] Point 1$/);
  }
});
