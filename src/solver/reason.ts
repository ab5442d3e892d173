import { compareAmounts, inMillionths } from '../network/amounts';
import { type Plan, type Puzzle, NONE } from '../network/network';
import { childrenOf, topologyOf } from '../network/topology';

/** Why a point has its beer, judged by its neighbours alone. A reason holds for any plan, optimal or not. */
export type Reason =
  | { kind: 'cheapest' | 'pinned' | 'ordersNothing' }
  | { kind: 'clash'; neighbour: number }
  | { kind: 'cheaperIsFree'; beer: number }
  /** One neighbour for each cheaper beer, from the cheapest up. */
  | { kind: 'cheaperAreTaken'; neighbours: number[] };

export function reasonFor({ downstream, orders, prices, pins }: Puzzle, plan: Plan, point: number): Reason {
  const own = plan[point];
  const neighbourWith = new Map<number, number>();
  for (const tributary of childrenOf(topologyOf(downstream), point))
    neighbourWith.set(plan[tributary], tributary);
  if (downstream[point] !== NONE) neighbourWith.set(plan[downstream[point]], downstream[point]);

  const twin = neighbourWith.get(own);
  if (twin !== undefined) return { kind: 'clash', neighbour: twin };
  if (pins?.[point] === own) return { kind: 'pinned' };
  if (inMillionths(orders, point) === 0n) return { kind: 'ordersNothing' };

  let cheapestFree = own;
  for (let beer = 0; beer < prices.whole.length; beer++)
    if (compareAmounts(prices, beer, cheapestFree) < 0 && !neighbourWith.has(beer)) cheapestFree = beer;
  if (cheapestFree !== own) return { kind: 'cheaperIsFree', beer: cheapestFree };

  const neighbours = [...neighbourWith.values()]
    .filter((neighbour) => plan[neighbour] !== NONE && compareAmounts(prices, plan[neighbour], own) < 0)
    .sort((a, b) => compareAmounts(prices, plan[a], plan[b]));
  return neighbours.length > 0 ? { kind: 'cheaperAreTaken', neighbours } : { kind: 'cheapest' };
}
