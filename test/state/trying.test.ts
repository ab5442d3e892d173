import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readHash } from '../../src/formats/link/hash';
import { moneyText } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';
import { drawnIn, isTotalWithheld, shownIn } from '../../src/state/shown/showing';
import { current } from '../../src/state/state';
import { World, tabWith } from '../support/world';

const PATH = '3 3\n1 2 3\n3 5 4\n1 2\n2 3\n';
const TABLE = ['name,downstream,litres', 'Sea,,3', 'Mid,Sea,5', 'Top,Mid,4'];

/** Beers are given from 1 here, with 0 for none. */
function give(tab, ...beers) {
  beers.forEach((beer, point) => tab.giveBeer(tab.draft.keys[point], tab.draft.beerKeys[beer - 1] ?? NONE));
  return tab.settled();
}
async function trying(text, ...beers) {
  const tab = await tabWith(text);
  tab.updateView({ tool: 'try' });
  return give(tab, ...beers);
}
const beersIn = ({ state }) => Array.from(shownIn(state).plan, (beer) => beer + 1);
const standingIn = ({ state }) => current(state, 'handPlan').standing;

test('the river starts without beers, whatever answer was pasted before', async () => {
  const tab = await tabWith(PATH);
  tab.changeAnswer('17\n1 2 1', 'pasted');
  await tab.settled(tab.updateView({ tool: 'try' }));
  expect([beersIn(tab), shownIn(tab.state).optimum.total]).toEqual([[0, 0, 0], undefined]);
});

test('clashes are marked at once, the total runs along, and each beer is one undo step', async () => {
  const tab = await trying(PATH, 2, 2);
  const { marked, runningTotal } = shownIn(tab.state);
  expect([[...marked.points], [...marked.segments], moneyText(runningTotal)]).toEqual([[0, 1], [1], '16']);
  await tab.settled(tab.undo());
  expect([beersIn(tab), shownIn(tab.state).marked, standingIn(tab)]).toEqual([
    [2, 0, 0],
    undefined,
    'unfinished',
  ]);
});

test('a hint marks one fault without its beers, and stays until the plan is valid at another total', async () => {
  const tab = await trying('5 3\n1 2 3\n1 1 1 1 1\n1 2\n2 3\n3 4\n4 5\n', 3, 2, 1, 2, 3);
  expect(standingIn(tab)).toBe('dearer');
  tab.showHint();
  expect(shownIn(tab.state)).toMatchObject({
    marked: { points: Int32Array.of(0) },
    optimum: { keepsPins: false },
  });
  expect([shownIn(tab.state).notesOf, shownIn(tab.state).optimum.plan]).toEqual([undefined, undefined]);
  expect([...shownIn((await give(tab, 2)).state).faded]).toEqual([0, 1, 1, 1, 1]);
  expect(shownIn((await give(tab, 1)).state).faded).toBeUndefined();
  expect(standingIn(await give(tab, 1, 2, 1, 2, 1))).toBe('optimal');
});

test('another tool waits for Show the solution, and the checker then judges the plan', async () => {
  const tab = await trying(PATH, 2, 1, 2);
  await tab.settled(tab.updateView({ tool: 'check' }));
  expect([tab.state.view.tool, shownIn(tab.state).withholds]).toEqual(['try', 'planAndTotal']);
  await tab.settled(tab.showSolution());
  expect([tab.state.view.tool, current(tab.state, 'verdict').verdict.finding.kind, beersIn(tab)]).toEqual([
    'check',
    'dearer',
    [2, 1, 2],
  ]);
});

test('a panel that fails gives nothing away, and can be closed', async () => {
  const tab = await trying(PATH);
  await tab.settled(tab.updateView({ hasToolFailed: true }));
  expect(beersIn(tab)).toEqual([0, 0, 0]);
  expect(beersIn(await tab.settled(tab.updateView({ tool: undefined })))).toEqual([1, 2, 1]);
});

test('each point keeps its beer when rows are reordered, or a point or a beer is deleted', async () => {
  const tab = await trying(TABLE.join('\n'), 1, 2, 0);
  await tab.settled(tab.type([0, 3, 1, 2].map((line) => TABLE[line]).join('\n')));
  expect(beersIn(tab)).toEqual([0, 1, 2]);
  const other = await trying(PATH, 1, 2, 3);
  await other.settled(other.edit({ kind: 'deletePoint', point: 1 }));
  await other.settled(other.edit({ kind: 'removeBeer', beer: 0 }));
  expect([beersIn(other), other.draft.givenAnswer]).toEqual([[0, 2], '12\n? 2\n']);
});

test('the plan outlasts a reload and travels in a link, but not in an exercise link', async () => {
  const tab = await trying(PATH, 2, 1);
  const [own, exercise] = await tab.world.awaited(Promise.all([tab.exportLink(), tab.exportLink(true)]));
  const opened = [
    await tab.reload().settled(),
    await new World().settledTab(own.hash),
    await new World().settledTab(exercise.hash),
  ];
  expect(opened.map((each) => [beersIn(each).join(' '), shownIn(each.state).withholds])).toEqual([
    ['2 1 0', 'planAndTotal'],
    ['2 1 0', 'planAndTotal'],
    ['0 0 0', 'planAndTotal'],
  ]);
});

test('the released link of version 3 opens whole', async () => {
  const hash = readFileSync(new URL('../formats/released/v3-link.txt', import.meta.url), 'utf8').trim();
  expect(readHash(hash).view).toMatchObject({ tool: 'try', step: -1, heuristic: 'greedySteps', selected: 1 });
  expect(beersIn(await new World().settledTab(hash))).toEqual([2, 1, 0]);
});

