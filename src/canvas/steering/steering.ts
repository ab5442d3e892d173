import { boundsOf, isShown, standIn } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import {
  type Box,
  type Spot,
  boxBetween,
  centreOf,
  clamp,
  distance,
  distanceTo,
  inset,
  overlap,
} from '../geometry/boxes';
import {
  type Camera,
  type Framing,
  SMALL_RIVER,
  atLeast,
  cameraAt,
  fittedCamera,
  placeOf,
  roomOf,
  showsWhole,
  spotAt,
  spotOf,
  withinMargins,
  withinReach,
  worldAt,
} from '../geometry/camera';
import { clearanceAt, coveredAt, freeBoxes, isWithinView } from './clearing';
import { MOST_ANIMATED_POINTS } from './transition';

// Each function here says where the camera should go for one purpose, and moves nothing. `RiverView` then
// passes that camera through `cameraToUncover`.

/** A point that is less than `least` pixels from the edge is brought in to `wanted`. */
export const EDGE = { least: 24, wanted: 72 };
/** Nobody can zoom a picture or hover over it, so its points need more room. */
export const TRACKING_ROOM = { screen: 18, picture: 30 };

/** The controls that the whole river is fitted around. */
const lastingControls = ({ layout, controls = [] }: Framing): Box[] =>
  controls.filter(
    ({ isTransient, isAboutDrawing }) => !isTransient || (isAboutDrawing && layout.shownCount <= SMALL_RIVER),
  );

/** The whole river, clear of the controls. */
export function cameraToFit(framing: Framing): Camera {
  const { layout, viewport } = framing;
  const clearance = clearanceAt({ ...framing, camera: fittedCamera(layout, viewport) });
  const free = freeBoxes(withinMargins(layout, viewport), lastingControls(framing), clearance);
  return fittedCamera(layout, viewport, free);
}

/** Pans just enough to bring a point into sight. */
export function cameraToReveal(framing: Framing, point: number): Camera {
  const { layout, viewport, camera } = framing;
  const spot = spotOf(framing, point);
  const within = (position: number, size: number): number =>
    position > EDGE.least && position < size - EDGE.least
      ? position
      : clamp(EDGE.wanted, position, size - EDGE.wanted);
  const near = { x: within(spot.x, viewport.width), y: within(spot.y, viewport.height) };
  return distance(near, spot) === 0 ? camera : cameraAt(camera, placeOf(layout, point), near);
}

/** One edit can shift everything by many screens, so the camera keeps to the selected point, or to one in view. */
export function cameraToHoldStill(
  framing: Framing,
  before: Layout,
  origins: Origins,
  selected: number,
): Camera {
  const { layout, viewport, camera } = framing;
  const old = { ...framing, layout: before };
  const holds = (point: number): boolean =>
    isWithinView(old, point) && isShown(layout, origins.indexOf(point));
  const middle = worldAt(camera, centreOf(viewport));
  const anchor = holds(selected) ? selected : nearestPoint(before, middle, camera);
  if (!holds(anchor)) return withinReach(framing);
  return cameraAt(camera, placeOf(layout, origins.indexOf(anchor)), spotOf(old, anchor));
}

/** The point nearest to a place in the world, as distances look at these scales. */
function nearestPoint({ x, y }: Layout, place: Spot, { scaleX, scaleY }: Camera): number {
  let [nearest, least] = [NONE, Infinity];
  for (let point = 0; point < x.length; point++) {
    const gap = ((x[point] - place.x) * scaleX) ** 2 + ((y[point] - place.y) * scaleY) ** 2;
    if (gap < least) [nearest, least] = [point, gap];
  }
  return nearest;
}

