import type { Cut } from '../../layout/cut';
import { NONE } from '../../network/network';
import { childrenOf, topologyOf, wayToMouth } from '../../network/topology';
import type { WorkspaceContext } from '../context';
import { type Keys, pointWithKey } from '../document/keys';
import { type State, selectedPoint } from '../state';
import { type View, withSelection } from './view';

// A fold hides the points upstream of a point, and the focus hides all but one branch. The selected point must never
// be hidden. Rather than have every action check that, `withSelectionShown` runs in every change of state, and opens
// folds and widens the focus as far as needed.

export interface Folding {
  /** Folds the branch of this point or opens it again, and selects it. */
  toggleFold(key: number): void;
  /** NONE shows the whole river again. */
  focusOn(key: number): void;
  unfoldAll(): void;
  /** Opens the folds and widens the focus until these points are visible. The others must be upstream of the first. */
  uncover(points: Int32Array): void;
  /** Widens the focus until it holds this point, which may still be inside a fold. */
  widenFocus(point: number): void;
}

export function createFolding({ get, set }: WorkspaceContext): Folding {
  function uncover(points: ArrayLike<number>, opensFolds: boolean): void {
    const { view, history } = get();
    const { network, keys } = history.present;
    if (!network || !hidesPoints(view)) return;
    const shown = revealing(view, network.downstream, keys, points);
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

/** Makes the selected point visible. Also drops a fold or focus whose branch an edit has removed. */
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
  const selected = [selectedPoint(state)];
  const shown = revealing({ ...view, foldedKeys: stillFolded }, network.downstream, keys, selected);
  // The same folds keep the same array, since a new one would start a new layout.
  const foldedKeys = shown.foldedKeys.length === view.foldedKeys.length ? view.foldedKeys : shown.foldedKeys;
  return { ...state, view: { ...shown, foldedKeys } };
}

/** The view with no fold or focus that hides these points. The others must be upstream of the first. */
function revealing(view: View, downstream: Int32Array, keys: Keys, points: ArrayLike<number>): View {
  // 1 for each point that is downstream of one of them. A fold there would hide it.
  const isOnWay = new Uint8Array(keys.length);
  let focus = pointWithKey(keys, view.focusKey);
  for (let index = 0; index < points.length; index++) {
    let point = downstream[points[index]] ?? NONE;
    for (; point !== NONE && !isOnWay[point]; point = downstream[point]) isOnWay[point] = 1;
  }
  if (points[0] !== NONE)
    while (focus !== NONE && focus !== points[0] && !isOnWay[focus]) focus = downstream[focus];

  // A fold downstream of the focus hides nothing now, so it is kept for when the focus is left.
  for (const point of wayToMouth(downstream, downstream[focus] ?? NONE)) isOnWay[point] = 0;
  const isWholeRiver = downstream[focus] === NONE && topologyOf(downstream).basinCount === 1;
  return {
    ...view,
    focusKey: focus === NONE || isWholeRiver ? NONE : keys[focus],
    foldedKeys: view.foldedKeys.filter((key) => !isOnWay[pointWithKey(keys, key)]),
  };
}
