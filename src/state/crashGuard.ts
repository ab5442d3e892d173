import { stageOf, store } from './store';
import { browserStorage } from './webStorage';

const PREFIX = 'suspect.';
/** Long enough after the workers' last answer for the picture to have been drawn. */
const SURVIVAL_MS = 400;
let hasCrashed = false;

/** Whether the page went down the last time that it opened this autosave. */
export function isSuspect(id: string): boolean {
  return browserStorage.get(PREFIX + id) !== undefined;
}

/** Marks an autosave as suspect until the page has outlived it. A crash leaves the mark behind. */
export function guardOpening(id: string): void {
  browserStorage.set(PREFIX + id, '');
  const clear = (): void => {
    if (!hasCrashed && !store.getState().isHalted) browserStorage.set(PREFIX + id, undefined);
  };
  addEventListener('pagehide', clear);
  const unsubscribe = store.subscribe((state) => {
    if (stageOf(state)) return;
    unsubscribe();
    setTimeout(clear, SURVIVAL_MS);
  });
}

/** For a crash that the page itself catches. */
export function blameOpenDocument(): void {
  hasCrashed = true;
  browserStorage.set(PREFIX + store.getState().history.present.documentId, '');
}
