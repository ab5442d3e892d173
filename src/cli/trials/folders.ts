import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command } from '../../messages/command/command';
import { CommandError, errorCode } from '../terminal';
import { track } from './leftovers';

const removers = new Map<string, () => void>();

export function temporaryFolder(prefix: string): string {
  try {
    return mkdtempSync(join(tmpdir(), prefix));
  } catch (error) {
    throw new CommandError(command.cannotWrite(tmpdir(), errorCode(error)));
  }
}

/** A folder for the compiled program, its input and its output. It is removed when the command ends. */
export function createWorkFolder(): string {
  const folder = temporaryFolder('bierfluss-run-');
  removers.set(folder, track({ remove: () => removeQuietly(folder) }));
  return folder;
}

export function removeWorkFolder(folder: string): void {
  removers.get(folder)?.();
  removers.delete(folder);
}

/** Tries several times, since a process that was just killed may still hold a file, above all on Windows. */
export function removeQuietly(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A temporary file that stays is no reason to lose the verdict.
  }
}
