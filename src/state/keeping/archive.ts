import type { Surroundings } from '../surroundings';
import { type Write, place } from './recent';
import { type Autosave, type Summary, isAutosave, isSummary, stampOf, withoutText } from './records';

// Autosaves live in the database, beside the list of them. A closing page cannot wait for the database, so it
// leaves a rescued autosave in the shared storage. Reading counts those in, and the next write moves them over.

const LIST_KEY = 'recent';
const RESCUE_PREFIX = 'rescue.';
/** A blocked database may never answer. */
const PATIENCE_MS = 4000;

export interface Listing {
  /** Newest first. */
  readonly recent: Summary[];
  /** If not, only rescued autosaves are listed. */
  readonly isReachable: boolean;
  /** Undefined if the autosave is corrupt. Fails if the database does. */
  retrieve(line: Summary): Promise<Autosave | undefined>;
}

export interface Archive {
  /** Gives the line that stands for the autosave. Fails if the database does, or is silent for too long. */
  write(write: Write): Promise<Summary>;
  /** Gives the summary of what fit, which may be a stand-in without the text. */
  rescue(autosave: Autosave): Summary | undefined;
  list(): Promise<Listing>;
}

interface Rescued {
  readonly key: string;
  readonly text: string;
  readonly autosave: Autosave;
}

interface Filed {
  readonly recent: Summary[];
  /** The autosaves to store, by id. */
  readonly added: Map<string, Autosave>;
  readonly lastLine?: Summary;
}

const linesIn = (list: unknown): Summary[] => (Array.isArray(list) ? list.filter(isSummary) : []);

function file(before: Summary[], writes: Write[], claimed: Set<string>): Filed {
  return writes.reduce<Filed>(
    ({ recent: soFar, added }, write) => {
      const { recent, line, isNew } = place(soFar, write, claimed);
      if (isNew) added.set(line.id, { ...write.autosave, summary: line });
      return { recent, added, lastLine: line };
    },
    { recent: before, added: new Map() },
  );
}

export function createArchive({ storage, clock }: Surroundings): Archive {
  const { database, shared } = storage;

  function patiently<Value>(use: () => Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const cancel = clock.after(PATIENCE_MS, () => reject(new Error('The database did not answer.')));
      use().then(resolve, reject).finally(cancel);
    });
  }

  function rescued(): Rescued[] {
    const found = shared.keysStarting(RESCUE_PREFIX).flatMap((key) => {
      const text = shared.get(key) ?? '';
      try {
        const autosave: unknown = JSON.parse(text);
        return isAutosave(autosave) ? [{ key, text, autosave }] : [];
      } catch {
        return [];
      }
    });
    return found.sort((a, b) => a.autosave.summary.savedAt - b.autosave.summary.savedAt);
  }

  async function write(wanted: Write): Promise<Summary> {
    const claimed = await storage.claimedElsewhere();
    let moved: Rescued[] = [];
    let line = wanted.autosave.summary;
    await database.update(LIST_KEY, (list) => {
      const before = linesIn(list);
      moved = rescued();
      const { recent, added, lastLine = line } = file(before, [...moved, wanted], claimed);
      line = lastLine;
      const changes = new Map<string, unknown>([...added, [LIST_KEY, recent]]);
      for (const id of [...before.map((gone) => gone.id), ...added.keys()])
        if (!recent.some((kept) => kept.id === id)) changes.set(id, undefined);
      return changes;
    });
    for (const { key, text } of moved) if (shared.get(key) === text) shared.set(key, undefined);
    return line;
  }

  function rescue(autosave: Autosave): Summary | undefined {
    const keyOf = ({ summary }: Autosave): string => RESCUE_PREFIX + summary.writer;
    const fits = (form: Autosave): boolean => shared.set(keyOf(form), JSON.stringify(form));
    const drop = (isSpare: (summary: Summary) => boolean): void => {
      for (const other of rescued())
        if (other.key !== keyOf(autosave) && isSpare(other.autosave.summary))
          shared.set(other.key, undefined);
    };
    // While the database is failing nothing moves them over, so they keep to the list's limits here.
    const listed = file([], rescued(), new Set()).recent.map(stampOf);
    drop((summary) => !listed.includes(stampOf(summary)));
    if (fits(autosave)) return autosave.summary;
    drop(({ isEdited }) => autosave.summary.isEdited && !isEdited);
    return [autosave, withoutText(autosave)].find(fits)?.summary;
  }

  return {
    write: (wanted) => patiently(() => write(wanted)),
    rescue,
    async list() {
      // Taken first: another tab may move them over while the list is on its way.
      const waiting = rescued();
      const [list, claimed] = await Promise.all([
        patiently(() => database.read(LIST_KEY)).then(linesIn, () => undefined),
        waiting.length > 0 ? storage.claimedElsewhere() : new Set<string>(),
      ]);
      const { recent, added } = file(list ?? [], waiting, claimed);
      return {
        recent,
        isReachable: list !== undefined,
        async retrieve(line) {
          const held = added.get(line.id);
          if (held && stampOf(held.summary) === stampOf(line)) return held;
          const found = await patiently(() => database.read(line.id));
          return isAutosave(found) ? found : undefined;
        },
      };
    },
  };
}
