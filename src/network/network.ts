import { type Amounts, type Money, compareAmounts, inMillionths, wholeAmounts } from './amounts';

/** No point, or no beer. */
export const NONE = -1;

/** Longitude and latitude in degrees, or plain map units if `planar`. NaN where a point has no place. */
export interface Coordinates {
  readonly east: Float64Array;
  readonly north: Float64Array;
  readonly planar: boolean;
}

/** What the solver needs. Points and beers count from 0. */
export interface Puzzle {
  /** For each point, its neighbour toward the mouth; NONE at a mouth. It never leads in a circle. */
  readonly downstream: Int32Array;
  readonly orders: Amounts;
  readonly prices: Amounts;
  /** For each point, the beer it must take, or NONE. */
  readonly pins?: Int32Array;
}

/**
 * A forest in parallel arrays. Nothing writes to a finished network, so an edit shares every array
 * that it leaves alone, and `===` on an array says whether that part has changed.
 */
export interface Network extends Puzzle {
  /** A point or beer with an empty name is shown by its number. */
  readonly pointNames?: readonly string[];
  readonly beerNames?: readonly string[];
  readonly coordinates?: Coordinates;
}

/** For each point, its beer. */
export type Plan = Int32Array;

export const pointCount = (puzzle: Puzzle): number => puzzle.downstream.length;
export const beerCount = (puzzle: Puzzle): number => puzzle.prices.whole.length;

export function blankNetwork(): Network {
  return { downstream: Int32Array.of(NONE), orders: wholeAmounts([1]), prices: wholeAmounts([1, 2, 3]) };
}

export function puzzleOf({ downstream, orders, prices, pins }: Network): Puzzle {
  return { downstream, orders, prices, pins };
}

export function withoutPins<Kind extends Puzzle>(puzzle: Kind): Kind {
  return { ...puzzle, pins: undefined };
}

export function isOneBasin({ downstream }: Puzzle): boolean {
  return downstream.indexOf(NONE) === downstream.lastIndexOf(NONE);
}

/** The pins, also of a puzzle that has none. */
export function pinsOf({ pins, downstream }: Puzzle): Int32Array {
  return pins ?? new Int32Array(downstream.length).fill(NONE);
}

export function pinCount({ pins }: Puzzle): number {
  return pins ? pins.reduce((count, beer) => count + Number(beer !== NONE), 0) : 0;
}

export function costAt({ orders, prices }: Puzzle, point: number, beer: number): Money {
  return inMillionths(orders, point) * inMillionths(prices, beer);
}

/** 0, 1, …, count − 1. */
export function sequence(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = index;
  return numbers;
}

/** Beers from the cheapest up; the lower number comes first among equals. */
export function beersByPrice(prices: Amounts): Int32Array {
  return sequence(prices.whole.length).sort((a, b) => compareAmounts(prices, a, b) || a - b);
}

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function sameAmounts(a: Amounts, b: Amounts): boolean {
  return sameNumbers(a.whole, b.whole) && sameNumbers(a.millionths, b.millionths);
}

/** The plan with beers for these points alone. */
export function partOfPlan(plan: Plan, points: Int32Array): Plan {
  const part = new Int32Array(plan.length).fill(NONE);
  for (const point of points) part[point] = plan[point];
  return part;
}
