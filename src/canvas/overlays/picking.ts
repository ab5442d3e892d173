import { NONE } from '../../network/network';
import { distance } from '../geometry/boxes';
import type { Spot } from '../geometry/camera';
import { spotAlong } from '../geometry/curves';
import type { DrawList } from '../culling/drawList';
import { hasWaterOnTop } from '../painting/paint';

// What the pointer is on. Where points have room, that is the nearest point. In a crowded view the nearest
// point is nearly always a twig beside the stream that the user aims at, so the pointer takes the stream with
// the most water within its reach, and gives the point at that segment's upstream end.

/** A pointer that is right on a dot reaches only the streams that run through the dot. */
const SLACK_ON_DOT = 1;
const SAMPLE_PIXELS = 3;
const MOST_SAMPLES = 400;

export function pointUnder(list: DrawList, spot: Spot, slack: number): number {
  const nearest = list.pick(spot, slack);
  if (!list.metrics.cell || list.enlarged.has(nearest)) return nearest;
  const ringed = list.emphasis.ringed.findLast(
    (point) => distance(list.spotOf(point), spot) <= list.topRadiusOf(point) + SLACK_ON_DOT,
  );
  if (ringed !== undefined) return ringed;
  const { flow } = list.scene.layout;
  const isOnDot = !hasWaterOnTop(list) && list.pick(spot, 0) !== NONE;
  const curve = new Float64Array(8);
  let largest = nearest;
  for (const segment of list.segments) {
    const width = list.widthOf(segment);
    // Hairlines are too many to aim at, and a click between points must still be able to select nothing.
    if (width <= list.metrics.narrowest || (largest !== NONE && flow[segment] <= flow[largest])) continue;
    const reach = width / 2 + (isOnDot ? SLACK_ON_DOT : slack);
    if (passesNear(list.curveOf(segment, curve), spot, reach)) largest = segment;
  }
  return largest;
}

export function passesNear(curve: Float64Array, spot: Spot, reach: number): boolean {
  const isBeside = (axis: number, position: number): boolean =>
    position < Math.min(curve[axis], curve[axis + 2], curve[axis + 4], curve[axis + 6]) - reach ||
    position > Math.max(curve[axis], curve[axis + 2], curve[axis + 4], curve[axis + 6]) + reach;
  if (isBeside(0, spot.x) || isBeside(1, spot.y)) return false;
  const length = Math.abs(curve[6] - curve[0]) + Math.abs(curve[7] - curve[1]);
  const steps = Math.min(MOST_SAMPLES, 1 + Math.floor(length / SAMPLE_PIXELS));
  for (let step = 0; step < steps; step++)
    if (distance(spotAlong(curve, step / steps), spot) < reach) return true;
  return false;
}
