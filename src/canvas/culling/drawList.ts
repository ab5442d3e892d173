import type { Bounds } from '../../layout/geometry';
import { LAYOUTS } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import { distance } from '../geometry/boxes';
import { type Camera, type Spot, type Size } from '../geometry/camera';
import { type Emphasis, TONES, emphasisOf } from './emphasis';
import { type Metrics, metricsFor, thinnedFor } from './metrics';
import { enlargedPoints } from './enlarged';
import type { Scene } from '../scene/scene';
import { AT_REST, IN_MOTION, SegmentMerger, inkOf, needsMerging } from './segmentMerger';
import { type Task, finish, inChunks } from './tasks';
import { asTrunk, isNearView, trunkLengthFor } from '../geometry/trunks';

/** The squares of which each shows one point, and how many points are kept so far. */
interface Grid extends Bounds {
  readonly columns: number;
  count: number;
}

/** The segments that are kept so far. */
interface Culled {
  count: number;
  ink: number;
  /** Of the trunks that coincide, the slot of the one with the most water. */
  readonly trunks: Map<number, number>;
}

/** A radius with room for both a beer and a rim. */
const SMALLEST_MARKED = 1.6;
/** In a crowd, a point that is singled out is drawn again with at least this radius. */
const SMALLEST_ON_TOP = 4;

/** What is worth drawing: the points and segments in sight, with those that would coincide merged. */
export class DrawList {
  metrics: Metrics = { radius: 0, narrowest: 0, widest: 0, cell: 0 };
  /** Every point's place on the screen. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  points = new Int32Array(0);
  /** By their upstream ends. */
  segments: Int32Array = new Int32Array(0);
  /** Folds and landmarks, which are drawn larger and on top, with their radii. */
  enlarged = new Map<number, number>();
  emphasis: Emphasis = { ringed: [] };
  /** How far apart the segments that stand for merged ones may lie. */
  grain = 1;
  /** Whether detail was left out to keep a moving view quick. */
  isRough = false;

  /** A segment that rises or falls by more than this runs as a trunk. */
  private trunkLength = Infinity;
  private pointBuffer = new Int32Array(0);
  private segmentBuffer = new Int32Array(0);
  private cells = new Int32Array(0);
  private readonly merger = new SegmentMerger();

  constructor(
    public scene: Scene,
    public camera: Camera,
    public viewport: Size,
  ) {}

  collect(): this {
    finish(this.collecting(false));
    return this;
  }

  *collecting(isMoving: boolean): Task {
    const { scene, camera } = this;
    const count = scene.layout.x.length;
    if (this.x.length !== count) {
      [this.x, this.y] = [new Float64Array(count), new Float64Array(count)];
      [this.pointBuffer, this.segmentBuffer] = [new Int32Array(count), new Int32Array(count)];
    }
    yield* inChunks(count, (from, to) => this.project(from, to));
    this.metrics = metricsFor(scene.layout, camera, this.viewport);
    const hasTrunks = LAYOUTS[scene.layout.kind].isStretchable && !this.metrics.cell;
    this.trunkLength = hasTrunks ? trunkLengthFor(this.viewport) : Infinity;
    yield* this.collectingPoints();

    const culled: Culled = { count: 0, ink: 0, trunks: new Map() };
    yield* inChunks(count, (from, to) => this.cullSegments(from, to, culled));
    const visible = { segments: this.segmentBuffer.subarray(0, culled.count), ink: culled.ink };
    this.metrics = thinnedFor(this.metrics, culled.count);
    const detail = isMoving ? IN_MOTION : AT_REST;
    const isCrowded = needsMerging(visible, detail);
    this.segments = isCrowded ? yield* this.merger.merging(this, visible.segments, detail) : visible.segments;
    this.grain = isCrowded ? this.merger.grain : 1;
    this.isRough = isCrowded && isMoving;
  }

  toneOf(point: number): number {
    return this.emphasis.tones?.[point] ?? TONES.plain;
  }

  radiusOf(point: number): number {
    const { radius, cell } = this.metrics;
    const own = radius * (cell ? (1 + this.scene.sizes[point]) / 2 : this.scene.sizes[point]);
    return this.toneOf(point) === TONES.marked ? Math.max(own, SMALLEST_MARKED) : own;
  }

  /** Its radius when it is drawn over the others: as a fold, a landmark, or inside a ring. */
  topRadiusOf(point: number): number {
    return this.enlarged.get(point) ?? Math.max(this.radiusOf(point), this.metrics.cell && SMALLEST_ON_TOP);
  }

  spotOf(point: number): Spot {
    return { x: this.x[point], y: this.y[point] };
  }

  widthOf(segment: number): number {
    return Math.max(this.metrics.narrowest, this.metrics.widest * this.scene.layout.flow[segment]);
  }

