import { expect, test } from 'vitest';
import { draftOfNetwork } from '../../src/state/document/draft';
import { MOST_BYTES, record } from '../../src/state/document/history';
import { FIRST, SECOND, read } from '../support/networks';
import { World, tabWith } from '../support/world';

const SMALL = draftOfNetwork(read(FIRST));

/** How many steps can be undone after `count` drafts, each with the change that `changeOf` gives. */
function stepsKept(count, changeOf) {
  let history = { past: [], present: SMALL, future: [] };
  for (let step = 0; step < count; step++) history = record(history, { ...SMALL, ...changeOf() });
  return history.past.length;
}

/** Stands in for an array or a text that takes this share of the history's memory, at so many bytes an item. */
function sized(share, bytesAnItem = 1) {
  const length = (share * MOST_BYTES) / bytesAnItem;
  return { length, byteLength: length, size: length };
}
const shared = sized(0.4, 16);
const inNetwork = (parts) => ({ network: { ...SMALL.network, ...parts } });

test.each([
  ['text', () => ({ input: { text: sized(0.4) } })],
  ['answer', () => ({ givenAnswer: sized(0.4) })],
  ['keys', () => ({ keys: sized(0.4, 5) })],
  ['keys of beers', () => ({ beerKeys: sized(0.4) })],
  ['ids', () => ({ ids: sized(0.4) })],
  ['removed points', () => ({ removed: sized(0.4, 80) })],
  ['segments and orders', () => inNetwork({ downstream: sized(0.4, 28), orders: {} })],
  ['prices', () => inNetwork({ prices: { whole: sized(0.4, 12) } })],
  ['coordinates', () => inNetwork({ downstream: shared, coordinates: {} })],
  ['pins', () => inNetwork({ pins: sized(0.4) })],
  ['names', () => inNetwork({ pointNames: sized(0.4, 40) })],
])('the history counts each step’s own %s against its memory', (_, changeOf) => {
  expect(stepsKept(5, changeOf)).toBe(2);
});

test('the history counts what steps share once, and keeps from one step to five hundred', () => {
  const ids = sized(2);
  expect(stepsKept(5, () => ({ ids }))).toBe(5);
  expect(stepsKept(5, () => ({ ids: sized(2) }))).toBe(1);
  expect(stepsKept(502, () => ({}))).toBe(500);
});

test('redoing one of several undone steps leaves the others to redo, and itself to undo', async () => {
  const tab = await tabWith(FIRST);
  for (let step = 0; step < 3; step++) tab.edit({ kind: 'addBeer' });
  for (let step = 0; step < 3; step++) tab.undo();
  tab.redo();
  const { past, future } = tab.state.history;
  expect([past, future].map((drafts) => drafts.map(({ beerKeys }) => beerKeys.length))).toEqual([
    [4],
    [7, 6],
  ]);
});

test('undo and redo with nowhere to go do not stop a file from opening', async () => {
  const tab = await new World().settledTab();
  void tab.openFile(tab.world.file(FIRST));
  tab.undo();
  tab.redo();
  expect((await tab.settled()).draft.title).toBe('river.txt');
});

test('typing over everything is a step of its own, and the same answer again is none', async () => {
  const tab = await tabWith(FIRST);
  tab.type(`${FIRST} `);
  tab.changeText({ text: SECOND, entry: 'typed', replacesAll: true });
  tab.changeAnswer('11', 'pasted');
  tab.changeAnswer('11', 'pasted');
  expect(tab.state.history.past).toHaveLength(3);
});

test('undo past the oldest step that is kept leaves the selection alone', async () => {
  const tab = await tabWith(FIRST);
  for (let step = 0; step < 501; step++) tab.edit({ kind: 'addTributary', point: 0 });
  for (let step = 0; step < 501; step++) tab.undo();
  expect([tab.draft.keys.length, tab.state.view.selectedKey]).toEqual([6, 5]);
});
