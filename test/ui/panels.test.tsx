// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { changeText } from '../../src/state/editing';
import { startPipeline } from '../../src/state/pipeline';
import { selectKey } from '../../src/state/selecting';
import { stageOf, store } from '../../src/state/store';
import { Notices } from '../../src/ui/input/Notices';
import { ReadingChoices } from '../../src/ui/input/ReadingChoices';
import { PlanPanel } from '../../src/ui/plan/PlanPanel';
import { PointPanel } from '../../src/ui/plan/PointPanel';
import { Total } from '../../src/ui/plan/Total';
import { Alert } from '../../src/ui/river/Alert';
import { InlineWorker } from '../support/inlineWorker';
import { FIRST } from '../support/networks';

vi.stubGlobal('Worker', InlineWorker);
startPipeline();

const settled = () => act(() => vi.waitFor(() => expect(stageOf(store.getState())).toBeUndefined(), 10_000));
const total = () => screen.getByRole('status', { name: 'Total cost' }).textContent;
const button = (name) => screen.getByRole('button', { name });
async function paste(text) {
  act(() => changeText({ text, isTyped: false, replacesAll: true }));
  await settled();
}

beforeEach(async () => {
  render(
    [Total, Alert, PointPanel, PlanPanel, ReadingChoices, Notices].map((Panel) => <Panel key={Panel.name} />),
  );
  await paste(FIRST);
});
afterEach(cleanup);

test('the legend accounts for the total and highlights a beer', async () => {
  expect(total()).toBe('42');
  expect(button(/Beer 4/).textContent).toBe('Beer 4243 restaurants · 12 L at 2');
  await userEvent.click(button(/Beer 1/));
  await userEvent.unhover(button(/Beer 1/));
  expect(store.getState().highlightedBeer).toBe(0);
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
  act(() => selectKey(1));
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
  expect(screen.getAllByRole('cell', { name: '<b>a</b>' })).toHaveLength(2);
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Litres' }), 'flow');
  await settled();
  expect(total()).toBe('17');
  await userEvent.click(button('Keep the largest basin'));
  await settled();
  expect(total()).toBe('12');
});
