import type { JSX } from 'react';
import { pointLabel } from '../../messages/messages';
import type { Values } from '../../state/derived/values';
import { Derived } from '../common/Derived';
import { useActions, useAppState, useMessages } from '../page';

const PLANS = ['optimum', 'alternating', 'greedy'] as const;

export function Heuristics(): JSX.Element {
  return <Derived name="heuristics">{(compared) => <Cards {...compared} />}</Derived>;
}

function Cards({ result: { network, solution }, outcomes: others }: Values['heuristics']): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const shown = useAppState((state) => state.view.heuristic ?? 'optimum');
  const outcomes = { optimum: solution, ...others };
  const unpinned = solution.total - (solution.pinCost ?? 0n);
  return (
    <>
      <div className="plan-cards">
        {PLANS.map((name) => {
          const outcome = outcomes[name];
          return (
            <button
              key={name}
              type="button"
              aria-pressed={name === shown}
              onClick={() => look({ heuristic: name === 'optimum' ? undefined : name })}
            >
              <strong>
                {m.heuristics[name === 'optimum' && solution.pinCost !== undefined ? 'withPins' : name]}
              </strong>
              <span className="card-total">
                {'stuckAt' in outcome ? m.heuristics.stuck : m.money(outcome.total)}
              </span>
              <span>
                {'stuckAt' in outcome
                  ? m.heuristics.stuckAt(pointLabel(m, network, outcome.stuckAt))
                  : outcome.total > unpinned
                    ? m.heuristics.dearerBy(outcome.total - unpinned)
                    : m.heuristics.least}
              </span>
              <span className="hint">{m.heuristics.how[name]}</span>
            </button>
          );
        })}
      </div>
      {solution.pinCost !== undefined && <p className="hint">{m.heuristics.ignorePins}</p>}
    </>
  );
}
