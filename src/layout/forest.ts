import { type Coordinates, NONE } from '../network/network';
import type { Topology } from '../network/topology';

// The layouts number the points anew: level by level from the mouths, and within a level in their order across the
// river. Each level is then a range of numbers, and memory is read in sequence, which is several times as quick.

/**
 * What is to be laid out: the whole river, or the part that folds and a focus leave. A point's new number is its
 * position in `traversal`, which holds its old one. All other arrays go by the new numbers and hold new
 * numbers, so an entry of `traversal` is never an index into them.
 */
export interface Forest extends Topology {
  readonly downstream: Int32Array;
  /** For each point, how many segments lie between it and its mouth. */
  readonly depths: Int32Array;
  /** For each point, how many points its branch has. */
  readonly sizes: Int32Array;
  readonly coordinates?: Coordinates;
  /** For each point that stands for a folded branch, that branch's share of the river. */
  readonly foldShares?: ReadonlyMap<number, number>;
}

export function forestOf(topology: Topology): Forest {
  const count = topology.traversal.length;
  const downstream = new Int32Array(count).fill(NONE, 0, topology.basinCount);
  const depths = new Int32Array(count);
  linkChildren(topology.childStart, downstream, depths);
  return { ...topology, downstream, depths, sizes: sizesOf(downstream, topology.basinCount) };
}

function linkChildren(childStart: Int32Array, downstream: Int32Array, depths: Int32Array): void {
  for (let point = 0; point < downstream.length; point++)
    for (let child = childStart[point]; child < childStart[point + 1]; child++) {
      downstream[child] = point;
      depths[child] = depths[point] + 1;
    }
}

function sizesOf(downstream: Int32Array, basinCount: number): Int32Array {
  const sizes = new Int32Array(downstream.length).fill(1);
  for (let point = sizes.length - 1; point >= basinCount; point--) sizes[downstream[point]] += sizes[point];
  return sizes;
}
