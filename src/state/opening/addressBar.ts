import { shallow } from 'zustand/vanilla/shallow';
import { tokenIn } from '../../formats/handedOver';
import { LINK_LIMITS, carriesView } from '../../formats/link/hash';
import type { Cancel } from '../../worker/clock';
import type { Core } from '../core';
import type { Deriving } from '../derived/deriving';
import { type Draft, isEmpty, isSound } from '../document/draft';
import { current, hasFailed } from '../state';
import { type Version, debounceMs, presentVersion, versionAsOpened } from '../version';
import { loadHandedOver, loadHash } from './loaders';
import type { Load, Opening } from './opening';

// The hash is the present document's link, or empty. A change empties it at once, and it is filled again when
// the changes settle. A link that the user has put there stays until its document, tool or step changes.

/**
 * Chrome stalls for some 100 ms on taking an address of 500,000 characters, and 50 ms on leaving it. So a
 * long one is written once the user pauses or turns away, and emptied once the edit is drawn.
 */
const LONG_ADDRESS = { characters: 100_000, pauseMs: 2000, leaveMs: 150 };

export interface AddressBar {
  /** The hash in the bar stands for this draft, just as it opens. */
  keepHashFor(draft: Draft): void;
  /** Opens the hash in the bar. */
  readonly load: Load;
  holdsUnopenedLink(): boolean;
}

export function startAddressBar(core: Core, deriving: Deriving, open: Opening['open']): AddressBar {
  const { get, address, clock } = core;
  let shown = address.readHash();
  /** Whether `shown` is a link that is being opened, or was refused with nothing else to show. */
  let isForeign = true;
  let keptFor: Version | undefined;
  let seen: object | undefined;
  let cancelFilling: Cancel | undefined;
  let cancelEmptying: Cancel | undefined;

  function stopTimers(): void {
    cancelFilling?.();
    cancelEmptying?.();
    cancelFilling = cancelEmptying = undefined;
  }

  function show(hash: string): void {
    cancelEmptying?.();
    cancelEmptying = undefined;
    // The user's new link may be in the bar before its event has come.
    if (hash === shown || address.readHash() !== shown) return;
    shown = hash;
    address.writeHash(hash);
  }

  async function fill(): Promise<void> {
    const asked = seen;
    const hash = await deriving.obtain('link');
    if (seen !== asked || !hash || address.page.length + hash.length > LINK_LIMITS.firefox) return;
    if (hash.length < LONG_ADDRESS.characters) show(hash);
    else cancelFilling = clock.afterPause(LONG_ADDRESS.pauseMs, () => show(hash));
  }

  function follow(): void {
    const state = get();
    const draft = state.history.present;
    if (isForeign && (state.opening || isEmpty(draft))) return;
    isForeign = false;
    const version = presentVersion(state);
    // A link to a step that stayed in the bar could not be followed a second time.
    const hasMovedOn =
      carriesView(shown) &&
      (['tool', 'step', 'fault'] as const).some(
        (part) => draft.opensWith && state.view[part] !== draft.opensWith[part],
      );
    const now = { ...version, hasMovedOn, isSound: isSound(draft), lacksLink: hasFailed(state, 'link') };
    if (shallow(now, seen)) return;
    seen = now;

    cancelFilling?.();
    if ((shallow(version, keptFor) && !hasMovedOn) || current(state, 'link') === shown) return stopTimers();
    keptFor = undefined;
    if (shown.length < LONG_ADDRESS.characters) show('');
    else cancelEmptying ??= clock.after(LONG_ADDRESS.leaveMs, () => show(''));
    if (isSound(draft)) cancelFilling = clock.after(debounceMs(draft), () => void fill());
  }

  const keepHashFor = (draft: Draft): void => void (keptFor = versionAsOpened(draft));

  const load: Load = async (signal) => {
    // Such an address dies with its server, so the network's own link takes its place.
    const token = tokenIn(shown);
    if (token) return loadHandedOver(address, token)(signal);
    const loaded = await loadHash(core.lanes, shown)(signal);
    if (Array.isArray(loaded)) loaded.forEach(keepHashFor);
    return loaded;
  };

  core.subscribe(follow);
  address.onHashChange(() => {
    if (address.readHash() === shown) return;
    stopTimers();
    shown = address.readHash();
    seen = keptFor = undefined;
    isForeign = true;
    if (shown) void open(load);
    else follow();
  }, core.lifetime);

  return { keepHashFor, load, holdsUnopenedLink: () => isForeign || address.readHash() !== shown };
}
