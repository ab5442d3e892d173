import { type Box, boxAround, distance, distanceTo, grown, middleOf, nearestIn } from './boxes';
import type { Spot, Viewport } from './camera';
import type { Disc, Occupancy } from './occupancy';

// Where a label may stand. Beside its point it must be clearly nearer to that than to any other, both at its
// edge and at its middle. Further off it needs a leader line, which crosses no point and no other label.

export interface Place {
  readonly box: Box;
  /** How much water it covers. */
  readonly cost: number;
  readonly leader?: readonly [from: Spot, to: Spot];
}

const GAP = 3;
/** How much further any other point must be. */
const CLEARLY = 4;
const LEADER_CLEARANCE = 6;

/**
 * Directions from the point, the preferred ones first, each with where the label hangs from that spot:
 * −1 puts it wholly to the left or above, and 1 to the right or below.
 */
const SIDES = [
  [0, 1, 0, 1],
  [0, -1, 0, -1],
  [1, 0, 1, 0],
  [-1, 0, -1, 0],
  [0.7, -0.7, 1, -1],
  [0.7, 0.7, 1, 1],
  [-0.7, -0.7, -1, -1],
  [-0.7, 0.7, -1, 1],
  [1, 0, 1, 0.7],
  [1, 0, 1, -0.7],
  [-1, 0, -1, 0.7],
  [-1, 0, -1, -0.7],
  [0, -1, 0.75, -1],
  [0, -1, -0.75, -1],
  [0, 1, 0.75, 1],
  [0, 1, -0.75, 1],
];
const RIGHT_FIRST = [SIDES[2], ...SIDES];
const LEADER_SIDES = [...SIDES.slice(4, 8), ...SIDES.slice(0, 4), ...SIDES.slice(12)];

function boxAt(own: Disc, size: Viewport, [dx, dy, hangX, hangY]: number[], gap: number): Box {
  const reach = own.radius + gap;
  return boxAround(
    { x: own.x + dx * reach + (hangX * size.width) / 2, y: own.y + dy * reach + (hangY * size.height) / 2 },
    size,
  );
}

/** The place beside the point that covers the least water, if that is at most `mostCost`. */
export function placeBeside(
  own: Disc,
  size: Viewport,
  occupancy: Occupancy,
  mostCost: number,
  prefersRight = false,
): Place | undefined {
  let best: Place | undefined;
  for (const side of prefersRight ? RIGHT_FIRST : SIDES) {
    const box = boxAt(own, size, side, GAP);
    const cost = occupancy.costOf(box);
    if (cost > mostCost || cost >= (best?.cost ?? Infinity) || isAmbiguous(own, box, occupancy)) continue;
    best = { box, cost };
    if (cost === 0) break;
  }
  return best;
}

function isAmbiguous(own: Disc, box: Box, occupancy: Occupancy): boolean {
  const middle = middleOf(box);
  const [toCentre, fromMiddle] = [distanceTo(box, own), distance(middle, own)];
  return occupancy.someDisc(box, fromMiddle, (other) => {
    if (other.point === own.point) return false;
    const toOther = distanceTo(box, other);
    const isNearAtEdge = toOther - other.radius < toCentre - own.radius + CLEARLY || toOther <= toCentre;
    return isNearAtEdge || distance(middle, other) <= fromMiddle;
  });
}

export interface Leeway {
  /** The lengths of leader to try, in turn. */
  readonly lengths: readonly number[];
  readonly mostCost: number;
  /** Whether the leader may cross things, and the label cover other points. */
  readonly isForced?: boolean;
}

export function placeWithLeader(
  own: Disc,
  size: Viewport,
  occupancy: Occupancy,
  leeway: Leeway,
): Place | undefined {
  let best: Place | undefined;
  for (const length of leeway.lengths) {
    for (const side of LEADER_SIDES) {
      const box = boxAt(own, size, side, length);
      const cost = occupancy.costOf(box);
      if (cost > leeway.mostCost || cost >= (best?.cost ?? Infinity)) continue;
      const to = nearestIn(grown(box, 1), own);
      const leader = [between(own, to, own.radius / distance(own, to)), to] as const;
      if (!leeway.isForced && isObstructed(own, box, leader, occupancy)) continue;
      best = { box, cost, leader };
      if (cost === 0) return best;
    }
  }
  return best;
}

function between(from: Spot, to: Spot, share: number): Spot {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Spots every few pixels along a leader. */
export function spotsOf([from, to]: readonly [Spot, Spot]): Spot[] {
  const steps = Math.ceil(distance(from, to) / 3);
  return Array.from({ length: steps }, (_, step) => between(from, to, (step + 0.5) / steps));
}

function isObstructed(own: Disc, box: Box, leader: readonly [Spot, Spot], occupancy: Occupancy): boolean {
  const touches = (area: Box, clearance: number): boolean =>
    occupancy.someDisc(
      area,
      clearance,
      (other) => other.point !== own.point && distanceTo(area, other) < other.radius + clearance,
    );
  const dots = spotsOf(leader).map((spot) => boxAround(spot, { width: 0, height: 0 }));
  return (
    touches(box, LEADER_CLEARANCE) ||
    dots.some((dot) => occupancy.costOf(dot) === Infinity || touches(dot, 1.5))
  );
}
