import { expect, test } from 'vitest';
import { writeTextHash } from '../../src/formats/link/hash';
import { answerOf } from '../../src/state/document/draft';
import { textOf } from '../../src/state/document/text';
import { isTotalWithheld } from '../../src/state/shown/showing';
import { World, tabWith } from '../support/world';

const TABLE = 'name,downstream,litres,note\nSea,,3,a\nMid,Sea,5,b\n';
const PATH = '3 3\n1 2 3\n3 5 4\n1 2\n2 3\n';
const FAULTY = TABLE.replace(',5,', ',x,');
const listed = (tab) => tab.world.records.get('recent');

async function leftFor(text, hash = writeTextHash(PATH)) {
  const tab = await tabWith(TABLE);
  await tab.settled(tab.type(text));
  return tab.settled(tab.goTo(hash));
}

test.each([
  ['a table', TABLE.replace(',5,', ',99,')],
  ['a faulty text, which has no link,', FAULTY],
])('Back returns to %s as it was typed, and lists no copy', async (_, text) => {
  const tab = await leftFor(text);
  const count = listed(tab).length;
  await tab.settled(tab.goBack());
  expect([textOf(tab.draft), listed(tab).length]).toEqual([text, count]);
  await tab.settled(tab.goBack());
  expect(textOf(tab.draft)).toBe(PATH);
});

test('Back opens the link where the autosave is gone or damaged, or has become another network', async () => {
  const changes = [
    (tab) => tab.world.records.set('recent', []),
    (tab) => listed(tab).forEach(({ id }) => tab.world.records.set(id, 'damaged')),
    async (tab) => {
      tab.undo();
      await tab.settled(tab.type(TABLE.replace(',5,', ',7,')));
    },
  ];
  for (const change of changes) {
    const tab = await leftFor(TABLE.replace(',5,', ',99,'));
    await change(tab);
    await tab.settled(tab.goBack());
    expect([...tab.draft.network.orders.whole]).toEqual([3, 99]);
  }
});

test('an exercise goes on as one entry, after leaving it at once or leaving the site', async () => {
  const tab = await leftFor(TABLE);
  await tab.settled(tab.updateView({ tool: 'try' }));
  tab.giveBeer(0, 1);
  await tab.settled(tab.goBack());
  await tab.settled(tab.goBack());
  expect([tab.draft.givenAnswer, isTotalWithheld(tab.state)]).toEqual(['6\n2 ? ?\n', true]);
  await tab.settled(tab.toggleFold(1));
  await tab.settled(tab.goBack());
  await tab.settled(tab.goBack());
  expect(tab.state.view.foldedKeys).toEqual([1]);

  const returned = await tab.navigate(tab.hash, tab.saveId).settled();
  await returned.settled(returned.giveBeer(1, 0));
  expect(listed(returned).filter(({ isExercise, points }) => isExercise && points === 3)).toHaveLength(1);
});

test('Back finds the edit that was saved beside another tab’s version', async () => {
  const tab = await tabWith(TABLE);
  await tab.world.settledTab();
  await tab.settled(tab.type(FAULTY));
  await tab.settled(tab.goTo(writeTextHash(PATH)));
  expect(textOf((await tab.settled(tab.goBack())).draft)).toBe(FAULTY);
});

test('Back tells two addresses apart that both lack a link', async () => {
  const tab = await leftFor(FAULTY);
  await tab.settled(tab.type(`${PATH}x y`));
  expect([tab.hash, tab.previous[0]]).toEqual(['', '']);
  expect(textOf((await tab.settled(tab.goBack())).draft)).toBe(FAULTY);
});

test.each([TABLE, FAULTY])('Back from another site finds a document before the last', async (text) => {
  const tab = await leftFor(text);
  expect(textOf((await tab.navigate(...tab.previous).settled()).draft)).toBe(text);
});

test('Back from an exercise shows the user’s own total, and never empties the address', async () => {
  const tab = await leftFor(TABLE);
  await tab.settled(tab.updateView({ tool: 'try' }));
  const hashes = new Set();
  tab.workspace.store.subscribe(() => hashes.add(tab.hash));
  await tab.settled(tab.goBack());
  expect([isTotalWithheld(tab.state), hashes.size]).toEqual([false, 1]);
});

test('an exercise stays hidden at the plain address after a crash', async () => {
  const tab = await tabWith(PATH);
  (await tab.settled(tab.updateView({ tool: 'try' }))).crash();
  expect(isTotalWithheld((await tab.navigate('').settled()).state)).toBe(true);
});

test('Undo after Back returns to an exercise with its solution still hidden', async () => {
  const tab = await leftFor(TABLE);
  await tab.settled(tab.updateView({ tool: 'try' }));
  await tab.settled(tab.goBack());
  await tab.settled(tab.undo());
  expect([textOf(tab.draft), isTotalWithheld(tab.state)]).toEqual([PATH, true]);
});

test('Back finds an answer that was given to a link, though the link stayed the same', async () => {
  const tab = await new World().settledTab((await tabWith(PATH)).hash);
  await tab.settled(tab.changeAnswer('17\n1 2 1', 'pasted'));
  await tab.settled(tab.goTo(writeTextHash(TABLE)));
  expect(answerOf((await tab.settled(tab.goBack())).draft)).toBe('17\n1 2 1');
});

test('Back from another site does not bring a later exercise’s tool to the user’s own text', async () => {
  const tab = await leftFor(FAULTY);
  await tab.settled(tab.updateView({ tool: 'try' }));
  expect((await tab.navigate(...tab.previous).settled()).state.view.tool).toBeUndefined();
});
