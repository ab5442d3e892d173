import { NONE } from './network';

/** The upstream view of a forest. "Children" are a point's direct tributaries. */
export interface Topology {
  /** Every point after its downstream neighbour, level by level, starting with the mouths. */
  readonly traversal: Int32Array;
  readonly basinCount: number;
  /**
   * The children of `traversal[i]`, by rising number, stand in `traversal` from `childStart[i]` up to
   * `childStart[i + 1]`. Walking by such positions reads memory in sequence, which is far quicker.
   */
  readonly childStart: Int32Array;
}

const known = new WeakMap<Int32Array, Topology>();

/** Cached for each array. Points that drain into a circle are missing from `traversal`; `findCircle` relies on that. */
export function topologyOf(downstream: Int32Array): Topology {
  let topology = known.get(downstream);
  if (!topology) {
    topology = buildTopology(downstream);
    known.set(downstream, topology);
  }
  return topology;
}

function buildTopology(downstream: Int32Array): Topology {
  const count = downstream.length;
  const traversal = new Int32Array(count);
  const childStart = new Int32Array(count + 1);

  // Each point's children as a linked list. It is built from the last point down, so it lists them by rising number.
  const firstChild = new Int32Array(count).fill(NONE);
  const nextSibling = new Int32Array(count);
  let basinCount = 0;
  for (let point = count - 1; point >= 0; point--) {
    const below = downstream[point];
    if (below === NONE) traversal[basinCount++] = point;
    else {
      nextSibling[point] = firstChild[below];
      firstChild[below] = point;
    }
  }
  traversal.subarray(0, basinCount).reverse();

  let reached = basinCount;
  for (let position = 0; position < reached; position++) {
    childStart[position] = reached;
    for (let child = firstChild[traversal[position]]; child !== NONE; child = nextSibling[child])
      traversal[reached++] = child;
  }
  childStart[reached] = reached;
  return { traversal: traversal.subarray(0, reached), basinCount, childStart };
}

const knownPositions = new WeakMap<Topology, Int32Array>();

/** Where a point stands in `traversal`. */
export function positionOf(topology: Topology, point: number): number {
  let positions = knownPositions.get(topology);
  if (!positions) {
    const { traversal } = topology;
    knownPositions.set(topology, (positions = new Int32Array(traversal.length)));
    for (let position = 0; position < traversal.length; position++) positions[traversal[position]] = position;
  }
  return positions[point];
}

export function childrenOf(topology: Topology, point: number): Int32Array {
  const position = positionOf(topology, point);
  return topology.traversal.subarray(topology.childStart[position], topology.childStart[position + 1]);
}

export function mouthsOf(downstream: Int32Array): Int32Array {
  const { traversal, basinCount } = topologyOf(downstream);
  return traversal.subarray(0, basinCount);
}

/** The mouth of the basin with the most points. */
export function largestBasin(downstream: Int32Array): number {
  const mouths = mouthsOf(downstream);
  if (mouths.length === 1) return mouths[0];
  const sizes = branchSizes(downstream);
  return mouths.reduce((best, mouth) => (sizes[mouth] > sizes[best] ? mouth : best));
}

export function mouthOf(downstream: Int32Array, point: number): number {
  while (downstream[point] !== NONE) point = downstream[point];
  return point;
}

/** For each point, how many points drain through it, itself included. */
export function branchSizes(downstream: Int32Array): Int32Array {
  const { traversal, basinCount } = topologyOf(downstream);
  const sizes = new Int32Array(downstream.length).fill(1);
  for (let index = traversal.length - 1; index >= basinCount; index--) {
    sizes[downstream[traversal[index]]] += sizes[traversal[index]];
  }
  return sizes;
}

/** For each point, how many segments lie between it and its mouth. */
export function depthsOf(downstream: Int32Array): Int32Array {
  const { traversal, basinCount } = topologyOf(downstream);
  const depths = new Int32Array(downstream.length);
  for (let index = basinCount; index < traversal.length; index++) {
    depths[traversal[index]] = depths[downstream[traversal[index]]] + 1;
  }
  return depths;
}

/** 1 for `root` and every point upstream of it, else 0. */
export function branchOf(downstream: Int32Array, root: number): Uint8Array {
  const inside = new Uint8Array(downstream.length);
  for (const point of branchPoints(downstream, root)) inside[point] = 1;
  return inside;
}

/** The points of one circle in flow order, or undefined if `downstream` is a forest. */
export function findCircle(downstream: Int32Array): number[] | undefined {
  const { traversal } = topologyOf(downstream);
  if (traversal.length === downstream.length) return undefined;
  const seen = new Uint8Array(downstream.length);
  for (const point of traversal) seen[point] = 1;
  // Going downstream from any unreached point, the first point that is met twice lies on a circle.
  let start = seen.indexOf(0);
  for (; !seen[start]; start = downstream[start]) seen[start] = 1;
  const circle = [start];
  for (let point = downstream[start]; point !== start; point = downstream[point]) circle.push(point);
  return circle;
}

/** The same segments, with `mouth` as the mouth of its basin. */
export function drainingTo(downstream: Int32Array, mouth: number): Int32Array {
  if (downstream[mouth] === NONE) return downstream;
  const turned = downstream.slice();
  for (let point = mouth, before = NONE; point !== NONE; before = point, point = downstream[point]) {
    turned[point] = before;
  }
  return turned;
}

/** `root` and every point upstream of it, level by level, in time proportional to the size of the branch. */
export function branchPoints(downstream: Int32Array, root: number): Int32Array {
  const topology = topologyOf(downstream);
  const { traversal, childStart } = topology;
  const first = positionOf(topology, root);
  // Within one level, a branch's points are next to each other in the traversal, and so are their children.
  let count = 0;
  for (let from = first, to = first + 1; from < to; from = childStart[from], to = childStart[to])
    count += to - from;
  const points = new Int32Array(count);
  for (let from = first, to = first + 1, at = 0; from < to; from = childStart[from], to = childStart[to])
    for (let position = from; position < to; position++) points[at++] = traversal[position];
  return points;
}

/** The point, its downstream neighbour, and so on to its mouth. */
export function wayToMouth(downstream: Int32Array, point: number): number[] {
  const way = [];
  for (; point !== NONE; point = downstream[point]) way.push(point);
  return way;
}

/** Whether `point` is `other` or lies upstream of it. */
export function drainsThrough(downstream: Int32Array, point: number, other: number): boolean {
  while (point !== NONE && point !== other) point = downstream[point];
  return point === other;
}
