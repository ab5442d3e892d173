import { createStore, get, promisifyRequest } from 'idb-keyval';
import { type Autosave, type Summary, isAutosave, isSummary } from './records';
import { browserStorage } from './webStorage';

const INDEX_KEY = 'recent';
const RESCUE_PREFIX = 'rescue.';
const MOST_RECENT = 12;
/** The newest few always stay. Beyond them, networks that were only looked at go before edited ones. */
const ALWAYS_KEPT = 5;
/** A blocked database may never answer. */
const PATIENCE_MS = 4000;

const database = createStore('bierfluss', 'networks');

function patiently<Value>(use: () => Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    setTimeout(reject, PATIENCE_MS, new Error('IndexedDB did not answer.'));
    use().then(resolve, reject);
  });
}

const summariesIn = (index: unknown): Summary[] => (Array.isArray(index) ? index.filter(isSummary) : []);

export function recentAfterSaving(recent: Summary[], saved: Summary): Summary[] {
  const isReplaced = ({ id, checksum, isEdited }: Summary): boolean =>
    id === saved.id || (!isEdited && checksum !== undefined && checksum === saved.checksum);
  const list = [saved, ...recent.filter((summary) => !isReplaced(summary))].sort(
    (a, b) => b.savedAt - a.savedAt,
  );
  if (list.length <= MOST_RECENT) return list;
  return list.toSpliced(
    list.findLastIndex((summary, index) => index >= ALWAYS_KEPT && !summary.isEdited),
    1,
  );
}

/** One transaction writes the autosave and the list, so that tabs cannot undo each other's changes to it. */
export function archive(autosave: Autosave): Promise<void> {
  return database('readwrite', async (networks) => {
    const before = summariesIn(await promisifyRequest(networks.get(INDEX_KEY)));
    const after = recentAfterSaving(before, autosave.summary);
    networks.put(autosave, autosave.summary.id);
    networks.put(after, INDEX_KEY);
    for (const { id } of [...before, autosave.summary])
      if (!after.some((kept) => kept.id === id)) networks.delete(id);
    await promisifyRequest(networks.transaction);
    browserStorage.set(RESCUE_PREFIX + autosave.summary.id, undefined);
  });
}

/** A closing page cannot wait for IndexedDB, so its last change goes to localStorage. Says whether it fit. */
export function rescue(autosave: Autosave): boolean {
  return browserStorage.set(RESCUE_PREFIX + autosave.summary.id, JSON.stringify(autosave));
}

export function rescued(): Autosave[] {
  return browserStorage.keysStarting(RESCUE_PREFIX).flatMap((key) => {
    try {
      const autosave: unknown = JSON.parse(browserStorage.get(key) ?? '');
      return isAutosave(autosave) ? [autosave] : [];
    } catch {
      return [];
    }
  });
}

/** Newest first. `isReachable` is false if IndexedDB failed, and then only rescued networks are listed. */
export async function listRecent(): Promise<{ recent: Summary[]; isReachable: boolean }> {
  const stored = await patiently(() => get<unknown>(INDEX_KEY, database)).then(summariesIn, () => undefined);
  const recent = rescued().reduce((list, { summary }) => recentAfterSaving(list, summary), stored ?? []);
  return { recent, isReachable: stored !== undefined };
}

export async function retrieve(id: string): Promise<Autosave | undefined> {
  const found =
    rescued().find(({ summary }) => summary.id === id) ??
    (await patiently(() => get<unknown>(id, database)).catch(() => undefined));
  return isAutosave(found) ? found : undefined;
}
