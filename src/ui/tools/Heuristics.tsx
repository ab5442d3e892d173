import { Footprints } from 'lucide-react';
import type { JSX } from 'react';
import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import type { Values } from '../../state/derived/values';
import { shownIn } from '../../state/shown/showing';
import { current } from '../../state/state';
import { isPlaying } from '../../state/view/playing';
import type { Heuristic } from '../../state/view/view';
import { Button } from '../common/Button';
import { useActions, useAppState, useMessages } from '../page';
import { Derived } from './Derived';
import { Faults } from './Faults';
import { StepControls } from './StepControls';

const PLANS = ['optimum', 'alternating', 'greedy'] as const;

export function Heuristics(): JSX.Element {
  const m = useMessages();
  const { updateView } = useActions();
  const chosen = useAppState((state) => state.view.heuristic);
  const keepsPins = useAppState((state) => shownIn(state)?.optimum.keepsPins);
  const choose = (heuristic?: Heuristic): void =>
    updateView({ heuristic, fault: 0, step: BEFORE_FIRST_STEP, isPlaying: false, clearedMarks: undefined });
  const startStepping = (): void => updateView({ heuristic: 'greedySteps', step: BEFORE_FIRST_STEP });
  return (
    <>
      <Derived name="heuristics">{(compared) => <Cards {...compared} onChoose={choose} />}</Derived>
      {chosen === 'greedySteps' ? (
        <GreedySteps />
      ) : (
        <p className="title-row">
          <span className="hint">{m.heuristics.how[chosen ?? 'optimum']}</span>
          {chosen === 'greedy' && (
            <Button look="quiet" icon={Footprints} label={m.heuristics.stepThrough} onClick={startStepping} />
          )}
        </p>
      )}
      <Faults />
      {keepsPins && <p className="hint">{m.heuristics.ignorePins}</p>}
    </>
  );
}

function Cards({
  outcomes,
  onChoose,
}: Values['heuristics'] & { onChoose(heuristic?: Heuristic): void }): JSX.Element {
  const m = useMessages();
  const chosen = useAppState(({ view }) =>
    view.heuristic === 'greedySteps' ? 'greedy' : (view.heuristic ?? 'optimum'),
  );
  const { total = 0n, pinCost = 0n, keepsPins } = useAppState(shownIn)?.optimum ?? {};
  return (
    <div className="plan-cards">
      {PLANS.map((name) => {
        const outcome = name === 'optimum' ? { answer: { total } } : outcomes[name];
        const cost = 'answer' in outcome ? outcome.answer.total : undefined;
        const extra = cost === undefined ? 0n : cost - (total - pinCost);
        return (
          <button
            key={name}
            type="button"
            aria-pressed={name === chosen}
            onClick={() => onChoose(name === 'optimum' ? undefined : name)}
          >
            <strong>{m.heuristics[name === 'optimum' && keepsPins ? 'withPins' : name]}</strong>
            <span className="card-total">{cost === undefined ? m.heuristics.stuck : m.money(cost)}</span>
            <span className="hint">
              {cost !== undefined && (extra > 0n ? m.heuristics.dearerBy(extra) : m.heuristics.least)}
            </span>
          </button>
        );
      })}
    </div>
  );
}

function GreedySteps(): JSX.Element {
  const m = useMessages();
  const isShown = useAppState((state) => current(state, 'greedyStep') !== undefined);
  const isQuiet = useAppState(isPlaying);
  return (
    <>
      <StepControls isShown={isShown} />
      <Derived name="greedyStep" after="greedyRun">
        {({ explain }) => (
          <p className="step-sentence" aria-live={isQuiet ? 'off' : 'polite'}>
            {explain?.(m).sentence}
          </p>
        )}
      </Derived>
    </>
  );
}
