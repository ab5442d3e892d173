import { NONE } from './network';
import { scratch, withScratch } from './scratch';

/** The upstream view of a forest. "Children" are a point's direct tributaries. */
export interface Topology {
  /** Every point after its downstream neighbour, level by level, starting with the mouths. */
  readonly order: Int32Array;
  readonly basinCount: number;
  /**
   * The children of `order[i]`, by rising number, stand in `order` from `childStart[i]` up to
   * `childStart[i + 1]`. Walking by such positions reads memory in sequence, which is far quicker.
   */
  readonly childStart: Int32Array;
}

const known = new WeakMap<Int32Array, Topology>();

/** Points that drain into a circle are missing from `order`, which is how `findCircle` sees one. */
export function topologyOf(downstream: Int32Array): Topology {
  let topology = known.get(downstream);
  if (!topology) known.set(downstream, (topology = withScratch(() => buildTopology(downstream))));
  return topology;
}

function buildTopology(downstream: Int32Array): Topology {
  const count = downstream.length;
  const order = new Int32Array(count);
  const childStart = new Int32Array(count + 1);

  // Each point's children as a linked list, built backwards so that it rises.
  const firstChild = scratch(Int32Array, count).fill(NONE);
  const nextSibling = scratch(Int32Array, count);
  let basinCount = 0;
  for (let point = count - 1; point >= 0; point--) {
    const below = downstream[point];
    if (below === NONE) order[basinCount++] = point;
    else {
      nextSibling[point] = firstChild[below];
      firstChild[below] = point;
    }
  }
  order.subarray(0, basinCount).reverse();

  let reached = basinCount;
  for (let position = 0; position < reached; position++) {
    childStart[position] = reached;
    for (let child = firstChild[order[position]]; child !== NONE; child = nextSibling[child])
      order[reached++] = child;
  }
  childStart[reached] = reached;
  return { order: order.subarray(0, reached), basinCount, childStart };
}

const knownPositions = new WeakMap<Topology, Int32Array>();

/** Where a point stands in `order`. */
export function positionOf(topology: Topology, point: number): number {
  let positions = knownPositions.get(topology);
  if (!positions) {
    const { order } = topology;
    knownPositions.set(topology, (positions = new Int32Array(order.length)));
    for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  }
  return positions[point];
}

export function childrenOf(topology: Topology, point: number): Int32Array {
  const position = positionOf(topology, point);
  return topology.order.subarray(topology.childStart[position], topology.childStart[position + 1]);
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
