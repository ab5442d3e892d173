import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMMAND, bierfluss } from '../support/command';
import { read } from '../support/networks';

const folder = mkdtempSync(join(tmpdir(), 'bierfluss-'));
const STUDENT = join(folder, 'student');

beforeAll(() => {
  const compiler = process.env.CXX ?? 'c++';
  const source = fileURLToPath(new URL('programs/student.cpp', import.meta.url));
  const { error, status, stderr } = spawnSync(compiler, ['-std=c++17', '-O1', '-o', STUDENT, source]);
  if (error)
    throw new Error(
      `The tests of stress need a C++ compiler, and ${compiler} did not start. Install g++, or set CXX.`,
    );
  expect(status, String(stderr)).toBe(0);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

/** Generous, so that a busy machine does not turn a verdict into a time-out. */
const stress = (bug) => bierfluss(['stress', '--time-limit', '60', '--', STUDENT, bug]);
const pidsIn = (file) => readFileSync(file, 'utf8').trim().split('\n');
const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

test('a right program passes, up to the large size', () => {
  expect(stress('none')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No failing case .* 100,000 points/),
  });
});

// How far a large case shrinks depends on the machine's speed, so only the first halving is asked for here.
test.each([
  ['two', /Valid but dearer/, 6],
  ['three', /Valid but dearer/, 16],
  ['int32', /32-bit overflow/, 50_000],
  ['recursion', /Crashed.*exit status 1[^]*call stack/, 50_000],
])('the bug "%s" is caught and shrunk', (bug, verdict, mostPoints) => {
  const { status, stdout, stderr } = stress(bug);
  expect([status, stderr]).toEqual([1, expect.stringMatching(verdict)]);
  expect(read(stdout).downstream.length).toBeLessThanOrEqual(mostPoints);
  expect(read(/http:\S+/.exec(stderr)[0])).toEqual(read(stdout));
});

test('a program that hangs is timed out and leaves no process behind', async () => {
  const pidFile = join(folder, 'timed-out');
  const { status, stderr } = bierfluss(['stress', '--time-limit', '1', '--', STUDENT, 'hang', pidFile]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Timed out')]);
  expect(isRunning(String(process.pid))).toBe(true);
  await expect.poll(() => pidsIn(pidFile).filter(isRunning)).toEqual([]);
});

test('an interrupted run leaves no process behind', async () => {
  const pidFile = join(folder, 'interrupted');
  const run = spawn(process.execPath, [
    COMMAND,
    'stress',
    '--time-limit',
    '60',
    '--',
    STUDENT,
    'hang',
    pidFile,
  ]);
  await expect.poll(() => pidsIn(pidFile), { timeout: 30_000 }).toHaveLength(2);
  run.kill('SIGINT');
  expect((await once(run, 'exit'))[0]).toBe(130);
  await expect.poll(() => pidsIn(pidFile).filter(isRunning)).toEqual([]);
});

test('arguments reach the program as they are, with no shell between', () => {
  const { status, stderr } = bierfluss([
    'stress',
    '--',
    process.execPath,
    '-e',
    'console.log(process.argv[1])',
    '$HOME;*',
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('not “$HOME;*”')]);
});

test('a missing program is a fault of usage, not a wrong answer', () => {
  expect(bierfluss(['stress', '--', join(folder, 'missing')])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('no such file'),
  });
});
