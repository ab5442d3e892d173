import { expect, test } from 'vitest';
import { NONE } from '../../src/network/network';
import { drawnIn, shownIn } from '../../src/state/shown/showing';
import { current } from '../../src/state/state';
import { linkedViewOf, viewFrom } from '../../src/state/view/linking';
import { isPlaying, stepIndex } from '../../src/state/view/playing';
import { FIRST, SECOND } from '../support/networks';
import { World, tabWith } from '../support/world';

// FIRST is a path of five points. In SECOND, by keys: 0 ← 3 ← {1, 2, 4}, and 4 ← {5, 6, 7}.

/** For FIRST, with two pairs of neighbours that share a beer. */
const TWO_CLASHES = '60\n1 1 2 3 3';

test('the player reveals the total when the mouth is weighed, and the plan with the last step', async () => {
  const tab = await tabWith(FIRST);
  tab.updateView({ tool: 'player' });
  const revealed = [];
  for (const step of [3, 4, 8, 9]) {
    const { optimum } = shownIn((await tab.settled(tab.goToStep(step))).state);
    revealed.push(['total', 'plan'].filter((part) => optimum[part] !== undefined));
  }
  expect(revealed).toEqual([[], ['total'], ['total'], ['total', 'plan']]);
});

test('while a layout is on its way, the river shows new steps on the last one, but no new network', async () => {
  const tab = await tabWith(FIRST);
  const { layout } = drawnIn(tab.state);
  tab.world.hold(/layOut/);
  await tab.settled(tab.updateView({ layout: 'radial', tool: 'player', step: 1 }));
  expect(drawnIn(tab.state)).toMatchObject({ layout, shown: { owner: 'player', cursor: 3 } });
  await tab.settled(tab.paste(SECOND));
  expect([shownIn(tab.state).plan.length, drawnIn(tab.state).shown.plan.length]).toEqual([8, 5]);
});

test('the player stays within its steps, pauses when stepped, and plays from the start after the end', async () => {
  const tab = await tabWith(FIRST);
  const after = () => [stepIndex(tab.state), isPlaying(tab.state)];
  tab.updateView({ tool: 'player' });
  expect(after(tab.stepTool(-1))).toEqual([-1, false]);
  expect(after(tab.stepTool(1))).toEqual([0, false]);
  expect(after(tab.stepTool(1), tab.togglePlay())).toEqual([1, true]);
  expect(after(tab.togglePlay())).toEqual([1, false]);
  expect(after(tab.togglePlay(), tab.stepTool(1))).toEqual([2, false]);
  expect(after(tab.togglePlay(), tab.updateView({ step: 99 }))).toEqual([9, false]);
  expect(after(tab.togglePlay())).toEqual([-1, true]);
  tab.goToStep(99);
  expect(tab.state.view.step).toBe(9);
});

test('only a change of tool ends playing and presenting, and dismisses the toast', async () => {
  const tab = await tabWith(FIRST);
  const running = () => [tab.state.view.isPlaying, tab.state.view.isPresenting, Boolean(tab.state.toast)];
  tab.updateView({ tool: 'player', isPlaying: true, isPresenting: true });
  tab.say(() => 'Copied.');
  expect(running(tab.updateView({ step: 2 }))).toEqual([true, true, true]);
  expect(running(tab.updateView({ tool: 'table' }), tab.stepTool(1))).toEqual([false, false, false]);
});

test('the selected fault outlasts an edit, and a new answer starts at its first', async () => {
  const tab = await tabWith(FIRST);
  tab.changeAnswer(TWO_CLASHES, 'pasted');
  await tab.settled(tab.updateView({ tool: 'check' }));
  tab.stepTool(1);
  await tab.settled(tab.edit({ kind: 'namePoint', point: 0, name: 'Sea' }));
  expect(current(tab.state, 'fault').index).toBe(1);
  await tab.settled(tab.changeAnswer('60\n2 2 1 3 3', 'pasted'));
  expect(current(tab.state, 'fault').index).toBe(0);
});

test('clearing takes the marks off the plan and releases the pressed beer, also when done twice', async () => {
  new World().openTab().clearMarks();
  const tab = await tabWith(FIRST);
  await tab.settled(tab.edit({ kind: 'pin', point: 0, beer: 1 }));
  tab.updateView({ pressedBeerKey: 1 });
  expect(shownIn(tab.state).marked.points).toContain(0);
  tab.clearMarks();
  tab.clearMarks();
  expect([shownIn(tab.state).marked, tab.state.view.pressedBeerKey]).toEqual([undefined, NONE]);
});

