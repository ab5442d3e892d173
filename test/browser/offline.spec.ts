import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, startServer } from '../support/command.js';
import { RIVER_BOOK } from '../support/files.js';
import { App, FIRST, expect, test } from './app';

test.use({ serviceWorkers: 'allow' });

const untilKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const scriptsOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .filter((name) => /assets.*\.js/.test(name)),
  );

test('after one visit, every tool, both languages and the web page work with the server gone', async ({
  blank: app,
  page,
}) => {
  const { url, stop } = await startServer();
  await app.open(url);
  await untilKept(page);
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== 'in-incognito')).toEqual(
    [],
  );
  await stop();
  await session.send('Network.clearBrowserCache');

  await page.reload();
  await app.drop('river.xlsx', RIVER_BOOK);
  await expect(app.total).toHaveText('1.834');
  for (const [tool, shown] of [
    ['Check my answer', 'textarea'],
    ['Watch it solve', '.step-sentence'],
    ['Compare with shortcuts', '.plan-cards'],
    ['The plan as a table', '.plan-table'],
  ]) {
    await app.press(tool);
    await expect(page.locator('.drawer').locator(shown)).toBeVisible();
  }
  await app.press('Examples', 'Generate a test case', 'Generate');
  await expect(app.total).not.toHaveText('1.834');
  expect((await app.download(() => app.press('More', 'Save as a web page'))).length).toBeGreaterThan(500_000);
  await app.press('More', 'Čeština');
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
});

test('a new build on the same port takes over, while an open tab keeps its own code and its work', async ({
  blank: app,
  page,
  context,
}, info) => {
  const newer = info.outputPath('newer');
  cpSync(dirname(COMMAND), join(newer, 'cli'), { recursive: true });
  writeFileSync(join(newer, 'package.json'), '{ "type": "module" }');
  const root = fileURLToPath(new URL('../..', import.meta.url));
  // Without minifying, every script differs from the first build's.
  execFileSync(process.execPath, ['.config/build.js', '--out', join(newer, 'site'), '--unminified'], {
    cwd: root,
    stdio: 'ignore',
  });

  const first = await startServer();
  await app.open(first.url);
  await untilKept(page);
  await app.load(FIRST);
  await first.stop();
  const second = await startServer(join(newer, 'cli/bierfluss.js'), [
    'serve',
    '--port',
    new URL(first.url).port,
  ]);
  const other = await new App(await context.newPage()).open(second.url);
  await expect(page.getByText('A new version of Bierfluss is ready')).toBeVisible();
  await expect(other.page.locator('.toast')).toHaveCount(0);
  await other.page.reload();
  await other.press('The plan as a table');
  await expect(other.page.getByRole('grid')).toBeVisible();
  const newScripts = await scriptsOf(other.page);
  await other.page.close();

  await app.find('1');
  await app.keys('9', 'Enter');
  await app.press('The plan as a table');
  await expect(page.getByRole('grid')).toBeVisible();
  await expect(app.total).toHaveText('52');
  expect((await scriptsOf(page)).filter((script) => newScripts.includes(script))).toEqual([]);

  await second.stop();
  await page.reload();
  await expect(app.total).toHaveText('52');
  expect(newScripts).toEqual(expect.arrayContaining(await scriptsOf(page)));
  await page.reload();
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
});
