// @vitest-environment jsdom
import { cleanup, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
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

test('the table names the point downstream as the input does', async () => {
  const { tab, act } = await renderPage();
  await act(() => tab.paste('id,downstream\n70,\n80,70\n'));
  await act(() => tab.updateView({ tool: 'table' }));
  expect(screen.getAllByRole('row')[2].querySelector('[data-column=downstream]').textContent).toBe('70');
});
