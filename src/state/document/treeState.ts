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

/** Replaces the view's tree state by `to`, but only if it still equals `from`. */
export function withTreeStateReplaced(
  view: View,
  from: TreeState | undefined,
  to: TreeState | undefined,
): View {
  if (!from || !to) return view;
  const isUntouched =
    view.selectedKey === from.selectedKey &&
    view.focusKey === from.focusKey &&
    sameNumbers(view.foldedKeys, from.foldedKeys);
  return isUntouched ? { ...withSelection(view, to.selectedKey), ...to } : view;
}

export function withIntendedTreeState(view: View, { treeChange }: Draft): View {
  return withTreeStateReplaced(view, treeChange?.after, treeChange?.intended);
}

/** The record for a new undo step, which has not changed the tree state yet. */
export function noTreeStateChange({ view, history }: State): TreeStateChange {
  const treeChange = treeStateOf(view);
  return {
    before: treeChange,
    after: treeChange,
    intended: treeStateOf(withIntendedTreeState(view, history.present)),
  };
}

/** Adapts the tree state to the present draft's new network, and records the outcome in that draft. */
export function withTreeStateFitted(state: State, before: State, cause: 'text' | 'edit'): State {
  const fitted = withSelectionShown(state, before);
  const { present } = state.history;
  if (!present.treeChange) return fitted;
  const after = treeStateOf(fitted.view);
  const treeChange = {
    ...present.treeChange,
    after,
    intended: cause === 'text' ? treeStateOf(state.view) : after,
  };
  return { ...fitted, history: { ...state.history, present: { ...present, treeChange } } };
}
