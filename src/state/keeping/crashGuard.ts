import { type Core, until } from '../core';
import { stageOf } from '../state';

// An autosave that takes the whole tab down must not be opened again unasked, or the page could never start.
// It is marked while it opens, and a crash leaves the mark behind.

const PREFIX = 'suspect.';
/** Long enough after the workers' last answer for the picture to have been drawn. */
const SURVIVAL_MS = 400;

export interface CrashGuard {
  isSuspect(id: string): Promise<boolean>;
  /** Marks the autosave until the page has come to rest, whether it opened or not. */
  watch(id: string): Promise<void>;
  /** For a crash that the page itself catches. */
  blame(id: string): void;
}

export function createCrashGuard(core: Core): CrashGuard {
  const { storage, clock, address } = core;
  const isMarked = (id: string): boolean => storage.shared.get(PREFIX + id) !== undefined;
  let blamed: string | undefined;
  return {
    // The mark of a tab that is alive only means that it is opening the same autosave.
    isSuspect: async (id) => isMarked(id) && !(await storage.claimedElsewhere()).has(id) && isMarked(id),
    async watch(id) {
      const watching = new AbortController();
      const acquit = (): boolean => {
        if (blamed !== id) storage.shared.set(PREFIX + id, undefined);
        watching.abort();
        return true;
      };
      await storage.claim(id, watching.signal);
      storage.shared.set(PREFIX + id, '');
      address.onLeave(acquit, watching.signal);
      void until(core, (state) => !stageOf(state)).then(() => clock.after(SURVIVAL_MS, acquit));
    },
    blame(id) {
      blamed = id;
      storage.shared.set(PREFIX + id, '');
    },
  };
}
