import { type JSX, useEffect } from 'react';
import { describeLitres } from '../../messages/messages';
import { NONE } from '../../network/network';
import { isShownCurrent, shownIn } from '../../state/shown/showing';
import { NamedBeer } from '../common/BeerDot';
import { Button } from '../common/Button';
import { useActions, useAppState, useMessages } from '../page';

/** The shown plan's bill. Pointing at a beer marks its points on the river, and pressing it keeps them marked. */
export function Legend(): JSX.Element | undefined {
  const m = useMessages();
  const { updateView, edit } = useActions();
  const shown = useAppState(shownIn);
  const isCurrent = useAppState(isShownCurrent);
  const pressed = useAppState((state) => state.view.pressedBeerKey);
  // A row that is removed under the pointer raises no leave event, so a new bill ends the hover.
  const bill = shown?.bill;
  useEffect(() => () => updateView({ hoveredBeerKey: NONE }), [updateView, bill]);
  if (!shown) return undefined;

  const { network, beerKeys, legend, optimum } = shown;
  return (
    <section className="legend" aria-busy={!isCurrent}>
      <ul aria-label={bill ? m.plan.legend : m.plan.prices}>
        {legend.entries.map(({ beer, served }) => {
          const key = beerKeys[beer];
          const price = m.amount(network.prices, beer);
          return (
            <li key={key}>
              {served ? (
                <button
                  type="button"
                  title={m.plan.restaurants(served.points)}
                  aria-pressed={key === pressed}
                  onClick={() => updateView({ pressedBeerKey: key === pressed ? NONE : key })}
                  onPointerEnter={() => updateView({ hoveredBeerKey: key })}
                  onPointerLeave={() => updateView({ hoveredBeerKey: NONE })}
                >
                  <NamedBeer network={network} beer={beer} />
                  <span className="hint figure">{`${describeLitres(m, served.litres)} × ${price}`}</span>
                  <span className="figure">{m.money(served.cost)}</span>
                </button>
              ) : (
                <div data-is-unused={bill !== undefined}>
                  <NamedBeer network={network} beer={beer} />
                  <span className="hint figure">{m.plan.aLitre(price)}</span>
                </div>
              )}
            </li>
          );
        })}
        {legend.unlisted > 0 && <li className="hint">{m.plan.moreBeers(legend.unlisted)}</li>}
      </ul>
      {optimum.keepsPins && (
        <p className="pin-cost hint title-row">
          {optimum.pinCost !== undefined && m.plan.pinCost(optimum.pinCost)}
          <Button look="quiet" label={m.plan.clearPins} onClick={() => edit({ kind: 'clearPins' })} />
        </p>
      )}
    </section>
  );
}

const MOST_IN_STRIP = 8;

/** The legend in one line, for wherever the whole one is out of sight. */
export function PriceStrip(): JSX.Element | undefined {
  const m = useMessages();
  const shown = useAppState(shownIn);
  if (!shown) return undefined;
  const { network, legend } = shown;
  const listed = legend.entries.slice(0, MOST_IN_STRIP);
  const unlisted = legend.unlisted + legend.entries.length - listed.length;
  return (
    <ul className="price-strip" aria-label={m.plan.prices}>
      {listed.map(({ beer }) => (
        <li key={beer} className="with-dot">
          <NamedBeer network={network} beer={beer} />
          <span className="hint figure">{m.plan.perLitre(m.amount(network.prices, beer))}</span>
        </li>
      ))}
      {unlisted > 0 && <li className="hint">{m.plan.moreBeers(unlisted)}</li>}
    </ul>
  );
}
