import { RIVER_BOOK, RIVER_DBASE } from '../support/files.js';
import { FIRST, SECOND, expect, test } from './app';

const choice = (page, name) => page.getByRole('combobox', { name, exact: true });
const chosen = (page, name) => choice(page, name).locator('option:checked');

test('each form opens by paste, and the page says which it took', async ({ app, page }) => {
  const feature = (id, parent) => ({
    type: 'Feature',
    properties: { id, parent },
    geometry: { type: 'Point', coordinates: [id, 48] },
  });
  await app.press('How the text is read');
  for (const [text, format, total] of [
    ['3\n10 7 13\n1 2\n2 3\n', 'A contest’s text', '37'],
    ['Ulm -> Hof\nCham -> Hof', 'Pairs of names', '4'],
    ['[[1,2],[2,3],[2,4]]', 'Pairs in brackets', '5'],
    ['(a,b,c,d)e;', 'Newick', '6'],
    ['digraph { a -> {b c d e f} }', 'Graphviz DOT', '7'],
    ['source,target\na,b\nb,c\n', 'A table', '4'],
    ['{"children":[{},{},{}]}', 'JSON or GeoJSON', '5'],
    [JSON.stringify({ features: [feature(1, null), feature(2, 1)] }), 'JSON or GeoJSON', '3'],
  ]) {
    await app.load(text);
    await expect(app.total).toHaveText(total);
    await expect(chosen(page, 'Read as')).toHaveText(`${format} (auto)`);
  }
  await expect(app.button('Map')).toHaveAttribute('aria-pressed', 'true');

  await app.paste('10 20\n20 70\n');
  await expect(app.alert).toBeVisible();
  await choice(page, 'Read as').selectOption('Pairs of names');
  await expect(app.total).toHaveText('4');
});

test('a workbook and a dBASE table open by drop, a sheet and a case are chosen and kept, and a PDF changes nothing', async ({
  app,
  page,
}) => {
  await app.drop('river.dbf', RIVER_DBASE);
  await expect(app.total).toHaveText('4.468');
  await app.drop('river.xlsx', RIVER_BOOK);
  await expect(app.total).toHaveText('1.834');
  await choice(page, 'Sheet').selectOption('Inn');
  await expect(app.total).toHaveText('37');

  await app.load(`2\n${FIRST}${SECOND}`);
  await expect(app.total).toHaveText('42');
  await choice(page, 'Case').selectOption('2 of 2');
  await expect(app.total).toHaveText('11');
  await page.reload();
  await expect(app.total).toHaveText('11');
  await expect(chosen(page, 'Case')).toHaveText('2 of 2');

  await app.load(FIRST);
  await app.drop('task.pdf', '%PDF-1.7');
  await expect(app.alert).toContainText('Copy the text out of it');
  expect(await app.text()).toBe(FIRST);
});

test('a typo is a warning that one click mends, and the text keeps its room', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.load('name,downstream,weight\nPassau,,1\nUlm,Pasau,2\nHof,Ulm,3\nCham,Ulm,4\n');
  await expect(app.alert).toContainText('Is it a typo for “Passau”?');
  await expect(app.button('Keep the largest basin')).toHaveCount(0);
  await app.press('Read it as “Passau”');
  await expect(app.alert).toHaveCount(0);
  await app.find('Ulm');
  await expect(app.selection).toContainText('flows into Passau');
  expect((await page.locator('.editor').boundingBox()).height).toBeGreaterThan(260);
});
