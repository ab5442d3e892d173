import type { Bounds } from '../../layout/geometry';
import { NONE } from '../../network/network';
import { type Spot, distance } from '../geometry/boxes';
import { isNearView } from '../geometry/trunks';
import type { Swatch } from '../scene/palette';
import { type Emphasis, TONES, emphasisOf, swatchesInTones } from './emphasis';
import { enlargedPoints } from './enlarged';
import { thinnedFor } from './metrics';
import { Projection } from './projection';
import { type CostedSegments, type Tally, AT_REST, IN_MOTION, SegmentMerger, costOf } from './segmentMerger';
import { type Task, finish, inChunks } from './tasks';

// A river may have a million points, and a frame has time for a few thousand. So each picture starts with a
// list of what is worth drawing: the points and segments in sight, less those that others would cover.

/** In a crowd, a marked point needs this radius to show both its beer and its rim. */
const SMALLEST_MARKED = 1.6;
/** In a crowd, a point that is drawn again over the others has at least this radius. */
const SMALLEST_ON_TOP = 4;

export class DrawList extends Projection {
  points = new Int32Array(0);
  /** A segment has the number of its upstream end. */
  segments: Int32Array = new Int32Array(0);
  /** The radii of the folds and landmarks, which are drawn larger and on top. */
  enlarged = new Map<number, number>();
  emphasis: Emphasis = { ringed: [] };
  /** The scene's swatches in each of the `TONES`. */
  swatches: Swatch[] = [];
  /** The pixels between the segments that are left after merging. */
  grain = 1;
  /** Whether detail was left out to keep a moving view quick. */
  isRough = false;

  // A list is filled anew for each picture, and keeps its large arrays for the next.
  private pointBuffer = new Int32Array(0);
  private segmentBuffer = new Int32Array(0);
  /** For each cell of the grid, the index in `pointBuffer` of the point that stands for it. */
  private cells = new Int32Array(0);
  private readonly merger = new SegmentMerger(this);

  collect(): this {
    finish(this.collecting(false));
    return this;
  }

  *collecting(isMoving: boolean): Task {
    const count = this.scene.layout.x.length;
    if (this.pointBuffer.length !== count)
      [this.pointBuffer, this.segmentBuffer] = [new Int32Array(count), new Int32Array(count)];
    yield* this.projecting();
    yield* this.collectingPoints();
    const { segments, cost } = yield* this.cullingSegments();
    this.metrics = thinnedFor(this.metrics, segments.length);
    const budget = isMoving ? IN_MOTION : AT_REST;
    const needsMerging = cost > budget.mostCost || segments.length > budget.mostUnmerged;
    this.segments = needsMerging ? yield* this.merger.merging(segments, budget) : segments;
    this.grain = needsMerging ? this.merger.grain : 1;
    this.isRough = needsMerging && isMoving;
  }

  /** Keeps the points in sight, and in a crowd one for each cell. This is enough if only colours changed. */
  *collectingPoints(): Task {
    const grid = gridFor(this);
    if (this.cells.length < grid.size) this.cells = new Int32Array(grid.size);
    this.cells.fill(NONE, 0, grid.size);
    this.swatches = swatchesInTones(this.scene);
    this.emphasis = emphasisOf(this);
    let count = 0;
    yield* inChunks(this.x.length, (from, to) => (count = this.keepPoints(grid, count, from, to)));
    this.points = this.pointBuffer.subarray(0, count);
    this.enlarged = enlargedPoints(this);
  }

  /** Adds to the `count` points in `pointBuffer`, and gives their new number. */
  private keepPoints(grid: Grid, count: number, from: number, to: number): number {
    const { x, y, pointBuffer, cells } = this;
    const { tones } = this.emphasis;
    const { radius, cell } = this.metrics;
    const { left, top, right, bottom, columns } = grid;
    for (let point = from; point < to; point++) {
      if (!(x[point] > -radius && x[point] < right && y[point] > -radius && y[point] < bottom)) continue;
      if (cell) {
        const own = (((y[point] - top) / cell) | 0) * columns + (((x[point] - left) / cell) | 0);
        const holder = cells[own];
        if (holder !== NONE) {
          if (tones && tones[point] > tones[pointBuffer[holder]]) pointBuffer[holder] = point;
          continue;
        }
        cells[own] = count;
      }
      pointBuffer[count++] = point;
    }
    return count;
  }

