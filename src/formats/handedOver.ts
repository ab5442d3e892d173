import type { ReadOptions } from './reading';

/** What `bierfluss open` serves to the page. It is never stored, so its shape may change between releases. */
export interface HandedOver {
  readonly title?: string;
  readonly text: string;
  readonly options: ReadOptions;
  readonly answer?: string;
}

/** The commands that open the page with a token in its hash. `cli/privateRoutes.ts` says what the token guards. */
export type TokenName = 'open' | 'watch';

export const tokenHash = (name: TokenName, token: string): string => `#${name}=${token}`;
export const routePath = (route: string): string => `command/${route}`;

export function tokenIn(hash: string, name: TokenName): string | undefined {
  return RegExp(`^#${name}=([\\w-]+)$`).exec(hash)?.[1];
}
