import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { command } from '../../messages/command/command';
import { CommandError, errorCode } from '../terminal';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function temporaryFolder(prefix: string): string {
  try {
    return mkdtempSync(join(tmpdir(), prefix));
  } catch (error) {
    throw new CommandError(command.cannotWrite(tmpdir(), errorCode(error)));
  }
}

/** A folder for the compiled program, its input and its output. It is removed on exit, also after Ctrl+C. */
export function createWorkFolder(): string {
  const folder = temporaryFolder('bierfluss-run-');
  process.once('exit', () => {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // Windows cannot remove a program that is still running.
    }
  });
  for (const signal of INTERRUPTS) process.once(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}
