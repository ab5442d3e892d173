import { isShown } from '../../layout/geometry';
import { metricsFor } from '../culling/metrics';
import { type Box, type Spot, distanceTo, grown, overlap } from '../geometry/boxes';
import { type Camera, type Framing, spotOf } from '../geometry/camera';
import { overviewBox } from '../painting/overview';

// The page's controls and the overview lie over the river, and must not hide a point that is being spoken of.
// So the camera is aimed at a part of the view that they leave free, and whatever it is aimed at, it is then
// pushed the shortest way that brings those points out from under them.

const RING_ROOM = 6;
const SMALLEST_RADIUS = 8;
const PUSH = { step: 5, directions: 24 };
/** What a push is judged by. Each fault outweighs any likely number of the next. */
const FAULTS = { firstLost: 10_000, covered: 100, lost: 1 };

/** A picture for a file has no controls, and no overview either. */
export function coveredAt(shot: Framing): readonly Box[] {
  const overview = shot.controls && overviewBox(shot);
  return [...(shot.controls ?? []), ...(overview ? [overview] : [])];
}

/** How far a point's middle must stay from a control for the point and its ring to be seen. */
export function clearanceAt(shot: Framing): number {
  return Math.max(SMALLEST_RADIUS, metricsFor(shot).radius) + RING_ROOM;
}

/** Among them are all the largest boxes within `whole` that keep `clearance` from every obstacle. */
export function freeBoxes(whole: Box, obstacles: readonly Box[], clearance: number): Box[] {
  let free = [whole];
  for (const obstacle of obstacles)
    free = free.flatMap((box) => partsAround(box, grown(obstacle, clearance)));
  return free.length > 0 ? free : [whole];
}

function partsAround(box: Box, obstacle: Box): Box[] {
  if (!overlap(box, obstacle)) return [box];
  const [right, bottom] = [obstacle.left + obstacle.width, obstacle.top + obstacle.height];
  return [
    { ...box, width: obstacle.left - box.left },
    { ...box, height: obstacle.top - box.top },
    { ...box, left: right, width: box.left + box.width - right },
    { ...box, top: bottom, height: box.top + box.height - bottom },
  ].filter(({ width, height }) => Math.min(width, height) > 2 * SMALLEST_RADIUS);
}

export function isInSight({ layout, viewport, camera }: Framing, point: number, margin = 0): boolean {
  const { x, y } = spotOf(layout, camera, point);
  return x > margin && y > margin && x < viewport.width - margin && y < viewport.height - margin;
}

export function isCovered(shot: Framing, point: number): boolean {
  const spot = spotOf(shot.layout, shot.camera, point);
  // Half a pixel allows for a point that was put exactly at the edge of a free box.
  const clearance = clearanceAt(shot) - 0.5;
  return isInSight(shot, point) && coveredAt(shot).some((box) => distanceTo(box, spot) < clearance);
}

/** Pans until none of the points is covered. Those in sight stay so if they can, and the first of them always. */
export function uncovering(shot: Framing, points: readonly number[]): Camera {
  const { layout, viewport, camera } = shot;
  const shown = points.filter((point) => isShown(layout, point));
  const kept = shown.filter((point) => isInSight(shot, point));
  if (!kept.some((point) => isCovered(shot, point))) return camera;
  const faultsOf = (tried: Framing): number => {
    const lost = kept.filter((point) => !isInSight(tried, point, SMALLEST_RADIUS));
    const covered = shown.filter((point) => isCovered(tried, point));
    const isFirstLost = lost.includes(kept[0]) || covered.includes(kept[0]);
    return (
      FAULTS.firstLost * Number(isFirstLost) + FAULTS.covered * covered.length + FAULTS.lost * lost.length
    );
  };
  let best = { camera, faults: Infinity };
  for (const { x, y } of pushesUpTo(Math.max(viewport.width, viewport.height))) {
    const tried = { ...camera, offsetX: camera.offsetX + x, offsetY: camera.offsetY + y };
    const faults = faultsOf({ ...shot, camera: tried });
    if (faults < best.faults) best = { camera: tried, faults };
    if (faults === 0) break;
  }
  return best.camera;
}

/** The shorter ones first. */
function* pushesUpTo(longest: number): Generator<Spot> {
  for (let length = PUSH.step; length < longest; length += Math.max(PUSH.step, length / 20)) {
    for (let direction = 0; direction < PUSH.directions; direction++) {
      const angle = (2 * Math.PI * direction) / PUSH.directions;
      yield { x: length * Math.cos(angle), y: length * Math.sin(angle) };
    }
  }
}
