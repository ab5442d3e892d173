import { createServer } from 'node:http';
import { FIRST, expect, test } from './app';

test.use({ viewport: { width: 1366, height: 768 } });
const figure = (page, name) => page.getByRole('status', { name });

test('a shortcut is the plan in the inspector, a presentation, a link, an iframe and print', async ({
  app,
  page,
  inFreshProfile,
}) => {
  await app.redrawn(() => app.press('Examples', 'A tree that needs four beers'));
  await app.press('Compare with shortcuts');
  await page.getByRole('button', { name: /^Two beers in turn/ }).click();
  await app.find('5');
  await expect(page.locator('.chosen-beer strong')).toHaveText('Beer 1');
  await expect(app.selection).toContainText('In the optimum: Beer 3');
  const link = await app.copyLink();

  await app.press('Present');
  await expect(figure(page, 'Two beers in turn')).toHaveText('156');
  await expect(page.getByRole('list', { name: 'Prices' })).toContainText('Beer 512/L');
  await app.keys('PageDown');
  await expect(figure(page, 'Largest order first')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.print-sheet h1')).toHaveText(/^Largest order first: \d+ · Least total: \d+$/);

  const embedded = await inFreshProfile(link.replace('#', '?embed#'));
  await expect(figure(embedded.page, 'Two beers in turn')).toHaveText('156');
  await expect(embedded.page.getByRole('list', { name: 'Prices' })).toBeVisible();
});

test('the checker takes the paste that it asks for, marks a wrong total, and Escape clears the mark', async ({
  app,
  page,
}) => {
  await app.watchLabels();
  await app.load(FIRST);
  await app.press('Check my answer');
  await page.evaluate(() => navigator.clipboard.writeText('41\n4 1 4 1 4\n'));
  await app.keys('ControlOrMeta+v');
  await expect(page.locator('.verdict')).toContainText('Wrong total');
  expect(await app.text()).toBe(FIRST);
  await expect.poll(app.labels).toContain('your total: 41');
  await app.river.focus();
  await app.keys('Escape');
  await expect.poll(app.labels).not.toContain('your total: 41');

  await page.evaluate(() => navigator.clipboard.writeText('4\n1 2\n2 3\n2 4\n'));
  await app.keys('ControlOrMeta+v');
  await expect(app.total).toHaveText('5');
});

test('Escape clears the marks of an edit, wherever the focus is', async ({ app, page }) => {
  await app.load(FIRST);
  await app.find('2');
  await app.field('Order in litres').fill('20');
  await app.keys('Enter');
  await expect(page.getByText('5 points changed beer')).toBeVisible();
  await app.editor.press('Escape');
  await expect(page.getByText('changed beer')).toHaveCount(0);
});

test('a long total stays on one line, also beside a shortcut’s', async ({ app, page }) => {
  await app.load('1 2\n1000 2000\n892300000000\n');
  await expect(app.total).toHaveText('892,300,000,000,000');
  await page.evaluate(() => document.fonts.ready);
  expect((await app.total.boundingBox()).height).toBeLessThan(60);

  await app.load('3 2\n100000000 200000000\n8923000 1000000 7\n1 2\n2 3\n');
  await app.press('Compare with shortcuts');
  await page.getByRole('button', { name: /^Two beers in turn/ }).click();
  await expect(page.locator('.total output')).toHaveCount(2);
  const linesOf = (boxes) =>
    boxes.map((box) => {
      const range = document.createRange();
      range.selectNodeContents(box);
      return range.getClientRects().length;
    });
  expect(await page.locator('.total output, .card-total').evaluateAll(linesOf)).toEqual([1, 1, 1, 1, 1]);
});

test('a toast covers no part of the river, and goes when a tool opens', async ({ app, page }) => {
  await app.copyLink();
  const [toast, river] = [await page.locator('.toast').boundingBox(), await app.river.boundingBox()];
  expect(toast.x).toBeGreaterThanOrEqual(river.x + river.width);
  await app.press('Watch it solve');
  expect(await page.locator('.toast').count()).toBe(0);
});

test('with forced colours, the swatches, the chosen button and the text’s marks still show', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await app.find('Passau');
  await expect(page.locator('.legend .beer-dot').first()).toHaveCSS('background-color', 'rgb(249, 220, 98)');
  for (const marked of [app.button('Map'), page.locator('.of-selected').first()])
    await expect(marked).toHaveCSS('outline-style', 'solid');
});

test('a link to a tool in an iframe neither takes the focus nor scrolls its host', async ({ app, page }) => {
  await app.press('Watch it solve');
  const html = `<input autofocus><div style="height: 3000px"></div><iframe width="1200" height="700" src="${await app.copyLink()}"></iframe>`;
  const host = createServer((_, response) => response.setHeader('content-type', 'text/html').end(html));
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/`);
    await expect(page.frameLocator('iframe').getByRole('slider')).toBeVisible();
    expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, 'INPUT']);
  } finally {
    host.close();
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('the tools, the text and an answer being typed are in sight, and a point shows its beer in that answer', async ({
    app,
    page,
  }) => {
    for (const name of ['Check my answer', 'Watch it solve', 'Present'])
      await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    await app.press('Network');
    await app.load(FIRST);
    await expect(page.locator('.cm-line').nth(5)).toBeInViewport({ ratio: 1 });

    await app.press('Check my answer');
    await app.field('Your program’s output').fill('57\n4 2 4 1 4');
    await expect(page.locator('.verdict[data-kind=dearer]')).toBeInViewport();
    await expect(app.field('Your program’s output')).toBeInViewport({ ratio: 1 });
    await app.press('Plan');
    await app.find('2');
    await expect(page.locator('.point-beer')).toContainText(/^Beer 2.*In the optimum/);
    await app.press('Check my answer');
    await expect(page.locator('.verdict')).toBeVisible();
  });
});

test('on a phone, long totals stay whole beside a what-if', async ({ app, page }) => {
  await app.load('3 3\n999999999 999999998 999999997\n999999999 999999999 999999991\n1 2\n2 3\n');
  await app.find('2');
  await page.setViewportSize({ width: 390, height: 780 });
  await page.getByText('Why this beer?').click();
  await page.locator('.why [role=listitem]').nth(2).hover();
  await expect(page.locator('.total-figure')).toHaveCount(2);
  for (const figure of await page.locator('.total-figure').all())
    await expect(figure).toBeInViewport({ ratio: 1 });
});
