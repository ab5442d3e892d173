// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { en } from '../../src/messages/en';
import { COMMANDS } from '../../src/ui/commands/commands';
import { Notices } from '../../src/ui/input/Notices';
import { ReadingChoices } from '../../src/ui/input/ReadingChoices';
import { PageContext } from '../../src/ui/page';
import { createPanels } from '../../src/ui/panels';
import { Legend } from '../../src/ui/plan/Legend';
import { Output } from '../../src/ui/plan/Output';
import { PointPanel } from '../../src/ui/plan/PointPanel';
import { Total } from '../../src/ui/plan/Total';
import { createPreferences } from '../../src/ui/preferences';
import { Alert } from '../../src/ui/river/Alert';
import { Finder } from '../../src/ui/river/Finder';
import { highlightedBeerOf } from '../../src/ui/river/binding/useScene';
import { FIRST, SECOND } from '../support/networks';
import { World } from '../support/world';

let tab;
let panelStore;
const settled = () => act(() => tab.settled());
const total = () => screen.getByRole('status', { name: 'Total cost' }).textContent;
const button = (name) => screen.getByRole('button', { name });
async function paste(text) {
  act(() => tab.paste(text));
  await settled();
}

beforeEach(async () => {
  vi.stubGlobal('matchMedia', () => new EventTarget());
  tab = new World().openTab();
  panelStore = createPanels();
  const page = { ...tab.workspace, panels: panelStore, preferences: createPreferences(tab.world.shared) };
  const panels = [Total, Alert, Finder, PointPanel, Legend, Output, ReadingChoices, Notices];
  render(
    <PageContext value={page}>
      {panels.map((Panel) => (
        <Panel key={Panel.name} />
      ))}
    </PageContext>,
  );
  await paste(FIRST);
});
afterEach(cleanup);

test('the legend accounts for the total and highlights a beer', async () => {
  expect(total()).toBe('42');
  expect(button(/Beer 4/).textContent).toBe('Beer 412 L × 224');
  expect(button(/Beer 4/).title).toBe('3 restaurants');
  await userEvent.click(button(/Beer 1/));
  await userEvent.unhover(button(/Beer 1/));
  expect(highlightedBeerOf(tab.state)).toBe(0);
});

test('the highlight stays on its beer when an earlier one is removed', async () => {
  await userEvent.click(button(/Beer 4/));
  act(() => tab.edit({ kind: 'removeBeer', beer: 1 }));
  await settled();
  expect([highlightedBeerOf(tab.state), button(/Beer 3/).getAttribute('aria-pressed')]).toEqual([2, 'true']);
});

test('the total before is marked as busy while the next is on its way, and as out of date if none is', async () => {
  tab.world.sabotage = ({ name }) => name === 'solve' && 'die';
  act(() => tab.paste(SECOND));
  expect(screen.getByRole('status', { name: 'Total cost' }).getAttribute('aria-busy')).toBe('true');
  await settled();
  expect(screen.getByText('Out of date')).toBeDefined();
  expect(button('Copy output').getAttribute('aria-disabled')).toBe('true');
});

test.each([{ keyCode: 229 }, { isComposing: true }])(
  'Enter with %j belongs to the input method',
  async (composing) => {
    await userEvent.type(screen.getByRole('combobox', { name: 'Find a point' }), '2');
    fireEvent.keyDown(screen.getByRole('combobox', { name: 'Find a point' }), { key: 'Enter', ...composing });
    expect(screen.queryByRole('textbox', { name: 'Name' })).toBeNull();
    await userEvent.keyboard('{Enter}');
    await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), 'toky');
    fireEvent.keyDown(screen.getByRole('textbox', { name: 'Name' }), { key: 'Enter', ...composing });
    expect(tab.draft.network.pointNames).toBeUndefined();
  },
);

test("what was half typed for one document's point is not offered for another's", async () => {
  act(() => tab.select(0));
  await userEvent.type(screen.getByRole('textbox', { name: 'Order in litres' }), 'x{Enter}');
  act(() => tab.openBlank());
  expect(screen.getByRole('textbox', { name: 'Order in litres' }).value).toBe('1');
});

