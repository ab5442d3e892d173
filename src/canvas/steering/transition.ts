import { isShown } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import { type Camera, type Framing, placeOf, spotOf, worldAt } from '../geometry/camera';

export const MOST_ANIMATED_POINTS = 600;
const DURATION_MS = 280;

/** Gives the layout as it stands at this moment, and `end` itself once the move is over. */
export type Transition = (end: Layout) => Layout;

/** Moves each point from where it was on the screen to its place in a new layout. */
export function startTransition(
  before: Pick<Framing, 'layout' | 'camera'>,
  layout: Layout,
  camera: Camera,
  origins: Origins,
): Transition {
  // A point that is new, or was hidden, grows out of the nearest one downstream that was there.
  const starts = Array.from(origins, (_, own) => {
    let point = own;
    while (point !== NONE && !isShown(before.layout, origins[point])) point = layout.downstream[point];
    return point === NONE ? placeOf(layout, own) : worldAt(camera, spotOf(before, origins[point]));
  });
  const stretches = [before.camera.scaleX / camera.scaleX, before.camera.scaleY / camera.scaleY];
  const bends = layout.bends.map((_, slot) => {
    const origin = origins[slot >> 2];
    return origin === NONE ? 0 : before.layout.bends[4 * origin + (slot % 4)] * stretches[slot % 2];
  });
  const startTime = performance.now();
  return (end) => {
    const remaining = (1 - (performance.now() - startTime) / DURATION_MS) ** 3;
    if (remaining <= 0) return end;
    return {
      ...end,
      x: end.x.map((to, point) => to + remaining * (starts[point].x - to)),
      y: end.y.map((to, point) => to + remaining * (starts[point].y - to)),
      bends: end.bends.map((to, slot) => to + remaining * (bends[slot] - to)),
    };
  };
}
