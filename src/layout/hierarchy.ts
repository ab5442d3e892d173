import { Node, tree } from 'd3-hierarchy';
import { NONE } from '../network/network';
import { depthsOf, topologyOf } from '../network/topology';
import { straighten } from './straighten';

/** A forest spread out in levels, which the tidy and the radial layout then bend into shape. */
export interface Spread {
  readonly depths: Int32Array;
  /** For each point, its place across the levels. The first mouth is at 0. */
  readonly across: Float64Array;
  readonly breadth: number;
  /** For each depth, its distance from the mouths. */
  readonly levels: Float64Array;
  /** The share of levels that hold a single point. */
  readonly thinness: number;
  /** From 0 for a river as broad as it is long, to 1 for one far longer than it is broad. */
  readonly slenderness: number;
}

export type Folds = readonly (readonly [point: number, share: number])[];

export interface SpreadStyle {
  /** The least distance between neighbours in a level. */
  separation(areSiblings: boolean, depth: number): number;
  /** How much longer the river may get to make room for segments that reach far sideways. */
  readonly stretch: number;
  /** The points that stand for folded branches, with their shares of the river. Their levels get room too. */
  readonly folds?: Folds;
}

/** Smaller rivers keep the tidy tree's symmetry, which is easier to edit by hand. */
const STRAIGHTENED_FROM = 100;
/** Up to this breadth, a short river's levels are evenly spaced. */
const NARROW = 12;
const FOLD_GIRTH = 0.03;

const share = (value: number): number => Math.max(0, Math.min(1, value));

export function spreadOut(
  downstream: Int32Array,
  sizes: Int32Array,
  { separation, stretch, folds = [] }: SpreadStyle,
): Spread {
  const { traversal } = topologyOf(downstream);
  const depths = depthsOf(downstream);
  const girths = girthsOf(folds, sizes);
  const girthOf = (point: number): number => girths?.[point] ?? 0;
  const across = tidyPlaces(
    downstream,
    (a, b) => separation(downstream[a] === downstream[b], depths[a]) + girthOf(a) + girthOf(b),
  );
  if (traversal.length >= STRAIGHTENED_FROM)
    straighten(across, { downstream, depths, sizes }, (depth) => separation(true, depth), girthOf);

  const levelCount = depths[traversal[traversal.length - 1]] + 1;
  const population = new Int32Array(levelCount);
  const reach = new Float64Array(levelCount);
  const origin = across[traversal[0]];
  let [least, most] = [0, 0];
  for (const point of traversal) {
    const depth = depths[point];
    across[point] -= origin;
    least = Math.min(least, across[point]);
    most = Math.max(most, across[point]);
    population[depth]++;
    if (depth > 0) reach[depth] = Math.max(reach[depth], Math.abs(across[point] - across[downstream[point]]));
  }
  const breadth = most - least;
  for (const [point, weight] of folds)
    reach[depths[point]] = Math.max(reach[depths[point]], (weight ** 0.25 * breadth) / 2);
  const widest = population.reduce((largest, count) => Math.max(largest, count));
  const room =
    share(breadth / NARROW - 1) * Math.max(3, stretch * levelCount) +
    (levelCount > STRAIGHTENED_FROM ? levelCount / 12 : 0);
  return {
    depths,
    across,
    breadth,
    levels: levelsFor(reach, breadth, room),
    thinness: population.filter((count) => count === 1).length / levelCount,
    slenderness: share((levelCount / widest - 2) / 12 + (widest === 1 ? 1 : 0)),
  };
}

/** How much more room a fold takes on each side than a point, so that its mark is not lost; never more than its branch had. */
function girthsOf(folds: Folds, sizes: Int32Array): Float32Array | undefined {
  if (folds.length === 0) return undefined;
  const sources = sizes.reduce((count, size) => count + Number(size === 1), 0);
  const girths = new Float32Array(sizes.length);
  for (const [point, weight] of folds)
    girths[point] = sources * Math.min(FOLD_GIRTH * Math.sqrt(weight), weight / 2);
  return girths;
}

/** Fields that are there from the start need no second allocation, which d3's own nodes make when it sets them. */
class PlacedNode extends Node<number> {
  override children: this[] | undefined = undefined;
  override x = 0.5;
  override y = 0;
}

/**
 * Runs d3's tidy tree (Buchheim, Jünger and Leipert, 2002). The nodes are linked here because
 * `d3.hierarchy` computes heights in time that is quadratic in the depth.
 */
function tidyPlaces(
  downstream: Int32Array,
  separation: (point: number, other: number) => number,
): Float64Array {
  const { traversal, basinCount, childStart } = topologyOf(downstream);
  const nodes = new Array<PlacedNode>(traversal.length);
  for (let index = 0; index < traversal.length; index++) nodes[index] = new PlacedNode(traversal[index]);
  const sea = new PlacedNode(NONE);
  sea.children = nodes.slice(0, basinCount);
  for (let index = 0; index < traversal.length; index++) {
    if (childStart[index] < childStart[index + 1])
      nodes[index].children = nodes.slice(childStart[index], childStart[index + 1]);
  }
  tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => separation(a.data, b.data))(sea);

  const across = new Float64Array(traversal.length);
  for (let index = 0; index < traversal.length; index++) across[traversal[index]] = nodes[index].x ?? 0;
  return across;
}

/** Shares `room` out among the levels whose segments reach far sideways; else a broom would look like a T. */
function levelsFor(reach: Float64Array, breadth: number, room: number): Float64Array {
  const wishes = reach.map((sideways) => ((2 * sideways) / (breadth || 1)) ** 2);
  const allWishes = wishes.reduce((sum, wish) => sum + wish);
  const levels = new Float64Array(reach.length);
  for (let depth = 1; depth < levels.length; depth++) {
    levels[depth] = levels[depth - 1] + 1 + (room * wishes[depth]) / Math.max(1, allWishes);
  }
  return levels;
}
