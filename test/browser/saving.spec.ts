import { readFileSync } from 'node:fs';
import { FIRST, expect, test } from './app';

test('an edited table is saved as a file, and what holds only its network says so', async ({ app, page }) => {
  const table = 'name;downstream;litres;note\nMünchen;;2;weir\nTölz;München;3;dam\n';
  await app.redrawn(() => app.drop('isar.csv', table));
  await app.find('Tölz');
  await app.field('Order in litres').fill('4.5');
  const [file] = await Promise.all([page.waitForEvent('download'), app.press('More', 'Save the text')]);
  expect([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]).toEqual([
    'isar.csv',
    `\ufeff${table.replace(';3;', ';4,5;')}`,
  ]);

  const toast = page.locator('.toast');
  for (const buttons of [['More', 'Save as a file'], ['More', 'Save as a web page'], ['Copy link']]) {
    await app.redrawn(() => app.drop('isar.csv', table));
    await expect(toast).toBeHidden();
    await app.press(...buttons);
    await expect(toast).toContainText('other columns or notes in your text are left out');
  }

  await app.load(FIRST);
  await app.download(() => app.press('More', 'Save as a file'));
  await app.press('More');
  await expect(app.button('Save the text').or(toast)).toHaveCount(0);
});
