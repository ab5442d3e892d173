import { shallow } from 'zustand/vanilla/shallow';
import { writeHash } from '../../formats/link/hash';
import type { Cancel } from '../../worker/clock';
import type { WorkspaceContext } from '../context';
import type { Deriving } from '../derived/deriving';
import { type Draft, draftOfText, isEmpty, lastGood } from '../document/draft';
import { newId } from '../ids';
import { current, layoutOf, upToDate } from '../state';
import { type Version, debounceMs, presentVersion, versionAsOpened } from '../version';
import { isSolutionHidden } from '../view/view';
import { MOST_RECENT } from './recent';
import { type Autosave, type Snapshot, type Summary, autosaveOf, hasUsersWork, stampOf } from './records';
import { rescueAutosave, writeAutosave } from './repository';
import { rememberAutosave, rememberId } from './tabSession';

// Saving at every keystroke would be too slow, but the user may open another document or close the tab at any
// moment. So each change only puts a snapshot of its document in a queue. The queue is written to the database
// after a pause, and to localStorage when the page closes (`repository.ts`). `recent.ts` has the rules that keep
// two tabs from overwriting each other, with an example.

/** Saves one document from this tab. Its name and the count of its writes make up each write's stamp. */
interface Writer {
  readonly name: string;
  serial: number;
  /** The id and the stamp of the autosave that it last wrote or opened. The next write is based on that. */
  id: string;
  stamp?: string;
  /** The version that this autosave holds. Unset while a write or a rescue may have replaced it. */
  saved?: Version;
}

export interface Autosaver {
  /** Never fails: it warns instead. */
  saveNow(): Promise<void>;
  /** The `saveId` for a document that is being opened from this autosave. */
  saveIdFor(summary: Summary): string;
  /** Notes that the draft was opened from this autosave, so that changes to it replace that one. */
  markRestored(draft: Draft, summary: Summary): void;
  /** The draft is not saved, unless the user changes it or comes back to it from another. */
  skipUntilChanged(draft: Draft): void;
  /** For a closing page. Says whether the present network is stored, and whether all the user's work is. */
  rescue(): { isPresentSafe: boolean; areEditsSafe: boolean };
  /** The id of the present document's autosave. */
  presentId(): string;
  /** Warns once, and then not again until a write has succeeded. */
  warnOfFailure(): void;
}

