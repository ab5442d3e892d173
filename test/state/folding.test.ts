import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeJudgeText } from '../../src/formats/judge/write';
import { writeSavedFile } from '../../src/formats/savedFile';
import { generateNetwork } from '../../src/network/generate';
import { NONE } from '../../src/network/network';
import { current, selectedPoint } from '../../src/state/state';
import { SECOND, networks } from '../support/networks';
import { tabWith } from '../support/world';

const opened = (text = SECOND) => tabWith(text);

/** The points in the picture, counted from 1. */
async function drawn(tab) {
  await tab.settled();
  return Array.from(current(tab.state, 'drawn').layout.x).flatMap((x, point) =>
    Number.isNaN(x) ? [] : [point + 1],
  );
}

test('a fold and a focus hide points, and change neither the total nor the history', async () => {
  const tab = await opened();
  const [{ history }, result] = [tab.state, current(tab.state, 'result')];
  tab.toggleFold(4);
  expect(await drawn(tab)).toEqual([1, 2, 3, 4, 5]);
  tab.focusOn(3);
  expect(await drawn(tab)).toEqual([2, 3, 4, 5]);
  tab.focusOn(4);
  expect(await drawn(tab)).toEqual([5, 6, 7, 8]);
  expect(tab.state.history).toBe(history);
  expect(current(tab.state, 'result')).toBe(result);
});

test('walking into a fold opens it, and walking out of the focus widens it by one point', async () => {
  const tab = await opened();
  tab.toggleFold(4);
  tab.walk('right');
  expect(await drawn(tab)).toHaveLength(8);
  tab.focusOn(4);
  tab.walk('left');
  tab.walk('left');
  expect(await drawn(tab)).toEqual([2, 3, 4, 5, 6, 7, 8]);
});

test('a new point does not inherit the fold of a deleted one that had its key', async () => {
  const tab = await opened();
  tab.edit({ kind: 'insertPoint', point: 4 });
  tab.toggleFold(8);
  tab.edit({ kind: 'deletePoint', point: 8 });
  tab.edit({ kind: 'insertPoint', point: 4 });
  expect(await drawn(tab)).toHaveLength(9);
});

test('a folded branch beside the mouth gets room of its own', async () => {
  const network = generateNetwork({ shape: 'binary', points: 4000, beers: 2, maxAmount: 1, seed: 1 });
  const tab = await opened(writeJudgeText(network));
  const fold = network.downstream.indexOf(0);
  tab.toggleFold(fold);
  const { x, y, bounds } = current((await tab.settled()).state, 'drawn').layout;
  expect((x[fold] - x[0]) / (bounds.right - bounds.left)).toBeGreaterThan(0.15);
  expect(
    Math.abs(y[fold] - y[network.downstream.lastIndexOf(0)]) / (bounds.bottom - bounds.top),
  ).toBeGreaterThan(0.015);
});

test('the focus stays on its branch when a row above it goes, and when walking starts afresh', async () => {
  const table = 'name,downstream\nSea,\nLeaf,Sea\nAlpha,Sea\nBeta,Sea\nA1,Alpha\nB1,Beta\n';
  const tab = await opened(table);
  tab.focusOn(2);
  tab.type(table.replace('Leaf,Sea\n', ''));
  expect(await drawn(tab)).toEqual([2, 4]);
  tab.select(NONE);
  tab.walk('right');
  expect([await drawn(tab), selectedPoint(tab.state)]).toEqual([[2, 4], 1]);
});

test('cancelling the layout of a fold goes back to what is drawn', async () => {
  const tab = await opened();
  tab.toggleFold(4);
  tab.cancelWork();
  expect(current(tab.state, 'drawn').layout.folds).toEqual([]);
});

