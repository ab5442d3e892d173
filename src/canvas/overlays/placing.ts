import {
  type Box,
  type Line,
  between,
  boxAround,
  distance,
  distanceFromLine,
  distanceTo,
  grown,
  isInside,
  linesCross,
  middleOf,
  nearestIn,
  overlap,
  runsThrough,
} from '../geometry/boxes';
import type { Size } from '../geometry/camera';
import { LINE_HEIGHT } from './labelText';
import type { Disc, Occupancy, Place } from './occupancy';

// Where a label may stand. Beside its point it must be clearly nearer to that than to any other, both at its
// edge and at its middle. Further off it needs a leader line. It never lies on another label, a control or a
// point that is spoken of. Every other flaw has a cost, and the caller says how much a label is worth.

export interface Effort {
  /** The lengths of leader to try, rising. 0 is beside the point. */
  readonly lengths: readonly number[];
  readonly mostCost: number;
}

/** In cells of water under the label. */
export const COSTS = {
  /** So much water at a corner is not noticed. */
  grazing: 2,
  /** A label that crosses one thin stream is still easy to read. */
  oneStream: 14,
  closeToLabel: 3,
  closeToPoint: 30,
  leaderOverLeader: 40,
  /** This and the next are only for a label that has no other place. */
  leaderOverPoint: 1000,
  /** A label on a point, or struck through by a leader. */
  hiding: 20_000,
};
/** Counts only in choosing among the places that are cheap enough. */
const COST_OF_LEADER_PIXEL = 0.5;

const GAP = 3;
/** How much further any other point must be. */
const CLEARLY = 6;
const POINT_CLEARANCE = 6;
/** Any nearer to a label of several lines, another label would read as one more of its lines. */
const BLOCK_GAP = 8;

/**
 * Directions from the point, the preferred ones first, each with where the label hangs from that spot:
 * −1 puts it wholly to the left or above, and 1 to the right or below.
 */
const SIDES = [
  [0, 1, 0, 1],
  [0, -1, 0, -1],
  [1, 0, 1, 0],
  [-1, 0, -1, 0],
  ...mirrored([0.7, 0.7, 1, 1]),
  ...mirrored([1, 0, 1, 0.7]),
  ...mirrored([0, 1, 0.75, 1]),
];
const RIGHT_FIRST = [SIDES[2], ...SIDES];
const LEADER_SIDES = [
  ...SIDES.slice(4, 8),
  ...SIDES.slice(0, 4),
  ...SIDES.slice(12),
  ...mirrored([0.92, 0.38, 1, 0.4]),
  ...mirrored([0.38, 0.92, 0.6, 1]),
];

function mirrored([dx, dy, hangX, hangY]: number[]): number[][] {
  return [1, -1].flatMap((x) => [-1, 1].map((y) => [x * dx, y * dy, x * hangX, y * hangY]));
}

function boxAt(own: Disc, size: Size, [dx, dy, hangX, hangY]: number[], gap: number): Box {
  const reach = own.radius + gap;
  return boxAround(
    { x: own.x + dx * reach + (hangX * size.width) / 2, y: own.y + dy * reach + (hangY * size.height) / 2 },
    size,
  );
}

/** The best place for a label of this size. The one that the point has already is not in its way. */
export function findPlace(
  own: Disc,
  size: Size,
  occupancy: Occupancy,
  { lengths, mostCost }: Effort,
  prefersRight = false,
): Place | undefined {
  const near = surroundingsOf(own, size, lengths[lengths.length - 1], occupancy);
  let [best, bestScore]: [Place | undefined, number] = [undefined, Infinity];
  for (const length of lengths) {
    const leaderCost = length * COST_OF_LEADER_PIXEL;
    for (const side of length > 0 ? LEADER_SIDES : prefersRight ? RIGHT_FIRST : SIDES) {
      if (leaderCost >= bestScore) return best;
      const box = boxAt(own, size, side, length || GAP);
      if (!isInside(box, occupancy.viewport) || occupancy.controls.some((control) => overlap(box, control)))
        continue;
      const isWorthIt = (cost: number): boolean => cost <= mostCost && cost + leaderCost < bestScore;
      const leader = length > 0 ? leaderTo(own, box) : undefined;
      let cost = costAmongLabels(box, leader, near.places);
      if (isWorthIt(cost)) cost += occupancy.waterUnder(box);
      if (isWorthIt(cost))
        cost += leader ? costAmongPoints(box, leader, near.discs) : costBeside(own, box, near.discs);
      if (leader && occupancy.controls.some((control) => runsThrough(leader, control))) cost += COSTS.hiding;
      if (isWorthIt(cost)) [best, bestScore] = [{ box, leader, cost }, cost + leaderCost];
    }
  }
  return best;
}

