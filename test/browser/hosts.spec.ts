import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { startHost } from '../support/host.js';
import { BAVARIAN_TOTAL, FIRST, test as base, expect } from './app';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
});

const MISSING = { status: 404 };
const OWN_PAGE = { status: 200, headers: { 'Content-Type': 'text/html' }, body: '<h1>Our faculty</h1>' };
const isLateScript = (file) => file.startsWith('assets/cs-');

test.describe('offline use', () => {
  test.use({ serviceWorkers: 'allow' });
  const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
  const expectCzech = async (app) => {
    await app.press('More', 'Čeština');
    await expect(app.page.locator('html')).toHaveAttribute('lang', 'cs');
  };

  for (const [habit, quirk] of Object.entries({
    'withholds the kinds of file that it does not know': (file) =>
      /\.(md|webmanifest|woff2)$/.test(file) && MISSING,
    'redirects index.html to its folder': (file) =>
      file === 'index.html' && { status: 308, headers: { Location: './' } },
    'rewrites pictures, scripts and styles': (file, body) =>
      /\.(png|js|css)$/.test(file) && { body: Buffer.concat([body, Buffer.from('\n')]) },
  })) {
    test(`starts on a host that ${habit}`, async ({ blank: app, page, host }) => {
      host.quirk = quirk;
      await app.open(host.url);
      await untilKept(page);
      host.stop();
      await page.reload();
      await expect(app.total).toHaveText(BAVARIAN_TOTAL);
      await expectCzech(app);
    });
  }

  test('does not hold on to a script that was half uploaded', async ({ blank: app, page, host }) => {
    host.quirk = (file, body) => isLateScript(file) && { body: body.subarray(0, 1000) };
    await app.open(host.url);
    await untilKept(page);
    host.quirk = () => undefined;
    await expectCzech(app);
  });

  test('keeps a rewritten script for an open tab after the host has dropped it', async ({
    blank: app,
    page,
    host,
  }) => {
    host.quirk = (file, body) => isLateScript(file) && { body: `${body}\n` };
    await app.open(host.url);
    await untilKept(page);
    host.quirk = () => OWN_PAGE;
    await expectCzech(app);
  });

  for (const [fault, quirk] of Object.entries({
    'a script is missing': (file) => isLateScript(file) && MISSING,
    'the host’s own page stands in for a script': (file) => isLateScript(file) && OWN_PAGE,
    'the service worker is missing': (file) => file === 'offline.js' && MISSING,
  })) {
    test(`fails in plain words, and once, where ${fault}`, async ({ blank: app, page, host }) => {
      await page.addInitScript(() => {
        const { register } = ServiceWorkerContainer.prototype;
        window.attempts = 0;
        ServiceWorkerContainer.prototype.register = function (script) {
          window.attempts++;
          return register.call(this, script);
        };
      });
      host.quirk = quirk;
      await app.open(host.url);
      const notice = page.getByText('could not be kept for offline use');
      await expect(notice).toBeVisible();
      const returnToTab = () => (document.dispatchEvent(new Event('visibilitychange')), window.attempts);
      expect(await page.evaluate(returnToTab)).toBe(1);

      // The next load tries again, and has given up when a return to the tab starts no attempt.
      await page.reload();
      await expect
        .poll(async () => (await page.evaluate(returnToTab)) === (await page.evaluate(returnToTab)))
        .toBe(true);
      expect(await page.evaluate(() => window.attempts)).toBeGreaterThan(0);
      expect(await notice.count()).toBe(0);
    });
  }
});

test('a web page is saved from a host that minifies HTML', async ({ blank: app, page, host }, info) => {
  const minified = (html) =>
    String(html).replace(/<meta name="([\w-]+)" content="">/, '<meta content name=$1>');
  host.quirk = (file, body) => file === 'bierfluss.html' && { body: minified(body) };
  await app.open(host.url);
  await app.load(FIRST);
  const saved = info.outputPath('saved.html');
  writeFileSync(saved, await app.download(() => app.press('More', 'Save as a web page')));
  await page.goto(pathToFileURL(saved).href);
  await expect(app.total).toHaveText('42');
});

test('a web page that cannot be saved blames the connection only when there is none', async ({
  blank: app,
  page,
  host,
}) => {
  await app.open(host.url);
  for (const answer of [MISSING, OWN_PAGE]) {
    host.quirk = (file) => file === 'bierfluss.html' && answer;
    await app.press('More', 'Save as a web page');
    await expect(page.getByText('the server gave something else')).toBeVisible();
    await app.press('Dismiss');
  }
  host.stop();
  await app.press('More', 'Save as a web page');
  await expect(page.getByText('Check the connection')).toBeVisible();
});

test('a sandboxed iframe says what it needs, and both remedies work', async ({ page, host }) => {
  const embed = async (sandbox, src, headers) => {
    const body = `<iframe sandbox="${sandbox}" src="${src}" width="800" height="600"></iframe>`;
    host.quirk = (file) => (file === 'lesson.html' ? { status: 200, body } : { headers });
    await page.goto(`${host.url}lesson.html`);
    return page.frameLocator('iframe');
  };
  // A host that lets every origin read its files gets the script running, but still no worker.
  for (const headers of [{}, { 'Access-Control-Allow-Origin': '*' }]) {
    const frame = await embed('allow-scripts', './?embed', headers);
    await expect(frame.getByText('allow-scripts allow-same-origin')).toBeVisible();
  }
  for (const remedy of [
    ['allow-scripts allow-same-origin', './?embed'],
    ['allow-scripts', 'bierfluss.html?embed'],
  ]) {
    const frame = await embed(...remedy);
    await expect(frame.getByRole('status', { name: 'Total cost' })).toHaveText(BAVARIAN_TOTAL);
  }
});