test('neither the address nor a later visit gives the solution away', async () => {
  const tab = await trying(PATH, 2, 1);
  for (const other of [await new World().settledTab(tab.hash), await tab.world.settledTab()])
    expect([beersIn(other), shownIn(other.state).withholds]).toEqual([[2, 1, 0], 'planAndTotal']);
  const back = await tab.navigate('').settled();
  expect([beersIn(back), shownIn(back.state).withholds]).toEqual([[2, 1, 0], 'planAndTotal']);
  expect((await back.settled(back.showSolution())).hash).toMatch(/^#v1/);
});

test('the beers find their points after a reload with a faulty, reordered table', async () => {
  const tab = await trying(TABLE.join('\n'), 1, 2, 0);
  const reordered = [0, 3, 1, 2].map((line) => TABLE[line]).join('\n');
  await tab.settled(tab.type(reordered.replace(',3', ',x')));
  const reloaded = await tab.reload().settled();
  expect(beersIn(await reloaded.settled(reloaded.type(reordered)))).toEqual([0, 1, 2]);
});

test.each([
  ['a price changes', (tab) => tab.edit({ kind: 'setPrice', beer: 2, amount: { whole: 9, millionths: 0 } })],
  ['a point outside it changes', (tab) => tab.giveBeer(4, NONE)],
  ['Escape is pressed', (tab) => tab.clearMarks()],
])('a hint goes when %s', async (_, change) => {
  const tab = await trying('5 3\n1 2 3\n1 1 1 1 1\n1 2\n2 3\n3 4\n4 5\n', 3, 2, 1, 2, 3);
  tab.showHint();
  expect(shownIn(tab.state).faded).toBeDefined();
  expect(shownIn((await tab.settled(change(tab))).state).faded).toBeUndefined();
});

test('an exercise’s address holds its folds, and stays while points are selected', async () => {
  const checking = await tabWith(PATH);
  checking.updateView({ tool: 'check' });
  const tab = await new World().settledTab((await checking.world.awaited(checking.exportLink())).hash);
  await tab.settled(tab.updateView({ tool: 'try' }));
  const { hash } = await tab.settled(tab.toggleFold(1));
  expect(readHash(hash).view).toMatchObject({ tool: 'try', folded: [1] });
  tab.select(0);
  expect(tab.hash).toBe(hash);
});

test('a row that is cut and pasted back keeps its beer, and so do the others', async () => {
  const rows = [...TABLE, 'Far,Top,1'];
  const tab = await trying(rows.join('\n'), 1, 2, 3, 2);
  await tab.settled(tab.type(TABLE.join('\n')));
  await tab.settled(tab.type([0, 4, 1, 2, 3].map((line) => rows[line]).join('\n')));
  expect(beersIn(tab)).toEqual([2, 1, 2, 3]);
});

test.each(['solve', 'layOut'])('the last optimum goes at once, also while %s is still busy', async (job) => {
  const tab = await tabWith(PATH);
  tab.world.sabotage = ({ name }) => (name === job ? 'hang' : undefined);
  await tab.settled(tab.edit({ kind: 'addTributary', point: 2 }));
  expect(drawnIn(tab.state).shown.optimum.total).toBeDefined();
  await tab.settled(tab.updateView({ tool: 'try' }));
  expect([shownIn(tab.state)?.optimum.total, drawnIn(tab.state)]).toEqual([undefined, undefined]);
  expect(isTotalWithheld(tab.state)).toBe(true);

  tab.world.sabotage = () => undefined;
  await tab.settled(tab.cancelWork());
  expect([...drawnIn(tab.state).shown.plan]).toEqual([NONE, NONE, NONE]);
});

test('a plan handed in by link is only looked at, until a beer is changed', async () => {
  const student = await trying(PATH, 2, 1);
  const teacher = await new World().settledTab(student.hash);
  const areEdited = () => teacher.world.records.get('recent').map(({ isEdited }) => isEdited);
  const reloaded = await teacher.reload().settled();
  await reloaded.settled(reloaded.updateView({ layout: 'radial' }));
  expect(areEdited()).toEqual([false]);
  await give(reloaded, 3);
  expect(areEdited()).toEqual([true]);
});

test('an exercise with no beer yet is listed without its total, and comes back hidden until it is shown', async () => {
  const tab = await trying(PATH);
  const totals = () => tab.world.records.get('recent').map(({ total }) => total);
  expect(totals()).toEqual([undefined]);
  tab.close();
  const later = await tab.world.settledTab();
  expect([isTotalWithheld(later.state), totals()]).toEqual([true, [undefined]]);
  (await later.settled(later.showSolution())).close();
  expect(totals()).toEqual(['17']);
  expect(isTotalWithheld((await tab.world.settledTab()).state)).toBe(false);
});

test('the solution is shown without what an earlier edit changed', async () => {
  const tab = await tabWith(PATH);
  await tab.settled(tab.type(PATH.replace('3 5 4', '3 9 4')));
  expect(shownIn(tab.state).change).toBeDefined();
  tab.updateView({ tool: 'try' });
  await tab.settled((await give(tab, 1)).showSolution());
  expect(shownIn(tab.state)).toMatchObject({ owner: 'solver', change: undefined, marked: undefined });
});

test('the blank exercise does not replace a plan that came in a link', async () => {
  const [begun, blank] = [await trying(PATH, 2, 1), await trying(PATH)];
  const tab = await new World().settledTab(begun.hash);
  await tab.settled(tab.goTo(blank.hash));
  await tab.settled(tab.openRecent(tab.world.records.get('recent')[1].id));
  expect(beersIn(tab)).toEqual([2, 1, 0]);
});
