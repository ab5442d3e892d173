import { amountText, moneyText } from '../../network/amounts';
import type { Answer } from '../../network/answer';
import { type Network, NONE, costAt } from '../../network/network';

/** The plan as one line of JSON. Amounts are strings, so that they stay exact. */
export function writePlanJson(network: Network, { plan, total }: Answer, ids?: readonly string[]): string {
  const { downstream, orders, prices, pointNames, beerNames } = network;
  const idOf = (point: number): string | null =>
    point === NONE ? null : (ids?.[point] ?? String(point + 1));
  const points = Array.from(plan, (beer, point) => ({
    id: idOf(point),
    name: pointNames?.[point] === idOf(point) ? undefined : pointNames?.[point] || undefined,
    downstream: idOf(downstream[point]),
    litres: amountText(orders, point),
    beer: beer + 1,
    beerName: beerNames?.[beer] || undefined,
    price: amountText(prices, beer),
    cost: moneyText(costAt(network, point, beer)),
  }));
  return `${JSON.stringify({ total: moneyText(total), points })}\n`;
}