/** The other points and labels that any place within reach could meet. */
function surroundingsOf(
  own: Disc,
  size: Size,
  length: number,
  occupancy: Occupancy,
): { discs: Disc[]; places: Place[] } {
  const reach = own.radius + length + GAP + POINT_CLEARANCE;
  const area = grown(boxAround(own, size), reach + size.width / 2, reach + size.height / 2);
  const places: Place[] = [];
  occupancy.places.forEach((place, point) => {
    const isNear = overlap(place.box, area) || (place.leader && runsThrough(place.leader, area));
    if (isNear && point !== own.point) places.push(place);
  });
  return {
    places,
    discs: occupancy.discsNear(area, size.width / 2).filter(({ point }) => point !== own.point),
  };
}

function leaderTo(own: Disc, box: Box): Line {
  const to = nearestIn(grown(box, 1), own);
  return [between([own, to], own.radius / distance(own, to)), to];
}

function costAmongLabels(box: Box, leader: Line | undefined, places: Place[]): number {
  const [tight, roomy, apart] = [grown(box, 4, 0), grown(box, 6, 2.5), grown(box, BLOCK_GAP)];
  let cost = places.some((other) => overlap(roomy, other.box)) ? COSTS.closeToLabel : 0;
  for (const other of places) {
    const hasBlock = Math.max(box.height, other.box.height) >= 2 * LINE_HEIGHT;
    if (overlap(hasBlock ? apart : tight, other.box)) return Infinity;
    if (other.leader && runsThrough(other.leader, box)) cost += COSTS.hiding;
    if (leader && runsThrough(leader, other.box)) cost += COSTS.hiding;
    if (leader && other.leader && linesCross(leader, other.leader)) cost += COSTS.leaderOverLeader;
  }
  return cost;
}

function costAmongPoints(box: Box, leader: Line, discs: Disc[]): number {
  let cost = 0;
  for (const disc of discs) {
    const gap = distanceTo(box, disc) - disc.radius;
    if (gap < 0) cost += disc.isOfInterest ? Infinity : COSTS.hiding;
    else if (gap < POINT_CLEARANCE) cost += COSTS.closeToPoint;
    if (distanceFromLine(leader, disc) < disc.radius + 1.5) cost += COSTS.leaderOverPoint;
  }
  return cost;
}

/** Infinity if the label could be taken for another point's. */
function costBeside(own: Disc, box: Box, discs: Disc[]): number {
  const middle = middleOf(box);
  const [toCentre, fromMiddle] = [distanceTo(box, own), distance(middle, own)];
  const isAmbiguous = discs.some((other) => {
    const toOther = distanceTo(box, other);
    // In a column of points, a label that is level with its own point is read with that one.
    const isInOtherRow = Math.abs(middle.y - own.y) < 0.5 && Math.abs(other.y - own.y) > box.height / 2 + GAP;
    const leastGap = isInOtherRow ? 1 : toCentre - own.radius + CLEARLY;
    const isNearAtEdge = toOther - other.radius < leastGap || toOther <= toCentre + 1;
    return isNearAtEdge || distance(middle, other) <= fromMiddle;
  });
  return isAmbiguous ? Infinity : 0;
}
