import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** CHROME_PATH, an installed Chrome or Chromium, Playwright's own, or the headless shell; undefined if there is none. */
export function findChromium() {
  const elsewhere = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ];
  const installed = findOnPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']);
  return process.env.CHROME_PATH ?? installed ?? elsewhere.find(existsSync) ?? findHeadlessShell();
}

export function chromiumOptions() {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
}

/** The same engine without the browser's own windows. It starts pages sooner, so the tests prefer it, after CHROME_PATH. */
export function findHeadlessShell() {
  return process.env.CHROME_PATH ?? findOnPath(['chromium-headless-shell', 'chrome-headless-shell']);
}
