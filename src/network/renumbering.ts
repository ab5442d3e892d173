import { type Amounts, zeroAmounts } from './amounts';
import { type Network, NONE, pointCount } from './network';

/** For each point or beer of a new network, the number it had in the old one, or NONE if it is new. */
export type Origins = Int32Array;

/** For each old point or beer, its new number, or NONE if it was removed. */
export function invert(origins: Origins, oldCount: number): Int32Array {
  const renumbered = new Int32Array(oldCount).fill(NONE);
  for (let index = 0; index < origins.length; index++) {
    if (origins[index] !== NONE) renumbered[origins[index]] = index;
  }
  return renumbered;
}

/** Whether every point or beer has kept its number, and none was added or removed. */
export function isUnmoved(origins: Origins, oldCount: number): boolean {
  return origins.length === oldCount && origins.every((origin, index) => origin === index);
}

/** The amounts in their new order. A new point or beer gets the amount 1. */
export function pickAmounts(amounts: Amounts, origins: Origins): Amounts {
  const picked = zeroAmounts(origins.length);
  for (let index = 0; index < origins.length; index++) {
    const origin = origins[index];
    picked.whole[index] = origin === NONE ? 1 : amounts.whole[origin];
    picked.millionths[index] = origin === NONE ? 0 : amounts.millionths[origin];
  }
  return picked;
}

export function pickNames(names: readonly string[] | undefined, origins: Origins): string[] | undefined {
  return names && Array.from(origins, (origin) => (origin === NONE ? '' : names[origin]));
}

export type Details = Pick<Network, 'pointNames' | 'coordinates' | 'pins'>;

/** The names, coordinates and pins of the chosen points. */
export function pickDetails({ pointNames, coordinates, pins }: Details, origins: Origins): Details {
  const pickPlaces = (axis: Float64Array): Float64Array =>
    new Float64Array(origins).map((origin) => (origin === NONE ? NaN : axis[origin]));
  return {
    pointNames: pickNames(pointNames, origins),
    pins: pins && origins.map((origin) => (origin === NONE ? NONE : pins[origin])),
    coordinates: coordinates && {
      ...coordinates,
      east: pickPlaces(coordinates.east),
      north: pickPlaces(coordinates.north),
    },
  };
}

/** The chosen points, renumbered. One whose downstream neighbour is left out becomes a mouth. */
export function pickPoints(network: Network, origins: Origins): Network {
  const renumbered = invert(origins, pointCount(network));
  const downstream = new Int32Array(origins.length);
  for (let point = 0; point < origins.length; point++) {
    const next = origins[point] === NONE ? NONE : network.downstream[origins[point]];
    downstream[point] = next === NONE ? NONE : renumbered[next];
  }
  const orders = pickAmounts(network.orders, origins);
  return { ...network, ...pickDetails(network, origins), downstream, orders };
}

/** The origins for a list that is cut or extended at its end, from `oldCount` entries to `count`. */
export function resized(oldCount: number, count: number): Origins {
  const origins = new Int32Array(count).fill(NONE);
  for (let index = Math.min(oldCount, count) - 1; index >= 0; index--) origins[index] = index;
  return origins;
}
