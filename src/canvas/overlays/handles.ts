import { NONE } from '../../network/network';
import type { Addition } from '../scene/interaction';
import {
  type Box,
  boxAround,
  distance,
  distanceTo,
  inset,
  isInside,
  nearestIn,
  overlap,
} from '../geometry/boxes';
import type { Spot, Size } from '../geometry/camera';
import { spotAlong } from '../geometry/curves';
import type { DrawList } from '../culling/drawList';
import { passesNear } from './picking';

// Where the controls that belong to a point stand: its field, and the handles that add points.

export interface Handle extends Addition, Spot {}

export const HANDLE = { width: 26, height: 26 };
const FIELDS: Record<'order' | 'name', Size> = {
  order: { width: 92, height: 34 },
  name: { width: 180, height: 34 },
};
const RING_ROOM = 7;
/** Turns away from the side that faces upstream, the preferred ones first. */
const TURNS = [0, 0.125, -0.125, 0.25, -0.25, 0.375, -0.375, 0.5];
/** Shares of a segment's length, from its upper end. The last ones are for a segment many screens long. */
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.05, 0.01];
const MOST_PICKABLE_SEGMENTS = 2000;
const SEGMENT_SLACK = 6;
/** A hovered handle stays while the pointer is on its way there. */
const LINGER = 26;

function reachOf(list: DrawList, point: number): number {
  return list.topRadiusOf(point) + RING_ROOM;
}

const EDGE = 4;
/** Above, below, to the right and to the left. */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

/** For a field or a tooltip: a box in the view, `reach` from a point, on the first side where it covers the least. */
export function placeNear(
  spot: Spot,
  reach: number,
  size: Size,
  viewport: Size,
  obstacles: readonly Box[],
): Box {
  const middles = inset(viewport, size.width / 2 + EDGE, size.height / 2 + EDGE);
  const boxes = SIDES.map(([dx, dy]) => {
    const middle = { x: spot.x + dx * (reach + size.width / 2), y: spot.y + dy * (reach + size.height / 2) };
    return boxAround(nearestIn(middles, middle), size);
  });
  // The edge of the view can push a box back onto its own point, which is worse than all else.
  const faultsOf = (box: Box): number =>
    distanceTo(box, spot) < reach - 1
      ? obstacles.length + 1
      : obstacles.filter((other) => overlap(box, other)).length;
  return boxes.sort((a, b) => faultsOf(a) - faultsOf(b))[0];
}

export function placeField(
  list: DrawList,
  point: number,
  field: keyof typeof FIELDS,
  obstacles: readonly Box[],
): Box {
  return placeNear(list.spotOf(point), reachOf(list, point), FIELDS[field], list.viewport, obstacles);
}

function spotsFor(list: DrawList, { action, point }: Addition): Spot[] {
  const below = list.scene.layout.downstream[point];
  const curve = below === NONE ? undefined : list.curveOf(point, new Float64Array(8));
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

export interface Obstacles {
  /** A handle never lies on these. */
  readonly solid: readonly Box[];
  /** It lies on these only if it must, and they then give way. */
  readonly labels: readonly Box[];
}

/** A handle covers no point, unless it `isInsistent`. */
export function placeHandle(
  list: DrawList,
  addition: Addition,
  { solid, labels }: Obstacles,
  isInsistent: boolean,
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
  const spot = unlabelled ?? clear.at(0) ?? (isInsistent ? possible.at(0) : undefined);
  return spot && { ...addition, ...spot };
}

/** The handle that a pointer at this spot asks for, given the one that it has now. */
export function additionAt(
  list: DrawList,
  spot: Spot,
  over: number,
  present: Handle | undefined,
): Addition | undefined {
  if (list.metrics.cell) return undefined;
  if (over !== NONE) return { action: 'addTributary', point: over };
  const isOnItsWay =
    present &&
    (distance(spot, present) < LINGER ||
      (present.action === 'addTributary' &&
        distance(spot, list.spotOf(present.point)) < reachOf(list, present.point) + LINGER / 2));
  if (isOnItsWay) return present;
  const curve = new Float64Array(8);
  const pickable = list.segments.length <= MOST_PICKABLE_SEGMENTS ? list.segments : [];
  const point = pickable.find((segment) => passesNear(list.curveOf(segment, curve), spot, SEGMENT_SLACK));
  return point === undefined ? undefined : { action: 'insertPoint', point };
}
