import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A folder for the compiled program and its input and output. It goes when the command ends, also by a signal. */
export function openWorkshop(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bierfluss-run-'));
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
