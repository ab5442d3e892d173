import { type Autosave, type Summary, stampOf, standInFor } from './records';

// The list of recent networks, as plain functions. A write replaces only the very version that it grew from,
// and only if no other tab is showing that. Otherwise it is listed beside it, so no tab undoes another's work.

export const MOST_RECENT = 12;
/** Networks that were only looked at make way for edited ones, down to this many. */
const FEWEST_LOOKED_AT = 3;

export interface Write {
  readonly autosave: Autosave;
  /** The document was only opened again, so the version that it is based on will do. */
  readonly isUnchanged?: boolean;
}

export interface Placed {
  /** Newest first. */
  readonly recent: Summary[];
  /** The line that now stands for the write. */
  readonly line: Summary;
  /** Whether the autosave itself has to be stored, under that line's id. */
  readonly isNew: boolean;
}

export function place(recent: Summary[], { autosave, isUnchanged }: Write, claimed: Set<string>): Placed {
  const { summary, basedOn } = autosave;
  const listed = (line: Summary, isNew: boolean, before = recent): Placed => ({
    recent: withLine(before, line, claimed),
    line,
    isNew,
  });

  // A write that was given up on may have landed after all, so a writer's own last line counts as its base.
  const [own] = recent
    .filter(({ writer }) => writer !== undefined && writer === summary.writer)
    .sort((a, b) => (b.serial ?? 0) - (a.serial ?? 0));
  if (own && (own.serial ?? 0) >= (summary.serial ?? 0)) return { recent, line: own, isNew: false };

  const base = recent.find((line) => stampOf(line) === (summary.writer ? basedOn : summary.id));
  if (base && isUnchanged) return listed(reopened(base, summary), false);
  const replaced = own ?? base;
  const sideId = summary.writer ? stampOf(summary) : `${summary.id}-${summary.savedAt}`;
  if (!replaced)
    return listed({ ...summary, id: recent.some(({ id }) => id === summary.id) ? sideId : summary.id }, true);
  if (!claimed.has(replaced.id)) return listed({ ...summary, id: replaced.id }, true);
  const marked = recent.map((line) => (line === replaced ? { ...line, isSuperseded: true } : line));
  return listed({ ...summary, id: sideId }, true, marked);
}

/** Reading and solving it again may have told more than was known when it was saved. */
function reopened(
  line: Summary,
  { savedAt, checksum, textSum, format, points, beers, total }: Summary,
): Summary {
  return {
    ...line,
    savedAt,
    isSuperseded: undefined,
    ...(checksum && { checksum, textSum, format, points, beers, total: total ?? line.total }),
  };
}

/** Whether a line that was only looked at holds nothing that the added one lacks. */
function isCopyOf(added: Summary, { isEdited, checksum, textSum }: Summary): boolean {
  if (isEdited || checksum !== added.checksum) return false;
  return textSum === undefined ? checksum !== undefined : textSum === added.textSum;
}

/** Whether a line only stood in for an earlier version of the added one. */
function isStandInOf(added: Summary, { writer, serial = 0 }: Summary): boolean {
  return writer === standInFor(added.writer) && serial < (added.serial ?? 0);
}

function withLine(recent: Summary[], added: Summary, claimed: Set<string>): Summary[] {
  const isSpare = (line: Summary): boolean =>
    !claimed.has(line.id) && (line.isSuperseded || isCopyOf(added, line) || isStandInOf(added, line));
  const others = recent.filter((line) => line.id !== added.id && !isSpare(line));
  // The added line goes first whatever its time, so that a clock that was set back cannot push it out.
  const lines = [added, ...others];
  const edited = lines.filter(({ isEdited }) => isEdited).slice(0, MOST_RECENT);
  const room = Math.max(FEWEST_LOOKED_AT, MOST_RECENT - edited.length);
  const kept = new Set([...edited, ...lines.filter(({ isEdited }) => !isEdited).slice(0, room)]);
  return lines.filter((line) => kept.has(line) || claimed.has(line.id));
}
