import { ClipboardCheck, Copy, Dices, Download, type LucideIcon, Play, Scale, Table } from 'lucide-react';
import type { JSX } from 'react';
import { moneyText } from '../../network/amounts';
import type { Result } from '../../state/result';
import { type Tool, lensOf } from '../../state/store';
import { Button } from '../common/Button';
import { copyOutput, downloadOutput, keepsPins } from '../handOver';
import { useAppState, useDraft, useMessages } from '../hooks';
import { openTool } from '../panels';
import { Legend } from './Legend';

const TOOL_ICONS: Record<Tool, LucideIcon> = {
  check: ClipboardCheck,
  player: Play,
  shortcuts: Scale,
  table: Table,
  generate: Dices,
};
const PREVIEWED_BEERS = 60;

export function PlanPanel(): JSX.Element {
  const m = useMessages();
  const result = useAppState((state) => state.result);
  const lens = useAppState((state) =>
    state.toolLens?.bill && lensOf(state) === state.toolLens ? state.toolLens : undefined,
  );
  const tool = useAppState((state) => state.tool);
  const shown = lens?.result ?? result;
  return (
    <div className="plan-panel">
      {shown && (
        <section>
          <h2>{lens ? lens.caption(m) : m.plan.legend}</h2>
          <Legend
            key={shown.documentId}
            network={shown.network}
            lines={(lens?.bill ?? shown.solution).lines}
          />
        </section>
      )}
      <Output result={result} />
      <section>
        <h2>{m.tools.title}</h2>
        <div className="tool-list">
          {(Object.keys(TOOL_ICONS) as Tool[]).map((name) => (
            <Button
              key={name}
              id={`open-${name}`}
              look="quiet"
              icon={TOOL_ICONS[name]}
              label={m.tools[name]}
              aria-expanded={name === tool}
              onClick={() => openTool(name === tool ? undefined : name)}
            />
          ))}
        </div>
      </section>
    </div>
  );
}

function Output({ result }: { result: Result | undefined }): JSX.Element {
  const m = useMessages();
  // An answer to the text before would be taken for an answer to this one.
  const isStale = useDraft((draft) => draft.problem !== undefined);
  const isUnavailable = !result || isStale;
  const beers = Array.from(result?.solution.plan.subarray(0, PREVIEWED_BEERS) ?? [], (beer) => beer + 1);
  return (
    <section>
      <h2>{m.plan.output}</h2>
      <pre className="output">{result && `${moneyText(result.solution.total)}\n${beers.join(' ')}`}</pre>
      {result && keepsPins(result) && <p className="hint">{m.pinsLeftOut}</p>}
      <div className="button-row">
        <Button
          icon={Copy}
          label={m.plan.copyOutput}
          isUnavailable={isUnavailable}
          onClick={() => result && copyOutput(result)}
        />
        <Button
          icon={Download}
          label={m.plan.download}
          isUnavailable={isUnavailable}
          onClick={() => result && downloadOutput(result)}
        />
      </div>
    </section>
  );
}
