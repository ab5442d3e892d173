import { type JSX, useEffect } from 'react';
import { MAX_DECIMALS } from '../../network/limits';
import { type Messages, beerLabel } from '../../messages/messages';
import { fixedPointText } from '../../network/amounts';
import { type Network, NONE } from '../../network/network';
import type { Bill, BillLine } from '../../solver/bill';
import type { Result } from '../../state/derived/result';
import { BeerDot } from '../common/BeerDot';
import { Phrases } from '../common/Phrases';
import { useActions, useAppState, useMessages } from '../page';

export const MOST_LEGEND_LINES = 24;

export function describeBillLine(
  m: Messages,
  { prices }: Network,
  { beer, points, litres }: BillLine,
): string {
  return m.plan.billLine(m.amount(prices, beer), points, m.number(fixedPointText(litres, MAX_DECIMALS)));
}

/** Pointing at a beer highlights it on the river, and pressing keeps it so and offers to visit its points. */
export function Legend({ result, bill: { lines } }: { result: Result; bill: Bill }): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const { network, beerKeys } = result;
  const pressed = useAppState((state) => state.view.pressedBeerKey);
  // A line that goes while it is pointed at raises no event.
  useEffect(() => () => look({ hoveredBeerKey: NONE }), [look, result]);
  return (
    <ul className="legend" aria-label={m.plan.legend}>
      {lines.slice(0, MOST_LEGEND_LINES).map((line) => (
        <li key={beerKeys[line.beer]}>
          <button
            type="button"
            aria-pressed={beerKeys[line.beer] === pressed}
            onClick={() =>
              look({ pressedBeerKey: beerKeys[line.beer] === pressed ? NONE : beerKeys[line.beer] })
            }
            onPointerEnter={() => look({ hoveredBeerKey: beerKeys[line.beer] })}
            onPointerLeave={() => look({ hoveredBeerKey: NONE })}
          >
            <BeerDot beer={line.beer} />
            <strong>{beerLabel(m, network, line.beer)}</strong>
            <span className="figure">{m.money(line.cost)}</span>
            <Phrases className="hint" text={describeBillLine(m, network, line)} joint=" · " />
          </button>
        </li>
      ))}
      {lines.length > MOST_LEGEND_LINES && (
        <li className="hint">{m.plan.moreBeers(lines.length - MOST_LEGEND_LINES)}</li>
      )}
    </ul>
  );
}
