import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { running } from '../../messages/command/running';
import { CommandError, errorCode } from '../terminal';
import { removeQuietly } from './folders';
import { activeSeconds, track } from './leftovers';
import { type Launch, commandLineOf } from './stack';

// A program's standard streams are files, as on a judge. Node's pipes are sockets, which a program cannot open
// again as /dev/stdin or /dev/stdout.

export type LanguageName = 'C' | 'C++' | 'Python' | 'JavaScript' | 'Java' | 'Rust';

export interface Program extends Launch {
  /** For the compiled program, its input and its output. It is removed when the command ends. */
  readonly workFolder: string;
  /** What to say if the program fails on its very first input, since it then probably did not start as intended. */
  readonly hint?: { readonly sentence: string; readonly isUsageError: boolean };
  /** The path is as the user gave it, and the text is what the file held when the program was built. */
  readonly source?: { readonly path: string; readonly language: LanguageName; readonly text: string };
  /** The call that compiled it, without the output file. */
  readonly compiledBy?: string[];
  /** Added to the environment of each run. */
  readonly env?: Record<string, string>;
}

export interface Run {
  readonly output: Uint8Array;
  /** What the program wrote to standard error. Of more than 16 MB, only the last part is left. */
  readonly errors: string;
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Which limit the program was killed for, if any. */
  readonly stopped?: 'time' | 'output';
  readonly seconds: number;
  /** In bytes, with its children's; undefined if the system does not tell, or the run was too short to be seen. */
  readonly peakMemory?: number;
}

const MOST_BYTES = 2 ** 24;
const POLL_MS = 4;
const IS_WINDOWS = process.platform === 'win32';

let runCount = 0;

/** Runs the program in a process group of its own that ends with the run. No shell reads its arguments. */
export async function runProgram(
  program: Program,
  input: string,
  limitSeconds: number,
  signal?: AbortSignal,
): Promise<Run> {
  signal?.throwIfAborted();
  // New files each time, since a process that has left its group could still write to the old ones.
  runCount++;
  const paths = ['input', 'output', 'errors'].map((name) => join(program.workFolder, `${name}-${runCount}`));
  writeFileSync(paths[0], input);
  const streams = paths.map((path, stream) => openSync(path, ['r', 'w+', 'a+'][stream]));
  try {
    const ending = await watchRun(program, streams, limitSeconds, signal);
    signal?.throwIfAborted();
    const [, output, errors] = streams;
    const [outputSize, errorsSize] = [output, errors].map((stream) => fstatSync(stream).size);
    return {
      ...ending,
      stopped: ending.stopped ?? (outputSize > MOST_BYTES ? 'output' : undefined),
      output: bytesOf(output, 0, Math.min(outputSize, MOST_BYTES)),
      errors: String(bytesOf(errors, Math.max(0, errorsSize - MOST_BYTES), errorsSize)).trim(),
    };
  } catch (error) {
    signal?.throwIfAborted();
    throw new CommandError(running.cannotRun(program.file, errorCode(error)));
  } finally {
    streams.forEach(closeSync);
    paths.forEach(removeQuietly);
  }
}

async function watchRun(
  program: Program,
  stdio: number[],
  limitSeconds: number,
  abort?: AbortSignal,
): Promise<Omit<Run, 'output' | 'errors'>> {
  const [file, ...args] = commandLineOf(program);
  const env = program.env && { ...process.env, ...program.env };
  const start = activeSeconds();
  // On Windows, `detached` would give the program a console window of its own.
  const child = spawn(file, args, { stdio, env, detached: !IS_WINDOWS, windowsHide: true });
  const kill = track({
    remove: () => signalGroup(child, 'SIGKILL'),
    setPaused: (isPaused) => signalGroup(child, isPaused ? 'SIGSTOP' : 'SIGCONT'),
  });
  let stopped: Run['stopped'];
  let peakMemory: number | undefined;
  const watch = setInterval(() => {
    peakMemory = Math.max(peakMemory ?? 0, peakMemoryOf(String(child.pid))) || undefined;
    if (activeSeconds() - start > limitSeconds) stopped ??= 'time';
    if (fstatSync(stdio[1]).size > MOST_BYTES) stopped ??= 'output';
    // Any amount of debug text is allowed, so the file is emptied before it can fill the disk.
    if (fstatSync(stdio[2]).size > 2 * MOST_BYTES && !IS_WINDOWS) ftruncateSync(stdio[2]);
    if (stopped || abort?.aborted) kill();
  }, POLL_MS);
  try {
    const [status, signal] = (await once(child, 'exit')) as [Run['status'], Run['signal']];
    return { status, signal, stopped, peakMemory, seconds: activeSeconds() - start };
  } finally {
    clearInterval(watch);
    kill();
  }
}

function bytesOf(stream: number, from: number, to: number): Buffer {
  const bytes = Buffer.alloc(to - from);
  return bytes.subarray(0, readSync(stream, bytes, 0, bytes.length, from));
}

/**
 * The peak memory of a running process and its descendants, or 0. Only Linux reports it, and it must be polled, as
 * Node gives none for an ended child.
 */
function peakMemoryOf(root: string): number {
  const family = [root];
  let kilobytes = 0;
  for (const pid of family) {
    try {
      kilobytes += Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0);
      family.push(...(readFileSync(`/proc/${pid}/task/${pid}/children`, 'latin1').match(/\d+/g) ?? []));
    } catch {
      // The process has just ended, or the system has no such files.
    }
  }
  return 1024 * kilobytes;
}

function signalGroup({ pid, exitCode }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, signal);
    // Windows has no groups and no Ctrl+Z, and may give an ended program's id to another at once.
    else if (exitCode === null)
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
  } catch {
    // The group has already ended.
  }
}
