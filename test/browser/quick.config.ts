import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../support/browsers.js';

const { executablePath, args } = chromiumOptions();
// Chromium builds its address bar's popup for every new profile, even unseen, which takes a second a test.
const UNSEEN =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,WebUIReloadButton,SpareRendererForSitePerProcess';

export default defineConfig({
  outputDir: '../../test-results',
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  timeout: 18_000,
  expect: { timeout: 8_000 },
  reporter: 'list',
  use: {
    launchOptions: { executablePath, args: [...args, `--disable-features=${UNSEEN}`] },
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
    // Only the tests of offline use want one.
    serviceWorkers: 'block',
    actionTimeout: 8_000,
  },
});
