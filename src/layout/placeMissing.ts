import { NONE } from '../network/network';
import type { Forest } from './forest';
import type { Places } from './geometry';

const DIRECTIONS = 12;
/** Around a hub with more tributaries than this, looking for the widest gap is not worth its time. */
const CROWD = 24;
/** Turning by this angle again and again spreads any number of points evenly, like a sunflower's seeds. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Gives a place to each point without one: on the way between its placed neighbours, or else one `step`
 * upstream in the direction with the most room.
 */
export function placeMissing({ downstream, childStart }: Forest, places: Places, step: number): void {
  const { x, y } = places;
  const isPlaced = (point: number): boolean => !Number.isNaN(x[point] + y[point]);
  if (downstream.every((_, point) => isPlaced(point))) return;

  // For each point, the nearest placed point at or above it, and how many segments away that is.
  const anchor = downstream.map((_, point) => (isPlaced(point) ? point : NONE));
  const hops = new Int32Array(downstream.length);
  for (let point = downstream.length - 1; point >= 0; point--) {
    const below = downstream[point];
    if (below === NONE || anchor[point] === NONE) continue;
    if (anchor[below] !== NONE && hops[below] <= hops[point] + 1) continue;
    anchor[below] = anchor[point];
    hops[below] = hops[point] + 1;
  }

  const somewhere = anchor.find((point) => point !== NONE) ?? NONE;
  downstream.forEach((below, point) => {
    if (isPlaced(point)) return;
    const moveTo = (from: number, angle: number, distance: number): void => {
      x[point] = (x[from] ?? 0) + distance * Math.cos(angle);
      y[point] = (y[from] ?? 0) + distance * Math.sin(angle);
    };
    if (below === NONE) {
      if (anchor[point] !== NONE) moveTo(anchor[point], point * GOLDEN_ANGLE, step * hops[point]);
      else moveTo(somewhere, point * GOLDEN_ANGLE, step * (2 * Math.sqrt(point + 1)));
    } else if (anchor[point] !== NONE) {
      const [dx, dy] = [x[anchor[point]] - x[below], y[anchor[point]] - y[below]];
      moveTo(below, Math.atan2(dy, dx), Math.hypot(dx, dy) / (hops[point] + 1));
    } else {
      const [first, end] = [childStart[below], childStart[below + 1]];
      if (end - first > CROWD) return moveTo(below, point * GOLDEN_ANGLE, step);
      const others = Array.from({ length: end - first }, (_, index) => first + index)
        .concat(downstream[below])
        .filter((other) => other !== NONE && isPlaced(other));
      const taken = others.map((other) => Math.atan2(y[other] - y[below], x[other] - x[below]));
      moveTo(below, roomiestAngle(taken), step);
    }
  });
}

function roomiestAngle(taken: number[]): number {
  const angles = Array.from({ length: DIRECTIONS }, (_, index) => (2 * Math.PI * index) / DIRECTIONS);
  const crowding = angles.map((angle) => Math.max(-1, ...taken.map((other) => Math.cos(angle - other))));
  return angles[crowding.indexOf(Math.min(...crowding))];
}
