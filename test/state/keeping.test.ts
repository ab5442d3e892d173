import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeTextHash } from '../../src/formats/link/hash';
import { en } from '../../src/messages/en';
import { parseAmount } from '../../src/network/amounts';
import { textOf } from '../../src/state/document/text';
import { isOutOfDate, latest, layoutOf } from '../../src/state/state';
import { FIRST, SECOND } from '../support/networks';
import { World, smallStorage, totalIn, warningIn } from '../support/world';

const released = (name) =>
  JSON.parse(readFileSync(new URL(`../formats/released/${name}`, import.meta.url), 'utf8'));
const setOrder = (tab, litres) =>
  tab.settled(tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount(String(litres)) }));
const listIn = (world) => world.records.get('recent');
const totalsIn = (world) => listIn(world).map(({ total }) => total);
const onePoint = (litres) => `1 2\n1 2\n${litres}\n`;
const BAVARIA = '10813';

/** A tab with the first example at 44 in place of 42. */
async function editing(world = new World()) {
  const tab = await world.settledTab();
  await tab.settled(tab.paste(FIRST));
  return setOrder(tab, 5);
}

function holding(autosave) {
  const world = new World();
  world.records.set('recent', [autosave.summary]).set(autosave.summary.id, autosave);
  return world;
}

test('a first visit saves nothing and keeps the plain address', async () => {
  const tab = await new World().settledTab();
  expect([totalIn(tab), tab.hash, tab.world.records.size]).toEqual([BAVARIA, '', 0]);
});

test('opening a recent network again and again lists it once, and pushes nothing out', async () => {
  const tab = await editing();
  await tab.settled(tab.paste(SECOND));
  await setOrder(tab, 2);
  for (let round = 0; round < 11; round++) await tab.settled(tab.openRecent(listIn(tab.world)[round % 2].id));
  await setOrder(tab, 6);
  for (let step = 0; step < 6; step++) await tab.settled(tab.undo());
  expect(listIn(tab.world)).toHaveLength(2);
});

test('a network that is edited over many visits stays one', async () => {
  const { world, ...first } = await editing();
  first.workspace.dispose();
  for (const litres of [6, 7, 8]) (await setOrder(await world.settledTab(), litres)).close();
  expect(totalsIn(world)).toEqual(['50']);
});

test('looking at many networks pushes no edited one out, and what goes leaves nothing behind', async () => {
  const tab = await new World().settledTab();
  for (let number = 0; number < 25; number++) {
    await tab.settled(tab.paste(onePoint(number)));
    if (number < 11) await setOrder(tab, 100 + number);
  }
  expect(totalsIn(tab.world)).toEqual(
    [24, 23, 22, 110, 109, 108, 107, 106, 105, 104, 103, 102, 101, 100].map(String),
  );
  expect(tab.world.records.size).toBe(15);
});

test('the same link opened twice is listed once, unless it has been given an answer', async () => {
  const tab = await new World().settledTab(writeTextHash(FIRST));
  await tab.settled(tab.openExample('first'));
  expect(totalsIn(tab.world)).toEqual(['42']);
  await tab.settled(tab.changeAnswer('42', 'pasted'));
  await tab.settled(tab.openExample('first'));
  expect(totalsIn(tab.world)).toEqual(['42', '42']);
});

test('two tabs that open at the same moment both restore, and make no copy', async () => {
  const first = await editing();
  first.close();
  const { world } = first;
  world.hold(/readHash/);
  const tabs = [await world.settledTab(), await world.settledTab()];
  world.hold();
  await world.settle();
  expect([...tabs.map(totalIn), ...tabs.map(warningIn)]).toEqual(['44', '44', undefined, undefined]);
  expect(totalsIn(world)).toEqual(['44']);
});

test("a second tab's edit leaves the first tab's network as it is", async () => {
  const first = await editing();
  await setOrder(await first.world.settledTab(), 6);
  expect(totalsIn(first.world)).toEqual(['46', '44']);
  expect(totalIn(await first.reload().settled())).toBe('44');
});

