import { sameNumbers } from '../../network/network';
import type { State } from '../state';
import { withSelectionShown } from '../view/folding';
import { type View, withSelection } from '../view/view';
import type { Draft, Marks, MarksChange } from './draft';

// The selection, the folds and the focus are no part of the history, but a step can disturb them: a new point
// takes the selection, and a deleted one takes its fold along. So each step notes what it did to them, and undo
// and redo put that back, unless the user has changed them since.

const marksOf = ({ selectedKey, foldedKeys, focusKey }: Marks): Marks => ({
  selectedKey,
  foldedKeys,
  focusKey,
});

/** The view with the marks `to`, if it has the marks `from`. */
export function withMarksMoved(view: View, from: Marks | undefined, to: Marks | undefined): View {
  if (!from || !to) return view;
  const isUntouched =
    view.selectedKey === from.selectedKey &&
    view.focusKey === from.focusKey &&
    sameNumbers(view.foldedKeys, from.foldedKeys);
  return isUntouched ? { ...withSelection(view, to.selectedKey), ...to } : view;
}

export function withIntendedMarks(view: View, { marks }: Draft): View {
  return withMarksMoved(view, marks?.after, marks?.intended);
}

/** For a step that starts now. */
export function unchangedMarks({ view, history }: State): MarksChange {
  const marks = marksOf(view);
  return { before: marks, after: marks, intended: marksOf(withIntendedMarks(view, history.present)) };
}

/** Fits the marks to the present step's new network, and notes the outcome in that step. */
export function withMarksFitted(state: State, before: State, cause: 'text' | 'edit'): State {
  const fitted = withSelectionShown(state, before);
  const { present } = state.history;
  if (!present.marks) return fitted;
  const after = marksOf(fitted.view);
  const marks = { ...present.marks, after, intended: cause === 'text' ? marksOf(state.view) : after };
  return { ...fitted, history: { ...state.history, present: { ...present, marks } } };
}
