import { type Money, MONEY_DECIMALS, compareAmounts } from '../network/amounts';
import type { Clues, Rereading } from '../network/answer';
import { type Plan, type Puzzle, NONE, beerCount, beersByPrice } from '../network/network';
import { pickAmounts } from '../network/renumbering';
import { childrenOf, topologyOf } from '../network/topology';
import { type Bill, billFor } from './bill';
import { solve } from './solve';

// A verdict says that an answer is wrong, but not which bug made it so. Each cause here is a common bug with a test for
// the trace that it leaves in an answer. A test can pass by chance, so users see these as likely causes.

export type Cause =
  | { kind: 'numbering'; isFromZero: boolean; isByRank: boolean }
  | { kind: 'debugText'; line: number }
  | { kind: 'listSyntax' }
  | { kind: 'exponent' }
  | { kind: 'infinity'; total: Money }
  | { kind: 'overflow' }
  | { kind: 'floatingPoint' }
  | { kind: 'planAlone' }
  | { kind: 'cheapestOnly'; beers: number }
  | { kind: 'alternating' }
  | { kind: 'greedy' };

const isValid = ({ downstream }: Puzzle, plan: Plan): boolean =>
  plan.every((beer, point) => beer !== plan[downstream[point]]);

/** Names a slip of form if overlooking it gives a valid plan that costs exactly the stated total. */
export function causesOfForm(puzzle: Puzzle, readings: Rereading[]): Cause[] {
  const byPrice = beersByPrice(puzzle.prices);
  const addsUp = (plan: Plan, total: Money): boolean =>
    isValid(puzzle, plan) && billFor(puzzle, plan).total === total;
  for (const isByRank of [false, true]) {
    for (const { plan, total, isFromZero = false, strayLine, isList } of readings) {
      if (!addsUp(isByRank ? plan.map((rank) => byPrice[rank]) : plan, total)) continue;
      const causes: Cause[] = [];
      if (strayLine) causes.push(isList ? { kind: 'listSyntax' } : { kind: 'debugText', line: strayLine });
      if (isFromZero || isByRank) causes.push({ kind: 'numbering', isFromZero, isByRank });
      return causes;
    }
  }
  return [];
}

const ONE = 10n ** BigInt(MONEY_DECIMALS);

/** When 32-bit sums or products wrap around, the total is off by a multiple of 2^32. */
export function isOverflow(stated: Money, cost: Money): boolean {
  return stated !== cost && cost >= 2n ** 31n * ONE && (cost - stated) % (2n ** 32n * ONE) === 0n;
}

/**
 * Whether the total looks summed in 32-bit floats. Past 2^33, under one number in a thousand is a float, so a total is
 * seldom one by chance. Each addition is off by at most one part in 2^23.
 */
function isFloatRounding(stated: Money, cost: Money, points: number): boolean {
  const [given, exact] = [Number(stated / ONE), Number(cost / ONE)];
  const isFloat = exact > 2 ** 33 && Math.fround(given) === given;
  const isClose = Math.abs(given - exact) < Math.min(1e-4, points * 2 ** -23) * exact;
  return stated !== cost && isFloat && isClose;
}

/** Values that programs commonly use for infinity. */
const INFINITIES = [
  2n ** 31n - 1n,
  2n ** 32n - 1n,
  2n ** 30n,
  0x3f3f3f3fn,
  10n ** 9n + 7n,
  ...[9n, 10n, 11n, 12n, 13n, 14n].flatMap((power) => [10n ** power, 10n ** power - 1n]),
];

/** The causes that show in the stated total alone, even if the rest of the output is malformed. */
export function causesOfTotal({ total, hasExponent }: Clues, leastTotal: () => Money): Cause[] {
  if (hasExponent) return [{ kind: 'exponent' }];
  const isCapped = total !== undefined && INFINITIES.includes(total / ONE) && total < leastTotal();
  return isCapped ? [{ kind: 'infinity', total }] : [];
}

/** The causes of a well-formed answer that is not right. `answer` is its plan with what that really costs. */
export function causesOfContent(puzzle: Puzzle, stated: Money, answer: Bill, least: Money): Cause[] {
  if (isOverflow(stated, answer.total) || isOverflow(stated, least)) return [{ kind: 'overflow' }];
  if (stated === least) return [{ kind: 'planAlone' }];
  if (isFloatRounding(stated, answer.total, answer.plan.length)) return [{ kind: 'floatingPoint' }];
  // A program that misstates its own plan's cost has gone wrong in some other way.
  if (stated !== answer.total || !isValid(puzzle, answer.plan)) return [];

  const byPrice = beersByPrice(puzzle.prices);
  const beers = cheapestInUse(puzzle, answer, byPrice);
  const prices = pickAmounts(puzzle.prices, byPrice.subarray(0, beers));
  const causes: Cause[] = [];
  if (beers < beerCount(puzzle)) {
    if (solve({ ...puzzle, prices }).total === answer.total) causes.push({ kind: 'cheapestOnly', beers });
    else if (beers === 2) causes.push({ kind: 'alternating' });
  }
  return isGreedy(puzzle, answer.plan, byPrice) ? [...causes, { kind: 'greedy' }] : causes;
}

/** The least n for which the plan uses only the n cheapest beers. Of equally dear beers, the used ones count first. */
function cheapestInUse({ prices }: Puzzle, { lines }: Bill, byPrice: Int32Array): number {
  const dearest = lines[lines.length - 1].beer;
  const isAsDear = (beer: number): boolean => compareAmounts(prices, beer, dearest) === 0;
  return byPrice.findIndex(isAsDear) + lines.filter(({ beer }) => isAsDear(beer)).length;
}

/** Whether each point has the cheapest beer that is not taken by a neighbour with an order at least as large. */
function isGreedy({ downstream, orders, prices }: Puzzle, plan: Plan, byPrice: Int32Array): boolean {
  const topology = topologyOf(downstream);
  // For each beer, the last point that found it taken. Storing the point saves clearing the array each time.
  const takenBeside = new Int32Array(byPrice.length).fill(NONE);
  return plan.every((beer, point) => {
    if (compareAmounts(prices, beer, byPrice[0]) === 0) return true;
    const take = (other: number): void => {
      if (other !== NONE && compareAmounts(orders, other, point) >= 0) takenBeside[plan[other]] = point;
    };
    take(downstream[point]);
    childrenOf(topology, point).forEach(take);
    return compareAmounts(prices, beer, byPrice.find((free) => takenBeside[free] !== point) ?? beer) === 0;
  });
}
