import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND, bierfluss, generated, startServer } from '../support/command.js';
import { testFolder } from './student';

const folder = testFolder();
const env = { ...process.env, TMPDIR: folder };
const ONE_POINT = '1 2\n5 3\n7\n';

async function watching(source, ...flags) {
  const path = join(folder, 'main.mjs');
  writeFileSync(path, source);
  return { ...(await serving([...flags, '--', path])), path };
}

async function serving(args) {
  const { url, stop } = await startServer(COMMAND, ['watch', '--port', '0', ...args], { env });
  onTestFinished(stop);
  const headers = { Authorization: `Bearer ${url.split('=')[1]}` };
  const ask = async (route, body) =>
    (await fetch(new URL(`command/${route}`, url), { method: 'POST', headers, body })).json();
  return { ask, stop };
}

test('watch runs the program only on a valid network within the judge’s limits, and leaves no files', async () => {
  const { ask, stop } = await watching('process.stdin.pipe(process.stdout)');
  const turned = '3 2\n1 2\n1 1 1\n3 2\n2 1\n';
  expect(await ask('run', turned)).toMatchObject({ ending: 'answered', isRight: false, output: turned });
  const refused = [
    'anything',
    '2 2\n1 2\n1 1\n1 1\n',
    `${ONE_POINT}21\n2\n`,
    `${ONE_POINT}# a comment\n`,
    '1 2\n5 3.5\n7\n',
    '1 2\n5 3\n100001\n',
    generated('path', 2, 1001),
    generated('path', 100_001, 2),
  ];
  for (const input of refused) expect(await ask('run', input), input.slice(0, 30)).toBeNull();
  await stop();
  expect(readdirSync(folder)).toEqual(['main.mjs']);
});

test('watch keeps to the time limit, and can judge the total alone', async () => {
  const source = 'if ((await import("fs")).readFileSync(0, "utf8")[0] === "2") for (;;); console.log(21)';
  const { ask } = await watching(source, '--total-only', '--time-limit', '1');
  expect(await ask('run', ONE_POINT)).toMatchObject({ ending: 'rightTotal', isRight: true });
  expect(await ask('run', '1 2\n5 3\n8\n')).toMatchObject({ ending: 'wrongTotal', isRight: false });
  expect(await ask('run', generated('path', 2, 2))).toMatchObject({ ending: 'timedOut', limit: 1 });
});

test('after a save, the search waits until the page’s network has passed', async () => {
  const { ask, path } = await watching('');
  const until = (status) =>
    vi.waitFor(async () => expect(await ask('status', '0')).toMatchObject(status), 60_000);
  await until({ buildId: 1, search: { stage: 'found', points: 1 } });
  writeFileSync(path, readFileSync(new URL('programs/linear.mjs', import.meta.url)));
  await until({ build: { stage: 'ready' }, search: { stage: 'idle' } });
  await vi.waitFor(async () => expect(await ask('run', ONE_POINT)).toMatchObject({ isRight: true }), 60_000);
  expect((await ask('status', '0')).search.stage).toBe('searching');
});

test('watch refuses a program that does not exist, and serves nothing', () => {
  expect(bierfluss(['watch', '--no-open', '--', join(folder, 'missing.cpp')], '', { env })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test('a program that does not exist yet is run once it does, and a file that it is given is not watched', async () => {
  const [path, log] = ['later', 'log.txt'].map((name) => join(folder, name));
  writeFileSync(log, '');
  const { ask } = await serving(['--', path, log]);
  await vi.waitFor(
    async () =>
      expect(await ask('status', '0')).toMatchObject({ name: 'later', build: { stage: 'notStarted' } }),
    60_000,
  );
  writeFileSync(path, '#!/bin/sh\necho ran >> "$1"', { mode: 0o755 });
  await vi.waitFor(async () => expect((await ask('status', '0')).search.stage).toBe('found'), 60_000);
});
