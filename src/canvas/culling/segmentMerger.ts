// Segments whose ends fall into the same bands of the screen look alike, so the one with the most water
// stands for them all. A pass finds such twins through a hash table of their bands, and passes with ever
// wider bands follow until what is left can be drawn in a frame.
import { NONE } from '../../network/network';
import type { Size } from '../geometry/camera';
import type { Scene } from '../scene/scene';
import { type Task, inChunks } from './tasks';

/** A scene with every point's place on the screen. */
interface Projection {
  readonly scene: Scene;
  readonly viewport: Size;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface InkedSegments {
  /** By their upstream ends. */
  readonly segments: Int32Array;
  /** What drawing them costs, in pixels of line. */
  readonly ink: number;
}

export interface Detail {
  /** Roughly the pixels of line that can be drawn in a frame. */
  readonly mostInk: number;
  /** More segments than this get a first pass even if their ink fits. */
  readonly mostUnmerged: number;
  /** The width of the first pass's bands, in pixels. */
  readonly finestGrain: number;
}

export const AT_REST: Detail = { mostInk: 1_200_000, mostUnmerged: 4000, finestGrain: 1 };
export const IN_MOTION: Detail = { mostInk: 220_000, mostUnmerged: Infinity, finestGrain: 2.5 };

const GRAIN_LIMIT = 64;
/** Past this many times the ink, merging has failed. */
const HOPELESS = 2;
const SAMPLE = 4000;
const LEAST_COARSENING = 1.5;
const SLOTS = 2 ** 17;
/** What starting one more segment costs, in pixels of line. */
const INK_PER_SEGMENT = 12;

export function inkOf(dx: number, dy: number, viewportHeight: number): number {
  return INK_PER_SEGMENT + Math.min(viewportHeight, Math.abs(dx) + Math.abs(dy));
}

export function needsMerging({ segments, ink }: InkedSegments, detail: Detail): boolean {
  return ink > detail.mostInk || segments.length > detail.mostUnmerged;
}

export class SegmentMerger {
  /** The width of the last pass's bands. */
  grain = 1;
  /** For each slot, the key that last took it and where that key's segment stands among those kept. */
  private readonly slotKeys = new Int32Array(SLOTS);
  private readonly slotHolders = new Int32Array(SLOTS);

  /** Overwrites `segments`, and gives the part at its start that is left to draw. */
  *merging(projection: Projection, segments: Int32Array, { mostInk, finestGrain }: Detail): Task<Int32Array> {
    let kept = yield* this.mergingTwins(projection, segments, finestGrain);
    while (kept.ink > mostInk) {
      const grain = this.grain * Math.max(LEAST_COARSENING, Math.sqrt(kept.ink / mostInk));
      if (grain >= GRAIN_LIMIT) break;
      kept = yield* this.mergingTwins(projection, kept.segments, grain);
    }
    return kept.ink > HOPELESS * mostInk
      ? widest(kept, projection.scene.layout.flow, HOPELESS * mostInk)
      : kept.segments;
  }

  private *mergingTwins(projection: Projection, segments: Int32Array, grain: number): Task<InkedSegments> {
    this.grain = grain;
    this.slotHolders.fill(NONE);
    const kept = { count: 0, ink: 0 };
    yield* inChunks(segments.length, (from, to) =>
      this.mergeTwins(projection, segments.subarray(0, to), from, kept),
    );
    return { segments: segments.subarray(0, kept.count), ink: kept.ink };
  }

  private mergeTwins(
    projection: Projection,
    segments: Int32Array,
    from: number,
    kept: { count: number; ink: number },
  ): void {
    const { slotKeys, slotHolders, grain } = this;
    const { x, y } = projection;
    const { width, height } = projection.viewport;
    const { downstream, flow } = projection.scene.layout;
    let { count, ink } = kept;
    for (let index = from; index < segments.length; index++) {
      const point = segments[index];
      const below = downstream[point];
      let key = mixed(0, bandOf(x[point], width, grain), 0x9e3779b1);
      key = mixed(key, bandOf(y[point], height, grain), 0x85ebca6b);
      key = mixed(key, bandOf(x[below], width, grain), 0xc2b2ae35);
      key = mixed(key, bandOf(y[below], height, grain), 0x27d4eb2f);
      const slot = (key >>> 15) & (SLOTS - 1);
      const holder = slotHolders[slot];
      const hasTwin = holder !== NONE && slotKeys[slot] === key;
      if (hasTwin) {
        if (flow[point] > flow[segments[holder]]) segments[holder] = point;
      } else {
        // Another key may lose the slot, which only leaves a later twin of it unmerged.
        slotKeys[slot] = key;
        slotHolders[slot] = count;
        segments[count++] = point;
        ink += inkOf(x[below] - x[point], y[below] - y[point], height);
      }
    }
    Object.assign(kept, { count, ink });
  }
}

/** Those with the most water, as many as the ink allows. Long segments that run every way have no twins, and cover each other many times over. */
function widest({ segments, ink }: InkedSegments, flow: Float32Array, mostInk: number): Int32Array {
  const stride = Math.ceil(segments.length / SAMPLE);
  const sample = Float32Array.from(
    { length: Math.floor(segments.length / stride) },
    (_, at) => flow[segments[at * stride]],
  ).sort();
  const least = sample[Math.floor(sample.length * (1 - mostInk / ink))];
  const room = Math.floor((segments.length * mostInk) / ink);
  let spare = room;
  for (const segment of segments) if (flow[segment] > least) spare--;
  return segments.filter((segment) => flow[segment] > least || (flow[segment] === least && spare-- > 0));
}

/** One round of a multiplicative hash, which also cuts the band to a whole number. */
function mixed(key: number, band: number, multiplier: number): number {
  return Math.imul((key ^ (key >>> 15)) + band, multiplier);
}

/** Bands are `grain` wide on the screen and widen beyond it, where an end only sets a line's direction. */
function bandOf(position: number, size: number, grain: number): number {
  if (position < 0) return (-60 * Math.log(1 - position / 60)) / grain;
  return (position > size ? size + 60 * Math.log(1 + (position - size) / 60) : position) / grain;
}
