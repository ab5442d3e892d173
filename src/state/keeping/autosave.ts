import { shallow } from 'zustand/vanilla/shallow';
import { writeHash } from '../../formats/link/hash';
import type { LayoutKind } from '../../network/layoutKind';
import type { Cancel } from '../../worker/clock';
import type { Core } from '../core';
import type { Deriving } from '../derived/deriving';
import { type Draft, draftOfText, isEmpty, lastGood } from '../document/draft';
import { newId } from '../ids';
import { settlingTime } from '../settling';
import { current, layoutOf, upToDate } from '../state';
import type { Archive } from './archive';
import type { Bookmark } from './bookmark';
import { MOST_RECENT } from './recent';
import { type Autosave, type Snapshot, type Summary, autosaveOf, stampOf } from './records';

/** What the user has made of a document. Reading and solving do not change it. */
interface Version {
  readonly revision: symbol;
  readonly layout?: LayoutKind;
}

/** Where one of this tab's documents is kept. */
interface Shelf {
  readonly writer: string;
  serial: number;
  /** The autosave's id: the document's own, until another tab's work has to be kept beside it. */
  id: string;
  stamp?: string;
  /** The version that the autosave with that stamp holds. */
  holds?: Version;
}

interface Unsaved extends Snapshot {
  readonly version: Version;
}

export interface Autosaving {
  /** Never fails: it warns instead. */
  saveNow(): Promise<void>;
  /** The `saveId` for a document that is coming back from this autosave. */
  identityFor(summary: Summary): string;
  /** The draft is what the autosave holds. */
  adopt(draft: Draft, summary: Summary): void;
  /** The draft needs no saving, unless the user changes it or comes back to it. */
  spare(draft: Draft): void;
  /** For a closing page. Says whether the present network is safe, and whether every edit is. */
  rescue(): { isPresentSafe: boolean; areEditsSafe: boolean };
  /** The id of the present document's autosave. */
  presentId(): string;
  warn(): void;
}

