import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAmount } from '../../src/network/amounts';
import { bavarianDanube } from '../../src/network/bavaria';
import { NONE } from '../../src/network/network';
import { writeSavedFile } from '../../src/formats/savedFile';
import { textOf } from '../../src/state/document/text';
import { MOST_BYTES } from '../../src/state/document/history';
import { layoutOf } from '../../src/state/state';
import { FIRST, expectSound, networks, plain } from '../support/networks';
import { World } from '../support/world';

let tab;
async function start(network, layout = 'tidy') {
  tab = new World().openTab();
  await give('paste', writeSavedFile({ network, layout }));
}

async function give(way, text) {
  tab[way](text);
  await tab.world.settle();
  return tab.draft;
}

/** The plain model: points and beers are objects that refer to each other. */
function modelOf(network) {
  const { points, beers } = plain(network);
  for (const point of points)
    Object.assign(point, { downstream: points[point.downstream], pin: beers[point.pin] });
  return { points, beers };
}

function flatten({ points, beers }) {
  return structuredClone({
    beers,
    points: points.map((point) => ({
      ...point,
      downstream: points.indexOf(point.downstream),
      pin: beers.indexOf(point.pin),
    })),
  });
}

const wayDown = (point) => (point ? [point, ...wayDown(point.downstream)] : []);
const newPoint = (downstream) => ({ order: '1', name: '', place: [NaN, NaN], downstream });
const keep = (model, stays) => model.points.some(stays) && (model.points = model.points.filter(stays));

const MODEL_EDITS = {
  addTributary: (model, { point }) => model.points.push(newPoint(point)),
  addSibling: (model, { point }) => point.downstream && model.points.push(newPoint(point.downstream)),
  insertPoint: (model, { point }) =>
    point.downstream && model.points.push((point.downstream = newPoint(point.downstream))),
  deletePoint: (model, { point }) => {
    const children = model.points.filter((other) => other.downstream === point);
    const heir = point.downstream ?? children[0];
    for (const child of children) child.downstream = child === heir ? undefined : heir;
    keep(model, (other) => other !== point);
  },
  deleteBranch: (model, { point }) => keep(model, (other) => !wayDown(other).includes(point)),
  keepBasin: (model, { point }) => keep(model, (other) => wayDown(other).at(-1) === wayDown(point).at(-1)),
  makeMouth: (_, { point }) =>
    wayDown(point).forEach((step, index, way) => (step.downstream = way[index - 1])),
  moveBranch: (_, { point, target }) => wayDown(target).includes(point) || (point.downstream = target),
  setOrder: (_, { point, text }) => (point.order = text),
  namePoint: (_, { point, text }) => (point.name = text),
  pin: (_, { point, beer }) => (point.pin = beer),
  clearPins: (model) => model.points.forEach((point) => (point.pin = undefined)),
  setPrice: (_, { beer, text }) => (beer.price = text),
  nameBeer: (_, { beer, text }) => (beer.name = text),
  removeBeer: (model, { beer }) => model.beers.length > 2 && model.beers.splice(model.beers.indexOf(beer), 1),
  addBeer: ({ beers }) =>
    beers.push({
      name: '',
      price: String(Math.min(1e12, 1 + Math.max(...beers.map(({ price }) => parseInt(price))))),
    }),
};

test('random edits agree with a plain model, undo to the start and redo to the end', async () => {
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(MODEL_EDITS)),
      fc.nat(),
      fc.nat(),
      fc.constantFrom('0', '2.5', '7'),
    ),
    { maxLength: 30, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(networks(), steps, async (network, list) => {
      await start(network);
      const model = modelOf(network);
      const states = [flatten(model)];
      for (const [kind, first, second, text] of list) {
        const [point, target, beer] = [
          first % model.points.length,
          second % model.points.length,
          second % model.beers.length,
        ];
        MODEL_EDITS[kind](model, {
          point: model.points[point],
          target: model.points[target],
          beer: model.beers[beer],
          text,
        });
        const before = tab.draft;
        tab.edit({ kind, point, target, beer, amount: parseAmount(text), name: text });
        expectSound(tab.draft.network);
        expect(plain(tab.draft.network)).toEqual(flatten(model));
        if (tab.draft !== before) states.push(flatten(model));
      }
      for (const state of states.toReversed()) {
        expect(plain(tab.draft.network)).toEqual(state);
        tab.undo();
      }
      states.forEach(tab.redo);
      expect(plain(tab.draft.network)).toEqual(states.at(-1));
    }),
    { numRuns: 150 },
  );
});

