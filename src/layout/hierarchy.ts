import type { Forest } from './forest';
import { tidyPlaces } from './skeleton';
import { type SpacingRule, Spacing, countOf } from './spacing';
import { straighten } from './straighten';

// The tree and the radial layout both need a level for each point, and a place across that level at which no
// segments cross. d3's tidy tree gives those places. The two layouts then only bend the levels into shape.
//
// In this folder a long loop mostly has a function to itself. The engine compiles a loop while it runs, and starts
// over at the first line after it, so a function with several such loops runs slowly for its first several calls.

export interface Spread {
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

/** Smaller rivers keep the tidy tree's symmetry, which is easier to edit by hand. */
const STRAIGHTENED_FROM = 100;
/** Up to this breadth, a short river's levels are evenly spaced. */
const NARROW = 12;

const withinUnit = (value: number): number => Math.max(0, Math.min(1, value));

/** `stretch` says how much longer the river may get, to make room for segments that reach far sideways. */
export function spreadOut(forest: Forest, rule: SpacingRule, stretch: number): Spread {
  const { downstream, depths, foldShares = [] } = forest;
  const spacing = new Spacing(forest, rule);
  const across = tidyPlaces(forest, spacing);
  if (downstream.length >= STRAIGHTENED_FROM) straighten(across, forest, spacing);

  const levelCount = depths[depths.length - 1] + 1;
  const breadth = centreOnMouth(across);
  const [population, reach] = [new Int32Array(levelCount), new Float64Array(levelCount)];
  const widest = measureLevels(downstream, depths, across, population, reach);
  for (const [point, share] of foldShares)
    reach[depths[point]] = Math.max(reach[depths[point]], (share ** 0.25 * breadth) / 2);
  const mostRoom = Math.max(3, stretch * levelCount) + (levelCount > STRAIGHTENED_FROM ? levelCount / 12 : 0);
  return {
    across,
    breadth,
    levels: levelsFor(reach, breadth, withinUnit(breadth / NARROW - 1) * mostRoom),
    thinness: countOf(population, 1) / levelCount,
    slenderness: withinUnit((levelCount / widest - 2) / 12 + (widest === 1 ? 1 : 0)),
  };
}

/** Shifts the places so that the first mouth is at 0, and gives the river's breadth. */
function centreOnMouth(across: Float64Array): number {
  const origin = across[0];
  let least = 0;
  let most = 0;
  for (let point = 0; point < across.length; point++) {
    across[point] -= origin;
    least = Math.min(least, across[point]);
    most = Math.max(most, across[point]);
  }
  return most - least;
}

/** Fills in each level's number of points, and how far sideways its longest segment reaches. Gives the largest number. */
function measureLevels(
  downstream: Int32Array,
  depths: Int32Array,
  across: Float64Array,
  population: Int32Array,
  reach: Float64Array,
): number {
  let widest = 0;
  for (let point = 0; point < across.length; point++) {
    const depth = depths[point];
    widest = Math.max(widest, ++population[depth]);
    if (depth > 0) reach[depth] = Math.max(reach[depth], Math.abs(across[point] - across[downstream[point]]));
  }
  return widest;
}

/** Shares `room` out among the levels whose segments reach far sideways; else a broom would look like a T. */
function levelsFor(reach: Float64Array, breadth: number, room: number): Float64Array {
  const levels = new Float64Array(reach.length);
  const scale = 2 / (breadth || 1);
  let allWeights = 0;
  for (let depth = 0; depth < reach.length; depth++) allWeights += (scale * reach[depth]) ** 2;
  const roomPerWeight = room / Math.max(1, allWeights);
  for (let depth = 1; depth < levels.length; depth++)
    levels[depth] = levels[depth - 1] + 1 + roomPerWeight * (scale * reach[depth]) ** 2;
  return levels;
}
