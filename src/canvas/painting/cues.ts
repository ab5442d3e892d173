import type { Spot } from '../geometry/camera';
import type { Swatch } from '../scene/palette';
import { type Shape, line } from './shapes';

/** A swatch's cue, for a disc of this radius. */
export function cueShapes({ cue, ink: stroke }: Swatch, { x, y }: Spot, radius: number): Shape[] {
  const pen = { stroke, strokeWidth: Math.max(1.2, 0.22 * radius) };
  const reach = 0.55 * radius;
  // The cross is slanted, so that it is not taken for a handle.
  const half = 0.8 * reach;
  const bar = line({ x: x - reach, y }, { x: x + reach, y }, pen);
  const upright = line({ x, y: y - reach }, { x, y: y + reach }, pen);
  switch (cue) {
    case undefined:
      return [];
    case 'dot':
      return [{ kind: 'circle', x, y, radius: 0.3 * radius, fill: stroke, stroke, strokeWidth: 0.1 }];
    case 'ring':
      return [{ kind: 'circle', x, y, radius: 0.5 * radius, stroke, strokeWidth: 0.75 * pen.strokeWidth }];
    case 'bar':
      return [bar];
    case 'upright':
      return [upright];
    case 'cross':
      return [1, -1].map((slope) =>
        line({ x: x - half, y: y - slope * half }, { x: x + half, y: y + slope * half }, pen),
      );
  }
}
