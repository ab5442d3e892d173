import { readFileSync, writeFileSync } from 'node:fs';
import { bierfluss, generated } from '../support/command.js';
import { BAVARIAN_TOTAL, FIRST, SECOND, expect, test } from './app';

test('a first visit shows the Bavarian example, from any sub-path and with no other host', async ({
  blank,
  page,
  url,
}) => {
  const strays = [];
  await page.context().route('**/*', (route) => {
    const [, file] = route.request().url().split(`${url}deep/er/`);
    if (file === undefined) return strays.push(route.request().url()) && route.abort();
    const contentType = { js: 'text/javascript', css: 'text/css', '': 'text/html' }[file.split('.').pop()];
    return route.fulfill({ contentType, body: readFileSync(`dist/site/${file || 'index.html'}`) });
  });
  const app = await blank.open(`${url}deep/er/`);
  await expect(app.total).toHaveText(BAVARIAN_TOTAL);
  await expect(page.getByText('The orders and prices are made up')).toBeVisible();
  for (const name of ['Undo', 'Redo', 'Copy link', 'Copy output', 'Open file'])
    await expect(app.button(name)).toBeInViewport();
  await expect(app.editor).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  expect([strays, await app.marks('solved')]).toEqual([[], 1]);
});

test('typing solves, a fault is underlined, and the last picture stays as out of date', async ({
  app,
  page,
}) => {
  await app.editor.click();
  await app.keys('ControlOrMeta+a');
  await page.keyboard.type('2  2\n1 2\n5 7\n2 1');
  await expect(app.total).toHaveText('17');
  await page.keyboard.type('x');
  await expect(app.alert).toContainText('line 4');
  await expect(page.locator('.fault')).toHaveText('1x');
  await expect(page.getByText('Out of date: this is the last')).toBeVisible();
  expect([await app.total.textContent(), await app.text(), (await app.spots()).length]).toEqual([
    '17',
    '2  2\n1 2\n5 7\n2 1x',
    2,
  ]);
});

test('a network pasted into the middle of an untouched example replaces it', async ({ app, page }) => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), FIRST.replaceAll('\n', '\r\n'));
  await app.editor.click();
  await app.keys('ControlOrMeta+v');
  await expect(app.total).toHaveText('42');
  await app.press('Copy output');
  await expect.poll(app.clipboard).toBe('42\n4 1 4 1 4\n');
  expect(String(await app.download(() => app.press('Download')))).toBe('42\n4 1 4 1 4\n');
});

test("the judge's large size is solved, and a fault deep in its longest line is shown", async ({
  app,
  page,
}) => {
  const text = generated('broom', 100_000, 1000);
  await app.load(text);
  await app.press('Copy output');
  const { stdout } = bierfluss(['solve'], text);
  await expect.poll(async () => (await app.clipboard()) === stdout).toBe(true);

  const at = text.indexOf(' ', 400_000);
  await app.paste(`${text.slice(0, at)} oops${text.slice(text.indexOf(' ', at + 1))}`);
  await expect(app.alert).toContainText('line 3: The order “oops”');
  await expect(page.locator('.fault')).toBeInViewport();

  await app.editor.fill(SECOND);
  await expect(app.total).toHaveText('11');
  await app.editor.fill(text);
  await expect(page.getByText('100,000 points, 1,000 beers')).toBeVisible();
});

test('long work shows its stage and can be cancelled, and newer input supersedes it', async ({
  app,
  page,
}) => {
  // No worker ever hears of a large layout, so that stage lasts until it is given up.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (job) {
      if (job.name !== 'layOut' || job.input.downstream.length < 1000) postMessage.call(this, job);
    };
  });
  const chooser = page.waitForEvent('filechooser');
  await app.press('Open file');
  const file = test.info().outputPath('million.txt');
  writeFileSync(file, generated('river', 1_000_000, 10));
  await (await chooser).setFiles(file);
  await expect(page.getByText('Laying out the river…')).toBeVisible();
  await expect(app.total).not.toHaveText(BAVARIAN_TOTAL);
  await app.press('Cancel');
  await expect(app.total).toHaveText(BAVARIAN_TOTAL);

  await app.press('Redo');
  await expect(page.getByText('Laying out the river…')).toBeVisible();
  await app.load(FIRST);
  await expect(app.total).toHaveText('42');
  expect(await app.spots()).toHaveLength(5);
});

test('crashed workers are restarted with a message, and the input stays', async ({ app, page }) => {
  await app.load(FIRST);
  for (const worker of page.workers())
    await worker.evaluate(() => void setTimeout(() => reportError(new Error('on purpose'))));
  await expect(page.getByText('crashed and was restarted')).toBeVisible();
  expect(await app.text()).toBe(FIRST);
  await app.load(SECOND);
  await expect(app.total).toHaveText('11');
});

for (const deviceScaleFactor of [1, 1.5]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test("points are picked where they are drawn, also after the browser's zoom changes", async ({
      app,
      page,
    }) => {
      await app.load(FIRST);
      const expectSharpAndPicked = async (ratio) => {
        await expect
          .poll(() => page.locator('canvas').evaluate((canvas) => canvas.width / canvas.clientWidth))
          .toBeCloseTo(ratio, 2);
        const { x, y } = (await app.spots())[2];
        await page.mouse.move(x, y);
        await expect(page.locator('.tooltip')).toHaveText('Point 3Beer 47 L × 2 = 14');
        await page.mouse.move(x, y - 60);
        await expect(page.locator('.tooltip')).toHaveCount(0);
      };
      await expectSharpAndPicked(deviceScaleFactor);
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 1200,
        height: 750,
        deviceScaleFactor: 2.5,
        mobile: false,
      });
      await expectSharpAndPicked(2.5);
    });
  });
}

test('dragging, the wheel, a trackpad, buttons and keys move the camera, and fit brings it back', async ({
  app,
  page,
}) => {
  await app.load(SECOND);
  const start = await app.spots();
  const span = async () => (await app.spots()).reduce((_, { x }, __, [first]) => x - first.x, 0);
  const fitted = await span();

  await page.mouse.move(start[0].x, start[0].y);
  await page.mouse.wheel(0, 300);
  await expect.poll(span).toBeLessThan(0.7 * fitted);
  await page.mouse.wheel(0, -200);
  await expect.poll(span).toBeGreaterThan(0.8 * fitted);
  expect(Math.abs((await app.spots())[0].x - start[0].x)).toBeLessThan(3);
  await app.press('Zoom out');
  expect(await span()).toBeLessThan(0.6 * fitted);
  await app.river.press('f');
  await page.mouse.move(500, 700);
  expect(await app.spots()).toEqual(start);

  // The trackpad comes last, since a wheel event soon after it would count as part of its stroke.
  await page.mouse.down();
  await page.mouse.move(540, 670, { steps: 4 });
  await page.mouse.up();
  expect((await app.spots())[0]).toEqual({ x: start[0].x + 40, y: start[0].y - 30 });
  await page.mouse.wheel(40, -30);
  expect(await app.spots()).toEqual(start);
});

test('the theme follows the system until it is switched', async ({ app, page }) => {
  const ground = () =>
    page.locator('canvas').evaluate((canvas) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(ground).toBeLessThan(50);
  await app.press('More', 'Light theme');
  await page.reload();
  await expect.poll(ground).toBeGreaterThan(200);
});
