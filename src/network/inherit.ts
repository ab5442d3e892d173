import { type Network, NONE, beerCount, pointCount, sameAmounts, sameNumbers } from './network';
import { type Origins, pickDetails, pickNames, resized } from './renumbering';
import { drainingTo, mouthsOf } from './topology';

/**
 * Gives a network read from edited judge's text what that text cannot hold: the names, coordinates, pins
 * and mouth of the points and beers whose numbers remain. Parts that are equal stay the same arrays.
 */
export function inheritDetails(typed: Network, before: Network): Network {
  const points = pointCount(typed);
  const beers = beerCount(typed);
  const [mouth] = mouthsOf(before.downstream);
  const downstream = mouth < points ? drainingTo(typed.downstream, mouth) : typed.downstream;
  const details =
    points === pointCount(before) ? before : pickDetails(before, resized(pointCount(before), points));
  return {
    downstream: sameNumbers(downstream, before.downstream) ? before.downstream : downstream,
    orders: sameAmounts(typed.orders, before.orders) ? before.orders : typed.orders,
    prices: sameAmounts(typed.prices, before.prices) ? before.prices : typed.prices,
    pointNames: details.pointNames,
    coordinates: details.coordinates,
    pins: details.pins?.map((beer) => (beer < beers ? beer : NONE)),
    beerNames: pickNames(before.beerNames, resized(beerCount(before), beers)),
  };
}

/** Which beer is which after the prices were retyped. Where some came or went, those at either end are known by price. */
export function retypedBeers({ prices: typed }: Network, { prices: before }: Network): Origins {
  const [count, oldCount] = [typed.whole.length, before.whole.length];
  if (count === oldCount) return resized(count, count);
  const isSame = (beer: number, old: number): boolean =>
    typed.whole[beer] === before.whole[old] && typed.millionths[beer] === before.millionths[old];
  const origins = new Int32Array(count).fill(NONE);
  let leading = 0;
  for (; leading < Math.min(count, oldCount) && isSame(leading, leading); leading++)
    origins[leading] = leading;
  for (let beer = count - 1, old = oldCount - 1; Math.min(beer, old) >= leading && isSame(beer, old);)
    origins[beer--] = old--;
  return origins;
}

/** Whether two networks have the same judge's text, up to the order and direction of its segments. */
export function samePuzzle(a: Network, b: Network): boolean {
  return (
    sameAmounts(a.orders, b.orders) &&
    sameAmounts(a.prices, b.prices) &&
    sameNumbers(drainingTo(a.downstream, 0), drainingTo(b.downstream, 0))
  );
}
