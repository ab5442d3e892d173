import { defineConfig } from '@playwright/test';
import { chromiumOptions, findHeadlessShell } from '../support/browsers.js';

const { executablePath, args } = chromiumOptions();
// Chromium builds its address bar's popup for every new profile, even unseen, which takes a second a test.
const UNSEEN =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,SpareRendererForSitePerProcess';
// A test's page lives for seconds, which is too short for the engine's slowest compiler to earn back its time.
const QUICK_COMPILING = '--js-flags=--no-turbofan';

export default defineConfig({
  outputDir: '../../test-results',
  forbidOnly: true,
  // One more than two cores, since a test spends part of its time waiting.
  workers: 3,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: {
      executablePath: findHeadlessShell() ?? executablePath,
      args: [...args, `--disable-features=${UNSEEN}`, QUICK_COMPILING],
    },
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
    // Only the tests of offline use want one.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
  },
});
