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
  const click = () => page.mouse.click(before[1].x + 20, before[1].y + 30);
  await click();
  await expect(app.selection).toBeHidden();

  await page.evaluate(() => window.release());
  await expect(async () => {
    await click();
    await expect(app.selection).toContainText('Point 4', { timeout: 500 });
  }).toPass();
});
