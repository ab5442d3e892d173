import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { startServer } from '../support/command.js';

export { expect };
export const FIRST = '5 4\n3 8 3 2\n4 3 7 3 1\n1 2\n2 3\n3 4\n4 5\n';
export const SECOND = '8 5\n3 1 4 2 5\n1 1 1 1 1 1 1 1\n1 4\n2 4\n3 4\n4 5\n5 6\n5 7\n5 8\n';
export const BAVARIAN_TOTAL = '10,813';

/** The page as a user sees it. */
export class App {
  constructor(page) {
    this.page = page;
    this.total = page.getByRole('status', { name: 'Total cost' });
    this.editor = page.getByRole('textbox', { name: 'River network' });
    this.alert = page.getByRole('alert');
    this.river = page.getByRole('application');
    this.selection = page.getByRole('region', { name: 'Selected point' });
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  field = (name) => this.page.getByRole('textbox', { name, exact: true });
  text = async () => (await this.editor.locator('.cm-line').allTextContents()).join('\n');
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  marks = (name) => this.page.evaluate((wanted) => performance.getEntriesByName(wanted).length, name);

  /** From now on, `labels` gives the words that the last frame drew. */
  watchLabels = () =>
    this.page.evaluate(() => {
      const drawing = CanvasRenderingContext2D.prototype;
      const { fillText, putImageData } = drawing;
      drawing.putImageData = function (image, x, y) {
        if (x === 0) window.labels = [];
        putImageData.call(this, image, x, y);
      };
      drawing.fillText = function (text, x, y) {
        window.labels.push(text);
        fillText.call(this, text, x, y);
      };
    });
  labels = () => this.page.evaluate(() => window.labels);

  async open(url) {
    await this.page.goto(url);
    await expect.poll(() => this.marks('drawn')).toBeGreaterThan(0);
    return this;
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  /** One of the selected point's commands, from its menu. */
  async command(name) {
    await this.press('All commands');
    await this.page.getByRole('menuitem', { name }).click();
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits for the picture that `act` brings. */
  async redrawn(act) {
    const before = await this.marks('drawn');
    await act();
    await expect.poll(() => this.marks('drawn')).toBeGreaterThan(before);
  }

  async paste(text) {
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.editor.focus();
    await this.keys('ControlOrMeta+a', 'ControlOrMeta+v');
  }

  load = (text) => this.redrawn(() => this.paste(text));

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.editor.dispatchEvent('drop', { dataTransfer });
  }

  async find(query) {
    await this.page.getByRole('combobox', { name: 'Find a point' }).fill(query);
    await this.keys('Enter');
  }

  async copyLink() {
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await this.press('Copy link');
    await expect.poll(this.clipboard).not.toBe('');
    return this.clipboard();
  }

  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return readFileSync(await download.path());
  }

  /** The middles of the blots of beer colour on the canvas, from left to right and then from the top. */
  async spots() {
    let before;
    let spots;
    await expect
      .poll(
        async () =>
          (before = JSON.stringify(spots)) ===
            JSON.stringify((spots = await this.page.evaluate(findBlots))) && before,
      )
      .toBeTruthy();
    return spots;
  }
}

function findBlots() {
  const canvas = document.querySelector('canvas');
  const box = canvas.getBoundingClientRect();
  const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const isBeer = (pixel) => data[4 * pixel] - data[4 * pixel + 2] > 70;
  const blots = [];
  for (let start = 0; start < data.length / 4; start++) {
    if (!isBeer(start)) continue;
    const blot = [start];
    for (const pixel of blot) {
      for (const next of [pixel - 1, pixel + 1, pixel - width, pixel + width].filter(isBeer)) {
        data[4 * next] = 0;
        blot.push(next);
      }
    }
    const middle = (of) =>
      (blot.reduce((sum, pixel) => sum + of(pixel), 0) / blot.length / width) * box.width;
    const [x, y] = [box.x + middle((pixel) => pixel % width), box.y + middle((pixel) => pixel / width)];
    if (blot.length > 80 * devicePixelRatio ** 2) blots.push({ x: Math.round(x), y: Math.round(y) });
  }
  return blots.sort((a, b) => (Math.abs(a.x - b.x) > 5 ? a.x - b.x : a.y - b.y));
}

export const test = base.extend({
  url: [
    // Playwright reads a fixture's needs from this pattern, so it must be one.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { url, stop } = await startServer();
      await use(url);
      stop();
    },
    { scope: 'worker' },
  ],
  /** Not yet opened. An uncaught error on the page fails the test. */
  blank: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => error.message.includes('on purpose') || errors.push(error.message));
    await use(new App(page));
    expect(errors).toEqual([]);
  },
  app: async ({ blank, url }, use) => use(await blank.open(url)),
  /** Opens a link in a profile that has never seen the page. */
  inFreshProfile: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(async (link) => new App(await context.newPage()).open(link));
    await context.close();
  },
});
