import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { running } from '../../messages/command/running';
import { CommandError, errorCode } from '../terminal';

// A program's standard streams are files, as on a judge. Node's pipes are sockets, which a program cannot open
// again as /dev/stdin or /dev/stdout.

export interface Program {
  readonly file: string;
  readonly args: string[];
  readonly workFolder: string;
  /** What to say if the program fails on its very first input, since it then probably did not start as intended. */
  readonly hint?: { readonly sentence: string; readonly isUsageError: boolean };
}

export interface Run {
  readonly output: Uint8Array;
  /** The last part of what the program wrote to standard error. */
  readonly errors: string;
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Which limit the program was killed for, if any. */
  readonly stopped?: 'time' | 'output';
  readonly seconds: number;
  /** In bytes; undefined if the system does not tell, or the run was too short to be seen. */
  readonly peakMemory?: number;
}

const MOST_BYTES = { output: 2 ** 24, errors: 2 ** 24 };
const KEPT_ERROR_BYTES = 2000;
const POLL_MS = 4;
const IS_WINDOWS = process.platform === 'win32';

/** Runs the program without a shell, in a process group of its own that ends with the run. */
export async function runProgram(
  program: Program,
  input: string,
  limitSeconds: number,
  signal?: AbortSignal,
): Promise<Run> {
  signal?.throwIfAborted();
  const paths = ['input', 'output', 'errors'].map((name) => join(program.workFolder, name));
  // New files each time, since a process that has left its group could still write to the old ones.
  for (const path of paths) rmSync(path, { force: true });
  writeFileSync(paths[0], input);
  const streams = paths.map((path, stream) => openSync(path, ['r', 'w+', 'a+'][stream]));
  try {
    const ending = await watchRun(program, streams, limitSeconds, signal);
    signal?.throwIfAborted();
    const [, output, errors] = streams;
    const [outputSize, errorsSize] = [output, errors].map((stream) => fstatSync(stream).size);
    return {
      ...ending,
      stopped: ending.stopped ?? (outputSize > MOST_BYTES.output ? 'output' : undefined),
      output: bytesOf(output, 0, Math.min(outputSize, MOST_BYTES.output)),
      errors: String(bytesOf(errors, Math.max(0, errorsSize - KEPT_ERROR_BYTES), errorsSize)).trim(),
    };
  } catch (error) {
    signal?.throwIfAborted();
    throw new CommandError(running.cannotRun(program.file, errorCode(error)));
  } finally {
    streams.forEach(closeSync);
  }
}

async function watchRun(
  { file, args }: Program,
  stdio: number[],
  limitSeconds: number,
  abort?: AbortSignal,
): Promise<Omit<Run, 'output' | 'errors'>> {
  const start = performance.now();
  const child = spawn(file, args, { stdio, detached: !IS_WINDOWS, windowsHide: true });
  const secondsSoFar = (): number => (performance.now() - start) / 1000;
  const kill = (): void => killGroup(child.pid);
  let stopped: Run['stopped'];
  let peakMemory: number | undefined;
  const watch = setInterval(() => {
    peakMemory = peakMemoryOf(child.pid) ?? peakMemory;
    if (secondsSoFar() > limitSeconds) stopped ??= 'time';
    if (fstatSync(stdio[1]).size > MOST_BYTES.output) stopped ??= 'output';
    // Any amount of debug text is allowed. Only its end is shown, so the file is emptied when it grows large.
    if (fstatSync(stdio[2]).size > MOST_BYTES.errors && !IS_WINDOWS) ftruncateSync(stdio[2]);
    if (stopped || abort?.aborted) kill();
  }, POLL_MS);
  process.prependListener('exit', kill);
  try {
    const [status, signal] = (await once(child, 'exit')) as [Run['status'], Run['signal']];
    return { status, signal, stopped, peakMemory, seconds: secondsSoFar() };
  } finally {
    clearInterval(watch);
    process.off('exit', kill);
    kill();
  }
}

function bytesOf(stream: number, from: number, to: number): Buffer {
  const bytes = Buffer.alloc(to - from);
  return bytes.subarray(0, readSync(stream, bytes, 0, bytes.length, from));
}

/** Linux reports the peak memory of a running process. It must be polled, as Node gives none for an ended child. */
function peakMemoryOf(pid: number | undefined): number | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const [, kilobytes] = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1')) ?? [];
    return 1024 * Number(kilobytes) || undefined;
  } catch {
    return undefined;
  }
}

function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has already ended.
  }
}
