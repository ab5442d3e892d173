// The main flows, for the browsers that Playwright drives only in builds of its own.
//
// A driver is one function, `openProfile()`. It gives a page, in a profile that has never seen the site:
//   goto(url), reload(), close()
//   evaluate(fn, ...args)   runs `fn` in the page
//   click(xpath)            clicks with the pointer
//   press(...keys)          holds the keys down in turn and lets go: 'a', 'Control', 'Enter' or 'Home'
//   readClipboard(), writeClipboard(text)
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { bierfluss, generated, startServer } from '../support/command.js';
import { RIVER_BOOK } from '../support/files.js';

const FIRST = '5 4\n3 8 3 2\n4 3 7 3 1\n1 2\n2 3\n3 4\n4 5\n';
const PATIENCE_MS = 60_000;

const button = (name) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;
const withClass = (name) => `//*[contains(concat(" ", @class, " "), " ${name} ")]`;

async function until(what, condition) {
  const end = Date.now() + PATIENCE_MS;
  while (!(await condition())) {
    assert.ok(Date.now() < end, `Gave up waiting for ${what}`);
    await sleep(50);
  }
}

/** The texts of the elements at `xpath` that are shown, once there is one. */
async function textsAt(page, xpath) {
  let texts;
  const find = (path) => {
    const found = document.evaluate(path, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    return Array.from({ length: found.snapshotLength }, (_, index) => found.snapshotItem(index))
      .filter((element) => element.getClientRects().length > 0)
      .map((element) => element.textContent);
  };
  await until(xpath, async () => (texts = await page.evaluate(find, xpath)).length > 0);
  return texts;
}

async function click(page, ...xpaths) {
  for (const xpath of xpaths) {
    await textsAt(page, xpath);
    await page.click(xpath);
  }
}

const drawings = (page) => page.evaluate(() => performance.getEntriesByName('drawn').length);
const untilDrawn = (page, earlier = 0) => until('a drawing', async () => (await drawings(page)) > earlier);
const total = async (page) => (await textsAt(page, '//output'))[0].replaceAll(',', '');

async function redrawn(page, act) {
  const earlier = await drawings(page);
  await act();
  await untilDrawn(page, earlier);
}

async function paste(page, xpath, text) {
  await page.writeClipboard(text);
  await click(page, xpath);
  await page.press('Control', 'a');
  await page.press('Control', 'v');
}

const load = (page, text) => redrawn(page, () => paste(page, withClass('cm-scroller'), text));

/** Adds a point that orders 2 litres above the mouth, in two edits. */
async function addTributary(page) {
  await click(page, '//canvas');
  await page.press('Home');
  await redrawn(page, () => page.press('a'));
  await page.press('2');
  await redrawn(page, () => page.press('Enter'));
}

async function copyLink(page) {
  await click(page, button('Copy link'));
  const [said] = await textsAt(page, `${withClass('toast')} | //dialog`);
  // WebKit refuses the clipboard once the click is over, and the page then offers the link in a dialog.
  assert.match(said.slice(0, 200), /^Link copied/);
  return page.readClipboard();
}

async function reload(page) {
  await page.reload();
  await untilDrawn(page);
}

const drop = (bytes) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], 'river.xlsx'));
  document.body.dispatchEvent(
    Object.defineProperty(new Event('drop', { bubbles: true }), 'dataTransfer', { value: dataTransfer }),
  );
};

export function testMainFlows(openProfile) {
  let server;
  const pages = [];
  before(async () => (server = await startServer()));
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
  after(() => server?.stop());

  async function openInFreshProfile(url = server.url) {
    const page = await openProfile();
    pages.push(page);
    await page.goto(url);
    await untilDrawn(page);
    return page;
  }

  test('paste, solve, edit, link and reload', async () => {
    const page = await openInFreshProfile();
    await load(page, FIRST);
    assert.equal(await total(page), '42');
    await addTributary(page);
    assert.equal(await total(page), '48');

    const link = await copyLink(page);
    await click(page, button('Undo'));
    await reload(page);
    assert.equal(await total(page), '45');
    assert.equal(await total(await openInFreshProfile(link)), '48');
  });

  test('after a reload the edited network is among the recent ones, once', async () => {
    const page = await openInFreshProfile();
    await load(page, FIRST);
    await addTributary(page);
    await reload(page);
    assert.equal(await total(page), '48');
    await click(page, button('More'), button('Recent networks'));
    const rows = await textsAt(page, '//dialog//li');
    assert.equal(rows.filter((row) => row.includes('6 points')).length, 1, rows.join('\n'));
  });

  test('a workbook opens, though its reader is loaded late into a worker, and editing goes on', async () => {
    const page = await openInFreshProfile();
    await page.evaluate(drop, [...RIVER_BOOK.subarray(0, 300)]);
    assert.match((await textsAt(page, '//*[@role="alert"]'))[0], /damaged or cut short/);
    await redrawn(page, () => page.evaluate(drop, [...RIVER_BOOK]));
    assert.equal(await total(page), '1.834');
    await addTributary(page);
    assert.equal(await total(page), '3.834');
  });

  test('a saved web page opens from a file at its step, and its workers solve an edit and read a workbook', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'bierfluss-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const page = await openInFreshProfile();
    await load(page, FIRST);
    await click(page, button('Watch it solve'), button('Step forward'), button('Step forward'));
    // These drivers cannot reach a download, so its content is caught on the way.
    await page.evaluate(() => {
      HTMLAnchorElement.prototype.click = () => undefined;
      URL.createObjectURL = (blob) => (blob.text().then((text) => (window.saved = text)), '');
    });
    await click(page, button('More'), button('Save as a web page'));
    await until('the web page', () => page.evaluate(() => window.saved !== undefined));
    writeFileSync(join(folder, 'saved.html'), await page.evaluate(() => window.saved));

    const saved = await openInFreshProfile(pathToFileURL(join(folder, 'saved.html')).href);
    assert.match((await textsAt(saved, withClass('step-sentence')))[0], /^Point 4 and everything/);
    await click(saved, button('Close'));
    await addTributary(saved);
    assert.equal(await total(saved), '48');
    await redrawn(saved, () => saved.evaluate(drop, [...RIVER_BOOK]));
    assert.equal(await total(saved), '1.834');
    assert.equal(await saved.evaluate(() => document.querySelector('.toast')?.textContent ?? ''), '');
  });

  test('an answer gets its verdict', async () => {
    const page = await openInFreshProfile();
    await load(page, FIRST);
    await click(page, button('Check my answer'));
    await paste(page, '//textarea[@aria-label="Your program’s output"]', '48\n1 4 1 4 1');
    const [verdict] = await textsAt(page, `${withClass('verdict')}[@data-kind]`);
    assert.match(verdict, /Valid but dearer by 6/);
  });

  test("the judge's large size is pasted, and its link opens", async () => {
    const text = generated('river', 100_000, 1000);
    const [expected] = bierfluss(['solve'], text).stdout.split('\n');
    const page = await openInFreshProfile();
    await load(page, text);
    assert.equal(await total(page), expected);
    assert.equal(await total(await openInFreshProfile(await copyLink(page))), expected);
  });
}
