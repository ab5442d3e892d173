import type { Spot } from '../../../canvas/geometry/boxes';
import { sameAddition } from '../../../canvas/overlays/annotations';
import { additionAt } from '../../../canvas/overlays/handles';
import type { Addition } from '../../../canvas/scene/interaction';
import type { GestureHandlers } from '../../../canvas/view/gestures';
import type { RiverView } from '../../../canvas/view/view';
import { NONE } from '../../../network/network';
import { hasCurrentNetwork } from '../../../state/document/draft';
import { drawnIn } from '../../../state/shown/showing';
import { keyOfPoint } from '../../../state/state';
import { isSolutionHidden } from '../../../state/view/view';
import { type Page, isLocked, showSelection } from '../../page';
import { inWindow } from '../../panels';

/** Where the pointer is, in the numbers of the drawn network. */
export interface PointerState {
  readonly over: number;
  readonly addition?: Addition;
  /** Set while a branch is dragged. */
  readonly dragSpot?: Spot;
}

export const NO_POINTER: PointerState = { over: NONE };
/** Smaller points are too easy to catch by accident when panning. */
const DRAGGABLE_RADIUS = 7;

/** What the pointer's gestures do to the network. */
export function pointerHandlers(
  page: Page,
  view: RiverView,
  setPointer: (update: (before: PointerState) => PointerState) => void,
): GestureHandlers {
  const { store, actions, panels } = page;
  const { cancelMove, finishMove, select, showField, startMove, toggleFold } = actions;
  const keyOf = (drawn: number): number =>
    keyOfPoint(store.getState(), drawnIn(store.getState())?.shown, drawn);
  const hidesSolution = (): boolean => isSolutionHidden(store.getState().view);
  return {
    hover: (over, spot) =>
      setPointer((before) => {
        const present = view.renderer.handles.find((handle) => sameAddition(handle, before.addition));
        const addition =
          spot && view.renderer.drawList && additionAt(view.renderer.drawList, spot, over, present);
        const isSame = before.over === over && sameAddition(before.addition, addition);
        return isSame ? before : { over, addition };
      }),
    contextMenu: (pressed, spot) => {
      if (isLocked(page)) return;
      cancelMove();
      select(keyOf(pressed));
      setPointer(() => NO_POINTER);
      panels.setState({ menuAt: inWindow(spot) });
    },
    tap: (tapped) => {
      const { movingKey, pickedBeerKey } = store.getState().view;
      if (movingKey !== NONE) return tapped === NONE ? cancelMove() : finishMove(keyOf(tapped));
      const givesBeer = hidesSolution() && pickedBeerKey !== undefined;
      select(givesBeer ? NONE : keyOf(tapped));
      if (givesBeer) actions.giveBeer(keyOf(tapped), pickedBeerKey);
      if (tapped !== NONE) showSelection(page);
    },
    doubleTap: (tapped) =>
      view.scene?.layout.folds.includes(tapped)
        ? toggleFold(keyOf(tapped))
        : showField(isLocked(page) || hidesSolution() ? undefined : { name: 'order' }),
    mayDrag: (pressed, isTouch) => {
      const { history, view: chosen } = store.getState();
      const mayEdit =
        !isLocked(page) &&
        !hidesSolution() &&
        hasCurrentNetwork(history.present) &&
        chosen.movingKey === NONE;
      const isRoomy = !isTouch && (view.renderer.drawList?.metrics.radius ?? 0) >= DRAGGABLE_RADIUS;
      return mayEdit && (isRoomy || keyOf(pressed) === chosen.selectedKey);
    },
    drag: (dragged, over, dragSpot) => {
      if (store.getState().view.movingKey === NONE) startMove(keyOf(dragged));
      setPointer(() => ({ over, dragSpot }));
    },
    drop: (_, over) => {
      if (over !== NONE) finishMove(keyOf(over));
      cancelMove();
      setPointer(() => NO_POINTER);
    },
  };
}
