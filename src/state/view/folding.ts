import type { Cut } from '../../layout/cut';
import { NONE } from '../../network/network';
import { childrenOf, topologyOf, wayToMouth } from '../../network/topology';
import type { Core } from '../core';
import { type Keys, pointWithKey } from '../document/keys';
import { type State, selectedPoint } from '../state';
import { type View, withSelection } from './view';

// Folds and the focus hide points. The one law is that the selected point is never hidden: whatever selects a
// point or moves it, `withSelectionShown` then opens the folds and widens the focus as far as that takes.

export interface Folding {
  /** Folds the branch of this point or opens it again, and selects it. */
  toggleFold(key: number): void;
  /** NONE shows the whole river again. */
  focusOn(key: number): void;
  unfoldAll(): void;
  /** Opens whatever hides these points, which all drain through the first. */
  uncover(points: Int32Array): void;
  /** Widens the focus until it holds this point, which may still be inside a fold. */
  widenFocus(point: number): void;
}

export function createFolding({ get, set }: Core): Folding {
  function uncover(points: ArrayLike<number>, opensFolds: boolean): void {
    const { view, history } = get();
    const { network, keys } = history.present;
    if (!network || !hidesPoints(view)) return;
    const shown = showing(view, network.downstream, keys, points);
    if (opensFolds && shown.foldedKeys.length < view.foldedKeys.length) set({ view: shown });
    else if (shown.focusKey !== view.focusKey) set({ view: { ...view, focusKey: shown.focusKey } });
  }
  return {
    toggleFold(key) {
      const { view, history } = get();
      const others = view.foldedKeys.filter((folded) => folded !== key);
      const folds = others.length === view.foldedKeys.length;
      if (folds && !hasTributaries(get(), pointWithKey(history.present.keys, key))) return;
      set({ view: { ...withSelection(view, key), foldedKeys: folds ? [...others, key] : others } });
    },
    focusOn(focusKey) {
      const { view, history } = get();
      const { network, keys } = history.present;
      const way = network ? wayToMouth(network.downstream, selectedPoint(get())) : [];
      const keepsSelection = focusKey === NONE || way.includes(pointWithKey(keys, focusKey));
      const { foldedKeys: folded } = view;
      const foldedKeys = folded.includes(focusKey) ? folded.filter((key) => key !== focusKey) : folded;
      set({ view: { ...(keepsSelection ? view : withSelection(view, focusKey)), focusKey, foldedKeys } });
    },
    uncover: (points) => uncover(points, true),
    widenFocus: (point) => uncover([point], false),
    unfoldAll: () => set({ view: { ...get().view, foldedKeys: [] } }),
  };
}

export function hasTributaries({ history }: State, point: number): boolean {
  const { network } = history.present;
  return (
    network !== undefined && point !== NONE && childrenOf(topologyOf(network.downstream), point).length > 0
  );
}

export function hidesPoints({ foldedKeys, focusKey }: View): boolean {
  return foldedKeys.length > 0 || focusKey !== NONE;
}

export function cutOf(keys: Keys, foldedKeys: readonly number[], focusKey: number): Cut {
  return { folded: foldedKeys.map((key) => pointWithKey(keys, key)), focus: pointWithKey(keys, focusKey) };
}

/** Also drops the folds and the focus that an edit has left without a branch. */
export function withSelectionShown(state: State, before: State): State {
  const { view } = state;
  const { network, keys } = state.history.present;
  const earlier = before.history.present;
  const isSameRiver = keys === earlier.keys && network?.downstream === earlier.network?.downstream;
  const isSameView = (['selectedKey', 'foldedKeys', 'focusKey'] as const).every(
    (part) => view[part] === before.view[part],
  );
  if (!network || !hidesPoints(view) || (isSameRiver && isSameView)) return state;
  const stillFolded = view.foldedKeys.filter((key) => hasTributaries(state, pointWithKey(keys, key)));
  const shown = showing({ ...view, foldedKeys: stillFolded }, network.downstream, keys, [
    selectedPoint(state),
  ]);
  const foldedKeys = shown.foldedKeys.length === view.foldedKeys.length ? view.foldedKeys : shown.foldedKeys;
  return { ...state, view: { ...shown, foldedKeys } };
}

/** The view with nothing hiding these points. The first is the one that the others drain through. */
function showing(view: View, downstream: Int32Array, keys: Keys, points: ArrayLike<number>): View {
  const isBelowOne = new Uint8Array(keys.length);
  let focus = pointWithKey(keys, view.focusKey);
  for (let index = 0; index < points.length; index++) {
    let point = downstream[points[index]] ?? NONE;
    for (; point !== NONE && !isBelowOne[point]; point = downstream[point]) isBelowOne[point] = 1;
  }
  if (points[0] !== NONE)
    while (focus !== NONE && focus !== points[0] && !isBelowOne[focus]) focus = downstream[focus];

  // A fold downstream of the focus is out of sight, and stays for when the focus is left.
  for (const point of wayToMouth(downstream, downstream[focus] ?? NONE)) isBelowOne[point] = 0;
  const isWholeRiver =
    focus !== NONE && downstream[focus] === NONE && topologyOf(downstream).basinCount === 1;
  return {
    ...view,
    focusKey: focus === NONE || isWholeRiver ? NONE : keys[focus],
    foldedKeys: view.foldedKeys.filter((key) => !isBelowOne[pointWithKey(keys, key)]),
  };
}
