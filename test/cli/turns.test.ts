import { expect, test, vi } from 'vitest';
import { createTurns } from '../../src/cli/watch/turns';

/** Runs that end only when the test says so, or when they are aborted. */
function fakeRuns() {
  const [started, running] = [[], new Map()];
  const turns = createTurns(async (_, input, __, signal) => {
    signal?.throwIfAborted();
    expect([...running.keys()]).toEqual([]);
    started.push(input);
    await new Promise((resolve, reject) => {
      running.set(input, resolve);
      signal?.addEventListener('abort', reject);
    }).finally(() => running.delete(input));
    return input;
  });
  const finish = async (input) => (await vi.waitUntil(() => running.get(input), { interval: 1 }))();
  return { turns, started, running, finish };
}

test('the page’s run stops a background run, which starts again after it', async () => {
  const { turns, started, running, finish } = fakeRuns();
  const search = turns.inBackground({}, 'search', 1);
  await vi.waitUntil(() => running.has('search'), { interval: 1 });
  const pages = ['one tab', 'another'].map((input) => turns.urgent({}, input, 1));
  for (const input of ['one tab', 'another', 'search']) await finish(input);
  expect(await Promise.all([search, ...pages])).toEqual(['search', 'one tab', 'another']);
  expect(started).toEqual(['search', 'one tab', 'another', 'search']);
});

test('a background run that its own caller stops is not started again', async () => {
  const { turns, started, running } = fakeRuns();
  const build = new AbortController();
  const search = turns.inBackground({}, 'search', 1, build.signal);
  await vi.waitUntil(() => running.has('search'), { interval: 1 });
  build.abort();
  await expect(search).rejects.toBeDefined();
  expect(started).toEqual(['search']);
});
