import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import {
  type Box,
  type Size,
  type Spot,
  boxAround,
  distance,
  distanceTo,
  inset,
  isInside,
  nearestIn,
  overlap,
} from '../geometry/boxes';
import { passesNear, spotAlong } from '../geometry/curves';
import type { Addition } from '../scene/interaction';

// A point's field, its tooltip and the `+` handles that add points are HTML elements over the canvas. This
// file finds places for them that hide as little as possible.

export interface Handle extends Addition, Spot {}

export const HANDLE = { width: 26, height: 26 };
const FIELDS = { order: { width: 92, height: 34 }, name: { width: 180, height: 34 } };
const EDGE = 4;
const RING_ROOM = 7;
/** Where around its point a handle may stand, in turns from the upstream side. The first is preferred. */
const TURNS = [0, 0.125, -0.125, 0.25, -0.25, 0.375, -0.375, 0.5];
/** Where along a segment its handle may stand. The last shares are for a segment many screens long. */
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.05, 0.01];
const MOST_PICKABLE_SEGMENTS = 2000;
const SEGMENT_SLACK = 6;
/** A handle that came up under the pointer stays while the pointer is this near. */
const LINGER = 26;

function reachOf(list: DrawList, point: number): number {
  return list.topRadiusOf(point) + RING_ROOM;
}

/** For a field or a tooltip: a box in the view, `reach` from a point, on the first side where it covers the least. */
export function placeNear(spot: Spot, reach: number, size: Size, viewport: Size, obstacles: Box[]): Box {
  const middles = inset(viewport, size.width / 2 + EDGE, size.height / 2 + EDGE);
  const [dx, dy] = [reach + size.width / 2, reach + size.height / 2];
  const { x, y } = spot;
  const sides = [
    { x, y: y - dy },
    { x, y: y + dy },
    { x: x + dx, y },
    { x: x - dx, y },
  ];
  const boxes = sides.map((middle) => boxAround(nearestIn(middles, middle), size));
  // The edge of the view can push a box back onto its own point, which is worse than all else.
  const faultsOf = (box: Box): number =>
    distanceTo(box, spot) < reach - 1
      ? obstacles.length + 1
      : obstacles.filter((other) => overlap(box, other)).length;
  return boxes.sort((a, b) => faultsOf(a) - faultsOf(b))[0];
}

export function placeField(list: DrawList, point: number, field: keyof typeof FIELDS, obstacles: Box[]): Box {
  return placeNear(list.spotOf(point), reachOf(list, point), FIELDS[field], list.viewport, obstacles);
}

function spotsFor(list: DrawList, { action, point }: Addition): Spot[] {
  const below = list.scene.layout.downstream[point];
  const curve = below === NONE ? undefined : list.curveOf(point);
  if (action === 'insertPoint') return curve ? STOPS.map((stop) => spotAlong(curve, stop)) : [];
  const { x, y } = list.spotOf(point);
  const upstream = curve ? Math.atan2(y - curve[3], x - curve[2]) : 0;
  const reach = reachOf(list, point) + HANDLE.width / 2 - 3;
  // On a point with tributaries, the upstream side is where their segments and their handles are.
  const hasTributaries = list.segments.some((segment) => list.scene.layout.downstream[segment] === point);
  return (hasTributaries ? [...TURNS.slice(1), 0] : TURNS).map((turn) => ({
    x: x + reach * Math.cos(upstream + 2 * Math.PI * turn),
    y: y + reach * Math.sin(upstream + 2 * Math.PI * turn),
  }));
}

/** A handle never lies on a `solid` box. It lies on `labels` only if it must, and on a point only if allowed. */
export function placeHandle(
  list: DrawList,
  addition: Addition,
  { solid, labels = [], mayCoverPoint }: { solid: Box[]; labels?: Box[]; mayCoverPoint?: boolean },
): Handle | undefined {
  const meets = (boxes: readonly Box[], spot: Spot): boolean =>
    boxes.some((box) => distanceTo(box, spot) < HANDLE.width / 2);
  const possible = spotsFor(list, addition).filter(
    (spot) => isInside(boxAround(spot, HANDLE), list.viewport) && !meets(solid, spot),
  );
  const holdsPoint = (box: Box): boolean =>
    list.points.some((point) => distanceTo(box, list.spotOf(point)) === 0);
  const clear = possible.filter(
    (spot) => list.pick(spot, HANDLE.width / 2 - 2) === NONE && !holdsPoint(boxAround(spot, HANDLE)),
  );
  // A segment's handle says by its place which segment it is for, so a label does not move it.
  const unlabelled =
    addition.action === 'insertPoint' ? undefined : clear.find((spot) => !meets(labels, spot));
  const spot = unlabelled ?? clear.at(0) ?? (mayCoverPoint ? possible.at(0) : undefined);
  return spot && { ...addition, ...spot };
}

/** The handle to show for a pointer at this spot. `over` is the point under it, and `present` its handle so far. */
export function additionAt(list: DrawList, spot: Spot, over: number, present?: Handle): Addition | undefined {
  if (list.isCrowded) return undefined;
  if (over !== NONE) return { action: 'addTributary', point: over };
  if (present) {
    const { action, point } = present;
    const isByItsPoint = distance(spot, list.spotOf(point)) < reachOf(list, point) + LINGER / 2;
    if (distance(spot, present) < LINGER || (action === 'addTributary' && isByItsPoint))
      return { action, point };
  }
  const curve = new Float64Array(8);
  const pickable = list.segments.length <= MOST_PICKABLE_SEGMENTS ? list.segments : [];
  const point = pickable.find((segment) => passesNear(list.curveOf(segment, curve), spot, SEGMENT_SLACK));
  return point === undefined ? undefined : { action: 'insertPoint', point };
}
