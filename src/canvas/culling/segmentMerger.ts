import { NONE } from '../../network/network';
import type { Projection } from './projection';
import { type Task, inChunks } from './tasks';

// A whole river has more segments than a frame can draw, but most of them lie on top of each other. So the
// screen is cut into bands in both directions. Segments whose ends fall into the same bands are twins, and
// only the widest twin is kept. If too many are left, the pass is repeated with wider bands.
//
// A segment's four band numbers are hashed into a 32-bit key, and equal keys count as twins. The key's top
// bits choose its slot in a table of fixed size. When another key needs that slot, it simply takes it: the
// only harm is that a later twin of the old key is drawn too.

export interface CostedSegments {
  readonly segments: Int32Array;
  /** What drawing them costs, in pixels of line. */
  readonly cost: number;
}

/** How many segments a pass has kept so far, and their cost. */
export type Tally = Record<'count' | 'cost', number>;

/**
 * `mostCost` is roughly what a frame can draw. More segments than `mostUnmerged` get one pass even if they
 * cost less. `finestGrain` is the width of the first pass's bands, in pixels.
 */
export const AT_REST = { mostCost: 1_200_000, mostUnmerged: 4000, finestGrain: 1 };
export const IN_MOTION = { mostCost: 220_000, mostUnmerged: Infinity, finestGrain: 2.5 };

const GRAIN_LIMIT = 64;
const LEAST_COARSENING = 1.5;
/** If merging leaves more than this many times the budget, the thinnest segments are dropped. */
const MOST_OVERRUN = 2;
const SAMPLE_SIZE = 4000;
const SLOT_BITS = 17;
const COST_OF_STARTING = 12;

export function costOf(dx: number, dy: number, viewportHeight: number): number {
  return COST_OF_STARTING + Math.min(viewportHeight, Math.abs(dx) + Math.abs(dy));
}

export class SegmentMerger {
  /** The width of the last pass's bands. */
  grain = 1;
  /** For each slot, the key that last took it, and the index of that key's segment among those kept. */
  private readonly slotKeys = new Int32Array(2 ** SLOT_BITS);
  private readonly slotHolders = new Int32Array(2 ** SLOT_BITS);

  constructor(private readonly projection: Projection) {}

  /** Gives the segments that are left to draw. It overwrites `segments`. */
  *merging(segments: Int32Array, { mostCost, finestGrain }: typeof AT_REST): Task<Int32Array> {
    let kept = yield* this.pass(segments, finestGrain);
    while (kept.cost > mostCost) {
      const grain = this.grain * Math.max(LEAST_COARSENING, Math.sqrt(kept.cost / mostCost));
      if (grain >= GRAIN_LIMIT) break;
      kept = yield* this.pass(kept.segments, grain);
    }
    // Long segments that run every way have no twins, though they cover each other many times over.
    const limit = MOST_OVERRUN * mostCost;
    return kept.cost > limit ? widest(kept, this.projection.scene.layout.flow, limit) : kept.segments;
  }

  private *pass(segments: Int32Array, grain: number): Task<CostedSegments> {
    this.grain = grain;
    this.slotHolders.fill(NONE);
    const kept = { count: 0, cost: 0 };
    yield* inChunks(segments.length, (from, to) => this.keepWidestTwins(segments, kept, from, to));
    return { segments: segments.subarray(0, kept.count), cost: kept.cost };
  }

  private keepWidestTwins(segments: Int32Array, kept: Tally, from: number, to: number): void {
    const { grain, slotKeys, slotHolders } = this;
    const { x, y, viewport, scene } = this.projection;
    const { width, height } = viewport;
    const { downstream, flow } = scene.layout;
    let { count, cost } = kept;
    for (let index = from; index < to; index++) {
      const point = segments[index];
      const below = downstream[point];
      let key = hashed(0, bandOf(x[point], width, grain), 0x9e3779b1);
      key = hashed(key, bandOf(y[point], height, grain), 0x85ebca6b);
      key = hashed(key, bandOf(x[below], width, grain), 0xc2b2ae35);
      key = hashed(key, bandOf(y[below], height, grain), 0x27d4eb2f);
      const slot = key >>> (32 - SLOT_BITS);
      const holder = slotHolders[slot];
      if (holder !== NONE && slotKeys[slot] === key) {
        if (flow[point] > flow[segments[holder]]) segments[holder] = point;
        continue;
      }
      slotKeys[slot] = key;
      slotHolders[slot] = count;
      segments[count++] = point;
      cost += costOf(x[below] - x[point], y[below] - y[point], height);
    }
    Object.assign(kept, { count, cost });
  }
}

/** As many of the widest segments as `mostCost` allows. The least width to keep is read from a sorted sample. */
function widest({ segments, cost }: CostedSegments, flow: Float32Array, mostCost: number): Int32Array {
  const stride = Math.ceil(segments.length / SAMPLE_SIZE);
  const length = Math.floor(segments.length / stride);
  const sample = Float32Array.from({ length }, (_, at) => flow[segments[at * stride]]).sort();
  const least = sample[Math.floor(length * (1 - mostCost / cost))];
  let roomForTies = Math.floor((segments.length * mostCost) / cost);
  for (const segment of segments) if (flow[segment] > least) roomForTies--;
  return segments.filter(
    (segment) => flow[segment] > least || (flow[segment] === least && roomForTies-- > 0),
  );
}

/** Mixes a band into a key, by a large odd multiplier. `Math.imul` also cuts off the band's fraction. */
function hashed(key: number, band: number, multiplier: number): number {
  return Math.imul((key ^ (key >>> 15)) + band, multiplier);
}

/** Bands are `grain` wide on the screen. Beyond it they widen, as an end there only sets a line's direction. */
function bandOf(position: number, size: number, grain: number): number {
  if (position < 0) return (-60 * Math.log(1 - position / 60)) / grain;
  return (position > size ? size + 60 * Math.log(1 + (position - size) / 60) : position) / grain;
}