test('whatever is done, the picture holds just the points that no fold or focus hides, the selected among them', async () => {
  const edit = (kind) => (tab, point, target) => tab.edit({ kind, point, target });
  const moves = [
    (tab, point) => tab.toggleFold(tab.draft.keys[point]),
    (tab, point) => tab.toggleFold(tab.draft.keys[tab.draft.network.downstream[point]] ?? NONE),
    (tab, point) => tab.focusOn(tab.draft.keys[point]),
    (tab, point) => tab.select(tab.draft.keys[point]),
    (tab) => tab.undo(),
    ...['addTributary', 'deletePoint', 'makeMouth', 'moveBranch'].map(edit),
  ];
  const session = fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(), fc.nat()), { minLength: 4 });
  const layouts = fc.constantFrom('tidy', 'radial', 'map');
  const law = fc.asyncProperty(networks(), layouts, session, async (network, layout, steps) => {
    const tab = await opened(writeSavedFile({ network, layout }));
    for (const [move, a, b] of steps) move(tab, a % tab.draft.keys.length, b % tab.draft.keys.length);
    const shown = await drawn(tab);
    const {
      keys,
      network: { downstream },
    } = tab.draft;
    const { foldedKeys, focusKey } = tab.state.view;
    const isVisible = (point) => {
      const below = downstream[point];
      if (keys[point] === focusKey) return true;
      return below === NONE ? focusKey === NONE : !foldedKeys.includes(keys[below]) && isVisible(below);
    };
    expect(shown).toEqual([...keys.keys()].filter(isVisible).map((point) => point + 1));
    expect([0, ...shown]).toContain(selectedPoint(tab.state) + 1);
  });
  await fc.assert(law, { numRuns: 120 });
});

// In SECOND, by keys: 0 ← 3 ← {1, 2, 4}, and 4 ← {5, 6, 7}.
const hiding = ({ state: { view } }) => [view.foldedKeys, view.focusKey];

test('each fold opens and closes by itself, and a point with no tributaries has none', async () => {
  const tab = await opened();
  const after = () => tab.state.view.foldedKeys;
  expect([after(tab.toggleFold(5)), tab.state.view.selectedKey]).toEqual([[], NONE]);
  expect(after(tab.toggleFold(4), tab.toggleFold(3))).toEqual([4, 3]);
  expect(after(tab.toggleFold(3))).toEqual([4]);
  expect(after(tab.toggleFold(3), tab.focusOn(3))).toEqual([4]);
  expect(after(tab.unfoldAll())).toEqual([]);
});

test('a fold downstream of the focus is kept for when the focus is left', async () => {
  const tab = await opened();
  tab.toggleFold(3);
  tab.focusOn(4);
  expect([await drawn(tab), tab.state.view.foldedKeys]).toEqual([[5, 6, 7, 8], [3]]);
  tab.select(NONE);
  tab.focusOn(NONE);
  expect(await drawn(tab)).toEqual([1, 4]);
});

test('a fold stays on its point when a row above it goes, and goes with its last tributary', async () => {
  const table = 'name,downstream\nSea,\nLeaf,Sea\nAlpha,Sea\nBeta,Sea\nA1,Alpha\nB1,Beta\n';
  const tab = await opened(table);
  tab.toggleFold(2);
  tab.type(table.replace('Leaf,Sea\n', ''));
  expect(await drawn(tab)).toEqual([1, 2, 3, 5]);
  await tab.settled(tab.edit({ kind: 'deletePoint', point: 3 }));
  expect(tab.state.view.foldedKeys).toEqual([]);
  await tab.settled(tab.type(`${tab.draft.input.text}A2,Alpha\n`));
  expect(tab.state.view.foldedKeys).toEqual([]);
});

test('a focus takes the selection only from outside its branch, and on the whole river is none', async () => {
  const tab = await opened();
  const after = () => [tab.state.view.selectedKey, tab.state.view.focusKey];
  expect(after(tab.select(1), tab.focusOn(4))).toEqual([4, 4]);
  expect(after(tab.select(5), tab.focusOn(NONE))).toEqual([5, NONE]);
  expect(after(tab.focusOn(0))).toEqual([5, NONE]);
  const basins = await opened('name,downstream\nSea,\nA,Sea\nLake,\n');
  basins.focusOn(0);
  expect(await drawn(basins)).toEqual([1, 2]);
});

test('uncovering points opens their folds, and widening the focus leaves those closed', async () => {
  const tab = await opened();
  tab.focusOn(4);
  tab.toggleFold(4);
  const { view } = tab.state;
  tab.uncover(Int32Array.of(4));
  tab.widenFocus(5);
  expect(tab.state.view).toBe(view);
  tab.widenFocus(1);
  expect(hiding(tab)).toEqual([[4], 3]);
  tab.uncover(Int32Array.of(4, 5));
  expect(hiding(tab)).toEqual([[], 3]);
});

test('selecting beside a fold needs no new layout, and moving the selected point into it opens it', async () => {
  const tab = await opened();
  await tab.settled(tab.toggleFold(4));
  const layout = current(tab.state, 'layout');
  tab.select(1);
  expect(current(tab.state, 'layout')).toBe(layout);
  tab.edit({ kind: 'moveBranch', point: 1, target: 5 });
  expect(hiding(tab)).toEqual([[], NONE]);
});
