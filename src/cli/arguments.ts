import { type ParseArgsConfig, parseArgs } from 'node:util';
import { excerpt } from '../formats/problems';
import { command } from '../messages/command/command';
import { MAX_SEED } from '../network/generate';
import { usageError } from './terminal';

/** Splits a command's arguments into flags and positional ones, of which there must be from `least` to `most`. */
export function parseCommand<Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
  usage: string,
  [least, most]: [number, number],
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  const parsed = parseArgs({ args, options, allowPositionals: true });
  const count = parsed.positionals.length;
  if (count < least || count > most) throw usageError(command.argumentCount(usage));
  return parsed;
}

export function wholeArgument(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw usageError(command.wholeNumber(name, least, most, excerpt(text)));
}

export function choiceArgument<Choice extends string>(name: string, text: string, choices: Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === text);
  if (choice === undefined) throw usageError(command.oneOf(name, choices, excerpt(text)));
  return choice;
}

/** Reads a flag that may be left out. */
export function ifGiven<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

/** The flags that `stress` and `watch` share. */
export const SEARCH_FLAGS = {
  seed: { type: 'string', default: '1' },
  'time-limit': { type: 'string', default: '5' },
  'total-only': { type: 'boolean', default: false },
} as const;

export function searchSettings(flags: { seed: string; 'time-limit': string; 'total-only': boolean }): {
  seed: number;
  limit: number;
  isTotalOnly: boolean;
} {
  const limit = Number(flags['time-limit']);
  if (!(limit >= 0.01 && limit <= 3600)) throw usageError(command.badTimeLimit(excerpt(flags['time-limit'])));
  return { seed: wholeArgument('--seed', flags.seed, 0, MAX_SEED), limit, isTotalOnly: flags['total-only'] };
}
