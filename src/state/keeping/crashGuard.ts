import { type WorkspaceContext, until } from '../context';
import { stageOf } from '../state';

// If opening an autosave crashes the tab, opening it again at every start would lock the user out for good.
// So a mark is set in localStorage while an autosave opens, and removed once it is drawn or the page is left.
// A crash leaves the mark behind, and the next start then opens that autosave only on request.

const MARK_PREFIX = 'suspect.';
/** Long enough after the workers' last answer for the picture to have been drawn. */
const DRAWING_MS = 400;

export interface CrashGuard {
  hasCrashed(id: string): Promise<boolean>;
  /** Marks the autosave until the page has no more work to do, whether it opened or not. */
  markWhileOpening(id: string): Promise<void>;
  /** For an error that the page itself catches. This page will not remove the mark. */
  markAsCrashed(id: string): void;
}

export function createCrashGuard(context: WorkspaceContext): CrashGuard {
  const { storage, clock, address } = context;
  const isMarked = (id: string): boolean => storage.shared.get(MARK_PREFIX + id) !== undefined;
  let crashedId: string | undefined;
  return {
    async hasCrashed(id) {
      if (!isMarked(id)) return false;
      const isOpeningElsewhere = (await storage.claimedElsewhere()).has(id);
      // The other tab may have removed its mark and closed while the claims were being looked up.
      return !isOpeningElsewhere && isMarked(id);
    },
    async markWhileOpening(id) {
      const marked = new AbortController();
      const unmark = (): boolean => {
        if (crashedId !== id) storage.shared.set(MARK_PREFIX + id, undefined);
        marked.abort();
        return true;
      };
      await storage.claim(id, marked.signal);
      storage.shared.set(MARK_PREFIX + id, '');
      address.onLeave(unmark, marked.signal);
      void until(context, (state) => !stageOf(state)).then(() => clock.after(DRAWING_MS, unmark));
    },
    markAsCrashed(id) {
      crashedId = id;
      storage.shared.set(MARK_PREFIX + id, '');
    },
  };
}
