import { spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { command } from '../messages/command';
import { Failure, errorCode } from './terminal';

export interface Program {
  readonly file: string;
  readonly args: string[];
  readonly seconds: number;
}

export interface Run {
  readonly output: Uint8Array;
  /** The start of what it wrote to standard error. */
  readonly errors: string;
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Why we stopped it, if we did. */
  readonly stopped?: 'time' | 'output';
}

const MOST_OUTPUT_BYTES = 2 ** 24;
const MOST_ERROR_CHARACTERS = 600;
const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const IS_WINDOWS = process.platform === 'win32';

/** Runs the program without a shell, in a process group of its own that ends with the run. */
export function runProgram({ file, args, seconds }: Program, input: string): Promise<Run> {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { detached: !IS_WINDOWS, windowsHide: true });
    const chunks: Buffer[] = [];
    let size = 0;
    let errors = '';
    let stopped: Run['stopped'];

    const stop = (reason: Run['stopped']): void => {
      if (child.exitCode === null && child.signalCode === null) stopped ??= reason;
      killGroup(child.pid);
      // A process that left the group could hold the pipes open for ever.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const interrupt = (signal: NodeJS.Signals): void => {
      killGroup(child.pid);
      process.exit(128 + constants.signals[signal]);
    };
    const timer = setTimeout(() => stop('time'), seconds * 1000);
    for (const signal of INTERRUPTS) process.on(signal, interrupt);

    child.on('error', (error) => reject(new Failure(command.cannotRun(file, errorCode(error)))));
    child.on('exit', () => killGroup(child.pid));
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      for (const name of INTERRUPTS) process.off(name, interrupt);
      resolve({ output: Buffer.concat(chunks), errors: errors.trim(), status, signal, stopped });
    });
    child.stdout.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MOST_OUTPUT_BYTES) stop('output');
      else chunks.push(chunk);
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      errors += text.slice(0, MOST_ERROR_CHARACTERS - errors.length);
    });
    // A program may exit without reading; its output says whether that matters.
    child.stdin.on('error', () => undefined).end(input);
  });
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
