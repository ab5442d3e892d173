import {
  type Box,
  type Line,
  type Size,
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
import type { Disc } from './occupancy';
import type { Survey } from './survey';

// A label must never be taken for another point's. So beside its point it must be clearly nearer to that than
// to any other, and further off it needs a leader line. It never lies on another label, a control or a point
// of interest. Every other flaw has a cost, and the caller says what cost it accepts.

export interface Placement {
  readonly box: Box;
  readonly leader?: Line;
  readonly cost: number;
}

export interface Effort {
  /** The lengths of leader to try, rising. 0 is beside the point. */
  readonly lengths: readonly number[];
  readonly mostCost: number;
}

/** The unit is one cell of water under the label. */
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

export const LINE_HEIGHT = 13;
const GAP = 3;
/** Any other point must be this many pixels further from a label than its own. */
const CLEARLY_FURTHER = 6;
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

/** The best place for a label of this size, among the `labels` so far. The point's own present label is ignored. */
export function findPlace(
  own: Disc,
  size: Size,
  { lengths, mostCost }: Effort,
  survey: Survey,
  labels: ReadonlyMap<number, Placement>,
): Placement | undefined {
  const { occupancy, covered, list } = survey;
  // Only the points and labels around this area can be in the way.
  const reach = own.radius + lengths[lengths.length - 1] + GAP + POINT_CLEARANCE;
  const area = grown(boxAround(own, size), reach + size.width / 2, reach + size.height / 2);
  const discs = occupancy.discsNear(area, size.width / 2).filter(({ point }) => point !== own.point);
  const others: Placement[] = [];
  labels.forEach((other, point) => {
    const isNear = overlap(other.box, area) || (other.leader && runsThrough(other.leader, area));
    if (isNear && point !== own.point) others.push(other);
  });

  const sides = survey.isInColumn(own.point) ? RIGHT_FIRST : SIDES;
  let [best, bestScore]: [Placement | undefined, number] = [undefined, Infinity];
  for (const length of lengths) {
    const leaderCost = length * COST_OF_LEADER_PIXEL;
    for (const side of length > 0 ? LEADER_SIDES : sides) {
      if (leaderCost >= bestScore) return best;
      const box = boxAt(own, size, side, length || GAP);
      if (!isInside(box, list.viewport) || covered.some((control) => overlap(box, control))) continue;
      const isWorthIt = (cost: number): boolean => cost <= mostCost && cost + leaderCost < bestScore;
      const leader = length > 0 ? leaderTo(own, box) : undefined;
      let cost = costAmongLabels(box, leader, others);
      if (isWorthIt(cost)) cost += occupancy.waterUnder(box);
      if (isWorthIt(cost)) cost += leader ? costAmongPoints(box, leader, discs) : costBeside(own, box, discs);
      if (leader && covered.some((control) => runsThrough(leader, control))) cost += COSTS.hiding;
      if (isWorthIt(cost)) [best, bestScore] = [{ box, leader, cost }, cost + leaderCost];
    }
  }
  return best;
}

function leaderTo(own: Disc, box: Box): Line {
  const to = nearestIn(grown(box, 1), own);
  return [between([own, to], own.radius / distance(own, to)), to];
}

function costAmongLabels(box: Box, leader: Line | undefined, places: Placement[]): number {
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
    const leastGap = isInOtherRow ? 1 : toCentre - own.radius + CLEARLY_FURTHER;
    const isNearAtEdge = toOther - other.radius < leastGap || toOther <= toCentre + 1;
    return isNearAtEdge || distance(middle, other) <= fromMiddle;
  });
  return isAmbiguous ? Infinity : 0;
}
