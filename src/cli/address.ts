import { excerpt } from '../formats/problems';
import { command } from '../messages/command/command';
import { usageError } from './terminal';

export const HOST = '127.0.0.1';
/** The year of the Bavarian purity law. Links and autosaves belong to an address, so the port must not vary. */
export const DEFAULT_PORT = 1516;

export function localUrl(port: number): string {
  return `http://${HOST}:${port}/`;
}

/** The page's address, ready for a hash to be added. */
export function baseUrl(given: string = localUrl(DEFAULT_PORT)): string {
  if (!URL.canParse(given) || !given.includes('://')) throw usageError(command.badBase(excerpt(given)));
  return new URL(given).href.replace(/#.*/, '');
}
