import { constants } from 'node:os';

// A user's program runs in a process group of its own, so that its children can be killed with it. The terminal's
// Ctrl+C, Ctrl+\ and Ctrl+Z therefore reach only us, and we pass them on to everything that we have started.

/** Something that must not outlive the command: a running process, or a folder. */
interface Leftover {
  remove(): void;
  setPaused?(isPaused: boolean): void;
}

/** Windows sends SIGBREAK for Ctrl+Break, and SIGHUP when its console is closed. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;

const leftovers = new Set<Leftover>();
let isListening = false;
let suspendedMs = 0;

/** A clock that stands still while the command is suspended. */
export function activeSeconds(): number {
  return (performance.now() - suspendedMs) / 1000;
}

/** Gives a function that tells whether any of these seconds are left. */
export function countdown(seconds: number): () => boolean {
  const end = activeSeconds() + seconds;
  return () => activeSeconds() < end;
}

/** Removes the leftover when the command ends, however it ends. Gives a function that removes it sooner. */
export function track(leftover: Leftover): () => void {
  if (!isListening) listen();
  leftovers.add(leftover);
  return () => {
    if (leftovers.delete(leftover)) leftover.remove();
  };
}

function listen(): void {
  isListening = true;
  // Newest first, so that a program is killed before its folder is removed.
  process.on('exit', () => [...leftovers].reverse().forEach((leftover) => leftover.remove()));
  for (const signal of ENDING_SIGNALS)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  process.once('SIGTSTP', suspend);
}

function suspend(): void {
  for (const leftover of leftovers) leftover.setPaused?.(true);
  const start = performance.now();
  // The signal has no listener now, so it stops us as usual. The call returns after `fg` or `bg`.
  process.kill(process.pid, 'SIGTSTP');
  suspendedMs += performance.now() - start;
  process.once('SIGTSTP', suspend);
  for (const leftover of leftovers) leftover.setPaused?.(false);
}
