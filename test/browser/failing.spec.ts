import { BAVARIAN_TOTAL, FIRST, SECOND, expect, test } from './app';

test('offline, a tool says that it could not be loaded, the rest goes on, and it loads once back online', async ({
  blank: app,
  page,
  context,
  url,
}) => {
  await page.route(/lateParts/, (route) => route.abort());
  await app.open(url);
  await app.load(FIRST);
  await expect.poll(() => page.workers().length).toBe(3);
  await context.setOffline(true);
  await app.press('Watch it solve');
  await expect(app.alert).toContainText('This tool could not be loaded');
  await app.press('Try again');
  await app.load(SECOND);
  await expect(app.total).toHaveText('11');
  expect(await app.spots()).toHaveLength(8);
  await app.press('More', 'Čeština');
  await expect(page.getByText('That language could not be loaded')).toBeVisible();

  await page.unrouteAll();
  await context.setOffline(false);
  await app.press('Try again');
  await expect(page.getByRole('slider', { name: 'Step' })).toBeVisible();
  await app.press('More', 'Čeština');
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
  await page.reload();
  await expect(page.getByRole('status', { name: 'Celková cena' })).toHaveText('?');
  await expect(page.getByRole('slider', { name: 'Krok' })).toHaveAttribute('max', '16');
});

test('an editor and a dialog that fail to load take only themselves down', async ({
  blank: app,
  page,
  url,
}) => {
  await page.route(/TextTab|lateParts/, (route) => route.abort());
  await app.open(url);
  await expect(app.alert).toContainText('The text editor could not be loaded');
  await expect(app.total).toHaveText(BAVARIAN_TOTAL);
  await app.press('More', 'Recent networks');
  await expect(page.getByText('This dialog could not be loaded')).toBeVisible();
  await app.keys('Escape');
  await page.unrouteAll();
  await app.press('Try again');
  await app.load(FIRST);
  await expect(app.total).toHaveText('42');
});

for (const [part, sabotage] of Object.entries({
  'The plan': () => {
    const { join } = Array.prototype;
    Array.prototype.join = function (separator) {
      if (window.isBroken && join.call(this, ' ') === '4 1 4 1 4') throw new Error('on purpose');
      return join.call(this, separator);
    };
  },
  'The river drawing': () => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...args) {
      if (window.isBroken) throw new Error('on purpose');
      putImageData.apply(this, args);
    };
  },
})) {
  test(`${part} throws alone, says so and is tried again`, async ({ app, page }) => {
    await page.evaluate(sabotage);
    await page.evaluate(() => (window.isBroken = true));
    await app.paste(FIRST);
    await expect(app.total).toHaveText('42');
    await expect(app.alert).toContainText(`${part} stopped working`);
    await page.evaluate(() => (window.isBroken = false));
    await app.press('Try again');
    await expect(app.alert).toHaveCount(0);
    await page.mouse.move(0, 0);
    expect(await app.spots()).toHaveLength(5);
    await page.reload();
    await expect(app.total).toHaveText('42');
  });
}

test('a worker that ends without a word in the middle of a job is replaced at once', async ({
  app,
  page,
}) => {
  await app.load(FIRST);
  // With the page's time standing still, only the worker's lock can tell of its end.
  await page.evaluate(() => {
    const { setTimeout } = window;
    window.setTimeout = (run, delay) => (delay >= 5000 ? 0 : setTimeout(run, delay));
  });
  for (const worker of page.workers())
    await worker.evaluate(() => void (self.onmessage = () => self.close()));
  await app.load(SECOND);
  await expect(app.total).toHaveText('11');
  await expect(page.getByText('crashed and was restarted')).toBeVisible();
});

test('output that is copied while solving is that of the new network', async ({ app, page }) => {
  await app.load(FIRST);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((release) => (window.release = release));
    Worker.prototype.postMessage = function (request) {
      void released.then(() => postMessage.call(this, request));
    };
  });
  await app.paste(SECOND);
  await app.press('Copy output');
  await page.evaluate(() => window.release());
  await expect.poll(app.clipboard).toMatch(/^11\n/);
});

test('a menu works in a browser that cannot hide a popover', async ({ app, page }) => {
  await page.evaluate(() => delete HTMLElement.prototype.hidePopover);
  await app.press('Examples', 'Official example 1');
  await expect(app.total).toHaveText('42');
});

test('under a strict content policy, the editor shows its text and nothing is blocked', async ({
  blank: app,
  page,
  url,
}) => {
  await page.route(url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': "default-src 'self'" },
    });
  });
  await page.addInitScript(() => {
    window.blocked = [];
    addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      window.blocked.push(violatedDirective),
    );
  });
  await app.open(url);
  await app.load(FIRST);
  await expect(app.editor.getByText('3 8 3 2')).toBeInViewport();
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex');
  await app.press('Beers', 'The plan as a table', 'More', 'Save a picture');
  await app.download(() => app.press('PNG'));
  expect(await page.evaluate(() => window.blocked)).toEqual([]);
});
