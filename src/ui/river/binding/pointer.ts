import { sameOffer } from '../../../canvas/overlays/annotations';
import type { Offer } from '../../../canvas/scene/attention';
import type { Spot } from '../../../canvas/geometry/camera';
import type { GestureHandlers } from '../../../canvas/view/gestures';
import { offerAt } from '../../../canvas/overlays/handles';
import type { RiverView } from '../../../canvas/view/view';
import { NONE } from '../../../network/network';
import { hasCurrentNetwork } from '../../../state/document/draft';
import { drawnIn } from '../../../state/shown/showing';
import { keyOfPoint } from '../../../state/state';
import { type Page, isLocked } from '../../page';
import { inWindow } from '../../panels';

/** Where the pointer is, in the numbers of the drawn network. */
export interface Pointing {
  readonly over: number;
  readonly offer?: Offer;
  /** Set while a branch is dragged. */
  readonly dragSpot?: Spot;
}

export const NOT_POINTING: Pointing = { over: NONE };
/** Smaller points are too easy to catch by accident when panning. */
const DRAGGABLE_RADIUS = 7;

/** What the pointer's gestures do to the network. */
export function pointerHandlers(
  page: Page,
  view: RiverView,
  point: (update: (before: Pointing) => Pointing) => void,
): GestureHandlers {
  const { store, actions, panels } = page;
  const { cancelMove, finishMove, select, showField, startMove, toggleFold } = actions;
  const keyOf = (drawn: number): number =>
    keyOfPoint(store.getState(), drawnIn(store.getState())?.shown, drawn);
  return {
    hover: (over, spot) =>
      point((before) => {
        const present = view.screen.handles.find((handle) => sameOffer(handle, before.offer));
        const offer = spot && view.marks && offerAt(view.marks, spot, over, present);
        const isSame = before.over === over && sameOffer(before.offer, offer);
        return isSame ? before : { over, offer: offer && { action: offer.action, point: offer.point } };
      }),
    contextMenu: (pressed, spot) => {
      if (isLocked(page)) return;
      cancelMove();
      select(keyOf(pressed));
      point(() => NOT_POINTING);
      panels.setState({ menuAt: inWindow(spot) });
    },
    tap: (tapped) => {
      if (store.getState().view.movingKey !== NONE)
        return tapped === NONE ? cancelMove() : finishMove(keyOf(tapped));
      select(keyOf(tapped));
      if (tapped !== NONE) panels.setState({ sheet: 'plan' });
    },
    doubleTap: (tapped) =>
      view.scene?.layout.folds.includes(tapped)
        ? toggleFold(keyOf(tapped))
        : showField(isLocked(page) ? undefined : { name: 'order' }),
    mayDrag: (pressed, isTouch) => {
      const {
        history,
        view: { selectedKey, movingKey },
      } = store.getState();
      const isRoomy = !isTouch && (view.marks?.gauge.radius ?? 0) >= DRAGGABLE_RADIUS;
      return (
        !isLocked(page) &&
        hasCurrentNetwork(history.present) &&
        movingKey === NONE &&
        (isRoomy || keyOf(pressed) === selectedKey)
      );
    },
    drag: (dragged, over, dragSpot) => {
      if (store.getState().view.movingKey === NONE) startMove(keyOf(dragged));
      point(() => ({ over, dragSpot }));
    },
    drop: (_, over) => {
      if (over !== NONE) finishMove(keyOf(over));
      cancelMove();
      point(() => NOT_POINTING);
    },
  };
}
