import type { ReadOptions } from './reading';

/** What `bierfluss open` serves to the page. It is never stored, so its shape may change between releases. */
export interface HandedOver {
  readonly title?: string;
  readonly text: string;
  readonly options: ReadOptions;
  readonly answer?: string;
}

/** The token is random, so that no other site can ask the local server for the user's files. */
export const handedOverHash = (token: string): string => `#open=${token}`;
export const handedOverPath = (token: string): string => `opened/${token}`;

export function tokenIn(hash: string): string | undefined {
  return /^#open=([\w-]+)$/.exec(hash)?.[1];
}
