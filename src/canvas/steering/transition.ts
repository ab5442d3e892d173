import { isShown } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import type { Camera, Framing } from '../geometry/camera';

export const MOST_ANIMATED_POINTS = 600;
const DURATION_MS = 280;

/** Moves each point from where it was on the screen to its place in a new layout. */
export class Transition {
  private readonly start: Pick<Layout, 'x' | 'y' | 'bends'>;
  private readonly startTime = performance.now();

  constructor(before: Pick<Framing, 'layout' | 'camera'>, layout: Layout, camera: Camera, origins: Origins) {
    const stretchX = before.camera.scaleX / camera.scaleX;
    const stretchY = before.camera.scaleY / camera.scaleY;
    const shiftX = (before.camera.offsetX - camera.offsetX) / camera.scaleX;
    const shiftY = (before.camera.offsetY - camera.offsetY) / camera.scaleY;
    // A point that is new, or was hidden, grows out of the nearest one downstream that was there.
    const sources = origins.map((_, point) => {
      while (point !== NONE && !isShown(before.layout, origins[point])) point = layout.downstream[point];
      return origins[point] ?? NONE;
    });
    this.start = {
      x: layout.x.map((x, point) =>
        sources[point] === NONE ? x : before.layout.x[sources[point]] * stretchX + shiftX,
      ),
      y: layout.y.map((y, point) =>
        sources[point] === NONE ? y : before.layout.y[sources[point]] * stretchY + shiftY,
      ),
      bends: layout.bends.map((_, slot) => {
        const origin = origins[slot >> 2];
        return origin === NONE
          ? 0
          : before.layout.bends[4 * origin + (slot % 4)] * (slot % 2 ? stretchY : stretchX);
      }),
    };
  }

  /** The layout as it stands now; `end` itself once the move is over. */
  layoutNow(end: Layout): Layout {
    const remaining = (1 - (performance.now() - this.startTime) / DURATION_MS) ** 3;
    if (remaining <= 0) return end;
    const between = (from: ArrayLike<number>) => (to: number, index: number) =>
      to + remaining * (from[index] - to);
    const { x, y, bends } = this.start;
    return {
      ...end,
      x: end.x.map(between(x)),
      y: end.y.map(between(y)),
      bends: end.bends.map(between(bends)),
    };
  }
}
