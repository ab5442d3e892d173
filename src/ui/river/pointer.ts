import type { Spot } from '../../canvas/camera';
import type { GestureHandlers } from '../../canvas/gestures';
import type { RiverView } from '../../canvas/view';
import { NONE } from '../../network/network';
import { isCurrent } from '../../state/draft';
import { cancelMove, finishMove, selectKey, startMove } from '../../state/selecting';
import { presentDraft, store } from '../../state/store';
import { usePanels } from '../panels';

/** Where the pointer is, in the numbers of the drawn network. */
export interface Pointing {
  readonly over: number;
  /** Set while a branch is dragged. */
  readonly dragSpot?: Spot;
}

export const NOT_POINTING: Pointing = { over: NONE };
/** Smaller points are too easy to catch by accident when panning. */
const DRAGGABLE_RADIUS = 7;

const keyOf = (point: number): number => store.getState().picture?.result.keys[point] ?? NONE;

/** What the pointer's gestures do to the network. */
export function pointerHandlers(
  view: RiverView,
  point: (update: (before: Pointing) => Pointing) => void,
): GestureHandlers {
  return {
    hover: (over) => point((before) => (before.over === over ? before : { over })),
    tap: (tapped) => {
      if (store.getState().movingKey !== NONE)
        return tapped === NONE ? cancelMove() : finishMove(keyOf(tapped));
      selectKey(keyOf(tapped));
      if (tapped !== NONE) usePanels.setState({ sheet: 'point' });
    },
    doubleTap: () => usePanels.setState({ inPlace: { field: 'order' } }),
    mayDrag: (pressed, isTouch) => {
      const { selectedKey, movingKey } = store.getState();
      const isRoomy = !isTouch && (view.marks?.gauge.radius ?? 0) >= DRAGGABLE_RADIUS;
      return isCurrent(presentDraft()) && movingKey === NONE && (isRoomy || keyOf(pressed) === selectedKey);
    },
    drag: (dragged, over, dragSpot) => {
      if (store.getState().movingKey === NONE) startMove(keyOf(dragged));
      point(() => ({ over, dragSpot }));
    },
    drop: (_, over) => {
      if (over !== NONE) finishMove(keyOf(over));
      cancelMove();
      point(() => NOT_POINTING);
    },
  };
}
