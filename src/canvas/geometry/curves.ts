import { type Spot, distance } from './boxes';

/** The spot at `t`, from 0 to 1, of a cubic curve whose four control points are given as x and y in turn. */
export function spotAlong(controls: ArrayLike<number>, t: number): Spot {
  const s = 1 - t;
  const along = (axis: number): number =>
    s * s * (s * controls[axis] + 3 * t * controls[axis + 2]) +
    t * t * (3 * s * controls[axis + 4] + t * controls[axis + 6]);
  return { x: along(0), y: along(1) };
}

const SAMPLE_PIXELS = 3;
const MOST_SAMPLES = 400;

/** A rough length: the way between its ends along the axes. */
export function lengthOf(curve: Float64Array): number {
  return Math.abs(curve[6] - curve[0]) + Math.abs(curve[7] - curve[1]);
}

export function passesNear(curve: Float64Array, spot: Spot, reach: number): boolean {
  const isBeside = (axis: number, position: number): boolean =>
    position < Math.min(curve[axis], curve[axis + 2], curve[axis + 4], curve[axis + 6]) - reach ||
    position > Math.max(curve[axis], curve[axis + 2], curve[axis + 4], curve[axis + 6]) + reach;
  if (isBeside(0, spot.x) || isBeside(1, spot.y)) return false;
  const steps = Math.min(MOST_SAMPLES, 1 + Math.floor(lengthOf(curve) / SAMPLE_PIXELS));
  for (let step = 0; step < steps; step++)
    if (distance(spotAlong(curve, step / steps), spot) < reach) return true;
  return false;
}
