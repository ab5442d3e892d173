/** An open page holds a Web Lock named so, followed by its entry script's address, which tells its build. */
export const BUILD_LOCK = 'bierfluss.build ';

/** What the service worker tells every page when it takes over. */
export interface Takeover {
  readonly files: string[];
}
