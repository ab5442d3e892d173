import { excerpt } from '../formats/problems';
import { command } from '../messages/command';

export const EXIT = { success: 0, wrongAnswer: 1, badInput: 2 };

/** Ends the command with its message and the status for bad input. */
export class CommandError extends Error {}

export function usageError(message: string): CommandError {
  return new CommandError(`${message} ${command.seeHelp}`);
}

/** Without the control characters that could steer a terminal. */
function sanitised(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Writes a notice or an error. */
export function tell(message: string): void {
  process.stderr.write(`${sanitised(message)}\n`);
}

/** Writes a line of a result that is meant for people. */
export function print(line: string): void {
  process.stdout.write(`${sanitised(line)}\n`);
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}

export function wholeArgument(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw usageError(command.wholeNumber(name, least, most, excerpt(text)));
}

export function choiceArgument<Choice extends string>(
  name: string,
  text: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === text);
  if (choice === undefined) throw usageError(command.oneOf(name, choices, excerpt(text)));
  return choice;
}

export function expectArguments(given: string[], least: number, most: number, usage: string): void {
  if (given.length < least || given.length > most) throw usageError(command.argumentCount(usage));
}

/** A path or an argument as one word for the user's shell. */
export function quoted(word: string): string {
  if (process.platform === 'win32') return /^[\w+./:\\-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w+=./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** One line that overwrites itself. Logs get none of it. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}
