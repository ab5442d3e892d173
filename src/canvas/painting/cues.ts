import type { Spot } from '../geometry/boxes';
import type { Swatch } from '../scene/palette';
import { type Shape, circle, line } from './shapes';

/** The figure inside a disc of this radius that tells its beer from others of the same shade. */
export function cueShapes({ cue, ink: stroke }: Swatch, middle: Spot, radius: number): Shape[] {
  const width = Math.max(1.2, 0.22 * radius);
  const reach = 0.55 * radius;
  const through = (dx: number, dy: number): Shape =>
    line({ x: middle.x - dx, y: middle.y - dy }, { x: middle.x + dx, y: middle.y + dy }, stroke, width);
  const figures = {
    dot: [circle(middle, 0.3 * radius, { fill: stroke, stroke, strokeWidth: 0.1 })],
    ring: [circle(middle, 0.5 * radius, { stroke, strokeWidth: 0.75 * width })],
    bar: [through(reach, 0)],
    upright: [through(0, reach)],
    // The cross is slanted, so that it is not taken for a `+` handle.
    cross: [through(0.8 * reach, 0.8 * reach), through(0.8 * reach, -0.8 * reach)],
  };
  return cue ? figures[cue] : [];
}
