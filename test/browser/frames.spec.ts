import { SECOND, expect, test } from './app';

test('past its budget a frame shows the last picture moved, and the new one follows', async ({
  app,
  page,
}) => {
  await app.load(SECOND);
  const before = await app.spots();
  // With a clock that leaps, every budget is spent at once. The slices wait until they are let go.
  await page.evaluate(() => {
    let time = performance.now();
    performance.now = () => (time += 50);
    const { postMessage } = MessagePort.prototype;
    const released = new Promise((release) => (window.release = release));
    MessagePort.prototype.postMessage = function (message) {
      if (message === undefined) void released.then(() => postMessage.call(this, message));
      else postMessage.call(this, message);
    };
  });
  await page.mouse.move(before[0].x, before[0].y + 200);
  await page.mouse.wheel(-20, -30);
  expect(await app.spots()).toEqual(before.map(({ x, y }) => ({ x: x + 20, y: y + 30 })));
  await page.mouse.click(before[0].x + 20, before[0].y + 30);
  await expect(app.selection).toContainText('Point 1');

  // A press that the new picture arrives during still counts.
  await page.mouse.move(before[1].x + 20, before[1].y + 30);
  await page.mouse.down();
  await app.watchLabels();
  await page.evaluate(() => window.release());
  await expect.poll(app.labels).toBeDefined();
  await page.mouse.up();
  await expect(app.selection).toContainText('Point 4');
});

test('after Escape the rest of a branch’s drag does not pan, and a tooltip goes when a key does', async ({
  app,
  page,
}) => {
  await app.load(SECOND);
  const before = await app.spots();
  const { x, y } = before.at(-1);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 100, y - 30, { steps: 3 });
  await app.keys('Escape');
  await page.mouse.move(x - 102, y - 30);
  await page.mouse.up();
  expect(await app.spots()).toEqual(before);

  await page.mouse.move(before[0].x, before[0].y);
  await expect(page.locator('.tooltip')).toBeVisible();
  await app.river.press('Shift+ArrowLeft');
  await expect(page.locator('.tooltip')).toBeHidden();
});
