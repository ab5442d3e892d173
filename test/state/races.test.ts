// Narrow races, which the laws' random search seldom meets.
import { expect, test } from 'vitest';
import { writeJudgeText } from '../../src/formats/judge/write';
import { writeHash, writeTextHash } from '../../src/formats/link/hash';
import { parseAmount } from '../../src/network/amounts';
import { generateNetwork } from '../../src/network/generate';
import { latest } from '../../src/state/state';
import { FIRST, SECOND, read } from '../support/networks';
import { World, totalIn, warningIn } from '../support/world';

const order = (tab, litres) => tab.edit({ kind: 'setOrder', point: 0, amount: parseAmount(String(litres)) });
const totalsIn = ({ records }) => records.get('recent').map(({ total }) => total);

async function showing(text = FIRST) {
  const tab = await new World().settledTab();
  return tab.settled(tab.paste(text));
}

test("a tool's last value goes when the next one fails", async () => {
  const tab = await showing();
  await tab.settled(tab.updateView({ tool: 'player' }));
  tab.world.sabotage = () => 'die';
  await tab.settled(tab.updateView({ step: 1 }));
  expect(latest(tab.state, 'step')).toBeUndefined();
});

test('a long link that waits for a pause is not shown after an edit', async () => {
  const tab = await showing();
  tab.world.hold(/timer 2000/);
  await tab.settled(
    tab.paste(
      writeJudgeText(generateNetwork({ shape: 'star', points: 20_000, beers: 2, maxAmount: 1e9, seed: 1 })),
    ),
  );
  order(tab, 1);
  tab.world.hold(/timer 250/);
  expect((await tab.settled()).hash).toBe('');
});

test('a reload opens a link that was entered just before it', async () => {
  const tab = await showing();
  tab.goTo(writeTextHash(SECOND));
  expect(totalIn(await tab.reload().settled())).toBe('11');
});

test('undoing back to what a link opened fills the address again', async () => {
  const hash = writeHash({ network: read(FIRST), layout: 'tidy' });
  const tab = await new World().settledTab(hash);
  await tab.settled(order(tab, 5));
  expect((await tab.settled(tab.undo())).hash).toBe(hash);
});

test("a reload takes its link if another tab has written over the tab's autosave unawares", async () => {
  const tab = await showing();
  tab.world.claims.clear();
  const other = await tab.world.settledTab();
  await other.settled(order(other, 5));
  expect(totalIn(await tab.reload().settled())).toBe('42');
});

test('a recent network opens with the edit that was still waiting to be saved', async () => {
  const tab = await showing();
  const [{ id }] = tab.world.records.get('recent');
  tab.world.hold(/timer/);
  order(tab, 5);
  tab.paste(SECOND);
  expect(totalIn(await tab.settled(tab.openRecent(id)))).toBe('44');
});

test.each([
  ['a write that is under way', (tab) => (tab.world.hold(/database answer/), tab.settled())],
  ['a rescue', (tab) => tab.tell('leave')],
])('an edit that is undone after %s stays undone', async (_, store) => {
  const tab = await (await showing()).reload().settled();
  order(tab, 5);
  await store(tab);
  tab.undo();
  const reloaded = tab.reload();
  tab.world.hold();
  expect(totalIn(await reloaded.settled())).toBe('42');
});

test('text that was saved before it was read is saved again with its network', async () => {
  const tab = await showing();
  tab.world.hold(/job read/);
  await tab.settled(tab.paste(SECOND));
  tab.world.hold();
  await tab.settled();
  const { records } = tab.world;
  expect(records.get(records.get('recent')[0].id).hash).toBe(tab.hash);
});

test('a rescue that has been overtaken by its own tab is not moved over it', async () => {
  const tab = await showing();
  order(tab, 5);
  tab.tell('leave');
  const left = [...tab.world.shared.entries];
  await tab.settled(order(tab, 6));
  tab.close();
  for (const [key, value] of left) tab.world.shared.set(key, value);
  expect(totalIn(await tab.world.settledTab())).toBe('46');
});

test('a rescue that is renewed while the last is being moved over stays', async () => {
  const tab = await showing();
  order(tab, 5);
  tab.tell('leave');
  tab.world.hold(/database answer/);
  await tab.settled();
  order(tab, 6);
  tab.tell('leave');
  tab.world.hold(/timer|claims/);
  (await tab.settled()).crash();
  tab.world.hold();
  expect(totalIn(await tab.world.settledTab())).toBe('46');
});

test('a network that a tab is showing is not pushed out by what another looks at', async () => {
  const tab = await showing();
  const other = await tab.world.settledTab();
  for (let number = 0; number < 13; number++) await other.settled(other.paste(`1 2\n1 2\n${number}\n`));
  expect(totalsIn(tab.world)).toContain('42');
});

test('a tab that closes while another is asking after it has not crashed', async () => {
  const first = (await showing()).reload();
  const { world } = first;
  world.hold(/readHash|claims/);
  await world.settle();
  const second = await world.settledTab();
  first.close();
  world.hold();
  await world.settle();
  expect([totalIn(second), warningIn(second)]).toEqual(['42', undefined]);
});
