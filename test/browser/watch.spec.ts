import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { COMMAND, startServer } from '../support/command.js';
import { FIRST, SECOND, test as base, expect } from './app';

// The search runs the program hundreds of times, and one in C starts far sooner than Node.
const RIGHT = readFileSync(new URL('../cli/programs/right.c', import.meta.url), 'utf8');
const TWO_BEERS = RIGHT.replace('k < 18 ? k : 18', '2');
const withLine = (line) => RIGHT.replace('  return 0;', `  ${line}\n  return 0;`);
const SEARCH = { timeout: 60_000 };

const test = base.extend({
  /** Starts `bierfluss watch` on a source, and opens its page. */
  watch: async ({ blank: app, page }, use, info) => {
    let server;
    await use(async (name, source, ...flags) => {
      const path = info.outputPath(name);
      // As many editors do it.
      const save = (text) => (writeFileSync(`${path}~`, text), renameSync(`${path}~`, path));
      save(source);
      const env = { ...process.env, TMPDIR: dirname(path) };
      server = await startServer(COMMAND, ['watch', '--port', '0', ...flags, '--', path], { env });
      await app.open(server.url);
      return { app, save, ...server, verdict: page.getByRole('status', { name: 'Program' }) };
    });
    await server?.stop();
  },
});
test.setTimeout(120_000);

test('watch shows a small failure, follows edits and saves, and offers the next failure', async ({
  watch,
  page,
  inFreshProfile,
}) => {
  const { app, save, verdict, url, stop } = await watch('main.c', TWO_BEERS);
  await expect(verdict).toContainText('Valid but dearer', SEARCH);
  await expect(app.button('Next fault')).toBeVisible();
  const failure = await verdict.textContent();

  const [link, token] = [await app.copyLink(), url.split('=')[1]];
  expect(link + page.url()).not.toContain(token);
  await app.press('More');
  const saved = String(await app.download(() => app.button('Save as a web page').first().click()));
  for (const secret of [token, 'Find a failing case']) expect(saved).not.toContain(secret);
  await expect((await inFreshProfile(link)).page.locator('.verdict')).toHaveText(failure);

  await app.load(FIRST);
  await expect(verdict).toContainText('the least possible, 42');
  await app.load(SECOND);
  await expect(verdict).toContainText('the plan costs 12 and the least total is 11');
  await app.find('4');
  await app.field('Order in litres').fill('2');
  await app.keys('Enter');
  await expect(verdict).toContainText('the least possible, 13');
  const edited = await app.text();

  save(withLine('if (n == 3) fputs("Error: three", stderr), abort();'));
  await expect(page.getByText('The program fails on another network, with N = 3.')).toBeVisible(SEARCH);
  expect(await app.text()).toBe(edited);
  await app.press('Show it');
  await expect(verdict).toHaveText(/^Crashed: the program ended with .*SIGABRT/);
  await expect(page.getByText('Error: three').last()).toBeVisible();
  await expect(page.getByText(/main\.c:\d+: $/)).toBeVisible();

  await page.reload();
  await expect(verdict).toContainText('Crashed');
  await stop();
  await expect(verdict).toContainText('The command has ended');
  await app.load(FIRST);
  await app.field('Your program’s output').fill('42\n4 1 4 3 4');
  await expect(page.locator('.verdict')).toContainText('Optimal');
});

test('watch shows a compile error with its line, until the source is mended', async ({ watch, page }) => {
  const { save, verdict } = await watch('main.c', 'int main(void) {\n  return missing;\n}\n');
  await expect(verdict).toHaveText('main.c does not compile.');
  await expect(page.getByText(/main\.c:2: $/)).toBeVisible();
  save('int main(void) {\n  for (;;);\n}\n');
  await expect(verdict).toHaveText(/Running|Timed out/);
});
