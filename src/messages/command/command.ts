import type { Money } from '../../network/amounts';
import { en } from '../en';
import { count, money, number } from '../en/words';

export const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`;
export const pointsText = (points: number): string => count(points, 'point');

/** What only the command says. It speaks English alone, so that scripts can rely on it. */
export const command = {
  seeHelp: 'See bierfluss --help.',
  withFlags: (sentence: string, flags?: string): string => (flags ? `${sentence} Use ${flags}.` : sentence),
  unknownCommand: (name: string): string => `There is no command “${name}”.`,
  argumentCount: (usage: string): string => `Wrong number of arguments. Expected: bierfluss ${usage}`,
  wholeNumber: (name: string, least: number, most: number, text: string): string =>
    `${name} must be a whole number from ${number(least)} to ${number(most)}, not “${text}”.`,
  oneOf: (name: string, choices: readonly string[], text: string): string =>
    `${name} must be one of ${choices.join(', ')}, not “${text}”.`,
  badEncoding: (text: string): string => `There is no encoding “${text}”. Try windows-1250 or windows-1252.`,
  badBase: (text: string): string =>
    `--base must be a full URL such as https://example.org/bierfluss/, not “${text}”.`,
  badTimeLimit: (text: string): string =>
    `--time-limit must be a number of seconds from 0.01 to 3600, not “${text}”.`,
  chooseCase: (cases: number): string => `The input holds ${number(cases)} cases. Choose one with --case.`,
  oneStandardInput: 'Only one of INPUT and ANSWER can come from standard input.',
  waitingForInput:
    'Reading standard input. Paste the network, then press Ctrl-D (Ctrl-Z and Enter on Windows).',
  cannotRead: (path: string, code: string): string => `Cannot read ${path}: ${cause(code)}.`,
  cannotWrite: (path: string, code: string): string => `Cannot write to ${path}: ${cause(code)}.`,
  cannotListen: (port: number, code: string): string =>
    `Cannot listen on port ${port}: ${cause(code)}. Choose another with --port.`,
  serving: 'Press Ctrl-C to stop.',
  unexpected: (error: string): string => `Something went wrong in Bierfluss itself: ${error}`,
  longLink: (length: number, where: 'chat' | 'browser'): string =>
    `The link has ${number(length)} characters, too many for ${where === 'chat' ? 'most chat apps' : 'some browsers'}. Send the file instead.`,

  rightTotal: (least: Money): string =>
    `Optimal: the total is the least possible, ${money(least)}. No plan was judged.`,
  wrongTotal: (stated: Money, least: Money): string =>
    `Wrong total: the answer states ${money(stated)}, but the least total is ${money(least)}.`,
  fault: (which: number, all: number, sentence: string): string =>
    `${en.faults.position(which, all)}: ${sentence}`,

  seeOnRiver: (call: string): string => `See it on the river: ${call}`,
};

export function cause(code: string): string {
  const causes: Record<string, string | undefined> = {
    ENOENT: 'there is no such file',
    EACCES: 'permission is denied',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of its path is not a folder',
    EEXIST: 'it is a file, not a folder',
    ENOSPC: 'the disk is full',
    ENAMETOOLONG: 'its name is too long',
    ELOOP: 'its links lead in a circle',
    ENOEXEC: 'it is not a program',
    EADDRINUSE: 'it is in use',
  };
  return causes[code] ?? code;
}
