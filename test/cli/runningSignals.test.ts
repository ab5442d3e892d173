import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND } from '../support/command';
import { testFolder } from './student';

const folder = testFolder();
const PATIENT = { timeout: 30_000 };

/** Stands in for a program or a compiler. It leaves the ids of the command, itself and its child, and waits. */
const WAITING = `#!/bin/sh
[ "$1" = --version ] && exit 0
[ "$1" = main.cpp ] && touch "$TMPDIR/half-compiled"
sleep 60 &
echo $PPID $$ $! > pids.new && mv pids.new pids
wait
`;

function workplace() {
  const cwd = mkdtempSync(join(folder, 'case-'));
  const temporary = mkdtempSync(join(cwd, 'tmp-'));
  writeFileSync(join(cwd, 'waiting'), WAITING, { mode: 0o755 });
  writeFileSync(join(cwd, 'main.cpp'), '');
  const readPids = () => readFileSync(join(cwd, 'pids'), 'utf8').trim().split(' ').map(Number);
  return {
    options: { cwd, env: { ...process.env, TMPDIR: temporary, CXX: './waiting' } },
    temporary,
    pids: async () => (await expect.poll(readPids, PATIENT).toHaveLength(3), readPids()),
  };
}

/** A letter for each process that has not ended. T means stopped. */
function statesOf(pids) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', pids.join()], { encoding: 'utf8' });
  return (stdout.match(/^ *[^Z\s]/gm) ?? []).join('').replaceAll(' ', '');
}

test.each([
  ['SIGINT', 'main.cpp'],
  ['SIGQUIT', 'main.cpp'],
  ['SIGQUIT', './waiting'],
  ['SIGTERM', './waiting'],
  ['SIGHUP', './waiting'],
])('%s during `stress -- %s` leaves no process and no file', async (signal, program) => {
  const { options, temporary, pids } = workplace();
  const command = spawn(process.execPath, [COMMAND, 'stress', '--time-limit', '60', '--', program], options);
  const told = command.stderr.toArray();
  const started = await pids();
  command.kill(signal);
  expect((await once(command, 'exit'))[0]).toBe(128 + constants.signals[signal]);
  await expect.poll(() => statesOf(started), PATIENT).toBe('');
  expect(readdirSync(temporary)).toEqual([]);
  expect(String(await told)).not.toContain('does not compile');
});

test('Ctrl+Z stops the program too, each time, and the time until fg is not counted', async () => {
  const { options, pids } = workplace();
  // The command's clock jumps by an hour when the signal that it sends itself has stopped it.
  const clock = `const { kill } = process, now = performance.now.bind(performance);
    let hours = 0;
    performance.now = () => now() + 3600e3 * hours;
    process.kill = (pid, signal) => (kill(pid, signal), signal === 'SIGTSTP' && hours++);`;
  writeFileSync(join(options.cwd, 'clock.cjs'), clock);
  const words = [process.execPath, '-r', './clock.cjs', COMMAND, 'stress', '--time-limit', '60', './waiting'];
  // Only a job of a shell can be stopped by this signal. The shell stays until its input is closed.
  const shell = spawn('bash', ['-c', 'set -m; "$@" & set +m; read', 'bash', ...words], options);
  const started = await pids();
  try {
    for (let round = 0; round < 2; round++) {
      process.kill(started[0], 'SIGTSTP');
      await expect.poll(() => statesOf(started), PATIENT).toBe('TTT');
      process.kill(started[0], 'SIGCONT');
      await expect.poll(() => statesOf(started), PATIENT).toMatch(/^[^T]{3}$/);
    }
  } finally {
    process.kill(started[0], 'SIGTERM');
    process.kill(started[0], 'SIGCONT');
    shell.stdin.end();
  }
  await expect.poll(() => statesOf(started), PATIENT).toBe('');
});
