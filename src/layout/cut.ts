import { type Coordinates, NONE } from '../network/network';
import { pickDetails } from '../network/renumbering';
import { topologyOf } from '../network/topology';
import type { Geometry } from './geometry';

// Folds and a focus leave only part of a river to lay out. That part is placed as a river of its own, and the
// places go back under the points' own numbers, with NaN for each point that is hidden.

export interface Cut {
  /** The roots of the folded branches. */
  readonly folded: readonly number[];
  /** The root of the only branch to show, or NONE. */
  readonly focus: number;
}

export interface Part {
  /** The points that stay, by rising number. */
  readonly points: Int32Array;
  /** In the part's own numbers. */
  readonly downstream: Int32Array;
  readonly coordinates?: Coordinates;
  /** For each point of the whole river: itself if it stays, else the fold that hides it, else NONE. */
  readonly standIns: Int32Array;
}

export function partLeftBy({ folded, focus }: Cut, downstream: Int32Array, coordinates?: Coordinates): Part {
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
  return {
    points,
    standIns,
    downstream: points.map((point) => renumbered[downstream[point]] ?? NONE),
    coordinates: pickDetails({ coordinates }, points).coordinates,
  };
}

/** The part's geometry and segments, under the numbers of all `count` points. */
export function amongAll(part: Part, placed: Geometry, count: number): Geometry & { downstream: Int32Array } {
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
