import type { Problem } from '../../formats/problems';
import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import { JobFailure } from '../../worker/queue';
import type { Core } from '../core';
import type { Deriving } from '../derived/deriving';
import { type Draft, isEmpty } from '../document/draft';
import { type History, stepBack } from '../document/history';
import { pointWithKey } from '../document/keys';
import { afterStep, afterTravel } from '../document/steps';
import { latest, selectedPoint, stageOf } from '../state';
import { withSelection } from '../view/view';

/** The steps to add, of which the last is the opened document; or the reason why there are none. */
export type Loaded = Draft[] | { refusal: Problem };
export type Load = (signal: AbortSignal) => Promise<Loaded>;

export interface Opening {
  /** Runs a slow way of getting a document. Whatever the user does to the document meanwhile wins. */
  open(load: Load): Promise<void>;
  /** Stops the work and goes back to what is drawn. The cancelled steps can be redone. */
  cancelWork(): void;
  resumeWork(): void;
}

export function createOpening(core: Core, deriving: Deriving): Opening {
  const { get, set } = core;
  /** With nothing open, `Try again` can only mean the last opening. */
  let lastLoad: Load | undefined;

  async function open(load: Load): Promise<void> {
    const ticket = Symbol();
    const control = new AbortController();
    lastLoad = isEmpty(get().history.present) ? load : undefined;
    set({ opening: ticket });
    const stopWatching = core.subscribe(() => get().opening === ticket || control.abort());
    const loaded = await load(control.signal).catch((error: unknown) => {
      // The lane has told of a failed job already.
      if (!control.signal.aborted && !(error instanceof JobFailure)) console.error(error);
    });
    stopWatching();
    if (control.signal.aborted) return;
    if (!loaded) stopOpening();
    else if ('refusal' in loaded) set({ ...loaded, opening: undefined });
    else set({ ...loaded.reduce(afterStep, get()), opening: undefined });
  }

  function stopOpening(): void {
    set({ opening: undefined, isHalted: get().isHalted || isEmpty(get().history.present) });
  }

  function cancelWork(): void {
    stopOpening();
    if (!stageOf(get())) return;
    const picture = latest(get(), 'drawn');
    const isDrawn = ({ network, isUnread }: Draft): boolean =>
      network === picture?.shown.network && !isUnread;
    const { past, present } = get().history;
    if (!picture || ![...past, present].some(isDrawn)) return set({ isHalted: true });
    const backToDrawn = (history: History): History => {
      while (!isDrawn(history.present)) history = stepBack(history);
      return history;
    };
    const state = afterTravel(get(), backToDrawn);
    const { kind, folds, focus } = picture.layout;
    const { keys } = picture.shown;
    const asDrawn = {
      layout: kind,
      foldedKeys: [
        ...folds.map((fold) => keys[fold]),
        ...state.view.foldedKeys.filter((key) => !isShown(picture.layout, pointWithKey(keys, key))),
      ],
      focusKey: keys[focus] ?? NONE,
    };
    const isSelectionDrawn = isShown(picture.layout, selectedPoint(state));
    set({
      ...state,
      view: { ...(isSelectionDrawn ? state.view : withSelection(state.view, NONE)), ...asDrawn },
    });
  }

  function resumeWork(): void {
    set({ isHalted: false, warning: undefined });
    deriving.retry();
    if (lastLoad && isEmpty(get().history.present)) void open(lastLoad);
  }

  return { open, cancelWork, resumeWork };
}
