import type { Layout } from '../../layout/layout';
import { LAYOUTS } from '../../network/layoutKind';
import { type Box, type Size, type Spot, inset, middleOf } from './boxes';

/** screen = world × scale + offset, for each axis. */
export interface Camera {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export type Scales = Pick<Camera, 'scaleX' | 'scaleY'>;

/** One of the page's controls that lie over the river. */
export interface Control extends Box {
  /** It comes and goes, as an alert does while the user types, so the whole river is not fitted around it. */
  readonly isTransient?: boolean;
  /** It is an alert about the river as it is drawn. That stays long enough for a small river to make room. */
  readonly isAboutDrawing?: boolean;
}

export interface Framing {
  readonly layout: Layout;
  readonly viewport: Size;
  readonly camera: Camera;
  readonly controls?: readonly Control[];
}

const FURTHEST_OUT = 0.4;
const CLOSEST_IN = 3;
/** A small river fills the view, up to this many times the comfortable scales. */
const MOST_FILLING = 2;
/** Up to this many points, the margins leave room for handles. */
const BUILT_BY_HAND = 30;
/** Up to this many points, none is merged into another, and a view that is large enough shows all their litres. */
export const SMALL_RIVER = 40;
const LABEL_MARGIN = 70;

/** The scales at which every point has room for its label. */
export function comfortableScales({ kind, spacing }: Layout): Scales {
  return LAYOUTS[kind].isStretchable
    ? { scaleX: 128, scaleY: 76 }
    : { scaleX: 96 / spacing, scaleY: 96 / spacing };
}

export function atLeast(scales: Scales, least: Scales): Scales {
  return { scaleX: Math.max(scales.scaleX, least.scaleX), scaleY: Math.max(scales.scaleY, least.scaleY) };
}

/** The pixels between close neighbours. */
export function roomOf({ spacing }: Layout, { scaleX, scaleY }: Scales): number {
  return spacing * Math.min(scaleX, scaleY);
}

export function withinMargins(layout: Layout, viewport: Size): Box {
  const marginX = Math.min(68, viewport.width / (layout.x.length > BUILT_BY_HAND ? 11 : 6.5));
  const box = inset(viewport, marginX, Math.min(80, viewport.height / 6.5));
  // A small tree's sources have their labels to the right, in two columns where they stand close.
  const isSmallTree = LAYOUTS[layout.kind].isStretchable && layout.shownCount <= SMALL_RIVER;
  return isSmallTree ? { ...box, width: Math.max(box.width / 2, box.width - LABEL_MARGIN) } : box;
}

/** Shows the whole river, in the one of the boxes where it comes out largest. */
export function fittedCamera(
  layout: Layout,
  viewport: Size,
  boxes = [withinMargins(layout, viewport)],
  filling = MOST_FILLING,
): Camera {
  const { left, right, top, bottom } = layout.bounds;
  const comfortable = comfortableScales(layout);
  const fits = boxes.map((box) => {
    let scaleX = Math.min(filling * comfortable.scaleX, box.width / (right - left));
    let scaleY = Math.min(filling * comfortable.scaleY, box.height / (bottom - top));
    if (!LAYOUTS[layout.kind].isStretchable) scaleX = scaleY = Math.min(scaleX, scaleY);
    return { scaleX, scaleY, box, area: box.width * box.height };
  });
  const [best] = fits.sort((a, b) => b.scaleX * b.scaleY - a.scaleX * a.scaleY || b.area - a.area);
  return looking(best, { x: (left + right) / 2, y: (top + bottom) / 2 }, middleOf(best.box));
}

/** The camera that shows a place in the world at a spot on the screen. */
export function looking({ scaleX, scaleY }: Scales, world: Spot, spot: Spot): Camera {
  return { scaleX, scaleY, offsetX: spot.x - world.x * scaleX, offsetY: spot.y - world.y * scaleY };
}

export function worldAt(camera: Camera, spot: Spot): Spot {
  return { x: (spot.x - camera.offsetX) / camera.scaleX, y: (spot.y - camera.offsetY) / camera.scaleY };
}

export function placeOf({ x, y }: Layout, point: number): Spot {
  return { x: x[point], y: y[point] };
}

export function spotAt(camera: Camera, { x, y }: Spot): Spot {
  return { x: x * camera.scaleX + camera.offsetX, y: y * camera.scaleY + camera.offsetY };
}

export function spotOf(layout: Layout, camera: Camera, point: number): Spot {
  return spotAt(camera, placeOf(layout, point));
}

/** Where another camera sees the top left and the bottom right corner of this view. */
export function viewCornersFor(other: Camera, { camera, viewport }: Framing): [Spot, Spot] {
  const seen = (x: number, y: number): Spot => spotAt(other, worldAt(camera, { x, y }));
  return [seen(0, 0), seen(viewport.width, viewport.height)];
}

/**
 * The scales after zooming by `factor`. An axis that has room enough waits for the other, so that zooming
 * in always ends at a picture that can be read, and zooming out retraces the way to the whole river.
 */
export function zoomedScales(layout: Layout, viewport: Size, camera: Camera, factor: number): Scales {
  const fitted = fittedCamera(layout, viewport);
  const comfortable = atLeast(comfortableScales(layout), fitted);
  const roomyZoom = Math.max(comfortable.scaleX / fitted.scaleX, comfortable.scaleY / fitted.scaleY);
  const scaleAt = (zoom: number, axis: keyof Scales): number =>
    Math.min(fitted[axis] * zoom, comfortable[axis]) * Math.max(1, zoom / roomyZoom);

  // The more crowded axis never waits, so it tells how far we have zoomed.
  const crowded = comfortable.scaleX / fitted.scaleX === roomyZoom ? 'scaleX' : 'scaleY';
  const zoom = camera[crowded] / fitted[crowded];
  const next = Math.max(
    Math.min(FURTHEST_OUT, zoom),
    Math.min(Math.max(CLOSEST_IN * roomyZoom, zoom), zoom * factor),
  );
  const zoomed = (axis: keyof Scales): number => (camera[axis] * scaleAt(next, axis)) / scaleAt(zoom, axis);
  return { scaleX: zoomed('scaleX'), scaleY: zoomed('scaleY') };
}

/** Keeps some of the river's extent in sight. */
export function withinReach({ bounds }: Layout, { width, height }: Size, camera: Camera): Camera {
  const margin = 32;
  const clamp = (offset: number, size: number, low: number, high: number): number =>
    Math.max(margin - high, Math.min(size - margin - low, offset));
  return {
    ...camera,
    offsetX: clamp(camera.offsetX, width, bounds.left * camera.scaleX, bounds.right * camera.scaleX),
    offsetY: clamp(camera.offsetY, height, bounds.top * camera.scaleY, bounds.bottom * camera.scaleY),
  };
}

/** Whether all of the river is at least `margin` inside the view. */
export function showsWhole({ bounds }: Layout, { width, height }: Size, camera: Camera, margin = 0): boolean {
  const from = worldAt(camera, { x: margin, y: margin });
  const to = worldAt(camera, { x: width - margin, y: height - margin });
  return from.x <= bounds.left && from.y <= bounds.top && to.x >= bounds.right && to.y >= bounds.bottom;
}
