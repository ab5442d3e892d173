import type { State } from '../state';
import { firstView, isSolutionHidden, viewAfterChange } from '../view/view';
import { type Draft, answerOf, isEmpty } from './draft';
import { type History, record } from './history';
import { noTreeStateChange } from './treeState';

// The present draft changes in three ways: by a new undo step, by amending the last one, or by undo and redo. Each
// adapts the view to the new draft, and cancels the opening of any file or link that is still under way.

function withHistory(state: State, history: History): State {
  // Keys that an undone step gave out are never used again, or a new point would inherit its fold.
  const nextKey = Math.max(history.present.nextKey, state.history.present.nextKey);
  const present = { ...history.present, nextKey };
  const isSameDocument = present.id === state.history.present.id;
  const fault = answerOf(present) === answerOf(state.history.present) ? state.view.fault : 0;
  const view = isSameDocument
    ? viewAfterChange({ ...state.view, fault }, present)
    : firstView(present, state.view);
  return {
    ...state,
    history: { ...history, present },
    view,
    opening: undefined,
    refusal: undefined,
    toast: present.saveId === state.history.present.saveId ? state.toast : undefined,
    isHalted: false,
  };
}

/** Notes the chosen layout and a hidden solution in the present draft, for when the user returns to that document. */
function withViewRemembered({ history, view }: State): History {
  const opensWith = isSolutionHidden(view) ? ({ tool: 'try' } as const) : undefined;
  return { ...history, present: { ...history.present, opensAs: view.layout, opensWith } };
}

/** Adds the draft as a new undo step. The empty draft of a page that is starting is not worth going back to. */
export function afterStep(state: State, draft: Draft): State {
  if (isEmpty(state.history.present)) return afterAmending(state, draft);
  const treeChange = draft.id === state.history.present.id ? noTreeStateChange(state) : undefined;
  return withHistory(state, record(withViewRemembered(state), { ...draft, treeChange }));
}

/** Replaces the present draft without adding an undo step. */
export function afterAmending(state: State, present: Draft): State {
  return withHistory(state, { ...state.history, present, future: [] });
}

/** Undoes or redoes, as `travel` says. */
export function afterTravel(state: State, travel: (history: History) => History): State {
  const from = withViewRemembered(state);
  const to = travel(from);
  return to === from ? state : withHistory(state, to);
}
