import { NONE } from './network';

/** The upstream view of a forest. "Children" are a point's direct tributaries. */
export interface Topology {
  /** Every point after its downstream neighbour, level by level, starting with the mouths. */
  readonly order: Int32Array;
  readonly basinCount: number;
  /** The children of p, by rising number, are children[childStart[p]] up to children[childStart[p + 1]]. */
  readonly childStart: Int32Array;
  readonly children: Int32Array;
}

const known = new WeakMap<Int32Array, Topology>();

/** Points that drain into a circle are missing from `order`, which is how `findCircle` sees one. */
export function topologyOf(downstream: Int32Array): Topology {
  let topology = known.get(downstream);
  if (!topology) known.set(downstream, (topology = buildTopology(downstream)));
  return topology;
}

function buildTopology(downstream: Int32Array): Topology {
  const count = downstream.length;
  const order = new Int32Array(count);
  const childStart = new Int32Array(count + 1);
  const children = new Int32Array(count);
  let basinCount = 0;

  // A counting sort of the points by their downstream neighbour.
  for (let point = 0; point < count; point++) {
    if (downstream[point] === NONE) order[basinCount++] = point;
    else childStart[downstream[point]]++;
  }
  for (let point = 0; point < count; point++) childStart[point + 1] += childStart[point];
  for (let point = count - 1; point >= 0; point--) {
    if (downstream[point] !== NONE) children[--childStart[downstream[point]]] = point;
  }

  let reached = basinCount;
  for (let next = 0; next < reached; next++) {
    const point = order[next];
    for (let slot = childStart[point]; slot < childStart[point + 1]; slot++)
      order[reached++] = children[slot];
  }
  return { order: order.subarray(0, reached), basinCount, childStart, children };
}

export function childrenOf({ childStart, children }: Topology, point: number): Int32Array {
  return children.subarray(childStart[point], childStart[point + 1]);
}

export function mouthsOf(downstream: Int32Array): Int32Array {
  const { order, basinCount } = topologyOf(downstream);
  return order.subarray(0, basinCount);
}

export function mouthOf(downstream: Int32Array, point: number): number {
  while (downstream[point] !== NONE) point = downstream[point];
  return point;
}

/** For each point, how many points drain through it, itself included. */
export function branchSizes(downstream: Int32Array): Int32Array {
  const { order, basinCount } = topologyOf(downstream);
  const sizes = new Int32Array(downstream.length).fill(1);
  for (let index = order.length - 1; index >= basinCount; index--) {
    sizes[downstream[order[index]]] += sizes[order[index]];
  }
  return sizes;
}

/** For each point, how many segments lie between it and its mouth. */
export function depthsOf(downstream: Int32Array): Int32Array {
  const { order, basinCount } = topologyOf(downstream);
  const depths = new Int32Array(downstream.length);
  for (let index = basinCount; index < order.length; index++) {
    depths[order[index]] = depths[downstream[order[index]]] + 1;
  }
  return depths;
}

/** 1 for `root` and every point upstream of it, else 0. */
export function branchOf(downstream: Int32Array, root: number): Uint8Array {
  const { order, basinCount } = topologyOf(downstream);
  const inside = new Uint8Array(downstream.length);
  inside[root] = 1;
  for (let index = basinCount; index < order.length; index++) {
    inside[order[index]] |= inside[downstream[order[index]]];
  }
  return inside;
}

/** The points of one circle in flow order, or undefined if `downstream` is a forest. */
export function findCircle(downstream: Int32Array): number[] | undefined {
  const { order } = topologyOf(downstream);
  if (order.length === downstream.length) return undefined;
  const seen = new Uint8Array(downstream.length);
  for (const point of order) seen[point] = 1;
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
