import { bierfluss, generated } from '../support/command.js';
import { App, BAVARIAN_TOTAL, FIRST, SECOND, expect, test } from './app';

const linkTo = (text, url) => bierfluss(['link', '--base', url], text).stdout.trim();

async function setMouthOrder(app, digit) {
  await app.river.focus();
  await app.keys('Home', digit, 'Enter');
}

async function recent(app) {
  await app.press('More', 'Recent networks');
  return app.page.getByRole('dialog').getByRole('listitem');
}

test('a link carries names, mouth, pins, layout and coordinates into a fresh profile, and through a reload', async ({
  app,
  inFreshProfile,
}) => {
  await app.find('München');
  await app.command('Make mouth');
  await app.press('Radial');
  await app.page.getByText('Why this beer?').click();
  await app.press('Pin Eisbock');
  await expect(app.page.getByText('The pins cost')).toBeVisible();
  const save = (from) => from.download(() => from.press('More', 'Save as a file'));
  const file = await save(app);
  expect(JSON.parse(file)).toMatchObject({
    layout: 'radial',
    points: expect.arrayContaining([
      { name: 'München', order: '240', downstream: null, pin: 5, lon: 11.58, lat: 48.14 },
    ]),
  });

  const other = await inFreshProfile(await app.copyLink());
  expect(await save(other)).toEqual(file);
  await other.page.reload();
  await expect(other.total).toHaveText(await app.total.textContent());
  expect(await save(other)).toEqual(file);

  await other.press('New');
  await other.redrawn(() => other.drop('saved.json', file));
  await expect(other.total).toHaveText(await app.total.textContent());
  expect(await save(other)).toEqual(file);
});

test('the address bar follows edits without Back steps, is never stale, and survives a replaceState that throws', async ({
  app,
  page,
  url,
}) => {
  const steps = await page.evaluate(() => history.length);
  await app.load(FIRST);
  await expect(page).toHaveURL(linkTo(FIRST, url));
  for (const digit of ['5', '6']) {
    const before = page.url();
    await setMouthOrder(app, digit);
    expect(await page.evaluate(() => location.href)).not.toBe(before);
    await expect(page).toHaveURL(linkTo(FIRST.replace('4 3 7', `${digit} 3 7`), url));
    await page.evaluate(() => {
      history.replaceState = () => {
        throw new DOMException('Too many calls', 'SecurityError');
      };
    });
  }
  await app.paste('5 4\n3');
  await expect.poll(() => page.evaluate(() => location.hash)).toBe('');
  expect(await page.evaluate(() => history.length)).toBe(steps);
});

test('Back returns to a table with all its columns', async ({ app, page, url }) => {
  await app.load('name,downstream,litres,note\nSea,,3,salty\nMid,Sea,5,sweet\n');
  await expect(page).toHaveURL(/#v1/);
  await page.goto(linkTo(FIRST, url));
  await expect(app.total).toHaveText('42');
  await page.goBack();
  await expect(app.editor).toContainText('salty');
  // Faulty texts have no link, so the two addresses are now alike.
  for (const [text, move] of [
    ['5 4\n3 first', 'goForward'],
    ['5 4\n3 second', 'goBack'],
  ]) {
    await app.paste(text);
    await expect.poll(() => page.evaluate(() => location.hash)).toBe('');
    await page[move]();
    await expect(app.editor).toContainText(move === 'goBack' ? 'first' : '3 8 3 2');
  }
});

test('links load in an open tab, and a bad one changes nothing', async ({ app, page, url }) => {
  await page.goto(`${url}#input=${encodeURIComponent(SECOND)}`);
  await expect(app.total).toHaveText('11');
  await page.goto(linkTo(FIRST, url));
  await expect(app.total).toHaveText('42');
  await page.goto(linkTo(SECOND, url).slice(0, -3));
  await expect(app.alert).toContainText('cut short');
  await expect(page).toHaveURL(linkTo(FIRST, url));
  await app.press('Undo');
  await expect(app.total).toHaveText('11');
});

for (const [fault, spoil] of Object.entries({
  'cut short': (link) => link.slice(0, -12),
  damaged: (link) => link.replace('.AA', '.AB'),
  newer: (link) => link.replace('#v1', '#v7'),
})) {
  test(`a link that is ${fault} shows an alert and no network`, async ({ blank: app, page, url }) => {
    await page.goto(spoil(linkTo(FIRST, url)));
    await expect(app.alert).toContainText(fault);
    await expect(app.total).toHaveText('–');
    await app.press('Open an example');
    await expect(app.total).toHaveText(BAVARIAN_TOTAL);
  });
}

test('a long link comes with a warning and the offer of a file, and still opens', async ({
  app,
  page,
  inFreshProfile,
}) => {
  await app.load(generated('random', 100_000, 1000));
  const link = await app.copyLink();
  await expect(page.getByText('too long for chat apps')).toBeVisible();
  await expect((await inFreshProfile(link)).total).toHaveText(await app.total.textContent());
  await expect.poll(() => page.url() === link).toBe(true);

  await setMouthOrder(app, '1');
  await page.reload();
  await expect.poll(() => app.marks('drawn')).toBeGreaterThan(0);
  await app.find('1');
  await expect(app.field('Order in litres')).toHaveValue('1');

  await app.load(generated('path', 200_000, 2));
  await app.press('Copy link');
  await expect(page.getByText('too long for a browser')).toBeVisible();
  expect(JSON.parse(await app.download(() => app.press('Save as a file'))).points).toHaveLength(200_000);
});

test('a reload straight after an edit restores it, half-typed text and names included', async ({
  app,
  page,
}) => {
  await setMouthOrder(app, '0');
  await page.reload();
  await expect(app.total).not.toHaveText(/–|10,813/);
  await app.editor.locator('.cm-line').first().click();
  await app.keys('End', 'x');
  await page.reload();
  await expect(app.alert).toContainText('line 1: “5x”');
  await app.editor.locator('.cm-line').first().click();
  await app.keys('End', 'Backspace');
  await expect(app.alert).toHaveCount(0);
  await app.find('Passau');
  await expect(app.field('Order in litres')).toHaveValue('0');
  await app.field('Order in litres').fill('50');
  await page.reload();
  await expect(app.editor).toContainText('50 25 15');
});

test('a second tab and a link overwrite nothing', async ({ app, page, context, url }) => {
  await app.load(FIRST);
  await expect(await recent(app)).toHaveCount(1);
  const second = await new App(await context.newPage()).open(url);
  await expect(second.total).toHaveText('42');
  await setMouthOrder(second, '5');
  await second.page.goto(linkTo(SECOND, url));
  await expect(second.total).toHaveText('11');
  await expect(await recent(second)).toHaveText([/8 points/, /5 points/, /5 points/]);
  await second.page.getByRole('dialog').getByRole('listitem').nth(1).click();
  await expect(second.total).toHaveText('44');
  await page.reload();
  await expect(app.total).toHaveText('42');
});

for (const [fault, sabotage] of Object.entries({
  blocked: () => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
})) {
  test(`storage that is ${fault} gives a notice and a working page`, async ({ blank: app, page, url }) => {
    await page.addInitScript(sabotage);
    await app.open(url);
    await app.load(FIRST);
    await expect(app.total).toHaveText('42');
    await expect(page.getByText('Autosave is not working')).toBeVisible();
  });
}

test('a corrupt autosave gives a notice and the example', async ({ app, page, context, url }) => {
  await app.load(FIRST);
  await expect(await recent(app)).toHaveCount(1);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const networks = (await done(indexedDB.open('bierfluss')))
      .transaction('networks', 'readwrite')
      .objectStore('networks');
    await done(networks.put('rubbish', (await done(networks.get('recent')))[0].id));
  });
  const next = await new App(await context.newPage()).open(url);
  await expect(next.page.getByText('autosaved network is damaged')).toBeVisible();
  await expect(next.total).toHaveText(BAVARIAN_TOTAL);
});

