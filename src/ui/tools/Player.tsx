import { type JSX, useEffect } from 'react';
import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { describeStep } from '../../messages/steps';
import { current } from '../../state/state';
import { isPlaying as isPlayingIn, stepIndex } from '../../state/view/playing';
import { useActions, useAppState, useMessages } from '../page';
import { PriceStrip } from '../plan/Legend';
import { Derived } from './Derived';
import { StepControls } from './StepControls';
import { StepDetail } from './StepDetail';

export function Player(): JSX.Element {
  const m = useMessages();
  const { widenFocus } = useActions();
  const statesProblem = useAppState((state) => stepIndex(state) === BEFORE_FIRST_STEP);
  const isPlaying = useAppState(isPlayingIn);
  const made = useAppState((state) => current(state, 'step')?.step);
  useEffect(() => made && widenFocus(made.point), [made, widenFocus]);
  return (
    <>
      <StepControls isShown={statesProblem || made !== undefined} />
      {statesProblem ? (
        <>
          <p className="step-sentence">{m.problem}</p>
          <PriceStrip />
          <p className="hint">{m.player.approach}</p>
        </>
      ) : (
        <Derived name="step" after="costs">
          {({ network, step, proposal }) => (
            <>
              <p className="step-sentence" aria-live={isPlaying ? 'off' : 'polite'}>
                {describeStep(m, network, step)}
              </p>
              <StepDetail network={network} step={step} isLast={proposal.bill !== undefined} />
            </>
          )}
        </Derived>
      )}
    </>
  );
}
