import { type Amounts, compareAmounts } from '../../network/amounts';
import { type Network, type Plan, NONE, beerCount, pointCount } from '../../network/network';
import type { Bill, BillLine } from '../../solver/bill';

/** The beers that are listed beside the river, from the cheapest up. */
export interface Legend {
  /** A beer that the plan does not serve has no line on the bill. */
  readonly entries: { beer: number; served?: BillLine }[];
  readonly unlisted: number;
}

const MOST_SERVED = 24;
const MOST_OFFERED = 8;
/** Up to this size a river can be solved by eye, which takes the prices of the unused beers too. */
const SMALL_RIVER = 50;
/** The theme has this many shades. */
const SHADES = 5;

export function legendOf(network: Network, bill: Bill | undefined): Legend {
  const served = new Map(bill?.lines.slice(0, MOST_SERVED).map((line) => [line.beer, line]));
  const listsOffer = !bill || pointCount(network) <= SMALL_RIVER;
  const offered = listsOffer ? cheapestBeers(network.prices, MOST_OFFERED) : [];
  const beers = [...new Set([...served.keys(), ...offered])].sort(byPrice(network.prices));
  return {
    entries: beers.map((beer) => ({ beer, served: served.get(beer) })),
    unlisted: (listsOffer ? beerCount(network) : bill.lines.length) - beers.length,
  };
}

/** The beers that a plan by hand is made from, as the legend lists them. If they are all there are, they go by number. */
export function offeredBeers({ prices }: Network): Int32Array {
  const beers = Int32Array.from(cheapestBeers(prices, MOST_OFFERED));
  return beers.length === prices.whole.length ? beers.sort() : beers;
}

/**
 * The beers that get a colour: those in these plans, then the cheapest others until every shade is used. Otherwise
 * the coloured beers alone would give away which ones the optimum uses.
 */
export function colouredBeers({ prices }: Network, plans: (Bill | Plan | undefined)[]): Int32Array {
  const isColoured = new Uint8Array(prices.whole.length);
  const beers: number[] = [];
  const colour = (beer: number): void => {
    if (beer === NONE || isColoured[beer]) return;
    isColoured[beer] = 1;
    beers.push(beer);
  };
  for (const plan of plans) {
    if (!plan) continue;
    if ('lines' in plan) plan.lines.forEach(({ beer }) => colour(beer));
    else for (let point = 0; point < plan.length; point++) colour(plan[point]);
  }
  for (const beer of cheapestBeers(prices, SHADES)) if (beers.length < SHADES) colour(beer);
  return new Int32Array(beers);
}

function byPrice(prices: Amounts): (a: number, b: number) => number {
  return (a, b) => compareAmounts(prices, a, b) || a - b;
}

/** In one pass, since sorting a million prices would stall the page. */
function cheapestBeers(prices: Amounts, count: number): number[] {
  const compare = byPrice(prices);
  const cheapest: number[] = [];
  for (let beer = 0; beer < prices.whole.length; beer++) {
    if (cheapest.length === count && compare(beer, cheapest[count - 1]) > 0) continue;
    cheapest.splice(cheapest.findLastIndex((other) => compare(other, beer) < 0) + 1, 0, beer);
    if (cheapest.length > count) cheapest.pop();
  }
  return cheapest;
}
