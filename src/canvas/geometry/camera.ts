import { isShown } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { LAYOUTS } from '../../network/layoutKind';
import { type Box, type Size, type Spot, clamp, inset, middleOf } from './boxes';

// A path is all length and a star all breadth, so one scale cannot give both a useful first view. The camera
// therefore has a scale for each axis. They differ only in a layout that may be stretched.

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
  /** It is an alert about the drawn river. That stays long enough for a small river to be fitted around it. */
  readonly isAboutDrawing?: boolean;
}

/** A river as a camera shows it in a view. */
export interface Framing {
  readonly layout: Layout;
  readonly viewport: Size;
  readonly camera: Camera;
  readonly controls?: readonly Control[];
}

/** The limits of zooming, as multiples of the whole river's scales and of the comfortable ones. */
const FURTHEST_OUT = 0.4;
const CLOSEST_IN = 3;
/** A small river fills the view, up to this many times the comfortable scales. */
const MOST_FILLING = 2;
/** Up to this many points, the margins leave room for handles. */
const BUILT_BY_HAND = 30;
/** Up to this many points, none is merged into another, and a view that is large enough shows all their litres. */
export const SMALL_RIVER = 40;
const LABEL_MARGIN = 70;
/** So many pixels of the river cannot be panned out of the view. */
const KEPT = 32;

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

/** Shows the whole river, in whichever of the boxes it comes out largest. */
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
  return cameraAt(best, { x: (left + right) / 2, y: (top + bottom) / 2 }, middleOf(best.box));
}

/** The camera that shows a place in the world at a spot on the screen. */
export function cameraAt({ scaleX, scaleY }: Scales, world: Spot, spot: Spot): Camera {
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

export function spotOf({ layout, camera }: Omit<Framing, 'viewport'>, point: number): Spot {
  return spotAt(camera, placeOf(layout, point));
}

export function shownSpotOf(framing: Omit<Framing, 'viewport'>, point: number): Spot | undefined {
  return isShown(framing.layout, point) ? spotOf(framing, point) : undefined;
}

/** Where another camera sees the top left and the bottom right corner of this view. */
export function viewCornersFor(other: Camera, { camera, viewport }: Framing): [Spot, Spot] {
  const seen = (x: number, y: number): Spot => spotAt(other, worldAt(camera, { x, y }));
  return [seen(0, 0), seen(viewport.width, viewport.height)];
}

/**
 * The scales after zooming by `factor`. An axis that has room enough waits for the other, so that zooming
 * in from the whole river ends at a picture that can be read, and zooming out retraces the way.
 */
export function zoomedScales({ layout, viewport, camera }: Framing, factor: number): Scales {
  const fitted = fittedCamera(layout, viewport);
  const comfortable = atLeast(comfortableScales(layout), fitted);
  const roomyZoom = Math.max(comfortable.scaleX / fitted.scaleX, comfortable.scaleY / fitted.scaleY);
  const scaleAt = (zoom: number, axis: keyof Scales): number =>
    Math.min(fitted[axis] * zoom, comfortable[axis]) * Math.max(1, zoom / roomyZoom);

  // The more crowded axis never waits, so it tells how far we have zoomed.
  const crowded = comfortable.scaleX / fitted.scaleX === roomyZoom ? 'scaleX' : 'scaleY';
  const zoom = camera[crowded] / fitted[crowded];
  const next = clamp(Math.min(FURTHEST_OUT, zoom), zoom * factor, Math.max(CLOSEST_IN * roomyZoom, zoom));
  const zoomed = (axis: keyof Scales): number => (camera[axis] * scaleAt(next, axis)) / scaleAt(zoom, axis);
  return { scaleX: zoomed('scaleX'), scaleY: zoomed('scaleY') };
}

/** The camera, panned back if need be so that some of the river stays in sight. */
export function withinReach({ layout: { bounds }, viewport: { width, height }, camera }: Framing): Camera {
  const { scaleX, scaleY } = camera;
  const offsetX = clamp(KEPT - bounds.right * scaleX, camera.offsetX, width - KEPT - bounds.left * scaleX);
  const offsetY = clamp(KEPT - bounds.bottom * scaleY, camera.offsetY, height - KEPT - bounds.top * scaleY);
  return { scaleX, scaleY, offsetX, offsetY };
}

/** Whether all of the river is at least `margin` inside the view. */
export function showsWhole({ layout: { bounds }, viewport, camera }: Framing, margin = 0): boolean {
  const from = worldAt(camera, { x: margin, y: margin });
  const to = worldAt(camera, { x: viewport.width - margin, y: viewport.height - margin });
  return from.x <= bounds.left && from.y <= bounds.top && to.x >= bounds.right && to.y >= bounds.bottom;
}