test('a saved network that crashed its tab is not opened again unasked', async ({
  app,
  page,
  context,
  url,
}) => {
  await app.load(FIRST);
  await expect(await recent(app)).toHaveCount(1);
  await page.close();
  const crashing = await context.newPage();
  await crashing.addInitScript(() => (Worker.prototype.postMessage = () => {}));
  await crashing.goto(url);
  await crashing.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('suspect')));
  // Only what has reached the browser's own process outlives the crash.
  const witness = await context.newPage();
  await witness.goto(`${url}icon.svg`);
  await witness.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('suspect')));
  const session = await context.newCDPSession(crashing);
  await Promise.all([crashing.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  for (let visit = 0; visit < 2; visit++) {
    const next = await new App(await context.newPage()).open(url);
    await expect(next.page.getByText('was not reopened')).toBeVisible();
    await expect(await recent(next)).toHaveText([/5 points/]);
  }
});

test('two tabs that open at the same moment both restore', async ({ app, page, context, url }) => {
  await app.load(FIRST);
  await expect(await recent(app)).toHaveCount(1);
  await page.close();
  const slow = await context.newPage();
  await slow.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((release) => (window.release = release));
    Worker.prototype.postMessage = function (request) {
      void released.then(() => postMessage.call(this, request));
    };
  });
  await slow.goto(url);
  await slow.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes('suspect')));
  const quick = await new App(await context.newPage()).open(url);
  await slow.evaluate(() => window.release());
  for (const tab of [quick, new App(slow)]) await expect(tab.total).toHaveText('42');
  await expect(await recent(quick)).toHaveCount(1);
});

test('recent networks are told apart, and stay one each however often they are opened', async ({ app }) => {
  for (const digit of ['5', '6']) {
    await app.load(FIRST);
    await app.redrawn(() => setMouthOrder(app, digit));
  }
  for (let round = 0; round < 3; round++) await app.redrawn(async () => (await recent(app)).last().click());
  await expect(await recent(app)).toHaveText([/5 points.*total 44 · edited/, /5 points.*total 46 · edited/]);
});

test('a database that another tab is deleting gives a notice, and the edit outlives a reload', async ({
  app,
  page,
}) => {
  await app.load(FIRST);
  await expect(await recent(app)).toHaveCount(1);
  const other = await page.context().newPage();
  await other.goto(new URL('icon.svg', page.url()).href);
  await other.evaluate(async () => {
    window.kept = await new Promise(
      (resolve) => (indexedDB.open('bierfluss').onsuccess = ({ target }) => resolve(target.result)),
    );
    await new Promise((resolve) => (indexedDB.deleteDatabase('bierfluss').onblocked = resolve));
  });
  await page.reload();
  await expect(app.total).toHaveText('42');
  await setMouthOrder(app, '5');
  await expect(page.getByText('Autosave is not working')).toBeVisible();
  await other.close();
  await page.reload();
  await expect(app.total).toHaveText('44');
});