  /** Keeps the segments that may pass through the view. Of trunks that coincide it keeps the widest. */
  private *cullingSegments(): Task<CostedSegments> {
    const indexOfTrunk = new Map<number, number>();
    const kept = { count: 0, cost: 0 };
    yield* inChunks(this.x.length, (from, to) => this.keepSegments(kept, indexOfTrunk, from, to));
    return { segments: this.segmentBuffer.subarray(0, kept.count), cost: kept.cost };
  }

  private keepSegments(kept: Tally, indexOfTrunk: Map<number, number>, from: number, to: number): void {
    const { x, y, segmentBuffer, trunkLength } = this;
    const { downstream, bends, flow } = this.scene.layout;
    const { width, height } = this.viewport;
    const { scaleX, scaleY } = this.camera;
    const margin = this.metrics.widest;
    let { count, cost } = kept;
    for (let point = from; point < to; point++) {
      const below = downstream[point];
      if (below === NONE) continue;
      const x0 = x[point];
      const x3 = x[below];
      const x1 = x0 + bends[4 * point] * scaleX;
      const x2 = x3 + bends[4 * point + 2] * scaleX;
      if (isOutside(x0, x1, x2, x3, -margin, width + margin)) continue;
      const y0 = y[point];
      const y3 = y[below];
      const y1 = y0 + bends[4 * point + 1] * scaleY;
      const y2 = y3 + bends[4 * point + 3] * scaleY;
      if (isOutside(y0, y1, y2, y3, -margin, height + margin)) continue;
      if (Math.abs(y3 - y0) > trunkLength && !isNearView(y0, height)) {
        // Trunks that look the same get the same key. One with an elbow is known by its downstream point,
        // and by whether it comes from above or below. One without is a vertical line, known by twice its
        // x. That is shifted and negated, so that the two kinds never share a key.
        const key = isNearView(y3, height)
          ? 2 * below + Number(y0 > y3)
          : -Math.abs(Math.round(x0 + x3 + 4 * width)) - 1;
        const twin = indexOfTrunk.get(key);
        if (twin !== undefined && flow[point] > flow[segmentBuffer[twin]]) segmentBuffer[twin] = point;
        if (twin !== undefined) continue;
        indexOfTrunk.set(key, count);
      }
      segmentBuffer[count++] = point;
      cost += costOf(x3 - x0, y3 - y0, height);
    }
    Object.assign(kept, { count, cost });
  }

  toneOf(point: number): number {
    return this.emphasis.tones?.[point] ?? TONES.plain;
  }

  swatchIndexOf(point: number): number {
    return this.scene.shades[point] + this.toneOf(point) * this.scene.swatches.length;
  }

  swatchOf(point: number): Swatch {
    return this.swatches[this.swatchIndexOf(point)];
  }

  radiusOf(point: number): number {
    const size = this.scene.sizes[point];
    const own = this.metrics.radius * (this.isCrowded ? (1 + size) / 2 : size);
    return this.toneOf(point) === TONES.marked ? Math.max(own, SMALLEST_MARKED) : own;
  }

  /** Its radius when it is drawn over the others: as a fold, a landmark, or inside a ring. */
  topRadiusOf(point: number): number {
    return this.enlarged.get(point) ?? Math.max(this.radiusOf(point), this.isCrowded ? SMALLEST_ON_TOP : 0);
  }

  /** The drawn point nearest to a spot, if its edge is within `slack`; else NONE. */
  pick(spot: Spot, slack: number): number {
    for (const [point, radius] of this.enlarged)
      if (distance(this.spotOf(point), spot) <= radius + 2) return point;
    let nearest = NONE;
    let nearestGap = slack;
    for (const point of this.points) {
      const gap = Math.hypot(this.x[point] - spot.x, this.y[point] - spot.y) - this.radiusOf(point);
      if (gap < nearestGap) [nearest, nearestGap] = [point, gap];
    }
    return nearest;
  }
}

type Grid = Bounds & { columns: number; size: number };

/** The grid moves with the river, so that the same points stand for its cells while it is dragged. */
function gridFor({ metrics, camera, viewport }: Projection): Grid {
  const { radius, cell } = metrics;
  const side = cell || 1;
  const [right, bottom] = [viewport.width + radius, viewport.height + radius];
  const [left, top] = [camera.offsetX, camera.offsetY].map((offset) => (offset % side) - 2 * side - radius);
  const columns = Math.ceil((right - left) / side);
  return { left, top, right, bottom, columns, size: cell ? columns * Math.ceil((bottom - top) / side) : 0 };
}

/** A curve stays between its control points, so it misses a range if all four lie on one side of that. */
function isOutside(a: number, b: number, c: number, d: number, low: number, high: number): boolean {
  return (a < low && b < low && c < low && d < low) || (a > high && b > high && c > high && d > high);
}
