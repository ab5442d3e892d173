import { type JSX, useEffect, useState } from 'react';
import { MAX_DECIMALS } from '../../network/limits';
import { type Messages, beerLabel } from '../../messages/messages';
import { fixedPointText } from '../../network/amounts';
import { type Network, NONE } from '../../network/network';
import type { BillLine } from '../../solver/bill';
import { store } from '../../state/store';
import { BeerDot } from '../common/BeerDot';
import { useMessages } from '../hooks';

export const MOST_LEGEND_LINES = 24;

export function describeBillLine(
  m: Messages,
  { prices }: Network,
  { beer, points, litres }: BillLine,
): string {
  return m.plan.billLine(m.amount(prices, beer), points, m.number(fixedPointText(litres, MAX_DECIMALS)));
}

/** Pointing at a beer highlights it on the river, and pressing keeps it so. */
export function Legend({ network, lines }: { network: Network; lines: BillLine[] }): JSX.Element {
  const m = useMessages();
  const [pressed, setPressed] = useState(NONE);
  const [hovered, setHovered] = useState(NONE);
  const highlightedBeer = [hovered, pressed].find((beer) => lines.some((line) => line.beer === beer)) ?? NONE;
  useEffect(() => {
    store.setState({ highlightedBeer });
    return () => store.setState({ highlightedBeer: NONE });
  }, [highlightedBeer]);
  return (
    <ul className="legend" aria-label={m.plan.legend}>
      {lines.slice(0, MOST_LEGEND_LINES).map((line) => (
        <li key={line.beer}>
          <button
            type="button"
            aria-pressed={line.beer === pressed}
            onClick={() => setPressed(line.beer === pressed ? NONE : line.beer)}
            onPointerEnter={() => setHovered(line.beer)}
            onPointerLeave={() => setHovered(NONE)}
          >
            <BeerDot beer={line.beer} />
            <strong>{beerLabel(m, network, line.beer)}</strong>
            <span className="figure">{m.money(line.cost)}</span>
            <span className="hint">{describeBillLine(m, network, line)}</span>
          </button>
        </li>
      ))}
      {lines.length > MOST_LEGEND_LINES && (
        <li className="hint">{m.plan.moreBeers(lines.length - MOST_LEGEND_LINES)}</li>
      )}
    </ul>
  );
}
