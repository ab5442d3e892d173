import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';

/** In pixels. Shorter segments are merged, so that a path through a million points takes few strokes. */
const SHORTEST_PIECE = 2;

/** Whether both ends lie so far to one side that no bend can reach the view. */
function isBeyond(a: number, b: number, size: number): boolean {
  const slack = 400 + Math.abs(a - b);
  return Math.max(a, b) < -slack || Math.min(a, b) > size + slack;
}

/** Gives the way from a point to its mouth in curves, each with the water's width there. */
export function traceWay(
  list: DrawList,
  source: number,
  draw: (curve: Float64Array, width: number) => void,
): void {
  const { x, y } = list;
  const { downstream } = list.scene.layout;
  const { width, height } = list.viewport;
  const curve = new Float64Array(8);
  let from = source;
  for (let point = source; (downstream[point] ?? NONE) !== NONE; point = downstream[point]) {
    const below = downstream[point];
    if (Math.abs(x[below] - x[from]) + Math.abs(y[below] - y[from]) < SHORTEST_PIECE) continue;
    const start = from;
    from = below;
    if (isBeyond(x[start], x[below], width) || isBeyond(y[start], y[below], height)) continue;
    list.curveOf(point, curve);
    if (start !== point) curve.set([x[start], y[start]]);
    draw(curve, list.widthOf(point));
  }
}
