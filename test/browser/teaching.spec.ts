import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { FIRST, expect, test } from './app';

const PATH = '3 3\n1 2 3\n3 5 4\n1 2\n2 3\n';
const yourTotal = ({ page }) => page.getByRole('status', { name: 'Your total' });

test('a student solves an exercise by clicks, keys and buttons, with the optimum hidden until asked for', async ({
  app,
  page,
}) => {
  await app.load(PATH);
  const spots = await app.spots();
  await app.press('Try it yourself');
  await expect(yourTotal(app)).toHaveText('0');
  await app.find('2');
  await app.press('Give Beer 1');
  await app.river.focus();
  await app.keys('ArrowLeft', '1');
  await expect(page.getByText('1 point left · 1 clash')).toBeVisible();
  await app.keys('Backspace', 'ControlOrMeta+z', 'ControlOrMeta+z', '2', 'Escape', 'Escape');
  await app.press('Beer 2');
  await page.mouse.click(spots[2].x, (await app.spots())[0].y);
  await expect(yourTotal(app)).toHaveText('19');
  await app.press('Hint', 'Watch it solve');
  await expect(page.getByText('show the solution first')).toBeVisible();
  await expect(app.total).toHaveText('?');
  await page.reload();
  await expect(yourTotal(app)).toHaveText('19');
  await app.press('More', 'Recent networks');
  await expect(page.getByRole('dialog').getByText(/^exercise · edited/)).toBeVisible();
  await app.keys('Escape');
  await app.press('Show the solution');
  await expect(app.total).toHaveText('17');
});

test('an exercise opens from its link, embedded and as a saved page, and prints as a worksheet', async ({
  app,
  page,
  inFreshProfile,
}, info) => {
  await app.load(PATH);
  await app.press('Try it yourself');
  await app.find('2');
  await app.press('Give Beer 1', 'More');
  const file = info.outputPath('exercise.html');
  writeFileSync(file, await app.download(() => app.press('Save as a web page')));
  await app.press('Copy exercise link');
  await expect.poll(app.clipboard).toContain('#v3.');
  const link = await app.clipboard();
  for (const address of [link, link.replace('#', '?embed#'), pathToFileURL(file).href]) {
    const student = await inFreshProfile(address);
    await expect(student.total).toHaveText('?');
    await student.river.focus();
    await student.keys('Home', '3');
    await expect(yourTotal(student)).toHaveText('9');
    await student.press('Undo');
    await expect(yourTotal(student)).toHaveText('0');
  }
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.print-sheet header')).toHaveText(/^Your total: _+Each point orders/);
  await page.emulateMedia({ media: 'screen' });
  await app.river.focus();
  await app.keys('b');
  await expect(app.button('Unfold branch')).toBeVisible();
  await expect(async () => {
    await page.emulateMedia({ media: 'screen' });
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('.print-sheet header')).toContainText('points are missing', { timeout: 500 });
  }).toPass();
});

test('the lesson can be presented with a clicker, and leaves the user’s network and history alone', async ({
  app,
  page,
}) => {
  await app.load(FIRST);
  await expect(page).toHaveURL(/#v1/);
  const address = page.url();
  await app.press('How it works');
  await expect(yourTotal(app)).toHaveText('0');
  await app.press('Present');
  const title = page.locator('.lesson h2');
  await app.keys('PageDown', 'PageDown');
  await expect(page.getByText('0 / 1')).toBeVisible();
  await app.keys('PageDown');
  await expect(page.getByText('This is the choice to regret')).toBeVisible();
  await app.keys('PageDown');
  await expect(title).toHaveText('Best and second best');
  await expect(page.getByText('1 / 10')).toBeVisible();
  await app.keys(...Array(5).fill('PageDown'));
  await expect(title).toHaveText('The way back from the mouth');
  await app.keys('PageUp');
  await expect(page.getByText('5 / 10')).toBeVisible();
  await app.keys('Escape');
  await app.press('Leave the lesson');
  await expect(app.total).toHaveText('42');
  expect(page.url()).toBe(address);
  await app.press('Undo');
  await expect(app.total).toHaveText('10,813');
});
