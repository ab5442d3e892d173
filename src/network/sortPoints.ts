import { compareAmounts, roughAmount } from './amounts';
import { type Network, type Plan, costAt, sequence } from './network';

export const SORT_KEYS = ['point', 'name', 'downstream', 'order', 'beer', 'price', 'cost'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

export interface Sorting {
  readonly by: SortKey;
  readonly isDescending: boolean;
}

/** Rounded costs that differ by less than this share could be in the wrong order, so then exact costs decide. */
const CLOSE = 1e-12;

/** The rows of the plan's table. Equal rows stay in the order of their numbers. */
export function sortPoints(job: Sorting & { network: Network; plan: Plan; locale: string }): Int32Array {
  const { network, plan } = job;
  const { orders, prices, downstream, pointNames } = network;
  const collator = new Intl.Collator(job.locale, { numeric: true });
  const roughCost = (point: number): number => roughAmount(orders, point) * roughAmount(prices, plan[point]);
  const comparisons: Record<SortKey, (a: number, b: number) => number> = {
    point: (a, b) => a - b,
    name: (a, b) => (pointNames ? collator.compare(pointNames[a], pointNames[b]) : 0),
    downstream: (a, b) => downstream[a] - downstream[b],
    order: (a, b) => compareAmounts(orders, a, b),
    beer: (a, b) => plan[a] - plan[b],
    price: (a, b) => compareAmounts(prices, plan[a], plan[b]),
    cost: (a, b) => {
      const gap = roughCost(a) - roughCost(b);
      const isClear = Math.abs(gap) > CLOSE * roughCost(a);
      return isClear ? gap : Number(costAt(network, a, plan[a]) - costAt(network, b, plan[b]));
    },
  };
  const compare = comparisons[job.by];
  return sequence(plan.length).sort((a, b) => (job.isDescending ? compare(b, a) : compare(a, b)) || a - b);
}
