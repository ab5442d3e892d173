/** Each open page holds a Web Lock with this prefix and its entry script's address, which identifies its build. */
export const BUILD_LOCK = 'bierfluss.build ';

/** A new service worker sends this to every page. A page whose script is not among the files is out of date. */
export interface Takeover {
  readonly files: string[];
}