test.each([
  ['undo', (tab) => tab.undo()],
  [
    'reopening and undo',
    async (tab) => {
      await tab.settled(tab.openRecent(listIn(tab.world)[0].id));
      await tab.settled(tab.undo());
      tab.undo();
    },
  ],
])('coming back by %s to a network that another tab has since edited keeps both', async (_, comeBack) => {
  const first = await editing();
  const { world } = first;
  const [{ id }] = listIn(world);
  await first.settled(first.paste(SECOND));
  const second = await world.settledTab();
  await second.settled(second.openRecent(id));
  (await setOrder(second, 6)).close();
  await first.settled(await comeBack(first));
  expect(totalsIn(world).toSorted()).toEqual(['11', '44', '46']);
});

test('a network that was left before it was saved is saved all the same', async () => {
  const tab = await editing();
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('6') });
  await tab.settled(tab.paste(SECOND));
  await tab.settled(tab.openRecent(listIn(tab.world)[1].id));
  expect(totalIn(tab)).toBe('46');
});

test('a reload before the autosave restores the edit, lists it once and clears up', async () => {
  const tab = await editing();
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('6') });
  const reloaded = await tab.reload().settled();
  expect([totalIn(reloaded), textOf(reloaded.draft)]).toEqual(['46', FIRST.replace('4 3 7', '6 3 7')]);
  expect([totalsIn(tab.world), tab.world.shared.entries.size]).toEqual([['46'], 0]);
});

test.each([
  [
    'a reload that caught it gives the edit',
    (tab, hash) => tab.close() && tab.world.openTab(hash, tab.session),
    '46',
  ],
  ['going to it gives what it holds', (tab, hash) => tab.navigate(hash), '44'],
])('the link before an edit: %s', async (_, visit, total) => {
  const tab = await editing();
  const { hash } = tab;
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('6') });
  expect(totalIn(await visit(tab, hash).settled())).toBe(total);
});

test("coming back to a tab's own link brings its text and answer too", async () => {
  const tab = await editing();
  await tab.settled(tab.changeAnswer('44', 'pasted'));
  expect((await tab.navigate(tab.hash).settled()).draft.givenAnswer).toBe('44');
});

test('a write that never answers gives a notice, and loses nothing', async () => {
  const tab = await editing();
  const { world } = tab;
  world.database = 'silent';
  await setOrder(tab, 6);
  await world.runTimeOuts();
  expect(warningIn(tab)).toBe(en.warnings.storageFailed);
  tab.crash();
  world.database = 'working';
  expect(totalIn(await world.settledTab())).toBe('46');
});

test('a write that answers too late makes no copy', async () => {
  const tab = await editing();
  tab.world.shared.isFull = true;
  tab.world.hold(/database answer/);
  await setOrder(tab, 6);
  await tab.world.runTimeOuts();
  tab.world.hold();
  await setOrder(tab, 7);
  expect(totalsIn(tab.world)).toEqual(['48']);
});

test('with all storage failing, leaving asks first, and a reload takes the link over the older autosave', async () => {
  const tab = await editing();
  Object.assign(tab.world, { database: 'failing' }).shared.isFull = true;
  await setOrder(tab, 6);
  expect(tab.close()).toBe(false);
  tab.world.database = 'working';
  expect(totalIn(await tab.world.openTab(tab.hash, tab.session).settled())).toBe('46');
});

test.each([
  ['Cancel', (tab) => tab.cancelWork()],
  ['a paste', (tab) => tab.paste(SECOND)],
  ['closing the tab', (tab) => tab.close()],
])('a restore that %s cuts short is called neither damaged nor a crash', async (_, cutShort) => {
  const first = await editing();
  const { world } = first;
  first.close();
  world.hold(/readHash/);
  const tab = await world.settledTab();
  cutShort(tab);
  world.hold();
  await world.settle();
  expect([warningIn(tab), world.shared.keysStarting('suspect')]).toEqual([undefined, []]);
});

