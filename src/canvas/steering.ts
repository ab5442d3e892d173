import { isShown } from '../layout/geometry';
import type { Layout } from '../layout/layout';
import { NONE } from '../network/network';
import type { Origins } from '../network/renumbering';
import { type Box, boxAround, overlap } from './boxes';
import {
  type Camera,
  type Spot,
  type Viewport,
  atLeast,
  comfortableScales,
  fittedCamera,
  looking,
  placeOf,
  roomOf,
  showsWhole,
  spotOf,
  withinReach,
  zoomedScales,
} from './camera';
import type { Marks } from './marks';

// Where the camera should go. Each function gives a camera and moves nothing.

export interface Shot {
  readonly layout: Layout;
  readonly viewport: Viewport;
  readonly camera: Camera;
}

/** A point nearer to the edge than the first is brought in as far as the second. */
const EDGE = { least: 24, wanted: 72 };
const SEEK = { leastRoom: 22, step: 1.5 };

export function centreOf({ width, height }: Viewport): Spot {
  return { x: width / 2, y: height / 2 };
}

/** Pans just enough to bring a point into sight, and out from under the controls. */
export function revealing(
  { layout, viewport, camera }: Shot,
  point: number,
  controls: readonly Box[],
): Camera {
  const spot = spotOf(layout, camera, point);
  const within = (position: number, size: number): number =>
    position > EDGE.least && position < size - EDGE.least
      ? position
      : Math.max(EDGE.wanted, Math.min(size - EDGE.wanted, position));
  const near = { x: within(spot.x, viewport.width), y: within(spot.y, viewport.height) };
  const isCovered = controls.some((box) => overlap(box, boxAround(near, { width: 12, height: 12 })));
  if (!isCovered && near.x === spot.x && near.y === spot.y) return camera;
  return looking(camera, placeOf(layout, point), isCovered ? centreOf(viewport) : near);
}

/** The present camera if it is good enough; else the first that is, going ever closer to the point. */
export function seeking(shot: Shot, point: number, isGoodEnough: (camera: Camera) => boolean): Camera {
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
  const isInSight = revealing(shot, point, []) === camera;
  let tried = isInSight && mayZoom(camera) ? closer(camera) : centred(camera);
  while (mayZoom(tried) && !isLegible(tried)) tried = closer(tried);
  return tried;
}

/** One edit can shift everything by many screens, so the camera keeps to the selected point, or to one in view. */
export function holdingStill(
  { layout, viewport, camera }: Shot,
  before: Marks,
  origins: Origins,
  selected: number,
): Camera {
  const anchor = [selected, before.pick(centreOf(viewport), Infinity)].find(
    (point) => point !== NONE && before.isInSight(point, 0) && isShown(layout, origins.indexOf(point)),
  );
  if (anchor === undefined) return withinReach(layout, viewport, camera);
  return looking(camera, placeOf(layout, origins.indexOf(anchor)), before.spotOf(anchor));
}

/** Whether a river that was all in sight should be fitted anew. A branch that has only moved leaves the camera alone. */
export function needsRefit({ layout, viewport, camera }: Shot, before: Layout, isFitted: boolean): boolean {
  const isSameSize = layout.x.length === before.x.length && layout.folds.length === before.folds.length;
  if (isFitted && !isSameSize) return true;
  return (
    (isFitted || showsWhole(before, viewport, camera)) && !showsWhole(layout, viewport, camera, EDGE.least)
  );
}
