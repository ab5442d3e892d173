// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { Notices } from '../../src/ui/input/Notices';
import { PageContext } from '../../src/ui/page';
import { FIRST } from '../support/networks';
import { renderPage } from '../support/page';

afterEach(cleanup);
const textOf = (selector) => document.querySelector(selector).textContent;

async function checking(answer) {
  const rendered = await renderPage();
  const { tab, act } = rendered;
  await act(() => tab.paste(FIRST));
  await act(() => {
    tab.changeAnswer(answer, 'pasted');
    tab.updateView({ tool: 'check' });
  });
  return rendered;
}

test('the total of a plan whose neighbours share a beer says that it is not allowed', async () => {
  await checking('36\n4 4 4 4 4');
  expect(textOf('.remark')).toBe('Not allowed: 4 pairs of neighbours with one beer');
});

test('with pins, each figure says whether it keeps them, and a faulty point is not approved of', async () => {
  const { tab, act } = await checking('48\n1 4 1 4 1');
  await act(() => tab.edit({ kind: 'pin', point: 0, beer: 1 }));
  await act(() => tab.select(1));
  expect(textOf('.remark')).toContain('compared without your pins');
  expect(textOf('.point-beer')).toMatch(/= 6In the optimum without pins: +Beer 1$/);
  expect(textOf('.output-title h2')).toBe('With your pins');
});

test('an answer below the input is judged, and other outputs get their verdicts', async () => {
  const { tab, page, act } = await renderPage();
  const press = (name) => act(() => fireEvent.click(screen.getByRole('button', { name })));
  // The page shows its notices only after its first picture, which jsdom never draws.
  render(
    <PageContext value={page}>
      <Notices />
    </PageContext>,
  );
  await act(() => tab.paste(`${FIRST}42\n4 3 4 3 4\n`));
  await press('Check this answer');
  expect(textOf('.verdict')).toContain('Optimal');
  for (const [output, verdict] of [
    ['42\n4 1', 'Malformed'],
    ['39\n4 4 4 1 4', 'Neighbours share a beer'],
    ['57\n4 2 4 1 4', 'dearer by 15'],
  ]) {
    await act(() =>
      fireEvent.change(screen.getByRole('textbox', { name: 'Your program’s output' }), {
        target: { value: output },
      }),
    );
    expect(textOf('.verdict')).toContain(verdict);
  }
  const served = () =>
    within(screen.getByRole('list', { name: 'Beers in the plan' })).queryAllByRole('button', {
      name: /Beer 2/,
    });
  expect(served()).toHaveLength(1);
  await press('The optimum');
  expect(served()).toHaveLength(0);
});

test('the table names the point downstream as the input does', async () => {
  const { tab, act } = await renderPage();
  await act(() => tab.paste('id,downstream\n70,\n80,70\n'));
  await act(() => tab.updateView({ tool: 'table' }));
  expect(screen.getAllByRole('row')[2].querySelector('[data-column=downstream]').textContent).toBe('70');
});
