import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command } from '../../messages/command/command';
import { CommandError, errorCode } from '../terminal';

export function temporaryFolder(prefix: string): string {
  try {
    return mkdtempSync(join(tmpdir(), prefix));
  } catch (error) {
    throw new CommandError(command.cannotWrite(tmpdir(), errorCode(error)));
  }
}

/** Tries several times, since a process that was just killed may still hold a file, above all on Windows. */
export function removeQuietly(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A temporary file that stays is no reason to lose the verdict.
  }
}
