import { depthsOf } from '../network/topology';
import type { Forest } from './geometry';
import { tidyPlaces } from './skeleton';
import { straighten } from './straighten';

// The tree and the radial layout both need a level for each point, and a place across that level at which no
// segments cross. d3's tidy tree gives those places. The two layouts then only bend the levels into shape.

interface Spread {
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

/** The least distance between neighbours in a level. */
type Separation = (areSiblings: boolean, depth: number) => number;

/** Smaller rivers keep the tidy tree's symmetry, which is easier to edit by hand. */
const STRAIGHTENED_FROM = 100;
/** Up to this breadth, a short river's levels are evenly spaced. */
const NARROW = 12;
const FOLD_PADDING = 0.03;

const withinUnit = (value: number): number => Math.max(0, Math.min(1, value));

/** `stretch` says how much longer the river may get, to make room for segments that reach far sideways. */
export function spreadOut(forest: Forest, separation: Separation, stretch: number): Spread {
  const { downstream, sizes, foldShares = [] } = forest;
  const count = downstream.length;
  const depths = depthsOf(downstream);
  const paddings = paddingsOf(forest);
  const paddingOf = (point: number): number => paddings?.[point] ?? 0;
  const across = tidyPlaces(
    downstream,
    depths,
    (a, b) => separation(downstream[a] === downstream[b], depths[a]) + paddingOf(a) + paddingOf(b),
  );
  if (count >= STRAIGHTENED_FROM)
    straighten(across, { downstream, depths, sizes }, (depth) => separation(true, depth), paddingOf);

  const levelCount = depths[count - 1] + 1;
  const population = new Int32Array(levelCount);
  // For each level, how far sideways its longest segment reaches.
  const reach = new Float64Array(levelCount);
  const origin = across[0];
  let [least, most] = [0, 0];
  for (let point = 0; point < count; point++) {
    const depth = depths[point];
    across[point] -= origin;
    least = Math.min(least, across[point]);
    most = Math.max(most, across[point]);
    population[depth]++;
    if (depth > 0) reach[depth] = Math.max(reach[depth], Math.abs(across[point] - across[downstream[point]]));
  }
  const breadth = most - least;
  for (const [point, share] of foldShares)
    reach[depths[point]] = Math.max(reach[depths[point]], (share ** 0.25 * breadth) / 2);
  const widest = population.reduce((largest, count) => Math.max(largest, count));
  const mostRoom = Math.max(3, stretch * levelCount) + (levelCount > STRAIGHTENED_FROM ? levelCount / 12 : 0);
  const room = withinUnit(breadth / NARROW - 1) * mostRoom;
  return {
    depths,
    across,
    breadth,
    levels: levelsFor(reach, breadth, room),
    thinness: population.filter((count) => count === 1).length / levelCount,
    slenderness: withinUnit((levelCount / widest - 2) / 12 + (widest === 1 ? 1 : 0)),
  };
}

/** The extra room on each side of a fold, which is drawn larger than a point. It never exceeds the branch's. */
function paddingsOf({ sizes, foldShares }: Forest): Float32Array | undefined {
  if (!foldShares?.size) return undefined;
  const sources = sizes.reduce((count, size) => count + Number(size === 1), 0);
  const paddings = new Float32Array(sizes.length);
  for (const [point, share] of foldShares)
    paddings[point] = sources * Math.min(FOLD_PADDING * Math.sqrt(share), share / 2);
  return paddings;
}

/** Shares `room` out among the levels whose segments reach far sideways; else a broom would look like a T. */
function levelsFor(reach: Float64Array, breadth: number, room: number): Float64Array {
  const weights = reach.map((sideways) => ((2 * sideways) / (breadth || 1)) ** 2);
  const allWeights = weights.reduce((sum, weight) => sum + weight);
  const levels = new Float64Array(reach.length);
  for (let depth = 1; depth < levels.length; depth++) {
    levels[depth] = levels[depth - 1] + 1 + (room * weights[depth]) / Math.max(1, allWeights);
  }
  return levels;
}
