import { NONE } from '../network/network';
import { pickDetails } from '../network/renumbering';
import { branchSizes, topologyOf } from '../network/topology';
import type { Forest, Geometry } from './geometry';

// Folds and a focus leave only part of a river to lay out. That part is placed as a river of its own, and the
// places go back under the points' own numbers, with NaN for each point that is hidden.

export interface Cut {
  /** The roots of the folded branches. */
  readonly folded: readonly number[];
  /** The root of the only branch to show, or NONE. */
  readonly focus: number;
}

/** The points that stay, numbered anew from 0. */
interface Part extends Forest {
  /** For each of them, its number in the whole river. */
  readonly points: Int32Array;
  /** For each point of the whole river: itself if it stays, else the fold that hides it, else NONE. */
  readonly standIns: Int32Array;
}

/** `largest` is the number of points that a fold's share is measured against. */
export function partLeftBy({ folded, focus }: Cut, whole: Forest, largest: number): Part {
  const { downstream, sizes, coordinates } = whole;
  const isFolded = new Uint8Array(downstream.length);
  for (const point of folded) isFolded[point] = 1;
  const standIns = new Int32Array(downstream.length);
  let count = 0;
  for (const point of topologyOf(downstream).traversal) {
    const below = downstream[point];
    const isRoot = focus === NONE ? below === NONE : point === focus;
    const inherited = below === NONE ? NONE : standIns[below];
    const stays = isRoot || (inherited !== NONE && !isFolded[inherited]);
    standIns[point] = stays ? point : inherited;
    if (stays) count++;
  }

  const points = new Int32Array(count);
  const renumbered = new Int32Array(downstream.length).fill(NONE);
  for (let point = 0, own = 0; point < standIns.length; point++)
    if (standIns[point] === point) points[(renumbered[point] = own++)] = point;
  const ownDownstream = points.map((point) => renumbered[downstream[point]] ?? NONE);
  const shownFolds = folded.filter((point) => standIns[point] === point);
  return {
    points,
    standIns,
    downstream: ownDownstream,
    sizes: branchSizes(ownDownstream),
    foldShares: new Map(shownFolds.map((point) => [renumbered[point], sizes[point] / largest])),
    coordinates: pickDetails({ coordinates }, points).coordinates,
  };
}

/** The part's geometry and segments, under the point numbers of the whole river. */
export function amongAll(part: Part, placed: Geometry): Geometry & { downstream: Int32Array } {
  const count = part.standIns.length;
  const [x, y] = [0, 1].map(() => new Float64Array(count).fill(NaN));
  const bends = new Float32Array(4 * count);
  const downstream = new Int32Array(count).fill(NONE);
  part.points.forEach((point, own) => {
    x[point] = placed.x[own];
    y[point] = placed.y[own];
    for (let slot = 0; slot < 4; slot++) bends[4 * point + slot] = placed.bends[4 * own + slot];
    downstream[point] = part.points[part.downstream[own]] ?? NONE;
  });
  return { ...placed, x, y, bends, downstream };
}
