// The main flows in an ordinary Firefox. Playwright needs its own build of it, so Puppeteer drives this one.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../support/browsers.js';
import { bierfluss, generated, startServer } from '../support/command.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
assert.ok(executablePath, 'No Firefox was found. Install it, or set FIREFOX_PATH.');
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1440, height: 900 },
  extraPrefsFirefox: { 'dom.events.testing.asyncClipboard': true },
});
const server = await startServer();
after(() => browser.close().finally(server.stop));

const until = (page, condition, ...args) =>
  page.waitForFunction(condition, { polling: 50, timeout: 60_000 }, ...args);
const drawings = (page) => page.evaluate(() => performance.getEntriesByName('drawn').length);
const untilDrawn = (page, before = 0) =>
  until(page, (count) => performance.getEntriesByName('drawn').length > count, before);
const total = (page) => page.$eval('output', (output) => output.textContent.replaceAll(',', ''));

async function openInFreshProfile(url) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.goto(url);
  await untilDrawn(page);
  return page;
}

async function redrawn(page, act) {
  const before = await drawings(page);
  await act();
  await untilDrawn(page, before);
}

async function paste(page, text) {
  await page.locator('.cm-content').click();
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await redrawn(page, () => page.keyboard.press('v'));
  await page.keyboard.up('Control');
}

async function copyLink(page) {
  await page.click('.copy-link');
  await page.waitForSelector('.toast');
  return page.evaluate(() => navigator.clipboard.readText());
}

test('paste, solve, edit, link and reload', async () => {
  const page = await openInFreshProfile(server.url);
  await paste(page, '5 4\n3 8 3 2\n4 3 7 3 1\n1 2\n2 3\n3 4\n4 5\n');
  assert.equal(await total(page), '42');
  await page.click('canvas');
  await page.keyboard.press('Home');
  await redrawn(page, () => page.keyboard.press('a'));
  await redrawn(page, () => page.keyboard.type('2\n'));
  assert.equal(await total(page), '48');

  const link = await copyLink(page);
  await page.click('[aria-label=Undo]');
  await page.reload();
  await untilDrawn(page);
  assert.equal(await total(page), '45');
  assert.equal(await total(await openInFreshProfile(link)), '48');
});

test("the judge's large size is pasted, and its link opens", async () => {
  const text = generated('river', 100_000, 1000);
  const [expected] = bierfluss(['solve'], text).stdout.split('\n');
  const page = await openInFreshProfile(server.url);
  await paste(page, text);
  assert.equal(await total(page), expected);
  assert.equal(await total(await openInFreshProfile(await copyLink(page))), expected);
});
