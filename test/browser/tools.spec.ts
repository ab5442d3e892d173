import { generated } from '../support/command.js';
import { FIRST, SECOND, expect, test } from './app';

const SHEET =
  'Fest 2026;;;;\r\nName;Downstream;Menge;Lat;Lon\r\nPassau;;10,5;48,57;13,46\r\nMünchen;Passau;20;48,14;11,58\r\n=<b>&;München;4;47,76;11,56\r\nUlm;;1;48,4;10\r\n';

test('a dropped sheet is read, corrected in its preview, mapped, and given back as CSV', async ({
  app,
  page,
}) => {
  await app.drop('fest.csv', Buffer.from(SHEET, 'latin1'));
  await expect(page.getByRole('list', { name: 'Notices' })).toContainText('read as windows-1252');
  await page.getByRole('combobox', { name: 'Litres' }).selectOption('Menge');
  await app.field('Prices').fill('3 4 6');
  await app.keys('Enter');
  await expect(app.total).toHaveText('121');
  await expect(app.button('Map')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('cannot hold these 2 basins')).toBeVisible();

  await app.press('The plan as a table');
  const csv = await app.download(() => app.press('Download CSV'));
  expect(String(csv)).toContain("3,'=<b>&,2,4,2,4,16,11.56,47.76");
  await app.press('Keep the largest basin');
  await expect.poll(app.text).toMatch(/^Fest 2026;.*\n=<b>&;München;4;47,76;11,56\n?$/s);
  await app.drop('plan.csv', csv);
  await expect(app.total).toHaveText('121');
});

test('the table sorts 100,000 rows and shares its selection with the river', async ({ app, page }) => {
  await app.redrawn(() => app.press('Examples', 'A river of 100,000 points'));
  await app.press('The plan as a table', 'Litres', 'Litres');
  const rows = page.getByRole('row');
  await expect(rows.nth(1).getByRole('gridcell').nth(2)).toHaveText(/^(99,99\d|100,000)$/);
  await rows.nth(1).click();
  await expect(app.selection).toContainText(
    `Point ${await rows.nth(1).getByRole('gridcell').first().textContent()} `,
  );
  await app.find('777');
  await expect(page.getByRole('row', { selected: true }).getByRole('gridcell').first()).toHaveText('777');
  await expect(page.getByRole('row', { selected: true })).toBeInViewport();
  expect(await rows.count()).toBeLessThan(40);
});

test('pictures hold the legend, the total and names as text, and a large one is scaled, not blank', async ({
  app,
  page,
}) => {
  await app.find('Passau');
  await app.field('Name').fill('<script>&"');
  await app.press('More', 'Save a picture');
  const svg = String(await app.download(() => app.press('SVG')));
  const texts = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return parsed.querySelector('parsererror, script')
      ? []
      : [...parsed.querySelectorAll('text')].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(
    expect.arrayContaining(['<script>&"', 'Total cost: 10,813', 'Helles: 22 restaurants · 1,870 L at 3.8']),
  );

  await app.press('Close');
  await app.redrawn(() => app.press('Examples', 'A river of 100,000 points'));
  await app.press('More', 'Save a picture');
  await expect(page.getByRole('dialog')).toContainText('scaled down');
  expect((await app.download(() => app.press('PNG'))).subarray(1, 4).toString()).toBe('PNG');
  await app.press('Copy picture');
  await expect(page.getByText('Picture copied')).toBeVisible();
  const { side, beerShare } = await page.evaluate(async () => {
    const image = await createImageBitmap(await (await navigator.clipboard.read())[0].getType('image/png'));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let beer = 0;
    for (let at = 0; at < data.length; at += 4) beer += data[at] - data[at + 2] > 70;
    return { side: Math.max(image.width, image.height), beerShare: (4 * beer) / data.length };
  });
  expect(side).toBeLessThanOrEqual(4096);
  expect(beerShare).toBeGreaterThan(0.01);
});

