import { Copy, Download } from 'lucide-react';
import { type JSX, useMemo } from 'react';
import { beerLabel } from '../../messages/messages';
import { moneyText } from '../../network/amounts';
import { type Network, beersByPrice } from '../../network/network';
import { current, isOutOfDate, latest } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { copyOutput, downloadOutput, keepsPins } from '../handOver';
import { useAppState, useMessages, usePage } from '../page';
import { toolLensOf } from '../Scenery';
import { Legend } from './Legend';

const PREVIEWED_BEERS = 60;
const LISTED_PRICES = 6;

export function PlanPanel(): JSX.Element {
  const m = useMessages();
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  const lens = useAppState((state) => (toolLensOf(state)?.bill ? toolLensOf(state) : undefined));
  const isConcealed = useAppState((state) => conceals(state, 'plan'));
  const shown = lens?.result ?? result;
  if (shown && isConcealed) return <Prices network={shown.network} />;
  return (
    <div className="plan-panel">
      {shown && (
        <section aria-busy={!isCurrent}>
          <h2>{lens ? lens.caption(m) : m.plan.legend}</h2>
          <Legend result={shown} bill={lens?.bill ?? shown.solution} />
        </section>
      )}
      <Output />
    </div>
  );
}

/** In place of the plan while the player has not reached it. */
function Prices({ network }: { network: Network }): JSX.Element {
  const m = useMessages();
  const cheapest = useMemo(
    () => [...beersByPrice(network.prices).subarray(0, LISTED_PRICES)],
    [network.prices],
  );
  return (
    <div className="plan-panel">
      <section>
        <h2>{m.player.prices}</h2>
        <ul className="prices">
          {cheapest.map((beer) => (
            <li key={beer}>
              <BeerDot beer={beer} />
              <bdi>{beerLabel(m, network, beer)}</bdi>
              <span className="figure">{m.amount(network.prices, beer)}</span>
            </li>
          ))}
        </ul>
        <p className="hint">{m.player.hiddenPlan}</p>
      </section>
    </div>
  );
}

function Output(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  // While the answer is on its way, the buttons wait for it.
  const isUnavailable = useAppState(isOutOfDate) || !result;
  const beers = Array.from(result?.solution.plan.subarray(0, PREVIEWED_BEERS) ?? [], (beer) => beer + 1);
  return (
    <section>
      <div className="output-title">
        <h2>{m.plan.output}</h2>
        <Button
          look="quiet"
          icon={Copy}
          label={m.plan.copyOutput}
          isUnavailable={isUnavailable}
          onClick={() => copyOutput(page)}
        />
        <Button
          look="icon"
          icon={Download}
          label={m.plan.download}
          isUnavailable={isUnavailable}
          onClick={() => downloadOutput(page)}
        />
      </div>
      <pre className="output" aria-busy={!isCurrent}>
        {result && `${moneyText(result.solution.total)}\n${beers.join(' ')}`}
      </pre>
      {result && keepsPins(result) && <p className="hint">{m.pinsLeftOut}</p>}
    </section>
  );
}