test('no key has two meanings at once', () => {
  act(() => tab.select(1));
  for (const prepare of [() => {}, () => tab.startMove(1)]) {
    act(prepare);
    const live = COMMANDS.filter((command) => command.isAvailable?.(tab.state) ?? true);
    // An open tool's keys go before the river's.
    const keys = live.flatMap(({ hotkeys, alsoBy = [], stepsTool = '' }) =>
      [...hotkeys, ...alsoBy].map((key) => stepsTool + key),
    );
    expect(keys).toEqual([...new Set(keys)]);
    expect(live.map(({ label }) => label(en))).toContain('Zoom in');
  }
});

test('faulty text keeps the last total, marked as out of date, and can be taken back', async () => {
  await paste(FIRST.replace('7', 'x'));
  expect([total(), screen.getByRole('alert').textContent]).toEqual([
    '42',
    'On line 3: The order “x” is not a number.',
  ]);
  expect(screen.getByText('Out of date')).toBeDefined();
  expect(button('Copy output').getAttribute('aria-disabled')).toBe('true');
  await userEvent.click(button('Back to the last good network'));
  expect(screen.queryByRole('alert')).toBeNull();
});

test('an order field refuses a bad amount, keeps it for mending, and shows what a good one changes', async () => {
  act(() => tab.select(1));
  const field = screen.getByRole('textbox', { name: 'Order in litres' });
  await userEvent.tripleClick(field);
  await userEvent.keyboard('-20{Enter}');
  expect([screen.getByRole('alert').textContent, field.value, total()]).toEqual([
    expect.stringContaining('negative'),
    '-20',
    '42',
  ]);
  await userEvent.keyboard('{Home}{Delete}{Enter}');
  await settled();
  expect(total()).toBe('82');
  expect(screen.getByText('+40').parentElement.textContent).toBe('+405 points changed beer');
});

test("a table's guess can be changed, and one of its basins kept", async () => {
  await paste('id,downstream,flow\n<b>a</b>,,10\nb,<b>a</b>,1\nc,,5\n');
  act(() => panelStore.setState({ showsReading: true }));
  expect(screen.getAllByRole('cell', { name: '<b>a</b>', hidden: true })).toHaveLength(2);
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Litres' }), 'flow');
  await settled();
  expect(total()).toBe('17');
  await userEvent.click(button('Keep the largest basin'));
  await settled();
  expect(total()).toBe('12');
});

test('where two rivers fit, the columns unfold and ask', async () => {
  await paste('n,old,new\n1,,\n2,1,1\n3,2,1\n4,3,2\n');
  expect(screen.getByRole('alert').textContent).toContain('Two different rivers');
  const downstream = screen.getByRole('combobox', { name: 'Downstream' });
  await userEvent.selectOptions(downstream, 'new');
  await settled();
  expect(total()).toBe('6');
});

test('an answer below the network can still be checked after an order is changed by hand', async () => {
  await paste(`${FIRST}42\n4 1 4 1 4\n`);
  act(() => tab.edit({ kind: 'setOrder', point: 0, amount: { whole: 9, millionths: 0 } }));
  await userEvent.click(button('Check this answer'));
  await settled();
  expect(tab.state.derived.verdict.made.value.verdict.finding.kind).toBe('wrongTotal');
});

test('another code page opens the file afresh, and says so if that leaves an edit behind', async () => {
  const bytes = Uint8Array.from(
    Buffer.from('name,downstream,litres\nMünchen,,1\nTölz,München,2\n', 'latin1'),
  );
  const file = { name: 'isar.csv', size: bytes.length, arrayBuffer: async () => bytes.slice().buffer };
  const choose = async (encoding) => {
    await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Code page' }), encoding);
    await settled();
    return [total(), tab.state.toast?.message(en)];
  };
  await act(() => tab.settled(tab.openFile(file)));
  expect(await choose('windows-1250')).toEqual(['4', undefined]);
  await act(() => tab.settled(tab.edit({ kind: 'setOrder', point: 1, amount: { whole: 9, millionths: 0 } })));
  expect(await choose('windows-1252')).toEqual(['4', expect.stringContaining('without any edits')]);
  await act(() => tab.settled(tab.undo()));
  expect([total(), tab.state.toast]).toEqual(['11', undefined]);
});
