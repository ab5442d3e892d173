import { LAYOUTS } from '../../network/layoutKind';
import type { Size, Spot } from '../geometry/boxes';
import type { Camera } from '../geometry/camera';
import { makeTrunk, trunkLengthFor } from '../geometry/trunks';
import type { Scene } from '../scene/scene';
import { type Metrics, metricsFor } from './metrics';
import { type Task, inChunks } from './tasks';

/** A scene as a camera sees it: where each point and segment lies on the screen. */
export class Projection {
  metrics: Metrics = { radius: 0, narrowest: 0, widest: 0, cell: 0 };
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** A segment that rises or falls by more than this is drawn as a trunk. */
  trunkLength = Infinity;

  constructor(
    public scene: Scene,
    public camera: Camera,
    public viewport: Size,
  ) {}

  /** Whether points are so close that they have to be merged. */
  get isCrowded(): boolean {
    return this.metrics.cell > 0;
  }

  protected *projecting(): Task {
    const { layout } = this.scene;
    const count = layout.x.length;
    if (this.x.length !== count) [this.x, this.y] = [new Float64Array(count), new Float64Array(count)];
    const { scaleX, scaleY, offsetX, offsetY } = this.camera;
    yield* inChunks(count, (from, to) => {
      project(layout.x.subarray(from, to), this.x.subarray(from, to), scaleX, offsetX);
      project(layout.y.subarray(from, to), this.y.subarray(from, to), scaleY, offsetY);
    });
    this.metrics = metricsFor({ layout, camera: this.camera, viewport: this.viewport });
    const hasTrunks = LAYOUTS[layout.kind].isStretchable && !this.isCrowded;
    this.trunkLength = hasTrunks ? trunkLengthFor(this.viewport) : Infinity;
  }

  spotOf(point: number): Spot {
    return { x: this.x[point], y: this.y[point] };
  }

  /** Whether the point is in the view, or less than `slack` outside it. */
  isInSight(point: number, slack = 0): boolean {
    const [x, y] = [this.x[point], this.y[point]];
    return x > -slack && y > -slack && x < this.viewport.width + slack && y < this.viewport.height + slack;
  }

  widthOf(segment: number): number {
    return Math.max(this.metrics.narrowest, this.metrics.widest * this.scene.layout.flow[segment]);
  }

  /** A segment's four control points, as x and y in turn. A loop passes in one `curve` to be reused. */
  curveOf(segment: number, curve: Float64Array = new Float64Array(8)): Float64Array {
    const { bends, downstream } = this.scene.layout;
    const { scaleX, scaleY } = this.camera;
    curve[0] = this.x[segment];
    curve[1] = this.y[segment];
    curve[6] = this.x[downstream[segment]];
    curve[7] = this.y[downstream[segment]];
    curve[2] = curve[0] + bends[4 * segment] * scaleX;
    curve[3] = curve[1] + bends[4 * segment + 1] * scaleY;
    curve[4] = curve[6] + bends[4 * segment + 2] * scaleX;
    curve[5] = curve[7] + bends[4 * segment + 3] * scaleY;
    if (Math.abs(curve[7] - curve[1]) > this.trunkLength) makeTrunk(curve, this.trunkLength, this.viewport);
    return curve;
  }
}

function project(world: Float64Array, screen: Float64Array, scale: number, offset: number): void {
  for (let point = 0; point < world.length; point++) screen[point] = world[point] * scale + offset;
}
