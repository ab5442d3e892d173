import { NONE } from '../network/network';
import type { Marks } from './marks';

/** Shorter segments are joined into one straight piece, so that a way of a million takes few strokes. */
const SHORTEST_PIECE = 2;

/** Gives the way from a point to its mouth in curves, each with the water's width there. */
export function traceWay(
  marks: Marks,
  start: number,
  draw: (curve: Float64Array, width: number) => void,
): void {
  const { x, y } = marks;
  const { downstream } = marks.scene.layout;
  const curve = new Float64Array(8);
  let from = start;
  for (let point = start; (downstream[point] ?? NONE) !== NONE; point = downstream[point]) {
    const below = downstream[point];
    if (Math.abs(x[below] - x[from]) + Math.abs(y[below] - y[from]) < SHORTEST_PIECE) continue;
    marks.curveOf(point, curve);
    curve[0] = x[from];
    curve[1] = y[from];
    draw(curve, marks.widthOf(point));
    from = below;
  }
}
