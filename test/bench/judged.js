// The judge's text: read, pasted, edited, explored with the tools, and opened as a file.
import { spawnSync } from 'node:child_process';
import { bierfluss, generated } from '../support/command.js';
import { openTab } from './page.js';
import { median, quantile, repeat } from './statistics.js';

export const JUDGED_POINTS = 100_000;
const SMALL_AFTERMATH_MS = 350;

/** The two take turns, because a shared machine's speed drifts from second to second. */
export async function measureSolvers({ url, baseline, runs }, text, points) {
  const tab = await openTab(url);
  const timeSolver = await tab.startSolver(text);
  const turns = await repeat(points > JUDGED_POINTS ? 3 : 4 * runs + 1, async () => {
    const { stdout, stderr } = spawnSync(baseline, { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 });
    return { theirs: parseFloat(stderr), total: stdout.split('\n', 1)[0], ours: await timeSolver() };
  });
  await tab.close();
  return {
    expected: turns[0].total,
    B: median(turns.map(({ theirs }) => theirs)),
    'read+solve': median(turns.map(({ ours }) => ours)),
  };
}

async function expectTotal({ page }, total) {
  const shown = await page.getByRole('status', { name: 'Total cost' }).textContent();
  if (shown.replaceAll(',', '') !== total)
    throw new Error(`The page says ${shown} and the baseline ${total}.`);
}

async function measurePastes(tab, runs, text) {
  // Another network comes between, or the page would keep the layout that it has.
  const small = generated('path', 5, 3);
  const pastes = await repeat(runs, async () => {
    await tab.paste(small, SMALL_AFTERMATH_MS);
    return tab.paste(text);
  });
  return {
    total: median(pastes.map(({ solved }) => solved)),
    picture: median(pastes.map(({ drawn }) => drawn)),
  };
}

async function measureEdits({ page, river, timed, keys, button }, runs) {
  const drawn = async (measure) => median((await repeat(runs, measure)).map((times) => times.drawn));
  await river.focus();
  await keys('f', 'Home');
  const order = await drawn(async (run) => {
    await keys('Enter', String(run + 1));
    await page.waitForTimeout(200);
    return timed(() => keys('Enter'));
  });
  const add = await drawn(async () => {
    await keys('Home');
    const times = await timed(() => keys('a'));
    await keys('Escape');
    return times;
  });
  const move = await drawn(async (run) => {
    await keys('m', 'Home', ...(run % 2 ? [] : ['ArrowRight']));
    await page.waitForTimeout(200);
    return timed(() => keys('Enter'));
  });
  await button('Beers').click();
  const price = await drawn(async (run) => {
    await page.getByRole('textbox', { name: 'Price of beer 1', exact: true }).fill(String(run + 1));
    return timed(() => keys('Enter'));
  });
  await button('Text').click();
  return { order, price, add, move };
}

/** The optimum, with every fiftieth point given one of the last two beers. */
function spoiledAnswer(text) {
  const [total, plan] = bierfluss(['solve'], text).stdout.split('\n');
  return `${total}\n${plan
    .split(' ')
    .map((beer, point) => (point % 50 === 7 ? 999 + (point % 100 > 50) : beer))
    .join(' ')}`;
}

async function measureTools({ page, river, painted, keys, button, paste }, runs, text, points) {
  // The answer below is for the network without the edits.
  await paste(text);
  const pressing = async (key) => median(await repeat(2 * runs, () => painted(() => keys(key))));
  await river.focus();
  await keys('f', 'Home', ...(points > 2 ? ['ArrowRight'] : []));
  if (!(await button('Fold branch').isEnabled())) await keys('Home');
  const folds = await repeat(2 * runs, () => painted(() => keys('b')));
  const [fold, unfold] = [0, 1].map((turn) => median(folds.filter((_, run) => run % 2 === turn)));
  await keys('Escape');

  await button('Watch it solve').click();
  await painted(() => page.getByRole('slider', { name: 'Step' }).fill(String(Math.floor(0.8 * points))));
  const step = await pressing('PageDown');

  await button('Check my answer').click();
  await page
    .locator('.drawer input[type=file]')
    .setInputFiles({ name: 'answer.txt', mimeType: 'text/plain', buffer: Buffer.from(spoiledAnswer(text)) });
  await painted(() => button('Next fault').click());
  const fault = await pressing('Enter');
  await keys('Escape');
  return { step, fold, unfold, fault };
}

export async function measurePasted({ url, runs, parts }, text, expected, points) {
  const tab = await openTab(url, points < JUDGED_POINTS ? SMALL_AFTERMATH_MS : undefined);
  await tab.takeLongestTask();
  const first = await tab.paste(text);
  await expectTotal(tab, expected);
  const row = {
    'first total': first.solved,
    'first picture': first.drawn,
    ...(parts.has('pastes') && (await measurePastes(tab, runs, text))),
    ...(parts.has('frames') && { frame: quantile(await tab.frameTimes(), 0.95) }),
    ...(parts.has('edits') && (await measureEdits(tab, runs))),
    ...(parts.has('tools') && (await measureTools(tab, runs, text, points))),
    'longest task': await tab.takeLongestTask(),
  };
  await tab.page.waitForFunction(() => location.hash !== '');
  row['idle task'] = await tab.takeLongestTask();
  await tab.close();
  return row;
}

export async function measureOpened({ url, fileWith, parts }, text, expected, points) {
  const tab = await openTab(url);
  const { solved, drawn } = await tab.openFile(fileWith(text));
  if (expected) await expectTotal(tab, expected);
  const row = { 'file total': solved, 'file picture': drawn, 'peak MB': await tab.peakMegabytes() };
  if (parts.has('frames') && (points > JUDGED_POINTS || !expected)) {
    const frames = await tab.frameTimes();
    Object.assign(row, { frame: quantile(frames, 0.95), 'worst frame': Math.max(...frames) });
  }
  await tab.close();
  return row;
}

export async function measureLeak({ url }) {
  const tab = await openTab(url);
  await tab.paste(generated('river', JUDGED_POINTS, 1000));
  await tab.river.focus();
  await tab.keys('Home');
  const heap = { 0: Math.round(await tab.heapMegabytes()) };
  for (let edits = 1; edits <= 200; edits++) {
    if (edits % 4) await tab.page.keyboard.type(`${edits + 1}`);
    await tab.timed(() => tab.keys(edits % 4 ? 'Enter' : 'a'), edits % 50 ? 0 : undefined);
    if (edits % 50 === 0) heap[edits] = Math.round(await tab.heapMegabytes());
  }
  await tab.close();
  return heap;
}
