import { chromiumOptions } from '../support/browsers.js';
import { App, FIRST, SECOND, expect, test } from './app';

const BLANK = '1 3\n1 2 3\n1\n';
const ORDERS = ['4', '3', '7', '3', '1'];
const PRICES = ['3', '8', '3', '2'];
/** Five orders, four tributaries, one beer and three prices, less the amounts that were right already. */
const STEPS = 4 + 4 + 1 + 3;

async function expectBuiltThenUndo(app, undo) {
  await expect(app.total).toHaveText('42');
  expect(await app.text()).toBe(FIRST);
  for (let step = 0; step < STEPS; step++) await undo();
  await expect(app.total).toHaveText('1');
  await expect.poll(app.text).toBe(BLANK);
}

test('the first official example is built by pointer and undone', async ({ app, page }) => {
  await app.redrawn(() => app.press('New'));
  for (let added = 0; added < 4; added++) await app.redrawn(() => app.press('Add tributary'));
  await app.press('Fit the whole river');
  for (const [point, { x, y }] of (await app.spots()).entries()) {
    await page.mouse.dblclick(x, y);
    await page.keyboard.type(ORDERS[point]);
    await page.mouse.click(x, y + 200);
  }
  await app.press('Beers', 'Add beer');
  for (const [beer, price] of PRICES.entries()) {
    await app.field(`Price of beer ${beer + 1}`).fill(price);
  }
  await app.press('Text');
  await expectBuiltThenUndo(app, () => app.press('Undo'));
});

test('the first official example is built by keyboard alone and undone', async ({ app, page }) => {
  const tabTo = async (target, key = 'Tab') => {
    for (
      let presses = 0;
      presses < 30 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await app.keys(key);
    await expect(target).toBeFocused();
  };
  await tabTo(app.button('New'));
  await app.keys('Enter');
  for (const [point, order] of ORDERS.entries()) await app.keys(...(point ? ['a'] : []), order, 'Enter');
  await tabTo(app.button('Beers'), 'Shift+Tab');
  await app.keys('Enter');
  await tabTo(app.button('Add beer'));
  await app.keys('Enter');
  for (const beer of [3, 2, 1, 0]) {
    await tabTo(app.field(`Price of beer ${beer + 1}`), 'Shift+Tab');
    await page.keyboard.type(PRICES[beer]);
  }
  await tabTo(app.button('Text'), 'Shift+Tab');
  await app.keys('Enter');
  await expectBuiltThenUndo(app, () => app.keys('ControlOrMeta+z'));
});

test('a branch is dragged onto a point but not into itself, and three pixels are still a click', async ({
  app,
  page,
}) => {
  // High enough that the rearranged river still fits, so the camera has no reason to move.
  await page.setViewportSize({ width: 1440, height: 1000 });
  await app.load(SECOND);
  const [one, four, , , five, six] = await app.spots();
  const drag = async (from, to, cursor?) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    if (cursor) await expect(page.locator('canvas')).toHaveCSS('cursor', cursor);
    await page.mouse.up();
  };
  await drag(four, { x: four.x + 3, y: four.y + 3 });
  await expect(app.selection).toContainText('Point 4 flows into Point 1');
  await drag(five, six, 'not-allowed');
  expect(await app.text()).toBe(SECOND);
  await drag(five, one, 'grabbing');
  await expect(app.selection).toContainText('Point 5 flows into Point 1');
  expect((await app.spots())[0]).toEqual(one);
  await app.press('Undo');
  await expect.poll(app.text).toBe(SECOND);
});

test('keys walk, insert, move, rename, turn and delete, and a screen reader hears the selection', async ({
  app,
  page,
}) => {
  await app.load(SECOND);
  await app.river.focus();
  const expectAt = (text) => expect(app.selection).toContainText(text);
  await app.keys('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect(page.locator('.unseen[aria-live]')).toHaveText(
    'Point 5 flows into Point 4. Beer 4, 1 L × 2 = 2.',
  );
  await app.keys('i');
  await expectAt('Point 9 flows into Point 4');
  await app.keys('m', 'Home', 'Enter');
  await expectAt('Point 9 flows into Point 1');
  await app.keys('n', 'U', 'l', 'm', 'Enter', '9', 'Escape', 'r', 'ArrowRight');
  await expectAt('Point 1 flows into Ulm');
  await app.keys('Delete', 'ArrowRight');
  await expectAt('Point 3 flows into Ulm');
  await app.keys('Shift+Delete');
  await expect.poll(app.text).toBe('5 5\n3 1 4 2 5\n1 1 1 1 1\n5 1\n1 2\n1 3\n1 4\n');
  await app.keys('?');
  await expect(page.getByRole('dialog')).toContainText('Delete branch');
  await app.keys('Escape');
  await expect(app.river).toBeFocused();
});

