import { boundsOf, isShown, standIn } from '../../layout/geometry';
import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';
import {
  type Box,
  type Size,
  type Spot,
  boxBetween,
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
  comfortableScales,
  fittedCamera,
  looking,
  placeOf,
  roomOf,
  showsWhole,
  spotAt,
  spotOf,
  withinMargins,
  withinReach,
  worldAt,
  zoomedScales,
} from '../geometry/camera';
import { clearanceAt, coveredAt, freeBoxes, isInSight } from './clearing';

// Where the camera should go. Each function gives a camera and moves nothing. `clearing.ts` has the last word.

/** A point nearer to the edge than the first is brought in as far as the second. */
const EDGE = { least: 24, wanted: 72 };
/** Nobody can zoom a picture or hover over it, so its points need more room. */
export const TRACKING_ROOM = { screen: 18, picture: 30 };
const SEEK = { leastRoom: 22, step: 1.5 };

export function centreOf({ width, height }: Size): Spot {
  return { x: width / 2, y: height / 2 };
}

const lastingControls = ({ layout, controls = [] }: Framing): Box[] =>
  controls.filter(
    ({ isTransient, isAboutDrawing }) => !isTransient || (isAboutDrawing && layout.shownCount <= SMALL_RIVER),
  );

/** The whole river, clear of the controls. */
export function fitting(shot: Framing): Camera {
  const { layout, viewport } = shot;
  const clearance = clearanceAt({ ...shot, camera: fittedCamera(layout, viewport) });
  const free = freeBoxes(withinMargins(layout, viewport), lastingControls(shot), clearance);
  return fittedCamera(layout, viewport, free);
}

/** Pans just enough to bring a point into sight. */
export function revealing({ layout, viewport, camera }: Framing, point: number): Camera {
  const spot = spotOf(layout, camera, point);
  const within = (position: number, size: number): number =>
    position > EDGE.least && position < size - EDGE.least
      ? position
      : Math.max(EDGE.wanted, Math.min(size - EDGE.wanted, position));
  const near = { x: within(spot.x, viewport.width), y: within(spot.y, viewport.height) };
  return distance(near, spot) === 0 ? camera : looking(camera, placeOf(layout, point), near);
}

/** The present camera if it is good enough; else the first that is, going ever closer to the point. */
export function seeking(shot: Framing, point: number, isGoodEnough: (camera: Camera) => boolean): Camera {
  const { layout, viewport, camera } = shot;
  const isLegible = (tried: Camera): boolean =>
    roomOf(layout, tried) >= SEEK.leastRoom && isGoodEnough(tried);
  if (isLegible(camera)) return camera;
  const comfortable = atLeast(comfortableScales(layout), fittedCamera(layout, viewport));
  const centred = (scales: Pick<Camera, 'scaleX' | 'scaleY'>): Camera =>
    looking(scales, placeOf(layout, point), centreOf(viewport));
  // From an overview there is nothing to keep, so it goes all the way.
  if (roomOf(layout, camera) < SEEK.leastRoom / 6) return centred(comfortable);
  const mayZoom = (from: Camera): boolean => roomOf(layout, from) < roomOf(layout, comfortable);
  const closer = (from: Camera): Camera => centred(zoomedScales(layout, viewport, from, SEEK.step));
  let tried = isInSight(shot, point, EDGE.least) && mayZoom(camera) ? closer(camera) : centred(camera);
  while (mayZoom(tried) && !isLegible(tried)) tried = closer(tried);
  return tried;
}

/** One edit can shift everything by many screens, so the camera keeps to the selected point, or to one in view. */
export function holdingStill(
  { layout, viewport, camera }: Framing,
  before: Layout,
  origins: Origins,
  selected: number,
): Camera {
  const holds = (point: number): boolean =>
    isInSight({ layout: before, viewport, camera }, point) && isShown(layout, origins.indexOf(point));
  const anchor = holds(selected)
    ? selected
    : nearestPoint(before, worldAt(camera, centreOf(viewport)), camera);
  if (!holds(anchor)) return withinReach(layout, viewport, camera);
  return looking(camera, placeOf(layout, origins.indexOf(anchor)), spotOf(before, camera, anchor));
}

