import type { State } from '../state';
import { firstView, viewAfterChange } from '../view/view';
import { type Draft, answerOf, isEmpty } from './draft';
import { type History, record } from './history';
import { unchangedMarks } from './marks';
import { partsOf } from './weight';

// The three ways in which the present draft changes. Each calls off whatever was still being opened.

function withHistory(state: State, history: History<Draft>): State {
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

/** The history, with the present draft remembering its layout for when the user comes back to it. */
function leaving({ history, view }: State): History<Draft> {
  return { ...history, present: { ...history.present, opensAs: view.layout, opensWith: undefined } };
}

/** Makes the draft a new step. */
export function afterStep(state: State, draft: Draft): State {
  if (isEmpty(state.history.present)) return afterAmending(state, draft);
  const marks = draft.id === state.history.present.id ? unchangedMarks(state) : undefined;
  return withHistory(state, record(leaving(state), { ...draft, marks }, partsOf));
}

/** Puts the draft in place of the present step. */
export function afterAmending(state: State, present: Draft): State {
  return withHistory(state, { ...state.history, present, future: [] });
}

export function afterTravel(state: State, travel: (history: History<Draft>) => History<Draft>): State {
  const from = leaving(state);
  const to = travel(from);
  return to === from ? state : withHistory(state, to);
}