  isInSight(point: number, margin: number): boolean {
    const [x, y] = [this.x[point], this.y[point]];
    return (
      x > -margin && y > -margin && x < this.viewport.width + margin && y < this.viewport.height + margin
    );
  }

  /** Writes a segment's four control points into `curve`, as x and y in turn. */
  curveOf(segment: number, curve: Float64Array): Float64Array {
    const { bends } = this.scene.layout;
    const { scaleX, scaleY } = this.camera;
    const below = this.scene.layout.downstream[segment];
    curve[0] = this.x[segment];
    curve[1] = this.y[segment];
    curve[6] = this.x[below];
    curve[7] = this.y[below];
    curve[2] = curve[0] + bends[4 * segment] * scaleX;
    curve[3] = curve[1] + bends[4 * segment + 1] * scaleY;
    curve[4] = curve[6] + bends[4 * segment + 2] * scaleX;
    curve[5] = curve[7] + bends[4 * segment + 3] * scaleY;
    return Math.abs(curve[7] - curve[1]) > this.trunkLength
      ? asTrunk(curve, this.trunkLength, this.viewport)
      : curve;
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

  /** Enough after a change of colours or sizes alone. */
  *collectingPoints(): Task {
    const { radius, cell } = this.metrics;
    const side = cell || 1;
    const [right, bottom] = [this.viewport.width + radius, this.viewport.height + radius];
    // The squares move with the river, so that the same points stand for them while it is dragged.
    const [left, top] = [this.camera.offsetX, this.camera.offsetY].map(
      (offset) => (offset % side) - 2 * side - radius,
    );
    const columns = Math.ceil((right - left) / side);
    const size = cell ? columns * Math.ceil((bottom - top) / side) : 0;
    if (this.cells.length < size) this.cells = new Int32Array(size);
    this.cells.fill(NONE, 0, size);
    this.emphasis = emphasisOf(this);
    const grid: Grid = { left, top, right, bottom, columns, count: 0 };
    yield* inChunks(this.x.length, (from, to) => this.cullPoints(from, to, grid));
    this.points = this.pointBuffer.subarray(0, grid.count);
    this.enlarged = enlargedPoints(this);
  }

  private project(from: number, to: number): void {
    const { x, y } = this;
    const { x: worldX, y: worldY } = this.scene.layout;
    const { scaleX, scaleY, offsetX, offsetY } = this.camera;
    for (let point = from; point < to; point++) {
      x[point] = worldX[point] * scaleX + offsetX;
      y[point] = worldY[point] * scaleY + offsetY;
    }
  }

  private cullPoints(from: number, to: number, grid: Grid): void {
    const { x, y, pointBuffer, cells } = this;
    const { tones } = this.emphasis;
    const { radius, cell } = this.metrics;
    const { left, top, right, bottom, columns } = grid;
    let { count } = grid;
    for (let point = from; point < to; point++) {
      if (!(x[point] > -radius && x[point] < right && y[point] > -radius && y[point] < bottom)) continue;
      if (cell) {
        const square = (((y[point] - top) / cell) | 0) * columns + (((x[point] - left) / cell) | 0);
        const holder = cells[square];
        if (holder !== NONE) {
          if (tones && tones[point] > tones[pointBuffer[holder]]) pointBuffer[holder] = point;
          continue;
        }
        cells[square] = count;
      }
      pointBuffer[count++] = point;
    }
    grid.count = count;
  }

  private cullSegments(from: number, to: number, culled: Culled): void {
    const { x, y, segmentBuffer } = this;
    const { downstream, bends, flow } = this.scene.layout;
    const { width, height } = this.viewport;
    const { scaleX, scaleY } = this.camera;
    const margin = this.metrics.widest;
    const { trunks } = culled;
    let { count: visible, ink } = culled;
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
      if (Math.abs(y3 - y0) > this.trunkLength && !isNearView(y0, height)) {
        const key = isNearView(y3, height)
          ? 2 * below + Number(y0 > y3)
          : -Math.abs(Math.round(x0 + x3 + 4 * width)) - 1;
        const slot = trunks.get(key);
        if (slot !== undefined && flow[point] > flow[segmentBuffer[slot]]) segmentBuffer[slot] = point;
        if (slot !== undefined) continue;
        trunks.set(key, visible);
      }
      segmentBuffer[visible++] = point;
      ink += inkOf(x3 - x0, y3 - y0, height);
    }
    Object.assign(culled, { count: visible, ink });
  }
}

function isOutside(a: number, b: number, c: number, d: number, low: number, high: number): boolean {
  return (a < low && b < low && c < low && d < low) || (a > high && b > high && c > high && d > high);
}
