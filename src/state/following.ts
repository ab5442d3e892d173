import { pointCount } from '../network/network';
import type { Draft } from './draft';
import { presentDraft, store } from './store';

/** Calls back with each new present draft. */
export function onDraftChange(listener: (draft: Draft) => void): () => void {
  // Zustand's own previous state can repeat or skip when one listener sets the state again.
  let seen = presentDraft();
  return store.subscribe(() => {
    if (presentDraft() !== seen) listener((seen = presentDraft()));
  });
}

/** How long to let edits settle. For a large network it is long enough to leave both cores to the layout. */
export function settlingTime({ network }: Draft): number {
  return network && pointCount(network) > 20_000 ? 900 : 250;
}

/** Resolves after a pause in the user's input, or when the window loses the focus. */
export function untilIdle(pauseMs: number): Promise<void> {
  return new Promise((resolve) => {
    const over = new AbortController();
    const listening = { signal: over.signal, capture: true, passive: true };
    const finish = (): void => {
      over.abort();
      resolve();
    };
    let timer = setTimeout(finish, pauseMs);
    const putOff = (): void => {
      clearTimeout(timer);
      timer = setTimeout(finish, pauseMs);
    };
    for (const type of ['keydown', 'pointermove', 'wheel']) addEventListener(type, putOff, listening);
    addEventListener('blur', finish, { signal: over.signal });
  });
}
