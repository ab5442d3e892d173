import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './app';

test('the first picture needs under 189 kB of gzipped JavaScript', async ({ blank: app, context, url }) => {
  const sizes = new Map();
  // Whatever else is asked for never comes, so the picture shows that it was not needed.
  await context.route(/\.js/, async (route) => {
    if (!/\/(index|worker)-/.test(route.request().url())) return;
    const response = await route.fetch();
    sizes.set(route.request().url(), gzipSync(await response.body()).length);
    await route.fulfill({ response });
  });
  await app.open(url);
  expect(sizes.size).toBe(2);
  expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThan(189_000);
});

test('readers that cannot be loaded are told of as such, and come on trying again', async ({
  blank: app,
  context,
  page,
  url,
}) => {
  await context.route(/lateJobs/, (route) => route.abort());
  await app.open(url);
  await app.paste('1 2\n5 3\n7\n');
  await expect(page.getByText('A background worker could not be loaded')).toBeVisible();
  await expect(app.button('Try again')).toBeVisible();
  await context.unrouteAll();
  await app.press('Try again');
  await expect(app.total).toHaveText('21');
});

test('readers that are slow to come hold up no edit', async ({ blank: app, context, url }) => {
  const asked = new Promise((resolve) => context.route(/lateJobs/, resolve));
  await app.open(url);
  await asked;
  await app.find('3');
  await app.keys('Delete');
  await expect(app.total).not.toHaveText('10,813', { timeout: 5000 });
});

test('no late script imports another, which could not be asked for again if it failed', () => {
  const assets = new URL('../../dist/site/assets/', import.meta.url);
  const imported = readdirSync(assets).flatMap((name) =>
    [...readFileSync(new URL(name, assets), 'utf8').matchAll(/from ?"\.\/(\w+)-/g)].map(([, chunk]) => chunk),
  );
  // The workbook's reader is asked for by `lateJobs`, which has therefore come already.
  expect(new Set(imported)).toEqual(new Set(['index', 'worker', 'lateJobs']));
});

test('the site and the single file carry the licences of the page’s libraries, the workers’ and the font', () => {
  for (const file of ['licenses.md', 'bierfluss.html']) {
    const text = readFileSync(new URL(`../../dist/site/${file}`, import.meta.url), 'utf8');
    for (const name of ['react', 'd3-hierarchy', 'papaparse', 'read-excel-file', 'Fraunces'])
      expect(text.includes(`\n## ${name} `), `${name} in ${file}`).toBe(true);
  }
});
