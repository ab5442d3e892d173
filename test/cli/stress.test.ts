import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inputOf } from '../../src/cli/trials/cases';
import { stressStages } from '../../src/cli/trials/stressCases';
import { runTrial } from '../../src/cli/trials/trial';
import { readInput } from '../../src/formats/read';
import { COMMAND, bierfluss as run } from '../support/command';
import { read } from '../support/networks';
import { compiledStudent, testFolder } from './student';

const folder = testFolder();
const STUDENT = compiledStudent(folder);
const bierfluss = (args) => run(args, '', { env: { ...process.env, TMPDIR: folder } });

/** Generous, so that a busy machine does not turn a verdict into a time-out. */
const stress = (...slip) => bierfluss(['stress', '--time-limit', '60', '--', STUDENT, ...slip]);
const pidsIn = (file) => readFileSync(file, 'utf8').trim().split('\n');
const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

test('a right program passes up to the large size, also through /dev/stdin and /dev/stdout', () => {
  expect(stress('dev-streams')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No failing case .* 100,000 points\.\n$/),
    stderr: expect.stringMatching(/The slowest took \d.* the judge allows [23] s/),
  });
});

const SLIPS = `two three ten sixteen log unsorted distinct-prices tied-second last-beer two-beers one-point
  int32 int-product float print-double short-orders byte-beers infinity-1e9 infinity-1e14 infinity-1e15
  directed lower-first recursion degree array-size parents-best traversal-order from-zero rank debug`.split(
  /\s+/,
);

test('the default seed catches every one of thirty slips', async () => {
  const uncaught = new Set(SLIPS);
  const stages = stressStages(1);
  // Each case is made once. Small ones go last here, since few slips are left for them by then.
  for (const { cases } of [stages[1], stages[2], stages[3], stages[0]]) {
    for (const tried of cases) {
      if (uncaught.size === 0) break;
      const made = { network: tried.network, input: inputOf(tried) };
      for (const slip of uncaught) {
        const { kind } = await runTrial(
          { program: { file: STUDENT, args: [slip], workFolder: folder }, limit: 60 },
          made,
        );
        if (kind !== 'optimal') uncaught.delete(slip);
      }
    }
  }
  expect([SLIPS.length, ...uncaught]).toEqual([30]);
});

test.each([
  ['two', /Valid but dearer[^]*2 cheapest beers alone[^]*Fault 1 of 1: Give point/, 4],
  ['three', /3 cheapest beers alone/, 8],
  ['int32', /32-bit overflow/, 1],
  ['from-zero', /numbered from 0[^]*Its output +\d+\n +0\n +A right answer/, 1],
  ['last-beer', /Valid but dearer/, 1],
])('the slip "%s" is shrunk to the least size and explained on one screen', (slip, verdict, points) => {
  const { status, stdout, stderr } = stress(slip);
  expect([status, stderr]).toEqual([1, expect.stringMatching(verdict)]);
  expect(read(stdout).downstream).toHaveLength(points);
  expect(stderr.split('\n').length).toBeLessThan(24);
  expect(Math.max(...stderr.split('\n').map((line) => line.length))).toBeLessThan(450);
  const [, input, output] = /bierfluss open (\S+) (\S+)/.exec(stderr);
  expect([readFileSync(input, 'utf8'), bierfluss(['check', input, output]).status]).toEqual([stdout, 1]);
  const [link] = /http:\S+/.exec(stderr) ?? [];
  expect(link && readInput(link).view.answer).toBe(link && readFileSync(output, 'utf8'));
  expect(link && read(link)).toEqual(slip === 'last-beer' ? undefined : read(stdout));
});

test('a failure that comes and goes is reported as such, with the program’s standard error', () => {
  const { status, stderr } = stress('sometimes', join(folder, 'runs'));
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Crashed.*exit status 1[^]*comes and goes[^]*Its stderr +Unlucky/),
  ]);
});

test('a program that prints without end is stopped', () => {
  expect(stress('flood').stderr).toContain('far more than an answer');
});

test('a program that hangs is timed out and leaves no process behind', async () => {
  const pidFile = join(folder, 'timed-out');
  const { status, stderr } = bierfluss(['stress', '--time-limit', '0.3', '--', STUDENT, 'hang', pidFile]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Timed out')]);
  expect(isRunning(String(process.pid))).toBe(true);
  await expect.poll(() => pidsIn(pidFile).filter(isRunning)).toEqual([]);
  expect(readdirSync(folder).filter((name) => name.startsWith('bierfluss-run'))).toEqual([]);
});

test('an interrupted run leaves no process behind', async () => {
  const pidFile = join(folder, 'interrupted');
  const running = spawn(process.execPath, [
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
  running.kill('SIGINT');
  expect((await once(running, 'exit'))[0]).toBe(130);
  await expect.poll(() => pidsIn(pidFile).filter(isRunning)).toEqual([]);
});

test('arguments reach the program as they are, with no shell between', () => {
  const { status, stderr } = bierfluss(['stress', '--', 'echo', '$HOME;*']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('not “$HOME;*”')]);
});
