import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import { type Spot, distance } from '../geometry/boxes';
import { passesNear } from '../geometry/curves';
import { hasWaterOnTop } from '../painting/paint';

// What the pointer is on. Where points have room, that is the nearest point. In a crowded view the nearest
// point is nearly always a twig beside the stream that the user aims at, so the pointer takes the stream with
// the most water within its reach, and gives the point at that segment's upstream end.

/** A pointer that is right on a dot reaches only the streams that run through the dot. */
const SLACK_ON_DOT = 1;

export function pointUnder(list: DrawList, spot: Spot, slack: number): number {
  const nearest = list.pick(spot, slack);
  if (!list.isCrowded || list.enlarged.has(nearest)) return nearest;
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
