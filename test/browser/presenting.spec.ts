import AxeBuilder from '@axe-core/playwright';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { generated } from '../support/command.js';
import { App, FIRST, SECOND, expect, test } from './app';

test.use({ viewport: { width: 1280, height: 720 } });

const stepOf = (where) => where.getByRole('slider', { name: 'Step' });
const expectAccessible = async (page) =>
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations.map(({ id }) => id)).toEqual(
    [],
  );

test('a clicker presents: the river is large, the total waits, the step teaches, and nothing is edited', async ({
  app,
  page,
}) => {
  await app.watchLabels();
  await app.load(SECOND);
  await app.press('Present');
  await expect(app.total).toHaveText('?');
  const { width, height } = await app.river.boundingBox();
  expect((width * height) / (1280 * 720)).toBeGreaterThan(0.65);

  await expect(page.locator('.step-sentence')).toContainText('Neighbours must get different beers');
  await app.keys('PageDown', 'PageDown', 'Space', 'ArrowRight', 'ArrowDown', 'PageUp', 'a', 'Delete');
  await expect(stepOf(page)).toHaveValue('4');
  await expect(page.locator('.step-sentence')).toContainText('Point 5 and everything upstream');
  await expect(page.locator('.recurrence [data-lit=true]').first()).toHaveText('order(v) · price(k)');
  await expect(page.locator('.step-remark')).toContainText(/want.* too, and would have to switch/);
  await expect
    .poll(app.labels)
    .toEqual(expect.arrayContaining(['1 with Beer 2', '2 with Beer 4', '5 with Beer 4']));
  expect(
    await page.locator('.step-sentence').evaluate((text) => parseFloat(getComputedStyle(text).fontSize)),
  ).toBeGreaterThan(22);
  expect(await page.locator('.step-detail').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await expectAccessible(page);

  await app.keys(...Array(4).fill('PageDown'));
  await expect(app.total).toHaveText('11');
  await app.keys('Escape');
  await expect.poll(app.text).toBe(SECOND);
  await expect(page.getByRole('list', { name: 'Beers in the plan' })).toBeHidden();
  await app.keys(...Array(8).fill('PageDown'));
  await expect(page.getByRole('list', { name: 'Beers in the plan' })).toBeVisible();
});

test('in a large river the camera follows the step', async ({ app, page }) => {
  await app.watchLabels();
  await app.redrawn(() => app.press('Examples', 'A river of 100,000 points'));
  await app.press('Watch it solve');
  await stepOf(page).fill('5000');
  const [point] = /Point \d+/.exec(
    await page.locator('.derived[aria-busy=false] .step-sentence').textContent(),
  );
  await expect.poll(async () => (await app.labels()).some((label) => point.endsWith(label))).toBe(true);
  await expect(page.getByRole('img', { name: 'Overview' })).toBeVisible();
});

test('a step travels by a link, whose first copy says who can open it, and as a slide with its arithmetic', async ({
  app,
  page,
  inFreshProfile,
}) => {
  await app.load(FIRST);
  await app.press('Watch it solve', 'Step forward', 'Step forward');
  const link = await app.copyLink();
  await expect(page.locator('.toast')).toContainText('only on a computer where Bierfluss is running');
  await expect(stepOf((await inFreshProfile(link)).page)).toHaveValue('2');
  await app.copyLink();
  await expect(page.locator('.toast')).toHaveText('Link copied.');

  await expect(page.locator('.step-sentence')).toContainText('Point 4');
  await app.press('Save this step');
  const svg = String(await app.download(() => app.press('SVG')));
  for (const part of [
    'viewBox="0 0 960 540"',
    'Step 2 of 10',
    '3 × 2 = 6',
    'stroke="#7a3fb0" stroke-width="3"',
  ])
    expect(svg).toContain(part);
  expect(svg).not.toContain('Total cost');
  const png = await app.download(() => app.press('PNG'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1920, 1080]);
});

const HOSTILE = '</script>"><img src=x onerror=alert(1)>$&';
async function playNamed(app) {
  await app.load(FIRST);
  await app.find('1');
  await app.field('Name').fill(HOSTILE);
  await app.keys('Enter');
  await app.press('Watch it solve');
  await stepOf(app.page).fill('5');
}

test('a step travels by iframe, which stores nothing and leaves the wheel to its host', async ({
  app,
  browser,
  url,
}) => {
  await playNamed(app);
  await app.press('More', 'Copy the iframe line');
  await expect.poll(app.clipboard).toContain('<iframe');
  const context = await browser.newContext({ serviceWorkers: 'allow' });
  const host = await context.newPage();
  await host.clock.install();
  // Registering fills the cache only later, so the call itself is noted.
  await host.addInitScript(
    () => (navigator.serviceWorker.register = async () => (localStorage.registered = 1)),
  );
  await host.route(`${url}host`, async (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `${await app.clipboard()}<div style="height: 300vh"></div>`,
    }),
  );
  await host.goto(`${url}host`);
  await expect(host.locator('iframe')).toHaveAttribute('title', `Bierfluss: ${HOSTILE}`);
  const frame = host.frameLocator('iframe');
  await expect(stepOf(frame)).toHaveValue('5');
  await expect(frame.getByRole('status', { name: 'Total cost' })).toHaveText('42');
  await expect(frame.getByRole('textbox')).toHaveCount(0);

  const link = frame.getByRole('link', { name: 'Open in Bierfluss' });
  const before = await link.getAttribute('href');
  await frame.getByRole('button', { name: 'Step forward' }).click();
  await expect(link).not.toHaveAttribute('href', before);
  await frame.getByRole('application').hover();
  await host.mouse.wheel(0, 200);
  await expect.poll(() => host.evaluate(() => scrollY)).toBeGreaterThan(100);
  const stored = async () => [
    localStorage.length,
    sessionStorage.length,
    (await indexedDB.databases()).length,
    (await caches.keys()).length,
  ];
  // Fires the timers that would start an autosave or the service worker.
  await host.clock.fastForward(60_000);
  expect(await host.evaluate(stored)).toEqual([0, 0, 0, 0]);
  await expectAccessible((await app.open(await host.locator('iframe').getAttribute('src'))).page);
  await host.goto(await link.getAttribute('href'));
  await expect(stepOf(host)).toHaveValue('6');
  await expect(host.getByRole('textbox', { name: 'River network' })).toBeVisible();
  await context.close();
});