test('typing keeps the names, a pasted network has none, and one history covers it all', async ({
  app,
  page,
}) => {
  await app.editor
    .locator('.cm-line')
    .nth(2)
    .click({ position: { x: 10, y: 6 } });
  await app.keys('Home', '1', '0');
  await expect(app.total).toHaveText('14,613');
  await app.find('1');
  await expect(app.field('Name')).toHaveValue('Passau');
  await app.load(FIRST);
  await app.find('1');
  await expect(app.field('Name')).toHaveValue('');
  await app.drop('second.txt', SECOND);
  await expect(app.total).toHaveText('11');
  await app.editor.focus();
  for (const total of ['42', '14,613']) {
    await app.keys('ControlOrMeta+z');
    await expect(app.total).toHaveText(total);
  }
  await app.keys('ControlOrMeta+Shift+z');
  await expect(app.total).toHaveText('42');
  await expect(page.getByRole('button', { name: 'Map' })).toHaveCount(0);
});

test('a list of 1,000 beers has few elements, and two beers always remain', async ({ app, page }) => {
  await app.load(`1 1000\n${Array(1000).fill(5).join(' ')}\n2\n`);
  await app.press('Beers', 'Add beer');
  await app.field('Name of beer 1001').fill('Radler');
  await app.field('Price of beer 1001').fill('0,5');
  await app.keys('Enter');
  await expect(page.getByRole('list', { name: 'Beers in the plan' })).toContainText('Radler');
  expect(
    await page.getByRole('list', { name: 'Beers', exact: true }).getByRole('listitem').count(),
  ).toBeLessThan(40);
  await app.press('New', 'Remove beer 1');
  await expect(app.total).toHaveText('2');
  await expect(app.button('Remove beer 1')).toBeDisabled();
});

test('a faulty order that is left behind on one point edits no other', async ({ app, page }) => {
  await app.load(FIRST);
  await app.river.focus();
  await app.keys('Home', '9', 'x', 'Enter');
  await expect(app.alert).toContainText('not a number');
  await app.river.focus();
  await app.keys('ArrowRight');
  await expect(app.selection).toContainText('Point 2');
  await page.getByRole('heading', { name: 'Bierfluss' }).click();
  await expect(page.locator('.in-place')).toHaveCount(0);
  expect(await app.text()).toBe(FIRST);
});

test('at pixel ratio 3, a list too long for the browser reaches its last row', async ({
  playwright,
  url,
}) => {
  // An emulated ratio leaves the layout in CSS pixels, where the limit would not show.
  const options = chromiumOptions();
  const browser = await playwright.chromium.launch({
    ...options,
    args: [...options.args, '--force-device-scale-factor=3', '--window-size=1100,600'],
  });
  const page = await browser.newPage({ viewport: null });
  const app = await new App(page).open(url);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({
      name: 'beers.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from(`1 500000\n${'1 '.repeat(500_000)}\n7\n`),
    });
  await expect(app.total).toHaveText('7');
  await app.press('Beers');
  await page
    .getByRole('list', { name: 'Beers', exact: true })
    .evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(app.field('Price of beer 500000')).toBeInViewport();
  await browser.close();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test('finding a point opens its panel, as tapping it does', async ({ app }) => {
    await app.find('Straubing');
    await expect(app.selection.getByText('No beer is cheaper')).toBeInViewport();
    await expect(app.field('Name')).toHaveValue('Straubing');
  });

  test('a river is built, rearranged and pinched by touch', async ({ app, page }) => {
    const tap = async (...names) => {
      for (const name of names) await app.button(name).tap();
    };
    await tap('Network', 'New', 'Add tributary');
    await app.redrawn(() => tap('Add tributary'));
    await app.field('Order in litres').fill('5');
    const move = () =>
      tap('All commands').then(() => page.getByRole('menuitem', { name: 'Move branch' }).tap());
    await tap('Fit the whole river');
    await move();
    await tap('Cancel');
    const [mouth] = await app.spots();
    await move();
    await page.touchscreen.tap(mouth.x, mouth.y);
    await expect(app.selection).toContainText('Point 3 flows into Point 1');
    await expect(app.total).toHaveText('8');

    const before = await app.spots();
    const session = await page.context().newCDPSession(page);
    const fingers = (gap) => [-gap, gap].map((offset) => ({ x: mouth.x + 60, y: mouth.y + offset }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(80) });
    for (const gap of [76, 70, 64])
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    const after = await app.spots();
    expect((after[1].x - after[0].x) / (before[1].x - before[0].x)).toBeCloseTo(0.8, 1);
  });
});