test('what-if totals lead to pins, whose cost and conflicts are told', async ({ app, page }) => {
  await app.load(FIRST);
  await app.find('2');
  await page.getByText('Why this beer?').click();
  const rows = page.getByRole('list', { name: 'Why this beer?' }).getByRole('listitem');
  await expect(rows).toHaveText([
    'Beer 1total 42chosen',
    'Beer 3total 42ties',
    'Beer 4total 48+6',
    'Beer 2total 57+15',
  ]);
  await rows.nth(2).hover();
  await expect(page.getByRole('status', { name: 'With Beer 4 here' })).toHaveText('48');
  await expect(page.getByText('5 points would change beer')).toBeVisible();
  await app.press('Pin Beer 4');
  await expect(app.total).toHaveText('48');
  await expect(page.getByRole('group', { name: 'Least total with your pins' })).toContainText('48');
  await expect(page.getByText('The pins cost 6 extra')).toBeVisible();
  await app.press('Copy output');
  await expect(page.getByText(/Output copied.*cannot hold/)).toBeVisible();
  await app.find('3');
  await expect(rows.last()).toHaveText('Beer 4barred by pins');
  await app.press('Pin Beer 4');
  await expect(app.alert).toContainText('These pins cannot all hold: Point 2, Point 3');
  await expect(rows.last()).toHaveText('Beer 4barred by pins');
  await app.press('Undo', 'Undo');
  await expect(app.total).toHaveText('42');
});

test('the shortcuts are priced and shown, and the greedy one may stick', async ({ app, page }) => {
  await app.load('4 2\n1 2\n9 2 1 8\n1 2\n2 3\n3 4\n');
  await app.press('Compare with shortcuts');
  await page.getByRole('button', { name: /Largest order first.*Stuck/ }).click();
  await expect(page.getByText('The neighbours of Point 3 hold every beer')).toBeVisible();
  await app.find('3');
  await expect(app.selection).toContainText('No beer yet');
  await app.press('More', 'Save a picture');
  const picture = String(await app.download(() => app.press('SVG')));
  expect(picture).toContain('Largest order first: Unfinished · Least total: 30');
  expect(picture).not.toContain('restaurant');
  await app.keys('Escape');
  await app.load(SECOND);
  await page.getByRole('button', { name: /Two beers in turn 12 .*Dearer by 1/ }).click();
  await expect(page.getByRole('list', { name: 'Beers in the plan' }).getByRole('button')).toHaveCount(2);
  await expect(page.locator('.fault-card')).toContainText('and save 1.');
});

test('the player steps, scrubs and plays to the end', async ({ app, page }) => {
  await app.load(FIRST);
  await app.press('Watch it solve', 'Step forward', 'Step forward');
  await expect(
    page.getByText('Point 4 and everything upstream of it cost 9 with Beer 4 here, or 11 with Beer 1.'),
  ).toBeVisible();
  await expect(page.getByRole('row').nth(1)).toHaveText('Beer 4 best3 × 2 = 6+ 2+ 19');
  await app.press('Step back');
  await expect(page.getByText('Point 5 is a source')).toBeVisible();
  await page.getByRole('slider').fill('6');
  await expect(
    page.getByText('is the mouth and takes its best beer, Beer 4, so the basin costs 42'),
  ).toBeVisible();
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('20×');
  await app.press('Play');
  await expect(page.getByText('10 / 10')).toBeVisible();
  await expect(app.button('Play')).toBeVisible();
});

test('the faults of a dearer plan are stepped through, framed and labelled', async ({ app, page }) => {
  await app.watchLabels();
  const card = page.locator('.fault-card');
  const path = Array.from({ length: 2999 }, (_, point) => `${point + 1} ${point + 2}\n`).join('');
  const plan = Array.from({ length: 3000 }, (_, point) => 1 + (point % 2));
  plan.splice(2000, 2, 3, 4);
  plan[99] = 3;
  await app.load(`3000 4\n1 2 3 4\n${'1 '.repeat(3000)}\n${path}4505\n${plan.join(' ')}\n`);
  await app.find('1000');
  await app.press('Fold branch', 'Check this answer');
  await expect(card).toHaveText('Fault 1 of 2Give point 100 beer 2, and save 1.');
  await expect.poll(app.labels).toEqual(expect.arrayContaining(['100', 'yours: Beer 3', 'best: Beer 2']));
  await app.press('Next fault');
  await expect(card).toContainText('Give point 2001 beer 1 and point 2002 beer 2, and save 4.');
  await expect.poll(app.labels).toEqual(expect.arrayContaining(['yours: Beer 4', 'best: Beer 1']));

  await app.field('Your program’s output').fill(`4500\n${plan.map((_, point) => point % 2).join(' ')}`);
  await expect(page.locator('.cause')).toContainText('numbered from 0');
  await expect(card).toBeHidden();
});