/** Whether a new layout of the same river should be shown whole. A branch that has only moved is no reason. */
export function needsRefit(framing: Framing, before: Layout, origins: Origins, isFitted: boolean): boolean {
  const { layout, camera } = framing;
  if (layout.kind !== before.kind || (origins[layout.focus] ?? NONE) !== before.focus) return true;
  const fits = showsWhole(framing, EDGE.least);
  if (!isFitted) return !fits && showsWhole({ ...framing, layout: before });
  const isSameSize = layout.x.length === before.x.length && layout.folds.length === before.folds.length;
  if (!fits || !isSameSize || origins.length > MOST_ANIMATED_POINTS) return true;
  const { left, right, top, bottom } = layout.bounds;
  const extent = boxBetween(spotAt(camera, { x: left, y: top }), spotAt(camera, { x: right, y: bottom }));
  return lastingControls(framing).some((control) => overlap(control, extent));
}

/** Room for labels of several lines, at the sides and between points. */
const FRAME = { marginX: 110, marginY: 70, leastRoom: 40 };

/** The closest view of these points together. They must all be shown. */
function closeOn(framing: Framing, points: Int32Array): Camera {
  const { layout, viewport } = framing;
  const [x, y] = [layout.x, layout.y].map((axis) => Float64Array.from(points, (point) => axis[point]));
  const part = { ...layout, bounds: boundsOf({ x, y }) };
  const marginX = Math.min(FRAME.marginX, viewport.width / 3);
  const inner = inset(viewport, marginX, Math.min(FRAME.marginY, viewport.height / 3));
  // Whether there is an overview to keep clear of depends on the camera, so a first try finds that out.
  const tried = { ...framing, camera: fittedCamera(part, viewport, [inner], 1) };
  const close = fittedCamera(part, viewport, freeBoxes(inner, coveredAt(tried), clearanceAt(tried)), 1);
  const { left, right, top, bottom } = part.bounds;
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return cameraAt(atLeast(close, cameraToFit(framing)), middle, spotAt(close, middle));
}

/** Close on these points, unless the present view shows them well. */
export function cameraToFrame(framing: Framing, wanted: Int32Array): Camera {
  const { layout, camera } = framing;
  const points = wanted.filter((point) => isShown(layout, point));
  if (points.length === 0) return camera;
  const close = closeOn(framing, points);
  const isRoomy = roomOf(layout, camera) >= Math.min(FRAME.leastRoom, roomOf(layout, close));
  return isRoomy && points.every((point) => isWithinView(framing, point, 2 * EDGE.least)) ? camera : close;
}

/** The place itself if a view of it would hold some point; else the point nearest to it in the overview. */
export function snappedToRiver({ layout, viewport, camera }: Framing, place: Spot, overview: Camera): Spot {
  const near = placeOf(layout, nearestPoint(layout, place, camera));
  const isInView =
    Math.abs(near.x - place.x) * camera.scaleX < viewport.width / 2.5 &&
    Math.abs(near.y - place.y) * camera.scaleY < viewport.height / 2.5;
  return isInView ? place : placeOf(layout, nearestPoint(layout, place, overview));
}

/** A whole river that is legible stays put. Otherwise the points are kept near the middle, from close by. */
export function cameraToTrack(
  framing: Framing,
  wanted: Int32Array,
  leastRoom = TRACKING_ROOM.screen,
): Camera {
  const { layout, viewport, camera } = framing;
  const points = wanted.map((point) => standIn(layout, point)).filter((point) => isShown(layout, point));
  if (points.length === 0) return camera;
  const isLegible = roomOf(layout, camera) >= leastRoom;
  const middle = inset(viewport, viewport.width / 4, viewport.height / 4);
  const isNearMiddle = (point: number): boolean => distanceTo(middle, spotOf(framing, point)) === 0;
  if (isLegible && (showsWhole(framing) || points.every(isNearMiddle))) return camera;
  const together = closeOn(framing, points);
  if (roomOf(layout, together) >= TRACKING_ROOM.screen) return together;
  // In the middle there is room for the signposts to the others.
  const scales = isLegible ? camera : closeOn(framing, points.subarray(0, 1));
  return cameraAt(scales, placeOf(layout, points[0]), centreOf(viewport));
}
