import { isShown } from '../../layout/geometry';
import { metricsFor } from '../culling/metrics';
import { type Box, type Spot, distanceTo, grown, overlap } from '../geometry/boxes';
import { type Camera, type Framing, spotOf } from '../geometry/camera';
import { overviewBox } from '../painting/overview';

// The page's controls and the overview lie over the river, and must not hide a point of interest. So the camera
// is aimed at a part of the view that they leave free. If a point is still covered, the camera is then pushed
// the shortest way that brings it out.

const RING_ROOM = 6;
const SMALLEST_RADIUS = 8;
const PUSH = { step: 5, directions: 24 };
/** The cost of a push: for hiding the first point, for each point that is covered, and for each that leaves the view. */
const COSTS = { firstLost: 10_000, covered: 100, lost: 1 };

/** The controls and the overview. An exported picture has neither. */
export function coveredAt(framing: Framing): readonly Box[] {
  const overview = framing.controls && overviewBox(framing);
  return [...(framing.controls ?? []), ...(overview ? [overview] : [])];
}

/** How far a point's middle must stay from a control for the point and its ring to be seen. */
export function clearanceAt(framing: Framing): number {
  return Math.max(SMALLEST_RADIUS, metricsFor(framing).radius) + RING_ROOM;
}

/** Boxes within `whole` that keep `clearance` from every obstacle. They overlap, and include all the largest. */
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

/** Whether the point is at least `margin` inside the view. */
export function isWithinView(framing: Framing, point: number, margin = 0): boolean {
  const { viewport } = framing;
  const { x, y } = spotOf(framing, point);
  return x > margin && y > margin && x < viewport.width - margin && y < viewport.height - margin;
}

export function isCovered(framing: Framing, point: number): boolean {
  const spot = spotOf(framing, point);
  // Half a pixel allows for a point that was put exactly at the edge of a free box.
  const clearance = clearanceAt(framing) - 0.5;
  return isWithinView(framing, point) && coveredAt(framing).some((box) => distanceTo(box, spot) < clearance);
}

/** Pans until none of the points is covered. Those in sight stay so if they can, and the first of them always. */
export function cameraToUncover(framing: Framing, points: readonly number[]): Camera {
  const { layout, viewport, camera } = framing;
  const shown = points.filter((point) => isShown(layout, point));
  const kept = shown.filter((point) => isWithinView(framing, point));
  if (!kept.some((point) => isCovered(framing, point))) return camera;
  const costOfPush = (tried: Framing): number => {
    const lost = kept.filter((point) => !isWithinView(tried, point, SMALLEST_RADIUS));
    const covered = shown.filter((point) => isCovered(tried, point));
    const isFirstLost = lost.includes(kept[0]) || covered.includes(kept[0]);
    return COSTS.firstLost * Number(isFirstLost) + COSTS.covered * covered.length + COSTS.lost * lost.length;
  };
  let best = { camera, cost: Infinity };
  for (const { x, y } of pushesUpTo(Math.max(viewport.width, viewport.height))) {
    const tried = { ...camera, offsetX: camera.offsetX + x, offsetY: camera.offsetY + y };
    const cost = costOfPush({ ...framing, camera: tried });
    if (cost < best.cost) best = { camera: tried, cost };
    if (cost === 0) break;
  }
  return best.camera;
}

/** Pushes in every direction, the shorter ones first. */
function* pushesUpTo(longest: number): Generator<Spot> {
  for (let length = PUSH.step; length < longest; length += Math.max(PUSH.step, length / 20)) {
    for (let direction = 0; direction < PUSH.directions; direction++) {
      const angle = (2 * Math.PI * direction) / PUSH.directions;
      yield { x: length * Math.cos(angle), y: length * Math.sin(angle) };
    }
  }
}
