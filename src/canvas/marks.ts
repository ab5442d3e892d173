import { LAYOUTS } from '../network/layoutKind';
import { NONE } from '../network/network';
import { distance } from './boxes';
import { type Camera, type Spot, type Viewport, roomOf } from './camera';
import { raisedPoints } from './raised';
import type { Scene } from './scene';
import { type InkedSegments, AT_REST, IN_MOTION, SegmentMerger, inkOf, needsMerging } from './segmentMerger';
import { asTrunk, isNearView, trunkLengthFor } from './trunks';

/** Sizes in CSS pixels, which follow from the room between points. */
export interface Gauge {
  readonly radius: number;
  readonly narrowest: number;
  readonly widest: number;
  /** When points have no room, one stands for each square of this side; else 0. */
  readonly cell: number;
}

function gaugeFor({ layout }: Scene, camera: Camera, { width, height }: Viewport): Gauge {
  const room = roomOf(layout, camera);
  const clamp = (low: number, value: number, high: number): number => Math.max(low, Math.min(high, value));
  // On a crowded map the points recede, so that the water gives the river its shape.
  const isMap = LAYOUTS[layout.kind].isGeographic;
  const wanted = isMap ? room * 0.36 : Math.min(room * 0.45, room * 0.36 + 2);
  const radius = clamp(isMap ? 1.15 : 2.7, wanted, clamp(14, Math.min(width, height) / 22, 23));
  const cell = isMap ? 4 : 7.5;
  return {
    radius,
    cell: room < cell ? cell : 0,
    narrowest: clamp(isMap ? 0.12 : FAINT, room / 14, 2.4),
    widest: clamp(isMap ? 6 : 9, radius * 0.7, 13),
  };
}

const FAINT = 0.3;
const UNTHINNED_SEGMENTS = 1500;

/** What is worth drawing: the points and segments in sight, with those that would coincide merged. */
export class Marks {
  gauge: Gauge = { radius: 0, narrowest: 0, widest: 0, cell: 0 };
  /** Every point's place on the screen. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  points = new Int32Array(0);
  /** By their upstream ends. */
  segments: Int32Array = new Int32Array(0);
  /** Folds and landmarks, which are drawn larger and on top, with their radii. */
  raised = new Map<number, number>();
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
    public viewport: Viewport,
  ) {}

  collect(isMoving = false): this {
    const { scene, camera } = this;
    const count = scene.layout.x.length;
    if (this.x.length !== count) {
      [this.x, this.y] = [new Float64Array(count), new Float64Array(count)];
      [this.pointBuffer, this.segmentBuffer] = [new Int32Array(count), new Int32Array(count)];
    }
    const { x, y } = this;
    const { x: worldX, y: worldY } = scene.layout;
    const { scaleX, scaleY, offsetX, offsetY } = camera;
    for (let point = 0; point < count; point++) {
      x[point] = worldX[point] * scaleX + offsetX;
      y[point] = worldY[point] * scaleY + offsetY;
    }
    this.gauge = gaugeFor(scene, camera, this.viewport);
    this.trunkLength =
      LAYOUTS[scene.layout.kind].isStretchable && !this.gauge.cell ? trunkLengthFor(this.viewport) : Infinity;
    this.collectPoints();
    const visible = this.cullSegments();
    // Beside a hub, thousands of segments pass through a close view and would fill it solid.
    const { narrowest } = this.gauge;
    const thinned = Math.max(
      Math.min(narrowest, FAINT),
      narrowest * Math.min(1, UNTHINNED_SEGMENTS / visible.segments.length),
    );
    this.gauge = { ...this.gauge, narrowest: thinned };
    const detail = isMoving ? IN_MOTION : AT_REST;
    const isCrowded = needsMerging(visible, detail);
    this.segments = isCrowded ? this.merger.merge(this, visible.segments, detail) : visible.segments;
    this.grain = isCrowded ? this.merger.grain : 1;
    this.isRough = isCrowded && isMoving;
    return this;
  }

  radiusOf(point: number): number {
    return (
      this.gauge.radius * (this.gauge.cell ? (1 + this.scene.sizes[point]) / 2 : this.scene.sizes[point])
    );
  }

  spotOf(point: number): Spot {
    return { x: this.x[point], y: this.y[point] };
  }

  widthOf(segment: number): number {
    return Math.max(this.gauge.narrowest, this.gauge.widest * this.scene.layout.flow[segment]);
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
    for (const [point, radius] of this.raised)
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
  collectPoints(): void {
    const { x, y, pointBuffer } = this;
    const { faded } = this.scene;
    const { radius, cell } = this.gauge;
    const side = cell || 1;
    const [right, bottom] = [this.viewport.width + radius, this.viewport.height + radius];
    // The squares move with the river, so that the same points stand for them while it is dragged.
    const [left, top] = [this.camera.offsetX, this.camera.offsetY].map(
      (offset) => (offset % side) - 2 * side - radius,
    );
    const columns = Math.ceil((right - left) / side);
    const size = cell ? columns * Math.ceil((bottom - top) / side) : 0;
    if (this.cells.length < size) this.cells = new Int32Array(size);
    const cells = this.cells.fill(NONE, 0, size);

    let count = 0;
    for (let point = 0; point < x.length; point++) {
      if (!(x[point] > -radius && x[point] < right && y[point] > -radius && y[point] < bottom)) continue;
      if (cell) {
        const square = (((y[point] - top) / side) | 0) * columns + (((x[point] - left) / side) | 0);
        const holder = cells[square];
        if (holder !== NONE) {
          if (faded && faded[pointBuffer[holder]] > faded[point]) pointBuffer[holder] = point;
          continue;
        }
        cells[square] = count;
      }
      pointBuffer[count++] = point;
    }
    this.points = pointBuffer.subarray(0, count);
    this.raised = raisedPoints(this);
  }

  private cullSegments(): InkedSegments {
    const { x, y, segmentBuffer } = this;
    const { downstream, bends, flow } = this.scene.layout;
    const { width, height } = this.viewport;
    const { scaleX, scaleY } = this.camera;
    const margin = this.gauge.widest;
    let visible = 0;
    let ink = 0;
    // Of the trunks that coincide, the slot of the one with the most water.
    const trunks = new Map<number, number>();
    for (let point = 0; point < x.length; point++) {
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
    return { segments: segmentBuffer.subarray(0, visible), ink };
  }
}

function isOutside(a: number, b: number, c: number, d: number, low: number, high: number): boolean {
  return (a < low && b < low && c < low && d < low) || (a > high && b > high && c > high && d > high);
}
