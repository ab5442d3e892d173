import { expect, test } from 'vitest';
import { writeHash, writeTextHash } from '../../src/formats/link/hash';
import { en } from '../../src/messages/en';
import { writeAnswer } from '../../src/formats/judge/write';
import { solve } from '../../src/solver/solve';
import { parseAmount } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';
import { answerOf } from '../../src/state/document/draft';
import { textOf } from '../../src/state/document/text';
import { current, isOutOfDate, isStopped, latest, stageOf } from '../../src/state/state';
import { FIRST, SECOND, read } from '../support/networks';
import { World, totalIn, warningIn } from '../support/world';

const hashOf = (text) => writeHash({ network: read(text), layout: 'tidy' });
const findingIn = (tab) => current(tab.state, 'verdict')?.verdict?.finding.kind;

async function showing(text) {
  const tab = await new World().settledTab();
  await tab.settled(tab.paste(text));
  return tab;
}

test('the verdict follows the answer below the network, or the one given since', async () => {
  const tab = await showing(`${FIRST}42\n4 1 4 1 4\n`);
  await tab.settled(tab.updateView({ tool: 'check' }));
  expect(findingIn(tab)).toBe('optimal');
  await tab.settled(tab.changeAnswer('57\n4 2 4 1 4', 'pasted'));
  await tab.settled(tab.type(`# mine\n${FIRST}42\n4 1 4 1 4\n`));
  expect(findingIn(tab)).toBe('dearer');
  tab.type(`${FIRST}42\n4 1 4 1 1\n`);
  expect(findingIn(tab)).toBeUndefined();
  await tab.settled();
  expect(findingIn(tab)).toBe('clash');
});

test.each([
  ['given', FIRST, '57\n4 2 4 1 4'],
  ['in the text', `${FIRST}57\n4 2 4 1 4`, undefined],
  ['given over one in the text', `${FIRST}42\n4 1 4 1 4`, '57\n4 2 4 1 4'],
])(
  'an answer that is %s survives other tools, a reload and an edit, and stays with its document',
  async (_, text, given) => {
    let tab = await showing(text);
    tab.changeAnswer(given, 'pasted');
    for (const tool of ['check', 'player', 'check']) await tab.settled(tab.updateView({ tool }));
    tab = await tab.reload().settled();
    tab.edit({ kind: 'makeMouth', point: 2 });
    tab.edit({ kind: 'addBeer' });
    await tab.settled(tab.updateView({ tool: 'check' }));
    expect(findingIn(tab)).toBe('dearer');
    tab.paste(SECOND);
    expect([answerOf(tab.draft), latest(tab.state, 'verdict')]).toEqual(['', undefined]);
  },
);

test("an answer's file that arrives after another document has opened is not taken for that one's", async () => {
  const tab = await showing(FIRST);
  void tab.openAnswer(tab.world.file('42\n4 1 4 1 4'));
  await tab.settled(tab.paste(SECOND));
  expect(answerOf(tab.draft)).toBe('');
  await tab.settled(tab.openAnswer(tab.world.file('11')));
  expect(answerOf(tab.draft)).toBe('11');
});

test("a tool shows nothing of another document's", async () => {
  const tab = await showing(FIRST);
  await tab.settled(tab.updateView({ tool: 'table' }));
  const result = latest(tab.state, 'result');
  tab.edit({ kind: 'addBeer' });
  expect(latest(tab.state, 'rows').points).toHaveLength(5);
  tab.openBlank();
  tab.seek(result, 3);
  expect([latest(tab.state, 'rows'), tab.state.view.selectedKey]).toEqual([undefined, 0]);
});

test.each([
  ['the examples', (tab) => tab.openExample('first')],
  ['a file', (tab) => tab.openFile(tab.world.file(FIRST))],
  ['a link', (tab) => tab.goTo(writeTextHash(FIRST))],
  ['a paste', (tab) => tab.paste(FIRST)],
])('a network from %s has none of the pins that were set on it before', async (_, open) => {
  const tab = await showing(FIRST);
  await tab.settled(tab.edit({ kind: 'pin', point: 1, beer: 1 }));
  expect(totalIn(tab)).toBe('57');
  await tab.settled(open(tab));
  expect(totalIn(tab)).toBe('42');
});