test('the verdict follows the text, and the answer outlasts other tools and a reload', async ({
  app,
  page,
}) => {
  const verdict = page.locator('.verdict');
  await app.load(`${FIRST}42\n4 1 4 1 4`);
  await app.press('Check this answer');
  await expect(verdict).toContainText('Optimal');
  await app.editor.click();
  await app.keys('ControlOrMeta+End', 'Backspace', '1');
  await app.press('Check this answer');
  await expect(verdict).toContainText('Neighbours share a beer');

  await app.field('Your program’s output').fill('57\n4 2 4 1 4');
  await app.press('Watch it solve', 'Check my answer');
  await expect(verdict).toContainText('dearer by 15');
  await page.reload();
  await app.press('Check my answer');
  await expect(verdict).toContainText('dearer by 15');
  await app.editor.click();
  await app.keys('ControlOrMeta+Home', 'x');
  await expect(app.alert).toBeVisible();
  await expect(verdict).toHaveText('No verdict yet.');
});

test("the page's generator agrees with the command's", async ({ app, page }) => {
  await app.press('Examples', 'Generate a test case', 'Small');
  await page.getByRole('combobox', { name: 'Shape' }).selectOption('Caterpillar');
  await page.getByRole('spinbutton', { name: 'Seed' }).fill('9');
  await app.press('Generate');
  await expect.poll(app.text).toBe(generated('caterpillar', 10, 5, '--seed', '9'));
});

test('a picture’s long title wraps, and a right-to-left name keeps to itself', async ({ app, page }) => {
  await app.load(FIRST);
  await app.press('Beers');
  await app.field('Name of beer 4').fill('בירה');
  await app.find('2');
  await app.redrawn(() => app.press('Focus on branch'));
  await app.press('More', 'Save a picture', 'The whole branch');
  const svg = String(await app.download(() => app.press('SVG')));
  expect(svg).toContain('\u2068בירה\u2069: 3 restaurants');
  expect(svg).toContain('only the branch of Point 2');
  await page.setContent(svg);
  const overhang = await page.evaluate(() => {
    const rightOf = (element) => element.getBoundingClientRect().right;
    return (
      Math.max(...[...document.querySelectorAll('text')].map(rightOf)) -
      rightOf(document.querySelector('svg'))
    );
  });
  expect(overhang).toBeLessThanOrEqual(0);
});

test('the plan table of a million points reaches its last row, by scrolling and by key', async ({
  app,
  page,
}) => {
  const buffer = Buffer.from(generated('star', 1_000_000, 2));
  await app.redrawn(() =>
    page
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'star.txt', mimeType: 'text/plain', buffer }),
  );
  await app.press('The plan as a table');
  const [grid, last] = [page.getByRole('grid'), page.locator('[aria-rowindex="1000001"]')];
  await grid.evaluate((list) => (list.scrollTop = list.scrollHeight));
  await expect(last).toBeInViewport({ ratio: 0.9 });
  await grid.evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
  const firstRow = async () =>
    Number(await grid.locator('[aria-rowindex]').nth(1).getAttribute('aria-rowindex'));
  await expect.poll(firstRow).toBeLessThan(600_000);
  const middle = await firstRow();
  await grid.hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(firstRow).toBeGreaterThan(middle);
  expect(await firstRow()).toBeLessThan(middle + 6);
  await grid.press('Home');
  await expect(page.locator('[aria-rowindex="2"]')).toBeInViewport();
  await grid.press('End');
  await expect(last).toBeInViewport({ ratio: 0.9 });
});
