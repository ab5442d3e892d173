import {
  type Amounts,
  type Money,
  MILLION,
  MONEY_DECIMALS,
  decimalsUsed,
  inMillionths,
} from '../network/amounts';
import type { Puzzle } from '../network/network';

// Totals must be exact, but can pass 2^53, where doubles round. Bigints are exact but slow. So amounts are scaled to
// whole numbers, and a puzzle is solved in doubles if no cost can reach 2^53, and in bigints otherwise.

/**
 * A whole number of the puzzle's smallest money unit. Despite the type, a puzzle's costs may all be bigints: `+`, `-`,
 * `*` and comparisons are written alike for both, so one solver serves. Never mix a cost with a literal.
 */
export type Cost = number;
export type Costs = Record<number, Cost>;

export interface Arithmetic {
  readonly orders: Costs;
  readonly prices: Costs;
  readonly zero: Cost;
  allocate(count: number): Costs;
  toMoney(cost: Cost): Money;
}

/** A little under 2^53, because the bound is itself computed in doubles. */
const EXACT_IN_DOUBLES = 9e15;

export function arithmeticFor(puzzle: Puzzle): Arithmetic {
  const orderDecimals = decimalsUsed(puzzle.orders);
  const priceDecimals = decimalsUsed(puzzle.prices);
  const unit = 10n ** BigInt(MONEY_DECIMALS - orderDecimals - priceDecimals);
  const toMoney = (cost: Cost): Money => BigInt(cost) * unit;

  const orders = asDoubles(puzzle.orders, orderDecimals);
  const prices = asDoubles(puzzle.prices, priceDecimals);
  let allOrders = 1;
  for (let point = 0; point < orders.length; point++) allOrders += orders[point];
  const dearest = prices.reduce((most, price) => Math.max(most, price), 1);
  if (allOrders * dearest < EXACT_IN_DOUBLES) {
    return { orders, prices, zero: 0, allocate: (count) => new Float64Array(count), toMoney };
  }

  const asCosts = (bigints: bigint[]): Costs => bigints as unknown as Costs;
  return {
    orders: asCosts(asBigints(puzzle.orders, orderDecimals)),
    prices: asCosts(asBigints(puzzle.prices, priceDecimals)),
    zero: 0n as unknown as Cost,
    allocate: (count) => asCosts(new Array<bigint>(count).fill(0n)),
    toMoney,
  };
}

function asDoubles({ whole, millionths }: Amounts, decimals: number): Float64Array {
  if (decimals === 0) return whole;
  const scale = 10 ** decimals;
  return whole.map((value, index) => value * scale + millionths[index] / (MILLION / scale));
}

function asBigints(amounts: Amounts, decimals: number): bigint[] {
  const step = BigInt(MILLION / 10 ** decimals);
  return Array.from(amounts.whole, (_, index) => inMillionths(amounts, index) / step);
}