export function startAutosave(
  core: Core,
  deriving: Deriving,
  archive: Archive,
  bookmark: Bookmark,
): Autosaving {
  const { get, clock, storage } = core;
  const shelves = new Map<string, Shelf>();
  /** The latest version of each document that is not yet in the database, the oldest first. */
  const unsaved = new Map<string, Unsaved>();
  let seen: object | undefined;
  /** The last version that was noticed, and the last one whose text had all its edits. */
  let noticed: Unsaved | undefined;
  let written: Unsaved | undefined;
  let spared: Version | undefined;
  let claim: { id: string; control: AbortController } | undefined;
  let cancelTimer: Cancel | undefined;
  let round = Promise.resolve();
  let nextRound: Promise<void> | undefined;
  let hasWarned = false;

  const isPresent = (id: string): boolean => id === get().history.present.saveId;

  function shelfOf(id: string): Shelf {
    const shelf = shelves.get(id) ?? { id, writer: newId(), serial: 0 };
    shelves.set(id, shelf);
    return shelf;
  }

  /** Tells a reload, and other tabs, which autosave this tab is showing. */
  function announce({ id, stamp }: Shelf): void {
    bookmark.setAutosave(id, stamp);
    if (claim?.id === id) return;
    claim?.control.abort();
    claim = { id, control: new AbortController() };
    void storage.claim(id, claim.control.signal);
  }

  /** A table that is converted may have been saved with the very edits that it cannot hold. They are taken out. */
  function keepOriginal({ draft: { input, title, saveId }, version }: Unsaved): void {
    if (!input?.edits) return;
    const draft = { ...draftOfText({ ...input, edits: undefined }, title), saveId, isEdited: true };
    const isKnown = written?.draft.saveId === saveId && written.draft.input?.text === input.text;
    unsaved.set(
      saveId,
      written && isKnown ? written : { draft, version: { ...version, revision: draft.revision } },
    );
  }

  function notice(): void {
    const state = get();
    const draft = state.history.present;
    const version = { revision: draft.revision, layout: state.view.layout };
    const total = current(state, 'result')?.solution.total;
    const now = { ...version, isUnread: draft.isUnread, total };
    if (isEmpty(draft) || shallow(version, spared) || shallow(now, seen)) return;
    [seen, spared] = [now, undefined];

    const network = lastGood(state.history)?.network;
    if (noticed?.draft.id === draft.id && noticed.draft.saveId !== draft.saveId) keepOriginal(noticed);
    noticed = { draft, version, total, stored: network && { network, layout: layoutOf(state) } };
    if (!draft.input?.edits) written = noticed;
    unsaved.delete(draft.saveId);
    unsaved.set(draft.saveId, noticed);
    announce(shelfOf(draft.saveId));
    cancelTimer?.();
    cancelTimer = clock.after(settlingTime(draft), () => void saveNow());
  }

  function autosaveFor(snapshot: Snapshot, hash: string | undefined): Autosave {
    const shelf = shelfOf(snapshot.draft.saveId);
    const heading = { id: shelf.id, writer: shelf.writer, serial: ++shelf.serial, savedAt: clock.now() };
    return { ...autosaveOf(snapshot, hash, heading), basedOn: shelf.stamp };
  }

  const isLatest = (snapshot: Unsaved): boolean => unsaved.get(snapshot.draft.saveId) === snapshot;

  async function hashOf(snapshot: Unsaved): Promise<string | undefined> {
    const { draft, stored } = snapshot;
    const linked = isPresent(draft.saveId) ? await deriving.obtain('link') : undefined;
    if (linked || !stored || !isLatest(snapshot)) return linked;
    // Without a worker a moment's stall is better than no autosave.
    return core.lanes.side.run('writeHash', stored).catch(() => writeHash(stored));
  }

  async function save(snapshot: Unsaved): Promise<void> {
    const { draft, version } = snapshot;
    const hash = await hashOf(snapshot);
    // A newer version has its own turn coming, and must not be overtaken by this one.
    if (!isLatest(snapshot)) return;

    const shelf = shelfOf(draft.saveId);
    const isUnchanged = shallow(version, shelf.holds);
    shelf.holds = isUnchanged ? version : undefined;
    const line = await archive.write({ autosave: autosaveFor(snapshot, hash), isUnchanged });
    // Text that was saved unread is saved again with its network.
    const holds = isUnchanged || !draft.isUnread ? version : undefined;
    Object.assign(shelf, { id: line.id, stamp: stampOf(line), holds });
    if (isLatest(snapshot)) unsaved.delete(draft.saveId);
    if (isPresent(draft.saveId)) announce(shelf);
    hasWarned = false;
  }

  async function saveAll(): Promise<void> {
    try {
      for (const snapshot of [...unsaved.values()]) await save(snapshot);
    } catch {
      warn();
      // They wait for the next change, but no more of them than the list would hold.
      const waiting = [...unsaved].filter(([id]) => !isPresent(id));
      const worthKeeping = waiting.filter(([, { draft }]) => isWork(draft)).slice(-MOST_RECENT);
      for (const entry of waiting) if (!worthKeeping.includes(entry)) unsaved.delete(entry[0]);
      rescue();
    }
  }

  /** One round runs and at most one waits, or a silent database would build up a backlog of time-outs. */
  function saveNow(): Promise<void> {
    return (nextRound ??= round.then(() => {
      nextRound = undefined;
      return (round = saveAll());
    }));
  }

  function rescueOne(snapshot: Unsaved): 'all' | 'network' | 'nothing' {
    const { draft, stored, version } = snapshot;
    const shelf = shelfOf(draft.saveId);
    if (shallow(version, shelf.holds)) return 'all';
    const linked = isPresent(draft.saveId) ? upToDate(get(), 'link') : undefined;
    const kept = archive.rescue(autosaveFor(snapshot, linked ?? (stored && writeHash(stored))));
    if (!kept) return 'nothing';
    shelf.holds = undefined;
    if (isPresent(draft.saveId)) bookmark.setAutosave(shelf.id, stampOf(kept));
    return kept.writer === shelf.writer ? 'all' : 'network';
  }

  function rescue(): ReturnType<Autosaving['rescue']> {
    const outcomes = [...unsaved.values()].map((snapshot) => ({ ...snapshot, kept: rescueOne(snapshot) }));
    return {
      isPresentSafe: outcomes.every(({ draft, kept }) => kept !== 'nothing' || !isPresent(draft.saveId)),
      areEditsSafe: outcomes.every(({ draft, kept }) => kept === 'all' || !isWork(draft)),
    };
  }

  function warn(): void {
    if (hasWarned) return;
    hasWarned = true;
    core.set({ warning: (m) => m.warnings.storageFailed });
  }

  core.subscribe(notice);
  core.address.onHide(() => void saveNow(), core.lifetime);
  core.lifetime.addEventListener('abort', () => claim?.control.abort());

  return {
    saveNow,
    rescue,
    warn,
    presentId: () => shelfOf(get().history.present.saveId).id,
    spare: ({ revision, opensAs }) => (spared = { revision, layout: opensAs }),
    identityFor(summary) {
      // If another tab has written to it since, the history's versions of it are by now another document.
      const [known] = [...shelves].find(([, shelf]) => isOnShelf(summary, shelf)) ?? [];
      return known ?? (shelves.has(summary.id) ? newId() : summary.id);
    },
    adopt({ saveId, revision, opensAs }, summary) {
      Object.assign(shelfOf(saveId), {
        id: summary.id,
        stamp: stampOf(summary),
        holds: { revision, layout: opensAs },
      });
    },
  };
}

const isWork = ({ isEdited, givenAnswer }: Draft): boolean => isEdited || Boolean(givenAnswer);

/** An earlier write that another tab kept alive is no longer this shelf's. */
const isOnShelf = (summary: Summary, { writer, serial, stamp }: Shelf): boolean =>
  stampOf(summary) === stamp || (summary.writer === writer && summary.serial === serial);