export function startAutosaver(context: WorkspaceContext, deriving: Deriving): Autosaver {
  const { get, clock, storage } = context;
  /** Both are keyed by `saveId`. The queue holds each document's latest unsaved snapshot, the oldest first. */
  const writers = new Map<string, Writer>();
  const queue = new Map<string, Snapshot>();
  let lastQueued: Snapshot | undefined;
  /** The last snapshot with no hand edits waiting to be written into its table. */
  let lastComplete: Snapshot | undefined;
  let skipped: Version | undefined;
  let claim: { id: string; control: AbortController } | undefined;
  let cancelTimer: Cancel | undefined;
  let runningSave = Promise.resolve();
  let waitingSave: Promise<void> | undefined;
  let hasWarned = false;

  const isPresent = ({ saveId }: Draft): boolean => saveId === get().history.present.saveId;
  const isQueued = (snapshot: Snapshot): boolean => queue.get(snapshot.draft.saveId) === snapshot;

  function writerOf({ saveId }: Draft): Writer {
    const writer = writers.get(saveId) ?? { id: saveId, name: newId(), serial: 0 };
    writers.set(saveId, writer);
    return writer;
  }

  /** Tells a reload, and other tabs, which autosave this tab is showing. */
  function announce({ id, stamp }: Writer): void {
    rememberAutosave(storage.tab, id, stamp);
    if (claim?.id === id) return;
    claim?.control.abort();
    claim = { id, control: new AbortController() };
    void storage.claim(id, claim.control.signal);
  }

  /**
   * A table is converted when a worker finds that it cannot hold a hand edit. By then it may have been saved with
   * that edit, and reopening it would convert it again. So the original is saved once more, without the edit.
   */
  function queueOriginal({ draft: { input, title, saveId }, version }: Snapshot): void {
    if (!input?.edits) return;
    const isSameTable =
      lastComplete?.draft.saveId === saveId && lastComplete.draft.input?.text === input.text;
    if (lastComplete && isSameTable) return void queue.set(saveId, lastComplete);
    const draft = { ...draftOfText({ ...input, edits: undefined }, title), saveId, isEdited: true };
    queue.set(saveId, { draft, version: { ...version, revision: draft.revision } });
  }

  function queueChange(): void {
    const state = get();
    const draft = state.history.present;
    const version = presentVersion(state);
    const total = current(state, 'result')?.solution.total;
    const isExercise = isSolutionHidden(state.view);
    // The list shows a network's size and total, so a version is queued again when it is read and when it is solved.
    const isKnown =
      shallow(version, lastQueued?.version) &&
      draft.isUnread === lastQueued?.draft.isUnread &&
      total === lastQueued?.total &&
      isExercise === lastQueued?.isExercise;
    if (isKnown || isEmpty(draft) || shallow(version, skipped)) return;
    skipped = undefined;

    // A converted document keeps its id but gets a new `saveId`.
    if (lastQueued?.draft.id === draft.id && !isPresent(lastQueued.draft)) queueOriginal(lastQueued);
    const network = lastGood(state.history)?.network;
    lastQueued = {
      draft,
      version,
      total,
      isExercise,
      stored: network && { network, layout: layoutOf(state) },
    };
    if (!draft.input?.edits) lastComplete = lastQueued;
    queue.delete(draft.saveId);
    queue.set(draft.saveId, lastQueued);
    announce(writerOf(draft));
    cancelTimer?.();
    cancelTimer = clock.after(debounceMs(draft), () => void saveNow());
  }

  function nextAutosave(snapshot: Snapshot, hash: string | undefined): Autosave {
    const writer = writerOf(snapshot.draft);
    const heading = { id: writer.id, writer: writer.name, serial: ++writer.serial, savedAt: clock.now() };
    return { ...autosaveOf(snapshot, hash, heading), basedOn: writer.stamp };
  }

  async function hashOf(snapshot: Snapshot): Promise<string | undefined> {
    const { draft, stored } = snapshot;
    const linked = isPresent(draft) ? await deriving.obtain('link') : undefined;
    if (linked || !stored || !isQueued(snapshot)) return linked;
    // If the worker fails, stalling the page for a moment is better than not saving.
    return context.queues.side.run('writeHash', stored).catch(() => writeHash(stored));
  }

  async function save(snapshot: Snapshot): Promise<void> {
    const { draft, version } = snapshot;
    const hash = await hashOf(snapshot);
    // If the document has changed meanwhile, the newer snapshot is saved instead.
    if (!isQueued(snapshot)) return;

    const writer = writerOf(draft);
    const isUnchanged = shallow(version, writer.saved);
    if (!isUnchanged) writer.saved = undefined;
    const entry = await writeAutosave(context, { autosave: nextAutosave(snapshot, hash), isUnchanged });
    // Text that was saved before it was read has to be saved again, with its network.
    const saved = isUnchanged || !draft.isUnread ? version : undefined;
    Object.assign(writer, { id: entry.id, stamp: stampOf(entry), saved });
    rememberId(storage.tab, draft.saveId, entry.id);
    if (isQueued(snapshot)) queue.delete(draft.saveId);
    if (isPresent(draft)) announce(writer);
    hasWarned = false;
  }

  async function saveAll(): Promise<void> {
    try {
      for (const snapshot of [...queue.values()]) await save(snapshot);
    } catch {
      warnOfFailure();
      // The next change tries again. Until then, earlier documents stay queued only as far as the list would keep them.
      const earlier = [...queue.values()].map(({ draft }) => draft).filter((draft) => !isPresent(draft));
      const worthKeeping = earlier.filter(hasUsersWork).slice(-MOST_RECENT);
      for (const draft of earlier) if (!worthKeeping.includes(draft)) queue.delete(draft.saveId);
      rescue();
    }
  }

  /** One save runs and at most one waits, or a silent database would build up a backlog of time-outs. */
  function saveNow(): Promise<void> {
    return (waitingSave ??= runningSave.then(() => {
      waitingSave = undefined;
      return (runningSave = saveAll());
    }));
  }

  /** Says how much of the snapshot is stored now. */
  function rescueOne(snapshot: Snapshot): 'all' | 'network' | 'nothing' {
    const { draft, stored, version } = snapshot;
    const writer = writerOf(draft);
    if (shallow(version, writer.saved)) return 'all';
    // A closing page cannot wait for a worker, so the network is encoded here if its link is not ready.
    const hash = (isPresent(draft) && upToDate(get(), 'link')) || (stored && writeHash(stored));
    const kept = rescueAutosave(storage.shared, nextAutosave(snapshot, hash));
    if (!kept) return 'nothing';
    writer.saved = undefined;
    if (isPresent(draft)) rememberAutosave(storage.tab, writer.id, stampOf(kept));
    return kept.writer === writer.name ? 'all' : 'network';
  }

  function rescue(): ReturnType<Autosaver['rescue']> {
    const outcomes = [...queue.values()].map((snapshot) => ({ ...snapshot, kept: rescueOne(snapshot) }));
    return {
      isPresentSafe: outcomes.every(({ draft, kept }) => kept !== 'nothing' || !isPresent(draft)),
      areEditsSafe: outcomes.every(({ draft, kept }) => kept === 'all' || !hasUsersWork(draft)),
    };
  }

  function warnOfFailure(): void {
    if (hasWarned) return;
    hasWarned = true;
    context.set({ warning: (m) => m.warnings.storageFailed });
  }

  context.subscribe(queueChange);
  context.address.onHide(() => void saveNow(), context.lifetime);
  context.lifetime.addEventListener('abort', () => claim?.control.abort());

  return {
    saveNow,
    rescue,
    warnOfFailure,
    presentId: () => writerOf(get().history.present).id,
    skipUntilChanged: (draft) => (skipped = versionAsOpened(draft)),
    saveIdFor(summary) {
      for (const [saveId, writer] of writers) if (isLatestOf(writer, summary)) return saveId;
      // If this tab has another version of the document in its history, the two are saved separately from now on.
      return writers.has(summary.id) ? newId() : summary.id;
    },
    markRestored(draft, summary) {
      Object.assign(writerOf(draft), {
        id: summary.id,
        stamp: stampOf(summary),
        saved: versionAsOpened(draft),
      });
    },
  };
}

/** Whether the writer last wrote or opened this autosave. After a rescue or a time-out, only the serial shows that. */
function isLatestOf({ name, serial, stamp }: Writer, summary: Summary): boolean {
  return stampOf(summary) === stamp || (summary.writer === name && summary.serial === serial);
}
