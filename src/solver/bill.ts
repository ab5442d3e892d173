import { type Money, MILLION, compareAmounts, inMillionths } from '../network/amounts';
import { MAX_AMOUNT } from '../network/limits';
import { type Plan, type Puzzle, beerCount } from '../network/network';

export interface BillLine {
  readonly beer: number;
  readonly points: number;
  /** In millionths. */
  readonly litres: bigint;
  readonly cost: Money;
}

/** A plan with what it costs. */
export interface Bill {
  readonly plan: Plan;
  readonly total: Money;
  /** The beers in use, from the cheapest up. */
  readonly lines: BillLine[];
}

/** Litres are summed in doubles for speed. From here on the next order could be rounded, so a bigint takes over. */
const CARRY_AT = 2 ** 53 - 2 * MAX_AMOUNT;

/** The bill for the whole plan, or for `only` these points. */
export function billFor(puzzle: Puzzle, plan: Plan, only?: Int32Array): Bill {
  const { orders, prices } = puzzle;
  const beers = beerCount(puzzle);
  const points = new Int32Array(beers);
  const whole = new Float64Array(beers);
  const millionths = new Float64Array(beers);
  const carried = new BigUint64Array(beers);
  const used: number[] = [];
  for (let index = 0; index < (only ?? plan).length; index++) {
    const point = only ? only[index] : index;
    const beer = plan[point];
    if (points[beer]++ === 0) used.push(beer);
    whole[beer] += orders.whole[point];
    millionths[beer] += orders.millionths[point];
    if (whole[beer] < CARRY_AT) continue;
    carried[beer] += BigInt(whole[beer]);
    whole[beer] = 0;
  }

  used.sort((a, b) => compareAmounts(prices, a, b) || a - b);
  const lines = used.map((beer) => {
    const litres = (carried[beer] + BigInt(whole[beer])) * BigInt(MILLION) + BigInt(millionths[beer]);
    return { beer, points: points[beer], litres, cost: litres * inMillionths(prices, beer) };
  });
  return { plan, lines, total: lines.reduce((sum, line) => sum + line.cost, 0n) };
}
