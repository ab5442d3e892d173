import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../support/browsers.js';

export default defineConfig({
  outputDir: '../../test-results',
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
    actionTimeout: 20_000,
  },
});
