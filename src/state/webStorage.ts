const PREFIX = 'bierfluss.';

export interface SmallStorage {
  get(key: string): string | undefined;
  /** Undefined removes the key. Says whether it worked. */
  set(key: string, value: string | undefined): boolean;
  keysStarting(start: string): string[];
}

/** Web Storage throws when it is blocked or full, even on first mention. Here it is merely empty. */
function guarded(area: () => Storage): SmallStorage {
  const orElse = <Value>(use: () => Value, fallback: Value): Value => {
    try {
      return use();
    } catch {
      return fallback;
    }
  };
  return {
    get: (key) => orElse(() => area().getItem(PREFIX + key) ?? undefined, undefined),
    set: (key, value) =>
      orElse(() => {
        if (value === undefined) area().removeItem(PREFIX + key);
        else area().setItem(PREFIX + key, value);
        return true;
      }, false),
    keysStarting: (start) =>
      orElse(() => Object.keys(area()), [])
        .filter((key) => key.startsWith(PREFIX + start))
        .map((key) => key.slice(PREFIX.length)),
  };
}

export const browserStorage = guarded(() => localStorage);
export const tabStorage = guarded(() => sessionStorage);
