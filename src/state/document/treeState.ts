import { sameNumbers } from '../../network/network';
import type { State } from '../state';
import { withSelectionShown } from '../view/folding';
import { type View, withSelection } from '../view/view';
import type { Draft, TreeState, TreeStateChange } from './draft';

// The selection, the folds and the focus (the "tree state") are not part of the undo history, but an edit can
// change them: a new point takes the selection, and a deleted point loses its fold. So each undo step records the
// tree state before and after it. Undo and redo restore that, unless the user has changed it in the meantime.

function treeStateOf({ selectedKey, foldedKeys, focusKey }: View): TreeState {
  return { selectedKey, foldedKeys, focusKey };
}

type Side = keyof TreeStateChange;

/** Takes the view from one side of a draft's change to another, unless the user has changed the tree state since. */
export function withTreeStateMoved(view: View, draft: Draft | undefined, from: Side, to: Side): View {
  if (!draft?.treeChange) return view;
  const { [from]: expected, [to]: wanted } = draft.treeChange;
  const isUntouched =
    view.selectedKey === expected.selectedKey &&
    view.focusKey === expected.focusKey &&
    sameNumbers(view.foldedKeys, expected.foldedKeys);
  return isUntouched ? { ...withSelection(view, wanted.selectedKey), ...wanted } : view;
}

/** The record for a new undo step, which has not changed the tree state yet. */
export function noTreeStateChange({ view, history }: State): TreeStateChange {
  const intended = treeStateOf(withTreeStateMoved(view, history.present, 'after', 'intended'));
  return { before: treeStateOf(view), after: treeStateOf(view), intended };
}

/** Adapts the tree state to the present draft's new network, and records the outcome in that draft. */
export function withTreeStateFitted(state: State, before: State, cause: 'text' | 'edit'): State {
  const fitted = withSelectionShown(state, before);
  const { present } = state.history;
  if (!present.treeChange) return fitted;
  const after = treeStateOf(fitted.view);
  const intended = cause === 'text' ? treeStateOf(state.view) : after;
  const treeChange = { ...present.treeChange, after, intended };
  return { ...fitted, history: { ...state.history, present: { ...present, treeChange } } };
}
