import { carriesView } from '../../formats/link/hash';
import type { Core } from '../core';
import type { Draft } from '../document/draft';
import type { Archive, Listing } from '../keeping/archive';
import type { Autosaving } from '../keeping/autosave';
import type { Bookmark } from '../keeping/bookmark';
import type { CrashGuard } from '../keeping/crashGuard';
import { type Summary, draftsFrom } from '../keeping/records';
import { viewFrom } from '../view/linking';
import type { AddressBar } from './addressBar';
import { exampleDraft } from './loaders';
import type { Load } from './opening';

export interface Keeping {
  readonly archive: Archive;
  readonly autosaving: Autosaving;
  readonly bookmark: Bookmark;
  readonly crashGuard: CrashGuard;
}

export interface Restoring {
  /** What a page opens by itself. */
  readonly loadAtStart: Load;
  loadRecent(id: string): Load;
}

export function createRestoring(core: Core, keeping: Keeping, addressBar: AddressBar): Restoring {
  const { archive, autosaving, bookmark, crashGuard } = keeping;

  /** Undefined if it is no longer listed. No steps, and a warning that says why, if it cannot be had. */
  async function restore(listing: Listing, line: Summary, signal: AbortSignal): Promise<Draft[] | undefined> {
    const autosave = await listing.retrieve(line).catch(() => 'unreachable' as const);
    signal.throwIfAborted();
    if (autosave === 'unreachable') {
      autosaving.warn();
      return [];
    }
    // A version that another tab has replaced is kept only while it is shown, which a reloading tab's is not.
    if (!autosave && !(await archive.list()).recent.some(({ id }) => id === line.id)) return undefined;
    await crashGuard.watch(line.id);
    const linked = autosave?.hash
      ? await core.lanes.solver.run('readHash', autosave.hash, signal)
      : undefined;
    const stored = linked?.value && 'network' in linked.value ? linked.value : undefined;
    const drafts = autosave ? draftsFrom(autosave, stored, autosaving.identityFor(autosave.summary)) : [];
    const restored = drafts.at(-1);
    if (autosave && restored) autosaving.adopt(restored, autosave.summary);
    else core.set({ warning: (m) => m.warnings.corruptAutosave });
    return drafts;
  }

  async function restoreUnasked(listing: Listing, line: Summary, signal: AbortSignal): Promise<Draft[]> {
    if (!(await crashGuard.isSuspect(line.id))) return (await restore(listing, line, signal)) ?? [];
    core.set({ warning: (m) => m.warnings.notRestored });
    return [];
  }

  /** It is saved only once it changes, and keeps the plain address, which is the one to bookmark. */
  function welcome(): Draft[] {
    const draft = exampleDraft('bavaria');
    autosaving.spare(draft);
    if (!core.address.readHash()) addressBar.vouchFor(draft);
    return [draft];
  }

  /** The tab's own autosave has the text and the answer too, so it goes before a link to the same document. */
  async function loadWithLink(hash: string, signal: AbortSignal): ReturnType<Load> {
    const left = bookmark.read();
    const listing = left.hasAutosave ? await archive.list() : undefined;
    const own = listing && left.find(listing.recent);
    if (!listing || !own) return addressBar.load(signal);
    // Another link to the same network may bring another answer, so one with a view counts only on a reload.
    const hasItsNetwork = own.line.checksum !== undefined && hash.endsWith(`.${own.line.checksum}`);
    const isItsLink = hasItsNetwork && (core.address.wasReloaded || !carriesView(hash));
    // A reload can catch the bar before it has followed the last edit.
    const isBehindIt = core.address.wasReloaded && left.isAhead && own.isAsLeft;
    if (!isItsLink && !isBehindIt) return addressBar.load(signal);

    const wasSuspect = await crashGuard.isSuspect(own.line.id);
    const drafts = await restoreUnasked(listing, own.line, signal);
    if (isItsLink) drafts.forEach(addressBar.vouchFor);
    const linked =
      isItsLink && carriesView(hash)
        ? (await core.lanes.solver.run('readHash', hash, signal)).value
        : undefined;
    const view = linked && 'view' in linked ? linked.view : undefined;
    if (drafts.length > 0) return drafts.map((draft) => ({ ...draft, opensWith: view && viewFrom(view) }));
    return wasSuspect ? welcome() : addressBar.load(signal);
  }

  async function loadWithoutLink(signal: AbortSignal): ReturnType<Load> {
    const left = bookmark.read();
    if (left.isWelcome) return welcome();
    const listing = await archive.list();
    signal.throwIfAborted();
    if (!listing.isReachable) autosaving.warn();
    const line = left.find(listing.recent)?.line ?? listing.recent.at(0);
    if (!line && listing.isReachable) bookmark.setWelcome();
    const drafts = line ? await restoreUnasked(listing, line, signal) : [];
    return drafts.length > 0 ? drafts : welcome();
  }

  return {
    async loadAtStart(signal) {
      const hash = core.address.readHash();
      // Some clickers send F5, and a reload in a lecture must not show the answer.
      const tool = core.address.wasReloaded ? bookmark.read().tool : undefined;
      const loaded = await (hash ? loadWithLink(hash, signal) : loadWithoutLink(signal));
      if (!tool || 'refusal' in loaded) return loaded;
      return loaded.map((draft) => ({ ...draft, opensWith: { ...draft.opensWith, ...tool } }));
    },
    loadRecent: (id) => async (signal) => {
      await autosaving.saveNow();
      const listing = await archive.list();
      signal.throwIfAborted();
      const line = listing.recent.find((listed) => listed.id === id);
      if (line && autosaving.identityFor(line) === core.get().history.present.saveId) return [];
      const drafts = line && (await restore(listing, line, signal));
      if (drafts) return drafts;
      core.set({
        warning: (m) => (listing.isReachable ? m.warnings.autosaveGone : m.warnings.storageFailed),
      });
      return [];
    },
  };
}
