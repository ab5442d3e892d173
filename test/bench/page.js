// One tab of the built page, with the probes that the benchmark reads.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { chromiumOptions } from '../support/browsers.js';

/** Long enough for the editor and the autosave to follow, so that their tasks count. */
const AFTERMATH_MS = 1300;
const QUIET_MS = 400;
/** A user takes longer than this to come with some input, and the page readies itself meanwhile. */
const ARRIVAL_MS = 2500;

function installProbes() {
  window.probe = { longestTask: 0, lastInput: 0, lastPaint: 0 };
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...parts) {
    putImageData.apply(this, parts);
    // Once the frame's labels are drawn too.
    queueMicrotask(() => (window.probe.lastPaint = performance.now()));
  };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      window.probe.longestTask = Math.max(window.probe.longestTask, duration);
  }).observe({ type: 'longtask' });
  for (const type of ['keydown', 'change'])
    addEventListener(type, (event) => (window.probe.lastInput = event.timeStamp), true);
}

export async function openTab(url, usualAftermath = AFTERMATH_MS) {
  const browser = await chromium.launch(chromiumOptions());
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    deviceScaleFactor: Number(process.env.PIXEL_RATIO ?? 1),
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.addInitScript(installProbes);
  await page.goto(url);
  const editor = page.getByRole('textbox', { name: 'River network' });
  const river = page.getByRole('application');
  await editor.waitFor();
  await page.waitForFunction(() => performance.getEntriesByName('drawn').length > 0);

  await page.waitForTimeout(ARRIVAL_MS);

  /** Milliseconds from the last key press or file choice in `act` to the page's marks. */
  async function timed(act, aftermath = usualAftermath) {
    await page.evaluate(() => performance.clearMarks());
    await act();
    await page.waitForFunction(
      () => ['solved', 'drawn'].every((name) => performance.getEntriesByName(name).length > 0),
      null,
      { polling: 50 },
    );
    await page.waitForTimeout(aftermath);
    return page.evaluate(() => {
      const [solved, drawn] = ['solved', 'drawn'].map((name) => performance.getEntriesByName(name)[0]);
      const since = (mark) => mark.startTime - window.probe.lastInput;
      return { solved: since(solved), drawn: since(drawn) };
    });
  }

  return {
    page,
    river,
    timed,
    /** Milliseconds from the key press in `act` to the last painting before the page falls quiet. */
    async painted(act) {
      await act();
      await page.waitForTimeout(QUIET_MS);
      await page.waitForFunction(
        (quiet) => performance.now() - window.probe.lastPaint > quiet / 2,
        QUIET_MS,
        { polling: 100 },
      );
      return page.evaluate(() => window.probe.lastPaint - window.probe.lastInput);
    },
    async keys(...names) {
      for (const name of names) await page.keyboard.press(name);
    },
    button: (name) => page.getByRole('button', { name, exact: true }),
    close: () => browser.close(),
    async paste(text, aftermath) {
      const { longestTask } = await page.evaluate(() => window.probe);
      await page.evaluate((content) => navigator.clipboard.writeText(content), text);
      await editor.focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.waitForTimeout(100);
      // Handing the text to the tab is the benchmark's work, not the page's.
      await page.evaluate((before) => (window.probe.longestTask = before), longestTask);
      return timed(() => page.keyboard.press('ControlOrMeta+v'), aftermath);
    },
    openFile: (path) => timed(() => page.locator('input[type=file]').first().setInputFiles(path), 2500),
    takeLongestTask: () => page.evaluate(() => [window.probe.longestTask, (window.probe.longestTask = 0)][0]),
    async startSolver(text) {
      const solver = await page.evaluateHandle(startSolver, { text, url: page.workers()[0].url() });
      return () => solver.evaluate((time) => time());
    },
    frameTimes: () => page.evaluate(panAndZoom),

    /** The peak resident memory of the tab's process, workers included. Linux only. */
    async peakMegabytes() {
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      const peaks = processInfo
        .filter(({ type }) => type === 'renderer')
        .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]);
      return Math.max(...peaks) / 1024;
    },
    async heapMegabytes() {
      const session = await context.newCDPSession(page);
      for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 2 ** 20;
    },
  };
}

/** Zooms from the whole river to the closest view, one wheel event a frame, and pans at each stage. */
async function panAndZoom() {
  const canvas = document.querySelector('canvas');
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const nextFrame = () => new Promise(requestAnimationFrame);

  // Aim at the river: the beer-coloured pixel nearest to a spot right of the middle, where rivers are densest.
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let aim = { distance: Infinity };
  for (let pixel = 0; pixel < data.length / 4; pixel += 3) {
    const [left, top] = [(pixel % canvas.width) / canvas.width, pixel / canvas.width / canvas.height];
    const distance = Math.hypot(left - 0.65, top - 0.5);
    if (data[4 * pixel] - data[4 * pixel + 2] > 100 && distance < aim.distance)
      aim = { distance, clientX: x + left * width, clientY: y + top * height };
    if (pixel % 60_000 === 0) await nextFrame();
  }

  const times = [];
  const stroke = async (frames, deltaAt) => {
    let before = await nextFrame();
    for (let frame = 0; frame < frames; frame++) {
      canvas.dispatchEvent(
        new WheelEvent('wheel', { ...aim, ...deltaAt(frame), bubbles: true, cancelable: true }),
      );
      const now = await nextFrame();
      times.push(now - before);
      before = now;
    }
  };
  for (let stage = 0; stage < 7; stage++) {
    await stroke(20, (frame) => ({ deltaX: frame < 10 ? 9 : -9, deltaY: frame < 10 ? 6 : -6 }));
    await stroke(16, () => ({ deltaY: -6.25, ctrlKey: true }));
  }
  return times;
}

/** The page's own worker script, warmed up, and timed from inside as the baseline is. */
async function startSolver({ text, url }) {
  const worker = new Worker(url, { type: 'module' });
  const run = (name, input) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => data.kind === 'done' && resolve(data);
      worker.postMessage({ name, input });
    });
  async function time() {
    const read = await run('read', { text, options: {} });
    return read.milliseconds + (await run('solve', read.output.network)).milliseconds;
  }
  for (let round = 0; round < 10; round++) await time();
  return time;
}
