import type { Problem } from '../../formats/problems';
import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import { JobFailure } from '../../worker/queue';
import type { WorkspaceContext } from '../context';
import type { Deriving } from '../derived/deriving';
import { type Draft, isEmpty } from '../document/draft';
import { stepBack } from '../document/history';
import { pointWithKey } from '../document/keys';
import { afterStep, afterTravel } from '../document/steps';
import { type State, latest, selectedPoint, stageOf } from '../state';
import { withSelection } from '../view/view';

// Opening a file, a link or an autosave takes a while, and its result must not replace what the user does meanwhile.
// So each opening puts a ticket in `state.opening`. Any change of the document, another opening and Cancel all
// remove or replace the ticket, which aborts that opening.

/** The history steps to add, of which the last is the opened document; or the reason why it was refused. */
export type Loaded = Draft[] | { refusal: Problem };
export type Load = (signal: AbortSignal) => Promise<Loaded>;

export interface Opening {
  open(load: Load): Promise<void>;
  /** Stops the work and goes back to what is drawn. The cancelled steps can be redone. */
  cancelWork(): void;
  resumeWork(): void;
}

export function createOpening(context: WorkspaceContext, deriving: Deriving): Opening {
  const { get, set } = context;
  /** What `Try again` repeats if no document is open. */
  let lastLoad: Load | undefined;

  async function open(load: Load): Promise<void> {
    const ticket = Symbol();
    const control = new AbortController();
    lastLoad = isEmpty(get().history.present) ? load : undefined;
    set({ opening: ticket });
    const stopWatching = context.subscribe(() => get().opening === ticket || control.abort());
    const loaded = await load(control.signal).catch((error: unknown) => {
      // The user has already been warned of a failed job.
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
    if (stageOf(get())) set(backToDrawn(get()) ?? { isHalted: true });
  }

  function resumeWork(): void {
    set({ isHalted: false, warning: undefined });
    deriving.retry();
    if (lastLoad && isEmpty(get().history.present)) void open(lastLoad);
  }

  return { open, cancelWork, resumeWork };
}

/** The state with the draft, layout, folds and focus of the picture on screen. Undefined if the history lacks that draft. */
function backToDrawn(from: State): State | undefined {
  const picture = latest(from, 'drawn');
  const isDrawn = ({ network, isUnread }: Draft): boolean => network === picture?.shown.network && !isUnread;
  if (!picture || ![...from.history.past, from.history.present].some(isDrawn)) return undefined;
  const state = afterTravel(from, (history) => {
    while (!isDrawn(history.present)) history = stepBack(history);
    return history;
  });
  const { layout } = picture;
  const { keys } = picture.shown;
  // The layout does not list the folds that it hides, so those are taken from the view.
  const hiddenFolds = state.view.foldedKeys.filter((key) => !isShown(layout, pointWithKey(keys, key)));
  const view = {
    ...(isShown(layout, selectedPoint(state)) ? state.view : withSelection(state.view, NONE)),
    layout: layout.kind,
    foldedKeys: [...layout.folds.map((fold) => keys[fold]), ...hiddenFolds],
    focusKey: keys[layout.focus] ?? NONE,
  };
  return { ...state, view };
}