test('going back from a faulty link puts the good network into the address bar', async () => {
  const tab = await showing(FIRST);
  await tab.settled(tab.goTo('#input=5%204%0A3'));
  expect([tab.hash, isOutOfDate(tab.state)]).toEqual(['#input=5%204%0A3', true]);
  await tab.settled(tab.dropInput());
  expect([tab.hash, textOf(tab.draft)]).toEqual([hashOf(FIRST), FIRST]);
  expect(totalIn(await tab.reload().settled())).toBe('42');
});

test('the address is emptied by a change at once, and never filled with the link of a draft before', async () => {
  const tab = await showing(FIRST);
  tab.world.hold(/writeHash/);
  await tab.settled(tab.edit({ kind: 'addBeer' }));
  expect(tab.hash).toBe('');
  tab.type('5 4\n3');
  tab.world.hold(/job read/);
  await tab.settled();
  expect(tab.hash).toBe('');
});

test('a link that the user has just entered is not overwritten', async () => {
  const tab = await showing(FIRST);
  tab.world.hold(/hashchange/);
  tab.edit({ kind: 'addBeer' });
  await tab.settled(tab.goTo(hashOf(SECOND)));
  tab.world.hold();
  expect(totalIn(await tab.settled())).toBe('11');
});

test('a link that is still opening is not emptied, and is what a reload opens', async () => {
  const tab = await showing(FIRST);
  tab.world.hold(/readHash/);
  await tab.settled(tab.goTo(hashOf(SECOND)));
  await tab.settled(tab.updateView({ layout: 'radial' }));
  const reloaded = tab.reload();
  tab.world.hold();
  expect(totalIn(await reloaded.settled())).toBe('11');
});

test.each([
  ['an edit', (tab) => tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('5') }), '44'],
  [
    'a later opening',
    (tab) => tab.openGenerated({ shape: 'path', points: 1, beers: 2, maxAmount: 1, seed: 1 }),
    '1',
  ],
  ['Cancel', (tab) => tab.cancelWork(), '42'],
])('%s wins over a file that is still opening', async (_, act, total) => {
  for (const slowPart of [/file/, /unpack/]) {
    const tab = await showing(FIRST);
    tab.world.hold(slowPart);
    await tab.settled(tab.openFile(tab.world.file(SECOND)));
    await tab.settled(act(tab));
    tab.world.hold();
    expect(totalIn(await tab.settled())).toBe(total);
  }
});

test('output that is asked for while solving is that of the new network', async () => {
  const tab = await showing(FIRST);
  tab.paste(SECOND);
  const [result] = await Promise.all([tab.exportOutput(), tab.settled()]);
  expect(result.text).toMatch(/^11\n/);
});

test('a link that is asked for in the middle of changes is that of the last', async () => {
  const tab = await showing(FIRST);
  tab.edit({ kind: 'addBeer' });
  const link = tab.exportLink();
  await tab.world.deliver(0);
  await tab.settled(tab.paste(SECOND));
  expect((await link).url).toBe(`https://example.org/${hashOf(SECOND)}`);
});

test('when the worker gives up there is no output, the total is out of date, and trying again mends it', async () => {
  const tab = await showing(FIRST);
  tab.world.sabotage = ({ name }) => name === 'solve' && 'die';
  await tab.settled(tab.paste(SECOND));
  expect([await tab.exportOutput(), isOutOfDate(tab.state), warningIn(tab)]).toEqual([
    undefined,
    true,
    en.warnings.workerGaveUp,
  ]);
  tab.world.sabotage = () => undefined;
  expect(totalIn(await tab.settled(tab.resumeWork()))).toBe('11');
});

test('Cancel goes back to what is drawn, or with nothing drawn stops until asked again', async () => {
  const tab = await showing(FIRST);
  tab.world.hold(/layOut/);
  await tab.settled(tab.paste(SECOND));
  expect([totalIn(tab), stageOf(tab.state)]).toEqual(['11', 'layout']);
  await tab.settled(tab.cancelWork());
  expect([totalIn(tab), stageOf(tab.state), tab.state.history.future.length]).toEqual(['42', undefined, 1]);

  const fresh = tab.world.openTab(hashOf(SECOND));
  await fresh.settled();
  fresh.cancelWork();
  tab.world.hold();
  await fresh.settled();
  expect([isStopped(fresh.state), latest(fresh.state, 'drawn')]).toEqual([true, undefined]);
  expect(current((await fresh.settled(fresh.resumeWork())).state, 'drawn')).toBeDefined();
});

