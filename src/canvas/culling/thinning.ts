import type { Projection } from './projection';

// A list of points can be far longer than what is worth drawing. Cutting it short would show one corner of
// the river and hide the rest, so it is thinned out evenly over the view instead.

/** The side of the squares to start from. The smaller one is so small that roomy points never share a square. */
const SQUARE = { crowded: 14, roomy: 4 };

/** Of the points in sight, the first in each square of the view. It stops as soon as they are more than `most`. */
export function onePerSquare(
  view: Projection,
  points: ArrayLike<number>,
  most: number,
  widening = 1,
): number[] {
  const { x, y, metrics, viewport } = view;
  const side = widening * (view.isCrowded ? SQUARE.crowded : SQUARE.roomy);
  const squareOf = (position: number): number => ((position + metrics.radius) / side) | 0;
  const [columns, rows] = [viewport.width, viewport.height].map((end) => squareOf(end + metrics.radius) + 1);
  const isTaken = new Uint8Array(points.length && columns * rows);
  const kept: number[] = [];
  for (let index = 0; index < points.length && kept.length <= most; index++) {
    const point = points[index];
    if (!view.isInSight(point, metrics.radius)) continue;
    const square = squareOf(y[point]) * columns + squareOf(x[point]);
    if (!isTaken[square]) kept.push(point);
    isTaken[square] = 1;
  }
  return kept;
}

/** At most `most` of the points in sight, from all over the view. Earlier ones are preferred. */
export function thinned(view: Projection, points: ArrayLike<number>, most: number): number[] {
  let kept = onePerSquare(view, points, Infinity);
  for (let widening = 1.5; kept.length > most; widening *= 1.5)
    kept = onePerSquare(view, kept, Infinity, widening);
  return kept;
}
