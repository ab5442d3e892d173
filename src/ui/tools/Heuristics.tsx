import type { CSSProperties, JSX } from 'react';
import { pointLabel } from '../../messages/messages';
import type { Money } from '../../network/amounts';
import type { Stuck } from '../../solver/heuristics';
import type { Values } from '../../state/derived/values';
import { shownIn } from '../../state/shown/showing';
import { useActions, useAppState, useMessages } from '../page';
import { Derived } from './Derived';

const PLANS = ['optimum', 'alternating', 'greedy'] as const;

export function Heuristics(): JSX.Element {
  return <Derived name="heuristics">{(compared) => <Cards {...compared} />}</Derived>;
}

function Cards({ network, outcomes }: Values['heuristics']): JSX.Element {
  const m = useMessages();
  const { updateView } = useActions();
  const chosen = useAppState((state) => state.view.heuristic ?? 'optimum');
  const { total = 0n, pinCost = 0n, keepsPins } = useAppState(shownIn)?.optimum ?? {};
  const least = total - pinCost;
  const standingOf = (outcome: Stuck | { total: Money }): [figure: string, remark: string] => {
    if ('stuckAt' in outcome)
      return [m.heuristics.stuck, m.heuristics.stuckAt(pointLabel(m, network, outcome.stuckAt))];
    const extra = outcome.total - least;
    return [m.money(outcome.total), extra > 0n ? m.heuristics.dearerBy(extra) : m.heuristics.least];
  };
  return (
    <>
      <div className="plan-cards">
        {PLANS.map((name) => {
          const isOptimum = name === 'optimum';
          const [figure, remark] = standingOf(isOptimum ? { total } : outcomes[name]);
          return (
            <button
              key={name}
              type="button"
              aria-pressed={name === chosen}
              onClick={() => updateView({ heuristic: isOptimum ? undefined : name, clearedMarks: undefined })}
            >
              <strong>{m.heuristics[isOptimum && keepsPins ? 'withPins' : name]}</strong>
              <span className="card-total" style={{ '--characters': figure.length } as CSSProperties}>
                {figure}
              </span>
              <span className="hint">{m.heuristics.how[name]}</span>
              <span className="small">{remark}</span>
            </button>
          );
        })}
      </div>
      {keepsPins && <p className="hint">{m.heuristics.ignorePins}</p>}
    </>
  );
}