/** As it looks at these scales. */
function nearestPoint({ x, y }: Layout, place: Spot, { scaleX, scaleY }: Camera): number {
  let [nearest, least] = [NONE, Infinity];
  for (let point = 0; point < x.length; point++) {
    const gap = ((x[point] - place.x) * scaleX) ** 2 + ((y[point] - place.y) * scaleY) ** 2;
    if (gap < least) [nearest, least] = [point, gap];
  }
  return nearest;
}

/** Whether a river that was all in sight should be fitted anew. A branch that has only moved leaves the camera alone. */
export function needsRefit(shot: Framing, before: Layout, isFitted: boolean): boolean {
  const { layout, viewport, camera } = shot;
  const isSameSize = layout.x.length === before.x.length && layout.folds.length === before.folds.length;
  const { left, right, top, bottom } = layout.bounds;
  const [from, to] = [spotAt(camera, { x: left, y: top }), spotAt(camera, { x: right, y: bottom })];
  const isUnder = (control: Box): boolean => overlap(control, boxBetween(from, to));
  if (isFitted && (!isSameSize || lastingControls(shot).some(isUnder))) return true;
  return (
    (isFitted || showsWhole(before, viewport, camera)) && !showsWhole(layout, viewport, camera, EDGE.least)
  );
}

/** Room for labels of several lines, at the sides and between points. */
const FRAME = { marginX: 110, marginY: 70, leastRoom: 40 };

/** The closest view of these points together. They must all be shown. */
function closeOn(shot: Framing, points: Int32Array): Camera {
  const { layout, viewport } = shot;
  const [x, y] = [layout.x, layout.y].map((axis) => Float64Array.from(points, (point) => axis[point]));
  const part = { ...layout, bounds: boundsOf({ x, y }) };
  const inner = inset(
    viewport,
    Math.min(FRAME.marginX, viewport.width / 3),
    Math.min(FRAME.marginY, viewport.height / 3),
  );
  // Whether there is an overview to keep clear of depends on the camera, so a first try finds that out.
  const tried = { ...shot, camera: fittedCamera(part, viewport, [inner], 1) };
  const close = fittedCamera(part, viewport, freeBoxes(inner, coveredAt(tried), clearanceAt(tried)), 1);
  const { left, right, top, bottom } = part.bounds;
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return looking(atLeast(close, fitting(shot)), middle, spotAt(close, middle));
}

/** Close on these points, unless the present view shows them well. */
export function framing(shot: Framing, wanted: Int32Array): Camera {
  const { layout, camera } = shot;
  const points = wanted.filter((point) => isShown(layout, point));
  if (points.length === 0) return camera;
  const close = closeOn(shot, points);
  const isRoomy = roomOf(layout, camera) >= Math.min(FRAME.leastRoom, roomOf(layout, close));
  return isRoomy && points.every((point) => isInSight(shot, point, 2 * EDGE.least)) ? camera : close;
}

/** The place itself if a view of it would hold some point; else the point that is nearest to it in the overview. */
export function ontoRiver({ layout, viewport, camera }: Framing, place: Spot, overview: Camera): Spot {
  const near = placeOf(layout, nearestPoint(layout, place, camera));
  const isInView =
    Math.abs(near.x - place.x) * camera.scaleX < viewport.width / 2.5 &&
    Math.abs(near.y - place.y) * camera.scaleY < viewport.height / 2.5;
  return isInView ? place : placeOf(layout, nearestPoint(layout, place, overview));
}

/** A whole river that is legible stays put. Otherwise the points are kept near the middle, from close by. */
export function tracking(shot: Framing, wanted: Int32Array, leastRoom = TRACKING_ROOM.screen): Camera {
  const { layout, viewport, camera } = shot;
  const points = wanted.map((point) => standIn(layout, point)).filter((point) => isShown(layout, point));
  if (points.length === 0) return camera;
  const isLegible = roomOf(layout, camera) >= leastRoom;
  const middle = inset(viewport, viewport.width / 4, viewport.height / 4);
  const isNearMiddle = (point: number): boolean => distanceTo(middle, spotOf(layout, camera, point)) === 0;
  if (isLegible && (showsWhole(layout, viewport, camera) || points.every(isNearMiddle))) return camera;
  const together = closeOn(shot, points);
  if (roomOf(layout, together) >= TRACKING_ROOM.screen) return together;
  // In the middle there is room for the signposts to the others.
  const scales = isLegible ? camera : closeOn(shot, points.subarray(0, 1));
  return looking(scales, placeOf(layout, points[0]), centreOf(viewport));
}
