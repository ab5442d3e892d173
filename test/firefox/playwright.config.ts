import { defineConfig } from '@playwright/test';
import chromiumConfig from '../browser/playwright.config';
import { findOnPath } from '../support/browsers.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');

// The moz-firefox channel drives an ordinary Firefox through WebDriver BiDi.
export default defineConfig({
  ...chromiumConfig,
  use: {
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath, firefoxUserPrefs: { 'dom.events.testing.asyncClipboard': true } },
    viewport: chromiumConfig.use.viewport,
    // Firefox ESR cannot emulate media features, so none may be asked for.
    colorScheme: null,
    contextOptions: { reducedMotion: null, forcedColors: null, contrast: null },
    reducedMotion: null,
    forcedColors: null,
    contrast: null,
  },
});
