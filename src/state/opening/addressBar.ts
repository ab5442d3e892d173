import { shallow } from 'zustand/vanilla/shallow';
import { tokenIn } from '../../formats/handedOver';
import { LINK_LIMITS, carriesView, withViewPrefix } from '../../formats/link/hash';
import type { Cancel } from '../../worker/clock';
import type { WorkspaceContext } from '../context';
import type { Deriving } from '../derived/deriving';
import { type Draft, isEmpty, hasCurrentNetwork } from '../document/draft';
import { handAnswerOf } from '../document/handPlan';
import { current, hasFailed } from '../state';
import { type Version, debounceMs, presentVersion, versionAsOpened } from '../version';
import { exerciseOf, linkedViewOf } from '../view/linking';
import { isSolutionHidden } from '../view/view';
import { loadHandedOver, loadHash } from './loaders';
import type { Load } from './opening';

// Users copy the address to share what they see, so it must never hold the link to an earlier version. But writing
// a link takes time. So a change empties the hash at once, and the new link goes in when the changes pause.
// A link that the user has put there stays as it is, until the document or the layout changes. If the link carries a
// view, it also goes when the tool, step or fault changes.
//
// A link lacks the text as it was typed, and may be missing altogether. So this file writes the document's
// `saveId` with each hash, and Back and Forward return to that autosave, not to a copy made from the link. A link
// that the user has followed and left unchanged has no such id, and simply opens again.

/**
 * Chrome stalls for some 100 ms on taking an address of 500,000 characters, and 50 ms on leaving it. So a
 * long one is written once the user pauses or turns away, and emptied once the edit is drawn.
 */
const LONG_ADDRESS = { characters: 100_000, pauseMs: 2000, leaveMs: 150 };

export interface AddressBar {
  /** Leaves the hash in the bar as it is, for as long as this draft is just as it was opened. */
  keepHashFor(draft: Draft): void;
  /** Opens the hash in the bar. */
  readonly load: Load;
  holdsUnopenedLink(): boolean;
}

/** `openAddress` is called when the user has put another link in the bar, or gone back or forward. */
export function startAddressBar(
  context: WorkspaceContext,
  deriving: Deriving,
  openAddress: () => void,
): AddressBar {
  const { get, address, clock } = context;
  /** The hash and its id, as this file last read or wrote them. */
  let shown = address.readHash();
  let shownId = address.readSaveId();
  /** Whether `shown` is a link that is still being opened, or was refused with no document to show instead. */
  let isUnopened = true;
  let keptFor: Version | undefined;
  /** What `follow` last acted on, so that it skips the changes of state that do not concern the link. */
  let seen: object | undefined;
  let cancelFilling: Cancel | undefined;
  let cancelEmptying: Cancel | undefined;

  function stopTimers(): void {
    cancelFilling?.();
    cancelEmptying?.();
    cancelFilling = cancelEmptying = undefined;
  }

  /** A click on the link that is already in the bar may drop the id, and is no move. */
  function hasUserMoved(): boolean {
    return address.readHash() !== shown || (address.readSaveId() ?? shownId) !== shownId;
  }

  function show(hash: string): void {
    cancelEmptying?.();
    cancelEmptying = undefined;
    // The user may have entered a new link whose event has not come yet. It must not be overwritten.
    if (hasUserMoved()) return;
    const { saveId } = get().history.present;
    if (hash === shown && saveId === shownId) return;
    [shown, shownId] = [hash, saveId];
    address.writeHash(hash, saveId);
  }

  /** The plain link shows the optimum, so while that is hidden the address holds the exercise and the user's plan. */
  async function withExercise(hash: string | undefined): Promise<string | undefined> {
    if (!hash || !isSolutionHidden(get().view)) return hash;
    const view = { ...exerciseOf(linkedViewOf(get())), answer: handAnswerOf(get().history.present) };
    return context.queues.side.run('writeViewPrefix', view).then(
      (prefix) => withViewPrefix(hash, prefix),
      () => undefined,
    );
  }

  async function fill(): Promise<void> {
    const asked = seen;
    const hash = await withExercise(await deriving.obtain('link'));
    if (!hash || seen !== asked) return;
    if (address.page.length + hash.length > LINK_LIMITS.firefox) return;
    if (hash.length < LONG_ADDRESS.characters) show(hash);
    else cancelFilling = clock.afterPause(LONG_ADDRESS.pauseMs, () => show(hash));
  }

  function follow(): void {
    const state = get();
    const draft = state.history.present;
    if (isUnopened && (state.opening || isEmpty(draft))) return;
    isUnopened = false;
    const version = presentVersion(state);
    // Browsers ignore a link that is already in the bar. So a link to a step must go when the user leaves that
    // step, or a second click on it would do nothing.
    const hasMovedOn =
      keptFor !== undefined &&
      carriesView(shown) &&
      (['tool', 'step', 'fault'] as const).some(
        (part) => draft.opensWith && part in draft.opensWith && state.view[part] !== draft.opensWith[part],
      );
    const isHidden = isSolutionHidden(state.view);
    const now = {
      ...version,
      isHidden,
      ...(isHidden && { focusKey: state.view.focusKey, foldedKeys: state.view.foldedKeys }),
      hasMovedOn,
      hasCurrentNetwork: hasCurrentNetwork(draft),
      lacksLink: hasFailed(state, 'link'),
    };
    if (shallow(now, seen)) return;
    seen = now;

    cancelFilling?.();
    const isKept =
      shallow(version, keptFor) && !hasMovedOn && isHidden === isSolutionHidden(draft.opensWith ?? {});
    if (isKept) return stopTimers();
    // An answer or a conversion leaves the link as it is, but the id may be new or missing.
    if (!isHidden && current(state, 'link') === shown) return show(shown);
    keptFor = undefined;
    if (shown.length < LONG_ADDRESS.characters) show('');
    else cancelEmptying ??= clock.after(LONG_ADDRESS.leaveMs, () => show(''));
    if (hasCurrentNetwork(draft)) cancelFilling = clock.after(debounceMs(draft), () => void fill());
  }

  const keepHashFor = (draft: Draft): void => void (keptFor = versionAsOpened(draft));

  const load: Load = async (signal) => {
    // An address from `bierfluss open` works only while that command runs, so it is not kept in the bar.
    const token = tokenIn(shown, 'open');
    if (token) return loadHandedOver(address, token)(signal);
    const loaded = await loadHash(context.queues, shown)(signal);
    if (Array.isArray(loaded)) loaded.forEach(keepHashFor);
    return loaded;
  };

  context.subscribe(follow);
  address.onHashChange(() => {
    if (!hasUserMoved()) return;
    stopTimers();
    [shown, shownId] = [address.readHash(), address.readSaveId()];
    seen = keptFor = undefined;
    isUnopened = true;
    if (shown || shownId) openAddress();
    else follow();
  }, context.lifetime);

  return { keepHashFor, load, holdsUnopenedLink: () => isUnopened || hasUserMoved() };
}
