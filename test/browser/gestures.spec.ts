import { SECOND, expect, test } from './app';

/** Zooming must leave nothing behind once the view is fitted again. */
async function expectExactDragAfter(app, zoomAndFit) {
  const { mouse } = app.page;
  await app.load(SECOND);
  const start = await app.spots();
  await zoomAndFit();
  await mouse.move(500, 700);
  await mouse.down();
  await mouse.move(540, 670, { steps: 4 });
  await mouse.up();
  expect(await app.spots()).toEqual(start.map(({ x, y }) => ({ x: x + 40, y: y - 30 })));
}

test('a drag follows the pointer after any amount of zooming by wheel', async ({ app, page }) => {
  await expectExactDragAfter(app, async () => {
    for (let round = 0; round < 6; round++) {
      await page.mouse.move(700, 300);
      await page.keyboard.down('Control');
      for (let notch = 0; notch < 5; notch++) await page.mouse.wheel(0, -100);
      await page.keyboard.up('Control');
      await app.river.press('f');
    }
  });
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a drag follows the pointer after any amount of pinching', async ({ app, page, context }) => {
    const session = await context.newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 700, id })) });
    await expectExactDragAfter(app, async () => {
      for (let round = 0; round < 14; round++) {
        await touch('touchStart', 695, 705);
        await touch('touchMove', 500, 900);
        await touch('touchEnd');
        await app.river.press('f');
      }
    });
  });
});
