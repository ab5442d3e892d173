import type { Forest } from './forest';

/** How a layout spaces the points of a level. */
export interface SpacingRule {
  /** The gap between points that are not siblings, where that between siblings is 1. */
  readonly betweenBranches: number;
  /** For levels that are rings: the number of the mouths' ring. Gaps are then angles, and shrink further out. */
  readonly firstRing?: number;
}

const FOLD_PADDING = 0.03;

/**
 * The least distances between neighbours in a level. It is a class over plain numbers because the layout's loops call
 * it for every point, and the engine throws their compiled code away whenever they are handed a new closure.
 */
export class Spacing {
  private readonly depths: Int32Array;
  private readonly downstream: Int32Array;
  private readonly paddings: Float32Array;
  private readonly betweenBranches: number;
  private readonly firstRing: number;

  constructor(forest: Forest, { betweenBranches, firstRing = -Infinity }: SpacingRule) {
    this.downstream = forest.downstream;
    this.depths = forest.depths;
    this.paddings = paddingsOf(forest);
    this.betweenBranches = betweenBranches;
    this.firstRing = firstRing;
  }

  /** The distance at which two points only just keep clear of each other. */
  least(point: number, next: number): number {
    return this.gap(1, point, next);
  }

  /** The distance that also sets two branches apart. */
  wanted(point: number, next: number): number {
    return this.gap(this.downstream[point] === this.downstream[next] ? 1 : this.betweenBranches, point, next);
  }

  private gap(width: number, point: number, next: number): number {
    return (
      width / Math.max(1, this.depths[next] + this.firstRing) + this.paddings[point] + this.paddings[next]
    );
  }
}

/** The extra room on each side of a fold, which is drawn larger than a point. It never exceeds the branch's. */
function paddingsOf({ sizes, foldShares }: Forest): Float32Array {
  const paddings = new Float32Array(sizes.length);
  const sources = foldShares?.size ? countOf(sizes, 1) : 0;
  for (const [point, share] of foldShares ?? [])
    paddings[point] = sources * Math.min(FOLD_PADDING * Math.sqrt(share), share / 2);
  return paddings;
}

export function countOf(values: Int32Array, wanted: number): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] === wanted) count++;
  return count;
}
