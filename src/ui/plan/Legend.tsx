import { type JSX, useEffect, useMemo, useState } from 'react';
import { MAX_DECIMALS } from '../../network/limits';
import { type Messages, beerLabel } from '../../messages/messages';
import { fixedPointText } from '../../network/amounts';
import { type Network, type Plan, NONE, sequence } from '../../network/network';
import type { Bill, BillLine } from '../../solver/bill';
import type { Result } from '../../state/derived/result';
import { pointWithKey } from '../../state/document/keys';
import { BeerDot } from '../common/BeerDot';
import { Phrases } from '../common/Phrases';
import { Stepper } from '../common/Stepper';
import { useActions, useAppState, useMessages } from '../page';

export const MOST_LEGEND_LINES = 24;

export function describeBillLine(
  m: Messages,
  { prices }: Network,
  { beer, points, litres }: BillLine,
): string {
  return m.plan.billLine(m.amount(prices, beer), points, m.number(fixedPointText(litres, MAX_DECIMALS)));
}

/** Pointing at a beer highlights it on the river, and pressing keeps it so. */
export function Legend({ result, bill: { lines, plan } }: { result: Result; bill: Bill }): JSX.Element {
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
          {beerKeys[line.beer] === pressed && <Visits result={result} plan={plan} beer={line.beer} />}
        </li>
      ))}
      {lines.length > MOST_LEGEND_LINES && (
        <li className="hint">{m.plan.moreBeers(lines.length - MOST_LEGEND_LINES)}</li>
      )}
    </ul>
  );
}

/** Steps through the points that have a beer. */
function Visits({ result, plan, beer }: { result: Result; plan: Plan; beer: number }): JSX.Element {
  const m = useMessages();
  const { seek } = useActions();
  const points = useMemo(() => sequence(plan.length).filter((point) => plan[point] === beer), [plan, beer]);
  const selected = pointWithKey(
    result.keys,
    useAppState((state) => state.view.selectedKey),
  );
  // The panel of a point that is selected from here opens below, or it would push these buttons from under the pointer.
  const [staysOnTop, setStaysOnTop] = useState(false);
  const at = points.indexOf(selected);
  const visit = (step: number): void => {
    if (selected === NONE) setStaysOnTop(true);
    seek(result, points.at(((at < 0 && step < 0 ? 0 : at) + step) % points.length) ?? NONE);
  };
  return (
    <div className="visits" data-on-top={staysOnTop}>
      <Stepper
        position={at < 0 ? m.plan.visit : m.nthOf(at + 1, points.length)}
        previous={m.plan.previousPoint}
        next={m.plan.nextPoint}
        onStep={visit}
      />
    </div>
  );
}
