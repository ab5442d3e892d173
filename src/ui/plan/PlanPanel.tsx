import { Copy, Download } from 'lucide-react';
import type { JSX } from 'react';
import { moneyText } from '../../network/amounts';
import { current, isOutOfDate, latest } from '../../state/state';
import type { Tool } from '../../state/view/view';
import { Button } from '../common/Button';
import { copyOutput, downloadOutput, keepsPins } from '../handOver';
import { useActions, useAppState, useMessages, usePage } from '../page';
import { toolLensOf } from '../Scenery';
import { TOOLS } from '../tools/tools';
import { Legend } from './Legend';

const PREVIEWED_BEERS = 60;

export function PlanPanel(): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  const lens = useAppState((state) => (toolLensOf(state)?.bill ? toolLensOf(state) : undefined));
  const tool = useAppState((state) => state.view.tool);
  const shown = lens?.result ?? result;
  return (
    <div className="plan-panel">
      {shown && (
        <section aria-busy={!isCurrent}>
          <h2>{lens ? lens.caption(m) : m.plan.legend}</h2>
          <Legend result={shown} lines={(lens?.bill ?? shown.solution).lines} />
        </section>
      )}
      <Output />
      <section>
        <h2>{m.tools.title}</h2>
        <div className="tool-list">
          {(Object.keys(TOOLS) as Tool[]).map((name) => (
            <Button
              key={name}
              id={`open-${name}`}
              look="quiet"
              icon={TOOLS[name].icon}
              label={m.tools[name]}
              aria-expanded={name === tool}
              onClick={() => look({ tool: name === tool ? undefined : name })}
            />
          ))}
        </div>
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
      <h2>{m.plan.output}</h2>
      <pre className="output" aria-busy={!isCurrent}>
        {result && `${moneyText(result.solution.total)}\n${beers.join(' ')}`}
      </pre>
      {result && keepsPins(result) && <p className="hint">{m.pinsLeftOut}</p>}
      <div className="button-row">
        <Button
          icon={Copy}
          label={m.plan.copyOutput}
          isUnavailable={isUnavailable}
          onClick={() => copyOutput(page)}
        />
        <Button
          icon={Download}
          label={m.plan.download}
          isUnavailable={isUnavailable}
          onClick={() => downloadOutput(page)}
        />
      </div>
    </section>
  );
}
