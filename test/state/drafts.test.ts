import { expect, test } from 'vitest';
import { writeSavedFile } from '../../src/formats/savedFile';
import { readInput } from '../../src/formats/read';
import { parseAmount } from '../../src/network/amounts';
import { NONE } from '../../src/network/network';
import { answerOf, draftOfNetwork, draftOfText, emptyDraft, withInput } from '../../src/state/document/draft';
import { withReading } from '../../src/state/document/reading';
import { textOf } from '../../src/state/document/text';
import { FIRST, SECOND, read } from '../support/networks';
import { tabWith } from '../support/world';

const TABLE = 'name,downstream,litres\nSea,,9\nA,Sea,1\nB,A,9\nC,B,1\n';
const PAIRS = 'A -> Sea\nB -> A\nC -> B\n';
const BASINS = `${PAIRS}X -> Y\n`;
const SET_ORDER = { kind: 'setOrder', point: 1, amount: parseAmount('7') };

const noticesOf = ({ report }) => report.notices.map(({ kind }) => kind);
const firstRead = (text, entry, more = {}, onScreen?) =>
  withReading({ ...draftOfText({ text, entry, options: {} }), ...more }, readInput(text), onScreen);
const retyped = (draft, text) =>
  withReading(withInput(draft, { text, entry: 'typed', options: {} }), readInput(text));

test('another test case is another document, which keeps only the title', async () => {
  const tab = await tabWith('');
  await tab.settled(tab.openFile(tab.world.file(`2\n${FIRST}${SECOND}`)));
  tab.changeAnswer('42', 'pasted');
  await tab.settled(tab.changeReadOptions({ case: 2 }));
  expect([tab.draft.keys.length, answerOf(tab.draft), tab.draft.title]).toEqual([8, '', 'river.txt']);
});

test('going back from a text that never was good gives the document before, with its own text', async () => {
  const tab = await tabWith(TABLE);
  await tab.settled(tab.paste('3 x'));
  tab.dropInput();
  expect([textOf(tab.draft), tab.state.toast]).toEqual([TABLE, undefined]);
});

test('pasting another document over a table with a pending edit is no loss to report', async () => {
  const tab = await tabWith(TABLE);
  tab.edit(SET_ORDER);
  tab.paste(FIRST);
  expect(tab.state.toast).toBeUndefined();
});

test('a toast outlasts an edit of its document', async () => {
  const tab = await tabWith(FIRST);
  tab.say(() => 'Copied.');
  tab.edit(SET_ORDER);
  expect(tab.state.toast).toBeDefined();
});

test('edits of what a text does not hold leave it as it is', async () => {
  const text = '3\n1 2\n2 3\n';
  const tab = await tabWith(text);
  tab.edit({ kind: 'namePoint', point: 0, name: 'Sea' });
  tab.edit({ kind: 'nameBeer', beer: 0, name: 'Helles' });
  tab.edit({ kind: 'pin', point: 0, beer: 1 });
  tab.edit({ kind: 'clearPins' });
  expect(tab.draft.input.text).toBe(text);
});

test.each([
  ['a table of segments', 'from,to\nA,Sea\nB,A\n'],
  ['rows of JSON', '[{"id":"Sea"},{"id":"A","downstream":"Sea"}]'],
])('%s is converted by an edit at once', async (_, text) => {
  const tab = await tabWith(text);
  tab.edit(SET_ORDER);
  expect(tab.draft.input).toBeUndefined();
});

test('a table’s prices stay the default until an edit changes them, and only that notice then goes', async () => {
  const tab = await tabWith(TABLE);
  await tab.settled(tab.changeReadOptions({ prices: ' ' }));
  await tab.settled(tab.edit(SET_ORDER));
  await tab.settled(tab.edit({ kind: 'addTributary', point: 3 }));
  expect(noticesOf(tab.draft)).toEqual(['columns', 'defaultPrices']);
  tab.edit({ kind: 'addBeer' });
  expect(noticesOf(tab.draft)).toEqual(['columns']);
});

test('after a deletion by hand that has not reached the table, its other rows are still known by their ids', async () => {
  const tab = await tabWith(TABLE);
  tab.edit({ kind: 'deletePoint', point: 1 });
  await tab.settled(tab.type('name,downstream,litres\nC,B,1\nB,Sea,9\nSea,,9\n'));
  expect([...tab.draft.keys]).toEqual([3, 2, 0]);
});

test('several basins have no judge’s text, and nothing waits for a table that could not be written', async () => {
  expect([textOf(emptyDraft()), textOf(draftOfNetwork(read(BASINS)))]).toEqual(['', '']);
  const tab = await tabWith(BASINS);
  tab.world.sabotage = ({ name }) => (name === 'writeTable' ? 'die' : undefined);
  await tab.settled(tab.edit(SET_ORDER));
  expect([tab.draft.awaitsTable, tab.draft.keys.length]).toEqual([false, 6]);
});

test('a saved file is shown as the judge’s text, unless it is being typed', () => {
  const file = writeSavedFile({ network: read(FIRST), layout: 'tidy' });
  expect(['pasted', 'typed'].map((entry) => textOf(firstRead(file, entry)))).toEqual([FIRST, file]);
});

test('only the judge’s text takes over the names on screen, and no pins are missed where there were none', () => {
  const pasted = firstRead(FIRST, 'pasted', {}, { ...read(FIRST), pointNames: ['Sea'] });
  expect([pasted.network.pointNames, noticesOf(pasted)]).toEqual([['Sea'], []]);
  const table = firstRead(TABLE, 'pasted', {}, { ...read(TABLE), pointNames: ['Ocean'] });
  expect(table.network.pointNames[0]).toBe('Sea');
});

test('a given answer outlasts the one in an opened file, and the deletion of that', () => {
  const opened = firstRead(`${FIRST}42\n4 1 4 1 4\n`, 'opened', { givenAnswer: '57' });
  expect([answerOf(opened), answerOf(retyped(opened, FIRST))]).toEqual(['57', '57']);
});

test('the answer below the network outlasts an edit that drops the text', async () => {
  const tab = await tabWith(`${FIRST}42\n4 1 4 1 4\n`);
  tab.edit({ kind: 'addTributary', point: 0 });
  expect(answerOf(tab.draft)).toContain('4 1 4 1 4');
});

test('of more cut rows than can be remembered, a pinned one still comes back with its pin', () => {
  const rows = Array.from({ length: 10_003 }, (_, row) => `P${row},Sea\n`);
  const tableOf = (kept) => `name,downstream\nSea,\nA,Sea\n${kept.join('')}`;
  const whole = firstRead(tableOf(rows), 'pasted');
  const pins = whole.keys.map((key) => (key === whole.keys.at(-1) ? 1 : NONE));
  const cut = retyped({ ...whole, network: { ...whole.network, pins } }, tableOf([]));
  expect([cut.removed.size, cut.network.pins]).toEqual([10_001, undefined]);
  const later = retyped(cut, tableOf(['Q,A\n']));
  expect(later.removed.size).toBe(1);
  expect([...retyped(later, tableOf(['Q,A\n', rows.at(-1)])).network.pins]).toEqual([NONE, NONE, NONE, 1]);
});

test('typing makes a document an edited one, which the recent list keeps', () => {
  const pasted = firstRead(FIRST, 'pasted');
  expect([pasted.isEdited, retyped(pasted, `${FIRST} `).isEdited]).toEqual([false, true]);
});
