import { NONE } from '../network/network';
import { pickDetails } from '../network/renumbering';
import { branchSizes, topologyOf } from '../network/topology';
import type { Forest, Geometry } from './geometry';

// Folds and a focus leave only part of a river to lay out. That part is placed as a river of its own, and the
// places go back under the points' own numbers, with NaN for each point that is hidden.
//
// The part is numbered level by level. Each level is then a range of numbers and memory is read in sequence, which is
// so much quicker that a whole river is renumbered too.

export interface Cut {
  /** The roots of the folded branches. */
  readonly folded: readonly number[];
  /** The root of the only branch to show, or NONE. */
  readonly focus: number;
}

export const NO_CUT: Cut = { folded: [], focus: NONE };

type Whole = Omit<Forest, 'foldShares'>;

/** The points that stay, numbered anew from 0. */
interface Part extends Forest {
  /** For each of them, its number in the whole river. */
  readonly points: Int32Array;
}

/** `sizes` are those of the whole river, and `largest` is the one that a fold's share is measured against. */
export function partLeftBy({ folded, focus }: Cut, whole: Whole, largest: number): Part {
  const { traversal, basinCount, childStart } = topologyOf(whole.downstream);
  const isFolded = new Uint8Array(traversal.length);
  for (const point of folded) isFolded[point] = 1;
  const [positions, points, downstream] = [0, 1, 2].map(() => new Int32Array(traversal.length));
  const foldShares = new Map<number, number>();
  let count = 0;
  const add = (position: number, below: number): void => {
    positions[count] = position;
    points[count] = traversal[position];
    downstream[count++] = below;
  };
  if (focus !== NONE) add(traversal.indexOf(focus), NONE);
  else for (let position = 0; position < basinCount; position++) add(position, NONE);
  for (let own = 0; own < count; own++) {
    if (isFolded[points[own]]) foldShares.set(own, whole.sizes[points[own]] / largest);
    else
      for (let child = childStart[positions[own]]; child < childStart[positions[own] + 1]; child++)
        add(child, own);
  }
  const part = { points: points.subarray(0, count), downstream: downstream.subarray(0, count) };
  const { coordinates } = pickDetails({ coordinates: whole.coordinates }, part.points);
  return { ...part, sizes: branchSizes(part.downstream), foldShares, coordinates };
}

/** The part's geometry and segments, under the numbers of the `count` points of the whole river. */
export function amongAll(
  { points, downstream: ownDownstream }: Part,
  placed: Geometry,
  count: number,
): Geometry & { downstream: Int32Array } {
  const [x, y] = [0, 1].map(() => new Float64Array(count).fill(NaN));
  const bends = new Float32Array(4 * count);
  const downstream = new Int32Array(count).fill(NONE);
  for (let own = 0; own < points.length; own++) {
    const point = points[own];
    x[point] = placed.x[own];
    y[point] = placed.y[own];
    for (let slot = 0; slot < 4; slot++) bends[4 * point + slot] = placed.bends[4 * own + slot];
    if (ownDownstream[own] !== NONE) downstream[point] = points[ownDownstream[own]];
  }
  return { ...placed, x, y, bends, downstream };
}

/** For each point of the whole river: itself if it stays, else the fold that hides it, else NONE. */
export function standInsOf({ points }: Part, downstream: Int32Array): Int32Array {
  const standIns = new Int32Array(downstream.length).fill(NONE);
  for (const point of points) standIns[point] = point;
  for (const point of topologyOf(downstream).traversal)
    if (standIns[point] === NONE && downstream[point] !== NONE) standIns[point] = standIns[downstream[point]];
  return standIns;
}