test('a cancelled restore can be tried again', async () => {
  const { world, ...first } = await editing();
  first.workspace.dispose();
  world.hold(/readHash/);
  const tab = await world.settledTab();
  tab.cancelWork();
  world.hold();
  expect(totalIn(await tab.settled(tab.resumeWork()))).toBe('44');
});

test.each([
  ['a new tab', (tab) => tab.world.openTab()],
  ['a reload', (tab) => tab.world.openTab(tab.hash, tab.session)],
])('an autosave that crashed the tab is not opened by %s, but can be asked for', async (_, visit) => {
  const tab = (await editing()).reload();
  tab.world.hold(/job solve/);
  (await tab.settled()).crash();
  tab.world.hold();
  const next = await visit(tab).settled();
  expect([totalIn(next), warningIn(next)]).toEqual([BAVARIA, en.warnings.notRestored]);
  await next.settled(next.openRecent(listIn(tab.world)[0].id));
  expect([totalIn(next), tab.world.shared.keysStarting('suspect')]).toEqual(['44', []]);
});

test('a corrupt autosave gives a notice, but its text outlives a corrupt network', async () => {
  const autosave = released('v1-autosave.json');
  for (const damage of [{ hash: 7 }, { hash: '#v1.x', input: undefined }]) {
    const tab = await holding({ ...autosave, ...damage }).settledTab();
    expect([totalIn(tab), warningIn(tab)]).toEqual([BAVARIA, en.warnings.corruptAutosave]);
  }
  expect(textOf((await holding({ ...autosave, hash: '#v1.x' }).settledTab()).draft)).toBe('3 3\n3.8 4 ');
});

test.each([
  ['the database', holding],
  [
    'a closing page',
    (autosave) => {
      const world = new World();
      world.shared.set(`rescue.${autosave.summary.id}`, JSON.stringify(autosave));
      return world;
    },
  ],
])('an autosave of released version 1 opens whole from %s, and stays one', async (_, worldWith) => {
  const tab = await worldWith(released('v1-autosave.json')).settledTab();
  expect([textOf(tab.draft), layoutOf(tab.state), tab.draft.saveId]).toEqual(['3 3\n3.8 4 ', 'map', '1-2']);
  await tab.settled(tab.type('3 2\n1 2\n1 1 1\n1 2\n2 3\n'));
  expect(tab.draft.network.pointNames).toEqual(['München', 'Passau', '']);
  expect([listIn(tab.world).length, tab.world.shared.entries.size]).toEqual([1, 0]);
});

test('a whole database of released version 1 opens: faulty text, a pinned network and a table with its options', async () => {
  const world = new World();
  world.records = new Map(Object.entries(released('v1-database.json')));
  const [, pinned, table] = listIn(world);
  const tab = await world.settledTab();
  expect([textOf(tab.draft), isOutOfDate(tab.state), latest(tab.state, 'result').network.pins[1]]).toEqual([
    '2 2\n1 x\n',
    true,
    1,
  ]);
  await tab.settled(tab.openRecent(pinned.id));
  expect([textOf(tab.draft), totalIn(tab), layoutOf(tab.state)]).toEqual([
    `# mine\n${FIRST}`,
    '57',
    'radial',
  ]);
  await tab.settled(tab.openRecent(table.id));
  expect([tab.draft.network.pointNames, totalIn(tab)]).toEqual([['Ulm', 'Hof'], '19']);
  expect(totalsIn(world)).toEqual(['19', '57', undefined]);
});

/** All that the second release left in a browser: one tab was editing, and the other was in the player. */
function leftByTwoTabs() {
  const { database, localStorage, tabs } = released('v1-two-tabs.json');
  const storageOf = (items) =>
    smallStorage(
      new Map(Object.entries(items).map(([key, value]) => [key.replace('bierfluss.', ''), value])),
    );
  const world = new World();
  world.records = new Map(Object.entries(database));
  world.shared = storageOf(localStorage);
  return tabs.map(({ hash, sessionStorage }) => world.openTab(hash, storageOf(sessionStorage)));
}