test('seeking selects a point and calls the camera, unless the point is another document’s', async () => {
  const tab = await tabWith(FIRST);
  const shown = shownIn(tab.state);
  tab.seek(shown, 2);
  expect(tab.state.view).toMatchObject({ selectedKey: 2, sought: { key: 2 } });
  await tab.settled(tab.paste(SECOND));
  tab.select(1);
  tab.seek(shown, 2);
  expect(tab.state.view.selectedKey).toBe(1);
});

test('a walk starts at the mouth, Home leads there even from a focus, and arrows follow the layout', async () => {
  new World().openTab().walk('left');
  const tab = await tabWith(SECOND);
  const after = () => tab.state.view.selectedKey;
  expect([after(tab.walk('right')), after(tab.walk('right')), after(tab.walk('mouth'))]).toEqual([0, 3, 0]);
  expect(after(tab.focusOn(4), tab.select(NONE), tab.walk('mouth'))).toBe(0);

  const map = await new World().settledTab();
  map.walk('mouth');
  map.walk('left');
  expect(map.draft.network.pointNames[map.state.view.selectedKey]).toBe('Vilshofen');
});

test('a field opens only on a selected point, and stays while that is selected', async () => {
  const tab = await tabWith(FIRST);
  const after = () => tab.state.view.field?.name;
  expect(after(tab.showField({ name: 'name' }))).toBeUndefined();
  expect(after(tab.select(1), tab.showField({ name: 'name' }), tab.select(1))).toBe('name');
});

test('a move ends at a possible target or by cancelling, with the branch selected', async () => {
  const tab = await tabWith(SECOND);
  const after = () => [tab.state.view.movingKey, tab.state.view.selectedKey, tab.draft.network.downstream[4]];
  expect(after(tab.select(2), tab.cancelMove(), tab.finishMove(1))).toEqual([NONE, 2, 3]);
  expect(tab.state.history.past).toEqual([]);
  expect(after(tab.startMove(4), tab.finishMove(5), tab.finishMove(NONE))).toEqual([4, 2, 3]);
  expect(after(tab.cancelMove())).toEqual([NONE, 4, 3]);
  expect(after(tab.startMove(4), tab.select(1), tab.finishMove(1))).toEqual([NONE, 4, 1]);
});

test('an edit selects a new point, and passes the selection on from a deleted one', async () => {
  const tab = await tabWith(FIRST);
  const edit = (kind, point) => (tab.edit({ kind, point }), tab.state.view);
  expect(edit('deletePoint', 4).selectedKey).toBe(NONE);
  expect(edit('addTributary', 3)).toMatchObject({ selectedKey: 5, isSelectionNew: true });
  expect(edit('deletePoint', 4)).toMatchObject({ selectedKey: 3, isSelectionNew: false });
  tab.select(0);
  expect(edit('deletePoint', 0).selectedKey).toBe(1);
});

test('a link carries the settings of the open tool and of no other', async () => {
  const tab = await tabWith(FIRST);
  tab.changeAnswer(TWO_CLASHES, 'pasted');
  const settings = { step: 99, fault: 99, heuristic: 'greedy', checkShows: 'optimum' };
  const linkedWith = (tool) => linkedViewOf((tab.updateView({ tool, ...settings }), tab.state));
  const none = { step: 0, fault: 0, heuristic: undefined, showsOptimum: false, answer: '' };
  expect(linkedWith(undefined)).toBeUndefined();
  expect(linkedWith('player')).toMatchObject({ ...none, step: 9 });
  expect(linkedWith('heuristics')).toMatchObject({ ...none, heuristic: 'greedy', fault: 4 });
  expect(linkedWith('check')).toMatchObject({ ...none, fault: 4, showsOptimum: true, answer: TWO_CLASHES });
  const opened = viewFrom(linkedViewOf((await tab.settled()).state));
  expect(opened).toMatchObject({ fault: 1, checkShows: 'optimum', sought: undefined });
  settings.checkShows = 'answer';
  expect(linkedWith('check').showsOptimum).toBe(false);
});

test.each(['select', 'focusOn', 'toggleFold'])(
  '%s alone is enough for a link to carry a view',
  async (action) => {
    const tab = await tabWith(SECOND);
    tab[action](4);
    if (action !== 'select') tab.select(NONE);
    const { selectedKey, focusKey, foldedKeys } = tab.state.view;
    const sought = action === 'select' ? { key: 4, isOnlyIfCrowded: true } : undefined;
    expect(viewFrom(linkedViewOf(tab.state))).toMatchObject({ selectedKey, focusKey, foldedKeys, sought });
  },
);
