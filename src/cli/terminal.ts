import { command } from '../messages/command/command';

export const EXIT = { success: 0, wrongAnswer: 1, badInput: 2 };

/** Ends the command with its message and the status for bad input. */
export class CommandError extends Error {}

export function usageError(message: string): CommandError {
  return new CommandError(`${message} ${command.seeHelp}`);
}

/** Replaces control characters, with which a user's text could send commands to the terminal. */
function sanitised(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Writes a notice or an error to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${sanitised(message)}\n`);
}

/** Writes a line of a result that is meant for people to standard output. */
export function print(line: string): void {
  process.stdout.write(`${sanitised(line)}\n`);
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}

/** A path or an argument as one word for the user's shell. */
export function quoted(word: string): string {
  if (process.platform === 'win32') return /^[\w+./:\\-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w+=./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export const shellLine = (words: string[]): string => words.map(quoted).join(' ');
/** A call of this command, for the user to copy. */
export const callOf = (args: string[]): string => shellLine(['bierfluss', ...args]);

export function clipped(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** Shows a line that the next one overwrites. Nothing is written unless standard error is a terminal. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}
