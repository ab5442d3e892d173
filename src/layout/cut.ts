import { NONE } from '../network/network';
import { type Forest, forestOf } from './forest';
import type { Geometry } from './geometry';

// Folds and a focus leave only part of a river to lay out. That part is placed as a river of its own, and the
// places go back under the points' own numbers, with NaN for each point that is hidden.

export interface Cut {
  /** The roots of the folded branches. */
  readonly folded: readonly number[];
  /** The root of the only branch to show, or NONE. */
  readonly focus: number;
}

/** `largest` is the size that a fold's share is measured against. */
export function partLeftBy({ folded, focus }: Cut, whole: Forest, largest: number): Forest {
  const isFolded = new Uint8Array(whole.traversal.length);
  for (const point of folded) isFolded[point] = 1;
  // For each point that stays, its position in the whole river. The loop below goes on to those that it adds.
  const positions = new Int32Array(whole.traversal.length);
  const [traversal, childStart] = [new Int32Array(positions.length), new Int32Array(positions.length + 1)];
  const foldShares = new Map<number, number>();
  let count = 0;
  if (focus !== NONE) positions[count++] = whole.traversal.indexOf(focus);
  else for (; count < whole.basinCount; count++) positions[count] = count;
  const basinCount = count;
  for (let own = 0; own < count; own++) {
    const position = positions[own];
    traversal[own] = whole.traversal[position];
    childStart[own] = count;
    if (isFolded[traversal[own]]) foldShares.set(own, whole.sizes[position] / largest);
    else
      for (let child = whole.childStart[position]; child < whole.childStart[position + 1]; child++)
        positions[count++] = child;
  }
  childStart[count] = count;
  return { ...forestOf({ traversal: traversal.subarray(0, count), basinCount, childStart }), foldShares };
}

/** The part's geometry and segments, under the numbers of the `count` points of the whole river. */
export function amongAll(
  { traversal, downstream: ownDownstream }: Forest,
  placed: Geometry,
  count: number,
): Geometry & { downstream: Int32Array } {
  const [x, y] = [0, 1].map(() => new Float64Array(count).fill(NaN));
  const bends = new Float32Array(4 * count);
  const downstream = new Int32Array(count).fill(NONE);
  const all = { x, y, bends, downstream, spacing: placed.spacing };
  for (let own = 0; own < traversal.length; own++) {
    const point = traversal[own];
    x[point] = placed.x[own];
    y[point] = placed.y[own];
    for (let slot = 0; slot < 4; slot++) bends[4 * point + slot] = placed.bends[4 * own + slot];
    if (ownDownstream[own] !== NONE) downstream[point] = traversal[ownDownstream[own]];
  }
  return all;
}

/** For each point of the whole river: itself if it stays, else the fold that hides it, else NONE. */
export function standInsOf(part: Forest, { traversal, downstream, basinCount }: Forest): Int32Array {
  const standIns = new Int32Array(traversal.length).fill(NONE);
  for (let own = 0; own < part.traversal.length; own++) standIns[part.traversal[own]] = part.traversal[own];
  for (let position = basinCount; position < traversal.length; position++)
    if (standIns[traversal[position]] === NONE)
      standIns[traversal[position]] = standIns[traversal[downstream[position]]];
  return standIns;
}