test('two tabs of the second release reload as they were: one with its rescued edit, one at its step', async () => {
  const [editor, onlooker] = leftByTwoTabs();
  await editor.settled();
  expect([editor, onlooker].map(({ draft }) => textOf(draft))).toEqual(
    ['7', '5'].map((litres) => FIRST.replace('4 3 7', `${litres} 3 7`)),
  );
  expect(onlooker.state.view).toMatchObject({ tool: 'player', step: 2 });
  expect([totalsIn(editor.world).toSorted(), editor.world.shared.entries.size]).toEqual([
    ['10', '44', '48', '7'],
    0,
  ]);
});

test('the second release’s recent networks open whole: a checked answer, and a table with all its columns', async () => {
  const tab = await leftByTwoTabs()[0].settled();
  const open = (wanted) =>
    tab.settled(tab.openRecent(listIn(tab.world).find(({ total }) => total === wanted).id));
  expect((await open('10')).draft.givenAnswer).toBe('11\n1 2');
  expect(textOf((await open('7')).draft)).toBe('name,downstream,litres,note\nUlm,,2,a\nHof,Ulm,3,b\n');
});

test('editing the version that another tab kept alive leaves the newer one alone', async () => {
  const tab = await editing();
  const other = await tab.world.settledTab();
  await setOrder(tab, 50);
  other.close();
  await tab.settled(tab.openRecent(listIn(tab.world)[1].id));
  await setOrder(tab, 6);
  expect(totalsIn(tab.world)).toEqual(['46', '134']);
});

test('tabs that only look at a network while it is edited leave no copies behind', async () => {
  const tab = await editing();
  for (const litres of [6, 7, 8]) {
    const onlooker = await tab.world.settledTab();
    await setOrder(tab, litres);
    onlooker.close();
  }
  await setOrder(tab, 9);
  expect(totalsIn(tab.world)).toEqual(['52']);
});

test('the same faulty text is listed once, and a pasted answer is no spare copy of its link', async () => {
  const world = new World();
  for (const text of ['5 4\n3', '5 4\n3', '5 4\n4', `${FIRST}42\n4 1 4 1 4`, FIRST])
    (await world.settledTab(writeTextHash(text))).close();
  expect(totalsIn(world)).toEqual(['42', '42', undefined, undefined]);
});

test('a silent database builds up no backlog', async () => {
  const tab = await editing();
  tab.world.database = 'silent';
  for (let litres = 6; litres < 16; litres++) await setOrder(tab, litres);
  let listed;
  void tab.listRecent().then((recent) => (listed = recent));
  for (let timeOuts = 0; timeOuts < 3; timeOuts++) await tab.settled(await tab.world.runTimeOuts());
  expect(listed).toMatchObject([{ total: '64' }]);
});

test('with a failing database, networks that were only looked at neither pile up nor crowd out an edit', async () => {
  const tab = await new World().settledTab();
  const { shared } = Object.assign(tab.world, { database: 'failing' });
  for (let number = 0; number < 20; number++) await tab.settled(tab.paste(onePoint(number)));
  expect(shared.entries.size).toBe(12);
  const { set } = shared;
  shared.set = (key, value) => (value === undefined || shared.entries.size < 12) && set(key, value);
  await tab.settled(tab.paste(FIRST));
  await setOrder(tab, 5);
  expect(tab.close()).toBe(true);
});

test('opening the network that is open changes nothing', async () => {
  const tab = await editing();
  await tab.settled(tab.edit({ kind: 'deletePoint', point: 1 }));
  const { history } = tab.state;
  await tab.settled(tab.openRecent(listIn(tab.world)[0].id));
  expect(tab.state.history).toBe(history);
});

test('a reload whose autosave another tab drops meanwhile opens the link, and calls nothing damaged', async () => {
  const first = await editing();
  const { world } = first;
  world.hold(/database answer/);
  const tab = await first.reload().settled();
  world.records.clear();
  world.hold();
  await world.settle();
  expect([totalIn(tab), warningIn(tab)]).toEqual(['44', undefined]);
});
