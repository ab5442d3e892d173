import type { Clock } from '../../worker/clock';
import type { SmallStorage, Surroundings } from '../surroundings';
import { type Write, place } from './recent';
import { type Autosave, type Summary, isAutosave, isSummary, stampOf, withoutText } from './records';

// Autosaves and their list are kept in IndexedDB, which is roomy but asynchronous, so a closing page cannot wait
// for it. That page writes its autosave to localStorage instead, which is called a rescue. So does a page whose
// database fails. Reading the list includes the rescues, and the next write by any tab moves them to the database.

const LIST_KEY = 'recent';
const RESCUE_PREFIX = 'rescue.';
/** A blocked database may never answer. */
const TIMEOUT_MS = 4000;

export interface RecentList {
  /** Newest first. */
  readonly recent: Summary[];
  /** Whether the database answered. If not, only the rescues are listed. */
  readonly isReachable: boolean;
  /** Undefined if the autosave is corrupt or gone. Fails if the database does. */
  retrieve(entry: Summary): Promise<Autosave | undefined>;
}

interface Rescue extends Write {
  readonly key: string;
  readonly json: string;
}

const entriesIn = (list: unknown): Summary[] => (Array.isArray(list) ? list.filter(isSummary) : []);

function withTimeout<Value>(clock: Clock, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(TIMEOUT_MS, () => reject(new Error('The database did not answer.')));
    work.then(resolve, reject).finally(cancel);
  });
}

/** Oldest first. */
function rescuesIn(shared: SmallStorage): Rescue[] {
  const found = shared.keysStarting(RESCUE_PREFIX).flatMap((key) => {
    const json = shared.get(key) ?? '';
    try {
      const autosave: unknown = JSON.parse(json);
      return isAutosave(autosave) ? [{ key, json, autosave }] : [];
    } catch {
      return [];
    }
  });
  return found.sort((a, b) => a.autosave.summary.savedAt - b.autosave.summary.savedAt);
}

/** The list after all these writes, the autosaves that they add by id, and each write's entry. */
function placeAll(
  recent: Summary[],
  writes: Write[],
  claimed: Set<string>,
): { recent: Summary[]; added: Map<string, Autosave>; entries: Summary[] } {
  const added = new Map<string, Autosave>();
  const entries = writes.map((write) => {
    const { entry, needsStoring, recent: after } = place(recent, write, claimed);
    if (needsStoring) added.set(entry.id, { ...write.autosave, summary: entry });
    recent = after;
    return entry;
  });
  return { recent, added, entries };
}

/** Gives the autosave's entry in the list. Fails if the database does, or is silent for too long. */
export function writeAutosave({ storage, clock }: Surroundings, write: Write): Promise<Summary> {
  const { database, shared } = storage;
  const writeWithRescues = async (claimed: Set<string>): Promise<Summary> => {
    let rescues: Rescue[] = [];
    let entry = write.autosave.summary;
    await database.update(LIST_KEY, (list) => {
      const before = entriesIn(list);
      rescues = rescuesIn(shared);
      const { recent, added, entries } = placeAll(before, [...rescues, write], claimed);
      entry = entries[rescues.length];
      const changes = new Map<string, unknown>([...added, [LIST_KEY, recent]]);
      for (const id of [...before.map((listed) => listed.id), ...added.keys()])
        if (!recent.some((kept) => kept.id === id)) changes.set(id, undefined);
      return changes;
    });
    // A rescue that its tab has written anew in the meantime must stay.
    for (const { key, json } of rescues) if (shared.get(key) === json) shared.set(key, undefined);
    return entry;
  };
  return withTimeout(clock, storage.claimedElsewhere().then(writeWithRescues));
}

/** Gives the summary of what there was room for: the autosave, its network without the text, or nothing. */
export function rescueAutosave(shared: SmallStorage, autosave: Autosave): Summary | undefined {
  const keyOf = ({ summary }: Autosave): string => RESCUE_PREFIX + summary.writer;
  const tryToStore = (form: Autosave): boolean => shared.set(keyOf(form), JSON.stringify(form));
  const dropOthers = (mayGo: (summary: Summary) => boolean): void => {
    for (const other of rescuesIn(shared))
      if (other.key !== keyOf(autosave) && mayGo(other.autosave.summary)) shared.set(other.key, undefined);
  };
  // While the database is failing, nothing moves the rescues away. So the list's limits are applied here too.
  const listed = placeAll([], rescuesIn(shared), new Set()).recent.map(stampOf);
  dropOthers((summary) => !listed.includes(stampOf(summary)));
  if (tryToStore(autosave)) return autosave.summary;
  if (autosave.summary.isEdited) dropOthers(({ isEdited }) => !isEdited);
  return [autosave, withoutText(autosave)].find(tryToStore)?.summary;
}

export async function listAutosaves({ storage, clock }: Surroundings): Promise<RecentList> {
  const read = (key: string): Promise<unknown> => withTimeout(clock, storage.database.read(key));
  // The rescues are read first, since another tab may move them to the database just after the list is read.
  const rescues = rescuesIn(storage.shared);
  const [list, claimed] = await Promise.all([
    read(LIST_KEY).then(entriesIn, () => undefined),
    rescues.length > 0 ? storage.claimedElsewhere() : new Set<string>(),
  ]);
  const { recent, added } = placeAll(list ?? [], rescues, claimed);
  return {
    recent,
    isReachable: list !== undefined,
    async retrieve(entry) {
      const rescued = added.get(entry.id);
      if (rescued && stampOf(rescued.summary) === stampOf(entry)) return rescued;
      const found = await read(entry.id);
      return isAutosave(found) ? found : undefined;
    },
  };
}
