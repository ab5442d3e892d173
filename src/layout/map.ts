import { type Coordinates, NONE } from '../network/network';
import type { Forest } from './forest';
import { type Geometry, type Places, boundsOf } from './geometry';
import { placeMissing } from './placeMissing';

const RADIANS = Math.PI / 180;
const POLAR_LIMIT = 85;
/** The length of a segment when no two neighbours have places: about 6 km. */
const FALLBACK_LENGTH = 0.001;

/** The river where it really runs. Mercator's projection keeps shapes true at every latitude. */
export function mapGeometry(forest: Forest, coordinates: Coordinates): Geometry {
  const { downstream, sizes } = forest;
  const { x, y } = project(coordinates);
  const lengths = x
    .map((_, point) => Math.hypot(x[point] - x[downstream[point]], y[point] - y[downstream[point]]))
    .filter((length) => length > 0)
    .sort();
  const quantile = (share: number): number => lengths[Math.floor(share * lengths.length)] ?? FALLBACK_LENGTH;
  placeMissing(forest, { x, y }, quantile(0.4));
  // Long segments overstate the room between points, so the spacing is at most that of an even grid.
  const { left, right, top, bottom } = boundsOf({ x, y });
  const evenSpacing = Math.max(right - left, bottom - top) / Math.sqrt(x.length) || Infinity;
  return {
    x,
    y,
    bends: smoothBends(downstream, { x, y }, sizes),
    spacing: Math.min(evenSpacing, Math.max(quantile(0.1), quantile(0.5) / 2)),
  };
}

function project({ east, north, planar }: Coordinates): Places {
  if (planar) return { x: east.slice(), y: north.map((value) => -value) };
  // Longitudes stay within half a turn of the first, so that a river may cross the date line.
  const first = east.find((longitude) => !Number.isNaN(longitude)) ?? 0;
  const clamped = (latitude: number): number => Math.max(-POLAR_LIMIT, Math.min(POLAR_LIMIT, latitude));
  return {
    x: east.map((longitude) => (longitude - 360 * Math.round((longitude - first) / 360)) * RADIANS),
    y: north.map((latitude) => -Math.asinh(Math.tan(clamped(latitude) * RADIANS))),
  };
}

/** Each point's tangent runs from its largest tributary to its downstream neighbour, so main stems are smooth. */
function smoothBends(downstream: Int32Array, { x, y }: Places, sizes: Int32Array): Float32Array {
  const stem = new Int32Array(downstream.length).fill(NONE);
  downstream.forEach((below, point) => {
    if (below !== NONE && (stem[below] === NONE || sizes[point] > sizes[stem[below]])) stem[below] = point;
  });
  const bends = new Float32Array(4 * downstream.length);
  const setBend = (slot: number, from: number, to: number, length: number): void => {
    const scale = length / (Math.hypot(x[to] - x[from], y[to] - y[from]) || 1);
    bends[slot] = scale * (x[to] - x[from]);
    bends[slot + 1] = scale * (y[to] - y[from]);
  };
  downstream.forEach((below, point) => {
    if (below === NONE) return;
    const third = Math.hypot(x[below] - x[point], y[below] - y[point]) / 3;
    setBend(4 * point, stem[point] === NONE ? point : stem[point], below, third);
    setBend(4 * point + 2, downstream[below] === NONE ? below : downstream[below], point, third);
  });
  return bends;
}
