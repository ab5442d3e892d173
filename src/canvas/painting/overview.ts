import { DrawList } from '../culling/drawList';
import type { Task } from '../culling/tasks';
import { type Box, type Size, clamp, inset } from '../geometry/boxes';
import { type Camera, type Framing, fittedCamera, showsWhole, viewCornersFor } from '../geometry/camera';
import type { Scene } from '../scene/scene';
import { paintingEach, waterPainter } from './paint';
import { Raster } from './raster';

// While the view shows only a part of the river, a small map of all of it stands in a corner.

/** Above the zoom buttons. */
const CORNER = { right: 12, bottom: 58 };
const SIZE = { widest: 168, shareOfWidth: 0.28, shareOfHeight: 0.36, aspect: 0.66, margin: 8 };
const LEAST_VIEWPORT_HEIGHT = 230;
/** So much of the river may be out of sight before an overview is of use. */
const SLACK = 40;
const SMALLEST_FRAME = 8;

/** Where the overview stands; undefined while the view itself shows enough, or has no room to spare. */
export function overviewBox(framing: Framing): Box | undefined {
  const { viewport, controls = [] } = framing;
  const taken = controls.reduce((sum, { height, isTransient }) => sum + (isTransient ? height : 0), 0);
  if (viewport.height - taken < LEAST_VIEWPORT_HEIGHT || showsWhole(framing, -SLACK)) return undefined;
  const width = Math.round(
    Math.min(SIZE.widest, SIZE.shareOfWidth * viewport.width, SIZE.shareOfHeight * viewport.height),
  );
  const height = Math.round(SIZE.aspect * width);
  const left = Math.round(viewport.width - CORNER.right - width);
  return { left, top: Math.round(viewport.height - CORNER.bottom - height), width, height };
}

/** The whole river in small, as water alone. */
export class Overview {
  readonly camera: Camera;
  readonly raster: Raster;

  constructor(
    private readonly scene: Scene,
    private readonly size: Size,
    pixelRatio: number,
  ) {
    this.camera = fittedCamera(scene.layout, size, [inset(size, SIZE.margin)]);
    this.raster = new Raster(
      Math.round(size.width * pixelRatio),
      Math.round(size.height * pixelRatio),
      pixelRatio,
    );
  }

  *painting(): Task {
    const { layout, theme } = this.scene;
    this.raster.clear(theme.ground, theme.water);
    const list = new DrawList({ ...this.scene, marked: undefined }, this.camera, this.size);
    yield* list.collecting(false);
    const narrowest = clamp(0.3, 300 / layout.x.length, 0.99);
    const paint = waterPainter(list, this.raster, (segment) => Math.max(narrowest, 3 * layout.flow[segment]));
    yield* paintingEach(list.segments, paint, 512);
  }

  /** Whether it can be shown for this scene and at this size without painting it again. */
  suits({ layout, theme }: Scene, { width }: Size, pixelRatio: number): boolean {
    const isSameWater = layout === this.scene.layout && theme === this.scene.theme;
    return isSameWater && width === this.size.width && pixelRatio === this.raster.pixelRatio;
  }

  /** The part that the view shows, never so small or so far out that it is lost. */
  frameOf(framing: Framing): Box {
    const [from, to] = viewCornersFor(this.camera, framing);
    const [left, width] = spanWithin(from.x, to.x, this.size.width);
    const [top, height] = spanWithin(from.y, to.y, this.size.height);
    return { left, top, width, height };
  }
}

function spanWithin(from: number, to: number, whole: number): [start: number, length: number] {
  const [low, high] = [Math.max(0, from), Math.min(whole, to)];
  const length = Math.max(SMALLEST_FRAME, high - low);
  return [clamp(0, (low + high - length) / 2, whole - length), length];
}
