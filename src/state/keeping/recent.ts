import { type Autosave, type Summary, networkOnlyWriter, stampOf } from './records';

// All tabs share one list of autosaves, and two of them may have the same document open. Neither may overwrite
// the other's edits, or the version that the other needs for a reload. Yet a document that is edited over many
// visits should be listed once.
//
// So each write has a unique stamp, and names the stamp that it is based on. Each tab also claims the autosave
// that it shows. A write replaces its base only if that is still listed and no other tab claims it. Otherwise
// it is stored beside it, under a new id. With two tabs, A and B:
//
//                                   Stamp   Based on   The list afterwards, as id: stamp
//   A pastes a network              A-1                x: A-1
//   A edits it                      A-2     A-1        x: A-2
//   B opens it, and claims x                           x: A-2
//   A edits it, but x is claimed    A-3     A-2        y: A-3, x: A-2 (superseded)
//   B edits it, and A claims y      B-1     A-2        x: B-1, y: A-3
//
// If B had closed without an edit, the next write would have dropped the superseded x.

export const MOST_RECENT = 12;
/** Networks that were only looked at make way for edited ones, down to this many. */
const FEWEST_LOOKED_AT = 3;

export interface Write {
  readonly autosave: Autosave;
  /** The document was only opened again. If its base is still listed, that just moves to the top. */
  readonly isUnchanged?: boolean;
}

interface Placement {
  /** Newest first. */
  readonly recent: Summary[];
  /** The list's entry for the write. Its id may differ from the one that the write asked for. */
  readonly entry: Summary;
  /** False if the database already holds this version, or a later one by the same writer. */
  readonly needsStoring: boolean;
}

/** The list after a write. `claimed` holds the ids that other tabs claim. */
export function place(recent: Summary[], { autosave, isUnchanged }: Write, claimed: Set<string>): Placement {
  const { summary, basedOn } = autosave;
  const storedAs = (id: string, list = recent): Placement => {
    const entry = { ...summary, id };
    return { recent: withEntry(list, entry, claimed), entry, needsStoring: true };
  };

  // A writer's own last entry counts as its base too: a write that timed out may have succeeded after all.
  const [own] = recent
    .filter(({ writer }) => writer !== undefined && writer === summary.writer)
    .sort((a, b) => (b.serial ?? 0) - (a.serial ?? 0));
  const isOutdated = own && (own.serial ?? 0) >= (summary.serial ?? 0);
  if (isOutdated) return { recent, entry: own, needsStoring: false };

  // A rescue from the first release has no writer, and is based on the autosave with its id.
  const base = recent.find((entry) => stampOf(entry) === (summary.writer ? basedOn : summary.id));
  if (base && isUnchanged) {
    const entry = reopened(base, summary);
    return { recent: withEntry(recent, entry, claimed), entry, needsStoring: false };
  }

  const replaced = own ?? base;
  const unusedId = summary.writer ? stampOf(summary) : `${summary.id}-${summary.savedAt}`;
  if (!replaced) return storedAs(recent.some(({ id }) => id === summary.id) ? unusedId : summary.id);
  if (!claimed.has(replaced.id)) return storedAs(replaced.id);
  const marked = recent.map((entry) => (entry === replaced ? { ...entry, isSuperseded: true } : entry));
  return storedAs(unusedId, marked);
}

/** The entry may have been saved before its text was read or solved, so it takes over what is known by now. */
function reopened(entry: Summary, now: Summary): Summary {
  const { savedAt, checksum, textSum, format, points, beers, isExercise } = now;
  const known = checksum && { checksum, textSum, format, points, beers };
  const total = isExercise ? undefined : (now.total ?? entry.total);
  return { ...entry, ...known, total, isExercise, savedAt, isSuperseded: undefined };
}

/** Whether an entry was only looked at, and holds nothing that the added one lacks. */
function isCopyOf(added: Summary, { isEdited, checksum, textSum }: Summary): boolean {
  if (isEdited || checksum !== added.checksum) return false;
  return textSum === undefined ? checksum !== undefined : textSum === added.textSum;
}

/** Whether an entry is an earlier version of the added one that was rescued without its text. */
function isNetworkOnlyRescueOf(added: Summary, { writer, serial = 0 }: Summary): boolean {
  return writer === networkOnlyWriter(added.writer) && serial < (added.serial ?? 0);
}

/** Puts the entry on top, and drops those that are redundant or past the limits. A claimed entry always stays. */
function withEntry(recent: Summary[], added: Summary, claimed: Set<string>): Summary[] {
  const isRedundant = (entry: Summary): boolean =>
    entry.isSuperseded || isCopyOf(added, entry) || isNetworkOnlyRescueOf(added, entry);
  const others = recent.filter((entry) => entry.id !== added.id);
  // The list is not sorted by time, or a clock that was set back could push the added entry out.
  const entries = [added, ...others.filter((entry) => claimed.has(entry.id) || !isRedundant(entry))];
  const edited = entries.filter(({ isEdited }) => isEdited).slice(0, MOST_RECENT);
  const room = Math.max(FEWEST_LOOKED_AT, MOST_RECENT - edited.length);
  const kept = new Set([...edited, ...entries.filter(({ isEdited }) => !isEdited).slice(0, room)]);
  return entries.filter((entry) => kept.has(entry) || claimed.has(entry.id));
}