test('a step travels by a saved web page, which needs no network and can be saved again', async ({
  app,
  browser,
}, info) => {
  await playNamed(app);
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const reopened = async (from, name) => {
    writeFileSync(info.outputPath(name), await from.download(() => from.press('More', 'Save as a web page')));
    return new App(await context.newPage()).open(pathToFileURL(info.outputPath(name)).href);
  };
  const saved = await reopened(app, 'first.html');
  await expect(saved.page.locator('.step-sentence')).toContainText(HOSTILE);
  expect(saved.page.workers().length).toBeGreaterThan(1);
  await saved.press('Step forward');
  const again = await reopened(saved, 'second.html');
  await expect(stepOf(again.page)).toHaveValue('6');
  await app.load(SECOND);
  writeFileSync(
    info.outputPath('first.html'),
    await app.download(() => app.press('More', 'Save as a web page')),
  );
  await saved.page.reload();
  await expect.poll(saved.text).toMatch(/^8 5\n/);
  await saved.copyLink();
  await expect(saved.page.locator('.toast')).toContainText('points to this file');
  await again.press('More', 'Čeština');
  await expect(again.page.getByRole('slider', { name: 'Krok' })).toBeVisible();
  await context.close();
});

test('opened as files, the site’s page explains itself and the empty web page works', async ({
  blank: app,
  page,
}) => {
  await page.goto(new URL('../../dist/site/index.html', import.meta.url).href);
  await page.getByRole('link', { name: 'bierfluss.html' }).click();
  await expect(app.total).toHaveText('10,813');
});

test('from the dark theme, printing gives one light page with the river, the legend and the total', async ({
  app,
  page,
}) => {
  await app.press('More', 'Dark theme');
  for (const landscape of [false, true])
    expect(String(await page.pdf({ format: 'A4', landscape })).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Total cost: 10,813');
  const sheet = page.locator('.print-sheet');
  await expect(sheet.locator('.beer-dot').first()).toHaveCSS('background-color', 'rgb(249, 220, 98)');
  await expect(sheet.locator('.beer-dot').first()).toHaveCSS('print-color-adjust', 'exact');
  const corner = await sheet
    .locator('canvas')
    .evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]);
  expect(corner).toEqual([255, 255, 255, 255]);
});

test('an embedded page’s link leads to the whole page, whatever else its address holds', async ({
  blank: app,
  page,
  url,
}) => {
  await app.open(`${url}?x=1&embed`);
  await expect(page.getByRole('link', { name: 'Open in Bierfluss' })).toHaveAttribute('href', /\?x=1#v1/);
});

test('a clicker steps on whichever control has the focus, and a presentation edits nothing', async ({
  app,
  page,
}) => {
  await app.load(FIRST);
  await app.find('5');
  await app.river.focus();
  await app.keys('m', 'p');
  await stepOf(page).focus();
  await app.keys('ArrowDown', 'ArrowDown', 'ArrowDown');
  await page.getByRole('combobox', { name: 'Speed' }).focus();
  await app.keys('PageDown');
  await app.press('Step back');
  await app.keys('Space');
  await expect(stepOf(page)).toHaveValue('4');
  await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveValue('1');

  await app.keys('Escape');
  await page.getByRole('textbox', { name: 'River network' }).press('7');
  await expect(app.button('Back to the last good network')).toBeVisible();
  await app.press('Present');
  await expect(app.button('Back to the last good network')).toBeHidden();
});

test('a far tributary is signposted with its costs, the last step shows the whole plan, and a step prints with its table', async ({
  app,
  page,
}) => {
  await app.watchLabels();
  await app.load(generated('river', 1000, 8));
  await app.press('Present');
  await stepOf(page).fill('995');
  await expect
    .poll(async () => (await app.labels()).filter((label) => / with Beer/.test(label)).length)
    .toBeGreaterThanOrEqual(6);
  expect(await page.locator('.step-detail').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await expect(page.getByRole('img', { name: 'Overview' })).toBeVisible();
  await stepOf(page).fill('2000');
  await expect(page.getByText('The cheapest plan: no neighbours share a beer')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Overview' })).toBeHidden();
  await stepOf(page).fill('1000');
  await expect(page.locator('.step-remark')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Step 1,000 of 2,000 · Total cost');
  await expect(page.locator('.print-sheet th')).toHaveCount(4);
});