test('a link that could not be made is tried again, and the autosave does not wait for it', async () => {
  const tab = await showing(FIRST);
  tab.world.sabotage = ({ name }) => name === 'writeHash' && 'die';
  await tab.settled(tab.paste(SECOND));
  expect([tab.hash, tab.world.records.get('recent')[0].total]).toEqual(['', '11']);
  tab.world.sabotage = () => undefined;
  const [link] = await Promise.all([tab.exportLink(), tab.settled()]);
  expect([link.url, tab.hash]).toEqual([`https://example.org/${hashOf(SECOND)}`, hashOf(SECOND)]);
});

test('a worker that falls silent in the middle of a job is replaced, with a message', async () => {
  const tab = await showing(FIRST);
  tab.world.sabotage = ({ name }) => name === 'solve' && 'hang';
  await tab.settled(tab.paste(SECOND));
  tab.world.sabotage = () => undefined;
  await tab.settled(await tab.world.runTimeOuts());
  expect([totalIn(tab), warningIn(tab)]).toEqual(['11', en.warnings.workerRestarted]);
});

test('a worker that cannot be loaded is not blamed on the network', async () => {
  const world = new World();
  world.workersLoad = false;
  expect(warningIn(await world.settledTab())).toBe(en.warnings.workerUnavailable);
});

test('a changed order skips the layout, and a layout does not wait for the total', async () => {
  const tab = await showing(FIRST);
  tab.requests = [];
  await tab.settled(tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('5') }));
  tab.world.hold(/solve/);
  await tab.settled(tab.edit({ kind: 'addTributary', point: 0 }));
  expect(tab.requests.filter((name) => name !== 'writeHash')).toEqual(['solve', 'solve', 'layOut']);
});

test('a field, a preview and a move that were begun on a point end with its selection or with a change', async () => {
  const tab = await showing(FIRST);
  const begin = () => {
    tab.select(0);
    tab.showField({ name: 'order', typed: '9' });
    tab.updateView({ previewedBeer: 1 });
  };
  begin();
  tab.walk('right');
  expect(tab.state.view).toMatchObject({ selectedKey: 1, field: undefined, previewedBeer: NONE });
  begin();
  tab.startMove(0);
  tab.edit({ kind: 'addBeer' });
  expect(tab.state.view).toMatchObject({ field: undefined, previewedBeer: NONE, movingKey: NONE });
});

test.each([
  ['a button', (tab) => tab.edit({ kind: 'removeBeer', beer: 1 })],
  ['typing', (tab) => tab.type(FIRST.replace('5 4\n3 8', '5 3\n3'))],
])(
  'a beer keeps its highlight when %s removes an earlier one, and passes it to no other',
  async (_, remove) => {
    const tab = await showing(FIRST);
    tab.updateView({ pressedBeerKey: tab.draft.beerKeys[3] });
    await tab.settled(remove(tab));
    expect(tab.draft.beerKeys.indexOf(tab.state.view.pressedBeerKey)).toBe(2);
    expect(current(tab.state, 'result').change.points).toHaveLength(0);
    tab.edit({ kind: 'removeBeer', beer: 2 });
    expect(tab.state.view.pressedBeerKey).toBe(NONE);
  },
);

test('a workspace that is disposed of changes and writes nothing more', async () => {
  const tab = await showing(FIRST);
  tab.paste(SECOND);
  const [state, stored] = [tab.state, structuredClone(tab.world.records)];
  tab.workspace.dispose();
  await tab.settled(tab.undo());
  expect(tab.state).toBe(state);
  expect([tab.world.records, tab.world.claims.size]).toEqual([stored, 0]);
});

test('what was said about one document is not left standing over another', async () => {
  const tab = await showing(FIRST);
  tab.say((m) => m.share.linkCopied, true);
  tab.paste(SECOND);
  expect(tab.state.toast).toBeUndefined();
});

test('a layout that was given up does not keep the output from waiting for a new total', async () => {
  const tab = await showing(FIRST);
  tab.world.sabotage = ({ name }) => name === 'layOut' && 'die';
  await tab.settled(tab.paste(SECOND));
  tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount('0') });
  const [result] = await Promise.all([tab.exportOutput(), tab.settled()]);
  expect([result.text, isStopped(tab.state)]).toEqual([writeAnswer(solve(tab.draft.network)), true]);
});
