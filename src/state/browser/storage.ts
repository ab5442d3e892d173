import { type UseStore, createStore, get, promisifyRequest } from 'idb-keyval';
import { newId } from '../ids';
import type { Database, SmallStorage, Storage } from '../surroundings';

const PREFIX = 'bierfluss.';

export function browserStorage(): Storage {
  return {
    database: database(),
    shared: neverThrowing(() => localStorage),
    tab: neverThrowing(() => sessionStorage),
    ...claims(),
  };
}

/** For an embedded page: every write succeeds, and nothing is kept. */
export function nullStorage(): Storage {
  const small: SmallStorage = { get: () => undefined, set: () => true, keysStarting: () => [] };
  return {
    database: { read: async () => undefined, update: async (_, change) => void change(undefined) },
    shared: small,
    tab: small,
    claim: async () => undefined,
    claimedElsewhere: async () => new Set(),
  };
}

/** Web Storage throws when it is blocked or full, and reading the global `localStorage` can throw too. */
function neverThrowing(area: () => globalThis.Storage): SmallStorage {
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

function database(): Database {
  const networks: UseStore = createStore('bierfluss', 'networks');
  return {
    read: async (key) => get<unknown>(key, networks),
    update: async (key, change) =>
      networks('readwrite', async (store) => {
        const value: unknown = await promisifyRequest(store.get(key));
        try {
          for (const [changed, written] of change(value)) {
            if (written === undefined) store.delete(changed);
            else store.put(written, changed);
          }
        } catch (error) {
          store.transaction.abort();
          throw error;
        }
        await promisifyRequest(store.transaction);
      }),
  };
}

/**
 * A claim is a Web Lock named `bierfluss.claim TAB ID`, since the browser frees a lock even if its tab crashes.
 * Nobody waits for these locks; they are only listed. A page served over plain HTTP has no locks, so it claims nothing.
 */
function claims(): Pick<Storage, 'claim' | 'claimedElsewhere'> {
  const anyTab = `${PREFIX}claim `;
  const thisTab = `${anyTab}${newId()} `;
  const hold = async (id: string, until: AbortSignal, onHeld: () => void): Promise<void> => {
    await navigator.locks.request(thisTab + id, { mode: 'shared' }, async () => {
      onHeld();
      if (!until.aborted) await new Promise((release) => until.addEventListener('abort', release));
    });
  };
  return {
    claim: (id, until) => new Promise((resolve) => void hold(id, until, resolve).catch(() => resolve())),
    async claimedElsewhere() {
      try {
        const { held = [] } = await navigator.locks.query();
        const names = held.map(({ name = '' }) => name);
        const others = names.filter((name) => name.startsWith(anyTab) && !name.startsWith(thisTab));
        return new Set(others.map((name) => name.slice(name.indexOf(' ', anyTab.length) + 1)));
      } catch {
        return new Set();
      }
    },
  };
}
