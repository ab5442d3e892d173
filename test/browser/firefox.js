// The main flows in an ordinary Firefox. Playwright needs its own build of it, so Puppeteer drives this one.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../support/browsers.js';
import { testMainFlows } from './flows.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
assert.ok(executablePath, 'No Firefox was found. Install it, or set FIREFOX_PATH.');
const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1440, height: 900 },
  extraPrefsFirefox: { 'dom.events.testing.asyncClipboard': true },
});
after(() => browser.close());

testMainFlows(async () => {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    close: () => context.close(),
    evaluate: (fn, ...args) => page.evaluate(fn, ...args),
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    readClipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    writeClipboard: (text) => page.evaluate((content) => navigator.clipboard.writeText(content), text),
  };
});
