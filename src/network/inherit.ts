import { type Coordinates, type Network, NONE, beerCount, sameAmounts, sameNumbers } from './network';
import { type Details, type Origins, invert, isUnmoved, pickDetails, pickNames } from './renumbering';
import { drainingTo, largestBasin } from './topology';

/** What some formats cannot hold. `pins` includes the beers' names; `labels` are the points' names and coordinates. */
export type Detail = 'pins' | 'labels' | 'mouth';

/** How the points and beers of a new network come from those of the one before. */
export interface Matching {
  readonly before: Network;
  readonly origins: Origins;
  readonly beerOrigins: Origins;
}

/**
 * A retyped text may lack details such as pins, so this copies the listed ones from the network before. Arrays that
 * come out equal are reused, so that changing only an order needs no new layout.
 */
export function inheritDetails(typed: Network, matching: Matching, details: readonly Detail[]): Network {
  const { before, origins, beerOrigins } = matching;
  const downstream = details.includes('mouth') ? drainingAsBefore(typed, matching) : typed.downstream;
  const inherited: Details = details.includes('labels') ? before : { pins: before.pins };
  const picked = isUnmoved(origins, before.downstream.length) ? inherited : pickDetails(inherited, origins);
  const { pointNames, coordinates } = details.includes('labels') ? picked : typed;
  const newBeers = invert(beerOrigins, beerCount(before));
  return {
    downstream: sameNumbers(downstream, before.downstream) ? before.downstream : downstream,
    orders: sameAmounts(typed.orders, before.orders) ? before.orders : typed.orders,
    prices: sameAmounts(typed.prices, before.prices) ? before.prices : typed.prices,
    pointNames,
    coordinates: samePlaces(coordinates, before.coordinates) ? before.coordinates : coordinates,
    pins: details.includes('pins') ? picked.pins?.map((beer) => newBeers[beer] ?? NONE) : typed.pins,
    beerNames: details.includes('pins') ? pickNames(before.beerNames, beerOrigins) : typed.beerNames,
  };
}

function drainingAsBefore({ downstream }: Network, { before, origins }: Matching): Int32Array {
  const mouth = origins.indexOf(largestBasin(before.downstream));
  return mouth === NONE ? downstream : drainingTo(downstream, mouth);
}

export function samePlaces(a: Coordinates | undefined, b: Coordinates | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  const isSameAxis = (one: Float64Array, other: Float64Array): boolean =>
    one.length === other.length && one.every((value, point) => Object.is(value, other[point]));
  return a.planar === b.planar && isSameAxis(a.east, b.east) && isSameAxis(a.north, b.north);
}

/** Whether two networks have the same judge's text, up to the order and direction of its segments. */
export function samePuzzle(a: Network, b: Network): boolean {
  return (
    sameAmounts(a.orders, b.orders) &&
    sameAmounts(a.prices, b.prices) &&
    sameNumbers(drainingTo(a.downstream, 0), drainingTo(b.downstream, 0))
  );
}
