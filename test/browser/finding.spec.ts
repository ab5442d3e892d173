import { FIRST, expect, test } from './app';

const digits = (text) => text.match(/\d[\d,]*/g).map((number) => Number(number.replaceAll(',', '')));

test('a river of 100,000 points is folded, focused on, searched and steered', async ({ app, page }) => {
  await app.watchLabels();
  await app.redrawn(() => app.press('Examples', 'A river of 100,000 points'));
  const total = await app.total.textContent();
  const overview = page.getByRole('img', { name: 'Overview' });
  await expect.poll(app.labels).toEqual(['mouth', 'Point 1']);
  await expect(overview).toBeHidden();

  await app.find('4711');
  await expect.poll(app.labels).toEqual(expect.arrayContaining(['Point 4711', '65792']));
  await expect(app.selection).toContainText('Point 4711');
  const { x, y, width, height } = await app.river.boundingBox();
  expect(
    (await app.spots()).some((spot) => Math.hypot(spot.x - x - width / 2, spot.y - y - height / 2) < 4),
  ).toBe(true);
  const frame = () => overview.locator('div').boundingBox();
  const before = await frame();
  await overview.click({ position: { x: 30, y: 30 } });
  await expect.poll(async () => (await frame()).x).toBeLessThan(before.x - 20);
  await overview.click({ position: { x: 4, y: 4 } });
  expect((await app.spots()).length).toBeGreaterThan(0);

  await app.river.focus();
  await app.keys(...Array(12).fill('ArrowLeft'));
  const root = await app.field('Name').getAttribute('placeholder');
  const [size] = digits(await app.selection.getByText('Branch of').textContent());
  await app.redrawn(() => app.press('Fold branch'));
  await expect.poll(app.labels).toContain(`${size.toLocaleString('en')} points folded`);
  await app.redrawn(() => app.find('4711'));
  await expect.poll(app.labels).toContain('Point 4711');
  await expect(app.button('Unfold all')).toBeHidden();

  await app.find(root.replace('Point ', ''));
  await app.redrawn(() => app.press('Focus on branch'));
  const trail = page.getByRole('navigation', { name: 'From the mouth' });
  await expect(trail.locator('[aria-current]')).toHaveText(root);
  await app.redrawn(() => app.press('Whole river'));
  await expect(trail).toBeHidden();
  await expect(app.total).toHaveText(total);
  await app.press('Undo');
  await expect(app.total).toHaveText('10,813');
});

test('a point is followed between the text and the picture, also on the longest line', async ({
  app,
  page,
}) => {
  await app.watchLabels();
  const marked = page.locator('.of-selected');
  const caption = page.locator('.text-caption');
  await app.load(FIRST);
  await app.find('3');
  await expect(marked).toHaveText(['7', '2 3', '3 4']);
  await expect(app.selection).toContainText('Branch of 3 points · 11 L · costs 25');
  await app.editor
    .locator('.cm-line')
    .nth(1)
    .click({ position: { x: 8, y: 8 } });
  await expect(caption).toHaveText('price of beer 1');
  await app.keys('ArrowDown', 'ArrowDown');
  await expect(caption).toHaveText('segment between point 1 and point 2');
  const { y } = await app.editor.boundingBox();
  await app.keys('Home', 'x');
  await expect(app.alert).toBeVisible();
  await expect(marked).toHaveCount(0);
  await expect(page.locator('.part-order')).toHaveText('4 3 7 3 1');
  expect((await app.editor.boundingBox()).y).toBe(y);
  await app.keys('Backspace');
  await app.river.focus();
  await expect(caption).toHaveCount(0);
  await app.press('How the text is read');
  await expect(caption).toHaveText('Selected point: place 1 of 3');

  await app.redrawn(() => app.press('Examples', 'A river of 100,000 points'));
  await app.find('4711');
  await expect(marked.filter({ hasText: /^4711 | 4711$/ }).first()).toBeInViewport();
  expect(await page.locator('.cm-scroller').evaluate((box) => box.scrollLeft)).toBe(0);
  await app.press('Previous place in the text');
  await expect(marked.first()).toHaveText(await app.field('Order in litres').inputValue());
  await expect(marked.first()).toBeInViewport();
  await app.press('Next place in the text');
  await expect(marked.filter({ hasText: '65792 4711' })).toBeInViewport();
  await app.press('Previous place in the text', 'Fit the whole river');
  await marked.first().click();
  await expect(caption).toHaveText('order of point 4,711');
  await app.keys('ControlOrMeta+ArrowRight', 'ArrowRight');
  await expect(caption).toHaveText('order of point 4,712');
  await expect.poll(app.labels).toContain('4712');
  await app.press('Go there on the river');
  await expect(app.selection).toContainText('Point 4712');
});

test('the legend visits each restaurant of a beer, and its buttons stay under the pointer', async ({
  app,
  page,
}) => {
  await page.getByRole('button', { name: /^Dunkel/ }).click();
  const { x, y } = await app.button('Next restaurant').boundingBox();
  const visited = new Set();
  for (let visit = 1; visit <= 6; visit++) {
    await page.mouse.click(x + 16, y + 16);
    await expect(page.locator('.visits')).toHaveText(`Dunkel${visit} of 6`);
    await expect(app.selection).toContainText('Dunkel');
    visited.add(await app.field('Name').inputValue());
  }
  expect(visited.size).toBe(6);
  await expect(app.button('Fold branch')).toBeInViewport();
  await app.river.press('Escape');
  await expect(page.locator('.visits')).toBeHidden();
});

test.describe('at 1280 × 720', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test('the tools stay in reach, nothing is cut off, and the side panels keep their widths', async ({
    app,
    page,
  }) => {
    const widthOf = async (selector) => (await page.locator(selector).boundingBox())?.width;
    const overflow = (selector) =>
      page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
    await app.button('Copy output').click({ trial: true });
    expect(await page.locator('.side').evaluate((side) => side.scrollTop)).toBe(0);
    await expect.poll(() => overflow('.cm-scroller')).toBe(0);
    await app.find('Regensburg');
    await expect(app.selection.getByRole('heading')).toHaveText(/^Regensburg/);
    for (const name of ['Check my answer', 'Present', 'Copy output'])
      await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    await page.getByText('Why this beer?').click();
    await expect(app.button('Pin Eisbock')).toBeAttached();
    await expect(page.getByRole('list', { name: 'Beers in the plan' })).toBeInViewport({ ratio: 1 });
    await app.press('The plan as a table');
    expect(await overflow('.plan-table')).toBe(0);

    const edge = await page.getByRole('separator', { name: 'Width of the input panel' }).boundingBox();
    await page.mouse.move(edge.x + 3, 600);
    await page.mouse.down();
    await page.mouse.move(450, 600);
    await page.mouse.up();
    await app.press('Hide the plan panel');
    await page.reload();
    await expect(app.total).toBeInViewport();
    expect([await widthOf('.input-panel'), await widthOf('.side')]).toEqual([450, undefined]);
    await app.keys(']');
    await expect(app.button('Copy output')).toBeVisible();
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

  test('finding a town labels it and its neighbours, and the player’s columns all fit', async ({
    app,
    page,
  }) => {
    await app.watchLabels();
    await app.find('München');
    await expect
      .poll(app.labels)
      .toEqual(expect.arrayContaining(['München', expect.stringContaining('Freising'), 'Wolfratshausen']));
    await app.press('Watch it solve');
    await page.getByRole('slider').fill('46');
    await expect(page.locator('.step-table tr').nth(1).locator('td').last()).toBeInViewport({ ratio: 0.9 });
  });
});
