import { type Money, MONEY_DECIMALS, compareAmounts } from '../network/amounts';
import type { Clues, Rereading } from '../network/answer';
import { type Plan, type Puzzle, beerCount, beersByPrice, sameNumbers } from '../network/network';
import { pickAmounts } from '../network/renumbering';
import { type Bill, billFor } from './bill';
import { greedyBill } from './heuristics';
import { solve } from './solve';

// A verdict says that an answer is wrong, but not which bug made it so. Each cause here is the trace that a common bug
// leaves in an answer. One answer can bear a trace by chance, so it is shown as a clue, and its sentence says only what
// is true of that answer. The command calls it a cause once several failing runs share it.

export type Numbering = 'fromZero' | 'byRank' | 'byRankFromZero';

export type Cause =
  /** On a small network several numberings may fit. */
  | { kind: 'numbering'; ways: Numbering[] }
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
  const waysOf = ({ plan, total, isFromZero }: Rereading): Numbering[] => {
    const ways: Numbering[] = isFromZero && addsUp(plan, total) ? ['fromZero'] : [];
    const ranked = plan.map((rank) => byPrice[rank]);
    return addsUp(ranked, total) ? [...ways, isFromZero ? 'byRankFromZero' : 'byRank'] : ways;
  };
  const strayText = ({ strayLine, isList }: Rereading): Cause[] =>
    strayLine ? [isList ? { kind: 'listSyntax' } : { kind: 'debugText', line: strayLine }] : [];

  const wellNumbered = readings.find(({ plan, total, isFromZero }) => !isFromZero && addsUp(plan, total));
  if (wellNumbered) return strayText(wellNumbered);
  const first = readings.find((reading) => waysOf(reading).length > 0);
  if (!first) return [];
  const ways = new Set(readings.filter(({ strayLine }) => strayLine === first.strayLine).flatMap(waysOf));
  return [...strayText(first), { kind: 'numbering', ways: [...ways] }];
}

/** Those of `causes` that another failing answer has too. */
export function sharedCauses(causes: Cause[], others: Cause[]): Cause[] {
  return causes.flatMap((cause): Cause[] => {
    const other = others.find(({ kind }) => kind === cause.kind);
    if (cause.kind !== 'numbering' || other?.kind !== 'numbering') return other ? [cause] : [];
    const ways = cause.ways.filter((way) => other.ways.includes(way));
    return ways.length > 0 ? [{ ...cause, ways }] : [];
  });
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

/** The causes of a wrong total that comes with no plan. */
export function causesOfBareTotal(puzzle: Puzzle, stated: Money, least: Money): Cause[] {
  if (isOverflow(stated, least)) return [{ kind: 'overflow' }];
  // Each added beer can only lower the optimum, and 1 + log₂ N beers reach the least total, so this loop is short.
  for (let beers = 2, total = stated + 1n; stated > least && total > stated; beers++) {
    total = optimumWithCheapest(puzzle, beers);
    if (total === stated) return [{ kind: 'cheapestOnly', beers }];
  }
  return [];
}

/** The causes of a well-formed answer that is not right. `answer` is its plan with what that really costs. */
export function causesOfContent(puzzle: Puzzle, stated: Money, answer: Bill, least: Money): Cause[] {
  if (stated === least) return [{ kind: 'planAlone' }];
  if (stated !== answer.total) {
    if (isOverflow(stated, answer.total) || isOverflow(stated, least)) return [{ kind: 'overflow' }];
    return isFloatRounding(stated, answer.total, answer.plan.length) ? [{ kind: 'floatingPoint' }] : [];
  }
  if (!isValid(puzzle, answer.plan)) return [];

  const beers = cheapestInUse(puzzle, answer);
  const causes: Cause[] = [];
  if (beers < beerCount(puzzle)) {
    if (optimumWithCheapest(puzzle, beers) === answer.total) causes.push({ kind: 'cheapestOnly', beers });
    else if (beers === 2) causes.push({ kind: 'alternating' });
  }
  return sameNumbers(greedyBill(puzzle).plan, answer.plan) ? [...causes, { kind: 'greedy' }] : causes;
}

function optimumWithCheapest(puzzle: Puzzle, beers: number): Money {
  const prices = pickAmounts(puzzle.prices, beersByPrice(puzzle.prices).subarray(0, beers));
  return solve({ ...puzzle, prices }).total;
}

/** The least n for which the plan uses only the n cheapest beers. Of equally dear beers, the used ones count first. */
function cheapestInUse({ prices }: Puzzle, { lines }: Bill): number {
  const dearest = lines[lines.length - 1].beer;
  const isAsDear = (beer: number): boolean => compareAmounts(prices, beer, dearest) === 0;
  return beersByPrice(prices).findIndex(isAsDear) + lines.filter(({ beer }) => isAsDear(beer)).length;
}
