import { carriesView } from '../../formats/link/hash';
import type { WorkspaceContext } from '../context';
import { type Draft, isEmpty } from '../document/draft';
import { handAnswerOf } from '../document/handPlan';
import type { Autosaver } from '../keeping/autosave';
import type { CrashGuard } from '../keeping/crashGuard';
import { type Summary, draftsFrom, stampOf } from '../keeping/records';
import { type RecentList, listAutosaves } from '../keeping/repository';
import * as session from '../keeping/tabSession';
import { viewFrom } from '../view/linking';
import type { AddressBar } from './addressBar';
import { exampleDraft } from './loaders';
import type { Load, Loaded } from './opening';

// A page that starts may have a link, an autosave of its own tab, and other tabs' autosaves. It opens the first
// of these that applies:
//
// 1. The tab's own autosave, unless the link is to something else. A link lacks the text as it was typed.
// 2. The link.
// 3. The newest autosave.
// 4. The example of a first visit.

interface Restoring {
  readonly loadAtStart: Load;
  /** After the address has changed: the document that was open there, or else the link. */
  readonly loadAddress: Load;
  loadRecent(id: string): Load;
}

export function startRestoring(
  context: WorkspaceContext,
  autosaver: Autosaver,
  crashGuard: CrashGuard,
  addressBar: AddressBar,
): Restoring {
  const { address, queues } = context;
  const { tab } = context.storage;

  /** Undefined if it is no longer listed. If it cannot be had for another reason, a warning and no drafts. */
  async function restore(
    list: RecentList,
    entry: Summary,
    signal: AbortSignal,
  ): Promise<Draft[] | undefined> {
    const autosave = await list.retrieve(entry).catch(() => 'unreachable' as const);
    signal.throwIfAborted();
    if (autosave === 'unreachable') {
      autosaver.warnOfFailure();
      return [];
    }
    // A tab claims nothing while it reloads, so another tab may have just dropped its autosave. That is no damage.
    if (!autosave && !(await listAutosaves(context)).recent.some(({ id }) => id === entry.id))
      return undefined;
    await crashGuard.markWhileOpening(entry.id);
    const linked = autosave?.hash ? await queues.solver.run('readHash', autosave.hash, signal) : undefined;
    const stored = linked?.value && 'network' in linked.value ? linked.value : undefined;
    const drafts = autosave ? draftsFrom(autosave, stored, autosaver.saveIdFor(autosave.summary)) : [];
    const restored = drafts.at(-1);
    if (autosave && restored) autosaver.markRestored(restored, autosave.summary);
    else context.set({ warning: (m) => m.warnings.corruptAutosave });
    return drafts;
  }

  async function listAfterSaving(signal: AbortSignal): Promise<RecentList> {
    await autosaver.saveNow();
    const list = await listAutosaves(context);
    signal.throwIfAborted();
    return list;
  }

  const isOpenAlready = (entry: Summary): boolean =>
    autosaver.saveIdFor(entry) === context.get().history.present.saveId;

  /** The id of the autosave that was open at this address, if the user has come back to it. */
  function idAtAddress(): string | undefined {
    const saveId = address.readSaveId();
    return saveId && session.idNow(tab, saveId);
  }

  /** What the tab showed last, unless Back has led from another site to an earlier address. */
  function ownAutosave(): session.RememberedAutosave {
    const [last, id] = [session.rememberedAutosave(tab), idAtAddress()];
    return address.wasReloaded || !id || id === last.id ? last : { id, isAhead: false };
  }

  /** The example is not saved until it changes, and keeps the plain address, which is the one to bookmark. */
  function welcome(): Draft[] {
    const draft = exampleDraft('bavaria');
    autosaver.skipUntilChanged(draft);
    if (!address.readHash()) addressBar.keepHashFor(draft);
    return [draft];
  }

  function welcomeAfterCrash(): Draft[] {
    context.set({ warning: (m) => m.warnings.notRestored });
    return welcome();
  }

  async function loadWithLink(hash: string, signal: AbortSignal): Promise<Loaded> {
    const own = ownAutosave();
    if (!own.id || own.id === session.WELCOME) return addressBar.load(signal);
    const list = await listAutosaves(context);
    const entry = session.entryFor(own, list.recent);
    if (!entry) return addressBar.load(signal);
    // A link with a view may bring another answer to the same network, so it is the tab's own only on a return to it.
    const isReturn = address.wasReloaded || idAtAddress() === entry.id;
    const isOwnLink = isLinkTo(entry, hash) && (isReturn || !carriesView(hash));
    // A reload straight after an edit can still find the link from before that edit in the address bar.
    const isOutdatedLink = address.wasReloaded && own.isAhead && stampOf(entry) === own.stamp;
    if (!isOwnLink && !isOutdatedLink) return addressBar.load(signal);
    if (await crashGuard.hasCrashed(entry.id)) return welcomeAfterCrash();

    const drafts = await restore(list, entry, signal);
    if (!drafts?.length) return addressBar.load(signal);
    return isOwnLink ? atOwnLink(hash, drafts, signal) : drafts;
  }

  /** Gives restored drafts the view of the link to them, and leaves that link in the bar while it still fits. */
  async function atOwnLink(hash: string, drafts: Draft[], signal: AbortSignal): Promise<Draft[]> {
    const linked = carriesView(hash) ? (await queues.solver.run('readHash', hash, signal)).value : undefined;
    const view = linked && 'view' in linked ? linked.view : undefined;
    const fits = (draft: Draft): boolean =>
      view?.tool === 'try' ? view.answer === handAnswerOf(draft) : !draft.opensWith?.tool;
    if (hash) drafts.filter(fits).forEach(addressBar.keepHashFor);
    return view ? drafts.map((draft) => ({ ...draft, opensWith: viewFrom(view) })) : drafts;
  }

  async function loadWithoutLink(signal: AbortSignal): Promise<Loaded> {
    const own = ownAutosave();
    if (own.id === session.WELCOME) return welcome();
    const list = await listAutosaves(context);
    signal.throwIfAborted();
    if (!list.isReachable) autosaver.warnOfFailure();
    const entry = session.entryFor(own, list.recent) ?? list.recent.at(0);
    if (!entry) {
      // If the database did not answer there may be autosaves after all, and a reload should look again.
      if (list.isReachable) session.rememberAutosave(tab, session.WELCOME);
      return welcome();
    }
    if (await crashGuard.hasCrashed(entry.id)) return welcomeAfterCrash();
    const drafts = await restore(list, entry, signal);
    if (!drafts?.length) return welcome();
    return asLeft(drafts, entry);
  }

  // A closing page leaves behind what the next start needs.
  address.onLeave(() => {
    const { isPresentSafe, areEditsSafe } = autosaver.rescue();
    session.rememberIsAhead(tab, isPresentSafe && !addressBar.holdsUnopenedLink());
    // During start-up the remembered tool is not restored yet, so do not overwrite it.
    const { history, view } = context.get();
    if (!isEmpty(history.present)) session.rememberTool(tab, view);
    return areEditsSafe;
  }, context.lifetime);

  return {
    async loadAtStart(signal) {
      const hash = address.readHash();
      // Some presentation remotes send F5, and a reload in a lecture must not close the player and show the answer.
      // An exercise also comes back after Back, or at the plain address.
      const remembered = session.rememberedTool(tab);
      const returnsToLast = !hash && ownAutosave().id === session.rememberedAutosave(tab).id;
      const tool =
        address.wasReloaded || (returnsToLast && remembered?.tool === 'try') ? remembered : undefined;
      const loaded = await (hash ? loadWithLink(hash, signal) : loadWithoutLink(signal));
      if (!tool || 'refusal' in loaded) return loaded;
      return loaded.map((draft) => ({ ...draft, opensWith: { ...draft.opensWith, ...tool } }));
    },
    async loadAddress(signal) {
      if (!address.readSaveId()) return addressBar.load(signal);
      const list = await listAfterSaving(signal);
      const [hash, id] = [address.readHash(), idAtAddress()];
      const entry = list.recent.find((listed) => listed.id === id && (!hash || isLinkTo(listed, hash)));
      if (entry && isOpenAlready(entry)) return [];
      const drafts = entry && (await restore(list, entry, signal));
      if (!entry || !drafts?.length) return hash ? addressBar.load(signal) : [];
      // The open tool is not taken along, or Back from an exercise would turn the user's own network into one.
      const opensWith = { tool: entry.isExercise ? 'try' : undefined } as const;
      return atOwnLink(
        hash,
        drafts.map((draft) => ({ ...draft, opensWith })),
        signal,
      );
    },
    loadRecent: (id) => async (signal) => {
      const list = await listAfterSaving(signal);
      const entry = list.recent.find((listed) => listed.id === id);
      if (entry && isOpenAlready(entry)) return [];
      const drafts = entry && (await restore(list, entry, signal));
      if (entry && drafts) return asLeft(drafts, entry);
      context.set({
        warning: (m) => (list.isReachable ? m.warnings.autosaveGone : m.warnings.storageFailed),
      });
      return [];
    },
  };
}

function isLinkTo({ checksum }: Summary, hash: string): boolean {
  return checksum !== undefined && hash.endsWith(`.${checksum}`);
}

/** Someone who comes back to an exercise wants to go on with it, and not to be shown the solution. */
function asLeft(drafts: Draft[], { isExercise }: Summary): Draft[] {
  return isExercise ? drafts.map((draft) => ({ ...draft, opensWith: { tool: 'try' } })) : drafts;
}