test('the history of a large network stays within its memory', () => {
  tab = new World().openTab();
  tab.openExample('large');
  for (let step = 0; step < 200; step++)
    tab.edit(
      step % 2
        ? { kind: 'addTributary', point: step }
        : { kind: 'setOrder', point: step, amount: parseAmount('0') },
    );
  const { past } = tab.state.history;
  const arrays = new Set(
    past.flatMap(({ keys, network }) => [
      keys,
      network.downstream,
      network.orders.whole,
      network.orders.millionths,
    ]),
  );
  expect(past.length).toBeGreaterThan(30);
  expect([...arrays].reduce((bytes, array) => bytes + array.byteLength, 0)).toBeLessThan(MOST_BYTES);
});

test('typing keeps the names, places, pins and mouth of the points that remain, through a spell of faulty text', async () => {
  await start(bavarianDanube());
  tab.edit({ kind: 'makeMouth', point: 1 });
  tab.edit({ kind: 'pin', point: 0, beer: 1 });
  tab.edit({ kind: 'pin', point: 2, beer: 4 });
  const { network } = tab.draft;
  expect((await give('type', '3 2\n1 2\n5 6')).network).toBe(network);
  expect(plain((await give('type', '3 2\n3.8 4.4\n5 6 7\n1 2\n2 3')).network).points).toEqual([
    { name: 'Passau', order: '5', downstream: 1, pin: 1, place: [13.46, 48.57] },
    { name: 'Vilshofen', order: '6', downstream: NONE, pin: NONE, place: [13.19, 48.63] },
    { name: 'Deggendorf', order: '7', downstream: 1, pin: NONE, place: [12.96, 48.83] },
  ]);
});

test('another network inherits nothing, even if it is faulty at first', async () => {
  await start(bavarianDanube(), 'map');
  await give('paste', FIRST.slice(0, -2));
  expect(layoutOf(tab.state)).toBe('map');
  const { network } = await give('type', FIRST);
  expect([network.pointNames, network.coordinates, layoutOf(tab.state)]).toEqual([
    undefined,
    undefined,
    'tidy',
  ]);
});

test('the same network pasted back keeps its labels but not its pins; opened, it keeps neither', async () => {
  await start(bavarianDanube());
  tab.edit({ kind: 'pin', point: 0, beer: 4 });
  const text = textOf(tab.draft);
  expect(plain((await give('paste', text)).network)).toEqual(plain(bavarianDanube()));
  expect(tab.draft.report.notices).toEqual([{ kind: 'pinsLeftBehind' }]);
  expect((await give('openFile', tab.world.file(text))).network.pointNames).toBeUndefined();
});

test('the text is rewritten no further than an edit needs', async () => {
  tab = new World().openTab();
  await give('paste', '3 2\n1 2\n1 1 1\n3 2\n2 1 # kept\n');
  tab.edit({ kind: 'namePoint', point: 0, name: 'A' });
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('9') });
  expect(textOf(tab.draft)).toBe('3 2\n1 2\n9 1 1\n3 2\n2 1 # kept\n');
  tab.edit({ kind: 'addTributary', point: 0 });
  expect(textOf(tab.draft)).toBe('4 2\n1 2\n9 1 1 1\n1 2\n2 3\n1 4\n');
});

test('a run of keystrokes is one step, which a pause, a paste or another place ends', async () => {
  tab = new World().openTab();
  await give('paste', FIRST);
  const stepsAfter = (act) => (act(), tab.state.history.past.length);
  expect([
    stepsAfter(() => tab.type(`${FIRST} `)),
    stepsAfter(() => tab.type(`${FIRST}  `)),
    stepsAfter(() => tab.changeAnswer('4', 'typed')),
    stepsAfter(() => tab.changeAnswer('42', 'typed')),
    stepsAfter(() => (tab.world.time += 1000) && tab.changeAnswer('42 4', 'typed')),
    stepsAfter(() => tab.changeAnswer('42 4 1', 'pasted')),
    stepsAfter(() => tab.changeAnswer('42 4 1 4', 'typed')),
    stepsAfter(() => tab.undo()),
    stepsAfter(() => tab.changeAnswer('42 4 1 3', 'typed')),
  ]).toEqual([1, 1, 2, 2, 3, 4, 5, 4, 5]);
});

test('the layout outlasts undo within a document, and comes back with the document', async () => {
  await start(bavarianDanube(), 'map');
  tab.edit({ kind: 'addBeer' });
  tab.updateView({ layout: 'radial' });
  const layouts = [() => tab.undo(), () => tab.openBlank(), () => tab.undo()].map(
    (act) => (act(), layoutOf(tab.state)),
  );
  expect(layouts).toEqual(['radial', 'tidy', 'radial']);
});
