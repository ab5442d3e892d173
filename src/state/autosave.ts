import { writeHash } from '../formats/link/hash';
import { archive, rescue } from './archive';
import type { Draft } from './draft';
import { onDraftChange, settlingTime } from './following';
import { hashFor } from './links';
import { autosaveOf } from './records';
import { store } from './store';
import { tabStorage } from './webStorage';

/** The tab's own autosave, which a reload brings back. */
export const OWN_RECORD_KEY = 'record';

/** The latest draft of each document that is not yet safe in IndexedDB. */
const unsaved = new Map<string, Draft>();
let timer: ReturnType<typeof setTimeout> | undefined;
let saving = Promise.resolve();
let hasWarned = false;

export function warnOfStorage(): void {
  if (!hasWarned) store.setState({ warning: (m) => m.warnings.storageFailed });
  hasWarned = true;
}

/** Each document is saved under its own id, which no other tab has, so nothing is overwritten. */
export function startAutosave(isAlreadySafe: (draft: Draft) => boolean): void {
  onDraftChange((draft) => {
    if (isAlreadySafe(draft) || (!draft.network && !draft.input)) return;
    unsaved.set(draft.documentId, draft);
    tabStorage.set(OWN_RECORD_KEY, draft.documentId);
    clearTimeout(timer);
    timer = setTimeout(() => void saveNow(), settlingTime(draft));
  });
  addEventListener('pagehide', rescueUnsaved);
  document.addEventListener('visibilitychange', () => document.hidden && void saveNow());
  addEventListener('beforeunload', (event) => rescueUnsaved() || event.preventDefault());
}

export function saveNow(): Promise<void> {
  return (saving = saving.then(async () => {
    for (const [id, draft] of [...unsaved]) {
      const hash = draft.network && (await hashFor({ network: draft.network, layout: draft.layout }));
      if (draft.network && !hash) continue;
      try {
        await archive(autosaveOf(draft, id, hash));
        if (unsaved.get(id) === draft) unsaved.delete(id);
      } catch {
        warnOfStorage();
        // Only the open document is worth holding on to for another try.
        if (id !== store.getState().history.present.documentId) unsaved.delete(id);
      }
    }
  }));
}

/** Says whether every edit is safe. */
function rescueUnsaved(): boolean {
  const losses = [...unsaved].filter(([id, draft]) => {
    const hash = draft.network && writeHash({ network: draft.network, layout: draft.layout });
    return !rescue(autosaveOf(draft, id, hash)) && !rescue(autosaveOf(draft, id, hash, 0)) && draft.isEdited;
  });
  return losses.length === 0;
}
