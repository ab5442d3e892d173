import { Copy, Download } from 'lucide-react';
import type { JSX } from 'react';
import { moneyText } from '../../network/amounts';
import { current, isOutOfDate, latest } from '../../state/state';
import { Button } from '../common/Button';
import { copyOutput, downloadOutput, keepsPins } from '../handOver';
import { useAppState, useMessages, usePage } from '../page';
import { toolLensOf } from '../Scenery';
import { Legend } from './Legend';

const PREVIEWED_BEERS = 60;

export function PlanPanel(): JSX.Element {
  const m = useMessages();
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  const lens = useAppState((state) => (toolLensOf(state)?.bill ? toolLensOf(state) : undefined));
  const shown = lens?.result ?? result;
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
