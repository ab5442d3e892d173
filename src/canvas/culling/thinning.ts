import type { Spot, Size } from '../geometry/camera';
import type { Metrics } from './metrics';
import type { Scene } from '../scene/scene';

// A list of points can be far longer than what is worth drawing. Cutting it short would show one corner of
// the river and hide the rest, so it is thinned out evenly over the view instead.

/** What `DrawList` knows before it has chosen what to draw. */
export interface Sight {
  readonly scene: Scene;
  readonly viewport: Size;
  readonly metrics: Metrics;
  readonly x: Float64Array;
  readonly y: Float64Array;
  spotOf(point: number): Spot;
  isInSight(point: number, margin: number): boolean;
}

/** The side of the squares to start from. Points that have room do not share a square of the smaller side. */
const SQUARE = { crowded: 14, roomy: 4 };

/** Of the points in sight, the first in each square of the view. It stops as soon as they are more than `most`. */
export function onePerSquare(sight: Sight, points: ArrayLike<number>, most: number, widening = 1): number[] {
  const { x, y, metrics, viewport } = sight;
  const side = widening * (metrics.cell ? SQUARE.crowded : SQUARE.roomy);
  const squareOf = (position: number): number => ((position + metrics.radius) / side) | 0;
  const [columns, rows] = [viewport.width, viewport.height].map((end) => squareOf(end + metrics.radius) + 1);
  const isTaken = new Uint8Array(points.length && columns * rows);
  const kept: number[] = [];
  for (let index = 0; index < points.length && kept.length <= most; index++) {
    const point = points[index];
    if (!sight.isInSight(point, metrics.radius)) continue;
    const square = squareOf(y[point]) * columns + squareOf(x[point]);
    if (!isTaken[square]) kept.push(point);
    isTaken[square] = 1;
  }
  return kept;
}

/** At most `most` of the points in sight, from all over the view. Earlier ones are preferred. */
export function thinned(sight: Sight, points: ArrayLike<number>, most: number): number[] {
  let kept = onePerSquare(sight, points, Infinity);
  for (let widening = 1.5; kept.length > most; widening *= 1.5)
    kept = onePerSquare(sight, kept, Infinity, widening);
  return kept;
}
