import { type JSX, useMemo, useState } from 'react';
import { pointLabel } from '../../messages/messages';
import { puzzleOf } from '../../network/network';
import type { Result } from '../../state/result';
import type { Lens } from '../../state/store';
import { useLens, useMessages, useSideJob } from '../hooks';

const PLANS = ['optimum', 'alternating', 'greedy'] as const;

export function Shortcuts({ result: latest }: { result: Result }): JSX.Element | null {
  const m = useMessages();
  const [shown, setShown] = useState<(typeof PLANS)[number]>('optimum');
  const answer = useSideJob(
    'shortcuts',
    useMemo(() => ({ input: puzzleOf(latest.network), context: latest }), [latest]),
  );
  const lens = useMemo((): Lens | undefined => {
    if (!answer || shown === 'optimum') return undefined;
    const outcome = answer.output[shown];
    const common = {
      result: answer.context,
      plan: outcome.plan,
      caption: (messages) => messages.shortcuts[shown],
    } satisfies Lens;
    return 'stuckAt' in outcome
      ? { ...common, faulty: [outcome.stuckAt], focus: outcome.stuckAt }
      : { ...common, bill: outcome };
  }, [answer, shown]);
  useLens('toolLens', lens);
  if (!answer) return null;

  const { network, solution } = answer.context;
  const outcomes = { optimum: solution, ...answer.output };
  const unpinned = solution.total - (solution.pinCost ?? 0n);
  return (
    <>
      <div className="plan-cards">
        {PLANS.map((name) => {
          const outcome = outcomes[name];
          return (
            <button key={name} type="button" aria-pressed={name === shown} onClick={() => setShown(name)}>
              <strong>{m.shortcuts[name]}</strong>
              <span className="card-total">
                {'stuckAt' in outcome ? m.shortcuts.stuck : m.money(outcome.total)}
              </span>
              <span>
                {'stuckAt' in outcome
                  ? m.shortcuts.stuckAt(pointLabel(m, network, outcome.stuckAt))
                  : outcome.total > unpinned
                    ? m.shortcuts.dearerBy(outcome.total - unpinned)
                    : m.shortcuts.least}
              </span>
              <span className="hint">{m.shortcuts.how[name]}</span>
            </button>
          );
        })}
      </div>
      {solution.pinCost !== undefined && <p className="hint">{m.shortcuts.ignorePins}</p>}
    </>
  );
}
