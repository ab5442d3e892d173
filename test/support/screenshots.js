// Remakes the pictures in docs/ from the built page, and the icons in public/.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { chromiumOptions } from './browsers.js';
import { startServer } from './command.js';

/** The two cheapest beers in turn. */
const DEARER = '156\n2 1 1 2 1 2 2 1';

const { url, stop } = await startServer();
const browser = await chromium.launch(chromiumOptions());

async function shoot(name, options, prepare = () => {}) {
  const page = await browser.newPage({
    viewport: { width: 1400, height: 820 },
    reducedMotion: 'reduce',
    ...options,
  });
  const press = async (...names) => {
    for (const label of names) await page.getByRole('button', { name: label, exact: true }).click();
  };
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName('drawn').length > 0);
  await prepare(page, press);
  await page.mouse.move(700, 20);
  await page.waitForTimeout(2500);
  await page.screenshot({ path: new URL(`../../docs/${name}.png`, import.meta.url).pathname });
  await page.close();
}

async function shootIcon(size) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  const icon = readFileSync(new URL('../../public/icon.svg', import.meta.url), 'utf8');
  // The margin is what a launcher may cut off.
  await page.setContent(`<body style="margin: 20%; background: #f7f2e7; overflow: hidden">${icon}`);
  await page.screenshot({ path: new URL(`../../public/icon-${size}.png`, import.meta.url).pathname });
}

try {
  for (const size of [192, 512]) await shootIcon(size);
  await shoot('bavaria', { deviceScaleFactor: 1.5 });
  await shoot('large', { colorScheme: 'dark' }, async (page, press) => {
    await press('Examples', 'A river of 100,000 points');
  });
  await shoot('player', { viewport: { width: 1280, height: 720 } }, async (page) => {
    await page.keyboard.press('p');
    await page.getByRole('slider').fill('46');
    await page.getByRole('slider').blur();
  });
  await shoot(
    'exercise',
    { viewport: { width: 390, height: 720 }, hasTouch: true, deviceScaleFactor: 1 },
    async (page, press) => {
      await press('Network', 'Examples', 'A tree that needs four beers', 'Try it yourself');
      await page.getByRole('application').focus();
      for (const key of ['Home', '2', 'ArrowRight', '1', 'ArrowDown', '2']) await page.keyboard.press(key);
    },
  );
  await shoot('fault', {}, async (page, press) => {
    await press('Examples', 'A tree that needs four beers', 'Check my answer');
    await page.locator('.drawer textarea').fill(DEARER);
  });
} finally {
  await browser.close();
  stop();
}
