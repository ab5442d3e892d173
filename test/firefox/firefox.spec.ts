import { FIRST, expect, test } from '../browser/app';
import { bierfluss, generated } from '../support/command.js';

test('paste, solve, edit, link and reload', async ({ app, page, inFreshProfile }) => {
  await app.load(FIRST);
  await expect(app.total).toHaveText('42');
  const { x, y } = (await app.spots())[2];
  await page.mouse.click(x, y);
  await app.keys('a', '2', 'Enter');
  await expect(app.total).toHaveText('48');
  await expect((await inFreshProfile(await app.copyLink())).total).toHaveText('48');
  await page.bringToFront();
  await app.press('Undo');
  await page.reload();
  await expect(app.total).toHaveText('45');
});

test("the judge's large size is pasted, and its link opens", async ({ app, inFreshProfile }) => {
  const text = generated('river', 100_000, 1000);
  const total = BigInt(bierfluss(['solve'], text).stdout.split('\n')[0]).toLocaleString('en');
  await app.load(text);
  await expect(app.total).toHaveText(total);
  await expect((await inFreshProfile(await app.copyLink())).total).toHaveText(total);
});
