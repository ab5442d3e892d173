import { SECOND, expect, test } from './app';

/** The second official example's tree, numbered in the order in which it is built. */
const BUILT = '8 3\n1 2 3\n1 1 1 1 1 1 1 7\n1 2\n2 3\n2 4\n2 5\n5 6\n5 7\n5 8\n';
const PARENTS = [1, 2, 2, 2, 5, 5, 5];

async function buildByHandles(app, how) {
  await app.redrawn(() => app.button('New')[how]());
  for (const point of PARENTS)
    await app.redrawn(() => app.button(`Add a tributary to Point ${point}`)[how]());
  await app.keys('7', 'Enter');
  await expect(app.total).toHaveText('17');
}

test('the second official example’s tree takes one click a point, and stays in view', async ({ app }) => {
  await buildByHandles(app, 'click');
  await expect.poll(app.text).toBe(BUILT);
  expect(await app.spots()).toHaveLength(8);
});

test('it takes one key a point too, and an order that was typed is kept', async ({ app }) => {
  await app.press('New');
  await app.keys('a', 'a', 's', 's', 'a', 's', 's', '7', 's', 'ControlOrMeta+z');
  await expect.poll(app.text).toBe(BUILT);
  await expect(app.river).toBeFocused();
});

test.describe('by touch', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('it takes one tap a point', async ({ app }) => {
    await app.button('Network').tap();
    await buildByHandles(app, 'tap');
  });
});

test('a hovered point and a hovered segment get handles, and a faulty order holds them back', async ({
  app,
  page,
}) => {
  await app.load(SECOND);
  const [one, four] = await app.spots();
  const walkTo = async (name) => {
    const { x, y, width, height } = await app.button(name).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 8 });
    await page.mouse.down();
    await page.mouse.up();
  };
  await page.mouse.move(one.x + 60, one.y);
  await app.redrawn(() => walkTo('Insert a point downstream of Point 4'));
  await expect(app.selection).toContainText('Point 9 flows into Point 1');
  await app.keys('5', 'x');
  await app.press('Add a tributary to Point 9');
  await expect(app.field('Litres for the new point')).toHaveValue('5x');
  await app.keys('Escape');
  await app.redrawn(() => app.press('Undo'));
  await app.spots();
  await page.mouse.move(four.x, four.y);
  await walkTo('Add a tributary to Point 4');
  await expect(app.selection).toContainText('Point 9 flows into Point 4');
});

test('the wheel and a drag work over a handle too', async ({ app, page }) => {
  await app.load(SECOND);
  const [one, four] = await app.spots();
  const middle = (one.x + four.x) / 2;
  await page.mouse.move(middle, one.y);
  await app.button('Insert a point downstream of Point 4').hover();
  // The handle's own middle may be half a pixel away.
  await page.mouse.move(middle, one.y);
  await page.mouse.down();
  await page.mouse.move(middle, one.y + 30, { steps: 3 });
  await page.mouse.up();
  expect((await app.spots())[0]).toEqual({ x: one.x, y: one.y + 30 });
  await page.mouse.move(middle + 2, one.y + 30);
  await app.button('Insert a point downstream of Point 4').hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => (await app.spots())[0].x).toBeGreaterThan(one.x + 20);
  expect(await app.text()).toBe(SECOND);
});

test('the context menu lists the commands, by pointer and by key', async ({ app, page }) => {
  await app.load(SECOND);
  const [, four] = await app.spots();
  await page.mouse.click(four.x, four.y, { button: 'right' });
  await app.redrawn(() => page.getByRole('menuitem', { name: 'Fold branch' }).click());
  await expect(page.getByRole('menu')).toBeHidden();
  await app.keys('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Unfold branch' })).toBeVisible();
  await app.keys('Enter');
  await expect(page.locator('.in-place input')).toBeFocused();
  await app.keys('9', 'Enter');
  await expect(app.field('Order in litres')).toHaveValue('9');
});
