import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read';
import { parseAmount } from '../../src/network/amounts';
import { bavarianDanube } from '../../src/network/bavaria';
import { JUDGE_SIZES, generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { draftOf, textOf, withChangedInput, withNewInput, withReading } from '../../src/state/draft';
import { edit, redo, undo } from '../../src/state/editing';
import { MOST_BYTES, startHistory } from '../../src/state/history';
import { presentDraft, store } from '../../src/state/store';
import { FIRST, expectSound, networks, plain } from '../support/networks';

const start = (network) => store.setState({ history: startHistory(draftOf({ network, layout: 'tidy' })) });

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

test('random edits agree with a plain model, undo to the start and redo to the end', () => {
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(MODEL_EDITS)),
      fc.nat(),
      fc.nat(),
      fc.constantFrom('0', '2.5', '7'),
    ),
    { maxLength: 30, size: 'max' },
  );
  fc.assert(
    fc.property(networks(), steps, (network, list) => {
      start(network);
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
        const before = presentDraft();
        edit({ kind, point, target, beer, amount: parseAmount(text), name: text });
        expectSound(presentDraft().network);
        expect(plain(presentDraft().network)).toEqual(flatten(model));
        if (presentDraft() !== before) states.push(flatten(model));
      }
      for (const state of states.toReversed()) {
        expect(plain(presentDraft().network)).toEqual(state);
        undo();
      }
      states.forEach(redo);
      expect(plain(presentDraft().network)).toEqual(states.at(-1));
    }),
    { numRuns: 150 },
  );
});

test('the history of a large network stays within its memory', () => {
  start(generateNetwork({ shape: 'river', seed: 1, ...JUDGE_SIZES.large }));
  for (let step = 0; step < 200; step++)
    edit(
      step % 2
        ? { kind: 'addTributary', point: step }
        : { kind: 'setOrder', point: step, amount: parseAmount('0') },
    );
  const { past } = store.getState().history;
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

const given = (change, draft, text) => withReading(change(draft, { text, options: {} }), readInput(text));

test('typing keeps the names, places, pins and mouth of the points that remain, through a spell of faulty text', () => {
  start(bavarianDanube());
  edit({ kind: 'makeMouth', point: 1 });
  edit({ kind: 'pin', point: 0, beer: 1 });
  edit({ kind: 'pin', point: 2, beer: 4 });
  const faulty = given(withChangedInput, presentDraft(), '3 2\n1 2\n5 6');
  expect(faulty.network).toBe(presentDraft().network);
  expect(plain(given(withChangedInput, faulty, '3 2\n1 2\n5 6 7\n1 2\n2 3').network).points).toEqual([
    { name: 'Passau', order: '5', downstream: 1, pin: 1, place: [13.46, 48.57] },
    { name: 'Vilshofen', order: '6', downstream: NONE, pin: NONE, place: [13.19, 48.63] },
    { name: 'Deggendorf', order: '7', downstream: 1, pin: NONE, place: [12.96, 48.83] },
  ]);
});

test('another network inherits nothing, even if it is faulty at first; the same one pasted back does', () => {
  const bavaria = draftOf({ network: bavarianDanube(), layout: 'map' });
  const mended = given(withChangedInput, given(withNewInput, bavaria, FIRST.slice(0, -2)), FIRST);
  expect([mended.network.pointNames, mended.network.coordinates, mended.layout]).toEqual([
    undefined,
    undefined,
    'tidy',
  ]);
  expect(given(withNewInput, bavaria, textOf(bavaria)).network.pointNames).toBe(bavaria.network.pointNames);
});

test('the text is rewritten no further than an edit needs', () => {
  store.setState({
    history: startHistory(given(withNewInput, presentDraft(), '3 2\n1 2\n1 1 1\n3 2\n2 1 # kept\n')),
  });
  edit({ kind: 'namePoint', point: 0, name: 'A' });
  edit({ kind: 'setOrder', point: 0, amount: parseAmount('9') });
  expect(textOf(presentDraft())).toBe('3 2\n1 2\n9 1 1\n3 2\n2 1 # kept\n');
  edit({ kind: 'addTributary', point: 0 });
  expect(textOf(presentDraft())).toBe('4 2\n1 2\n9 1 1 1\n1 2\n2 3\n1 4\n');
});
