import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type JSX, useEffect, useState } from 'react';
import { lastGood } from '../../state/document/draft';
import { current } from '../../state/state';
import { Button } from '../common/Button';
import { Derived } from '../common/Derived';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { StepDetail, describeStep } from './StepDetail';

const STEPS_A_SECOND = [0.5, 1, 2, 5, 20, 200, 5000];
const SHORTEST_TICK_MS = 50;

export function Player(): JSX.Element {
  return <Playing key={useDraft((draft) => draft.id)} />;
}

function Playing(): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const steps = useAppState((state) => 2 * (lastGood(state.history)?.keys.length ?? 1));
  const index = useAppState((state) => Math.min(state.view.step, steps - 1));
  const [speed, setSpeed] = useState(1);
  const [isStarted, setStarted] = useState(false);
  const isPlaying = isStarted && index < steps - 1;

  // The next tick waits for this step's answer, so that a large network slows the player and drops nothing.
  const isShown = useAppState((state) => current(state, 'step') !== undefined);
  useEffect(() => {
    if (!isPlaying || !isShown) return;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / speed);
    const timer = setTimeout(() => look({ step: index + Math.round((speed * tick) / 1000) }), tick);
    return () => clearTimeout(timer);
  }, [isPlaying, isShown, index, speed, look]);

  const goTo = (step: number): void => {
    setStarted(false);
    look({ step });
  };
  const togglePlay = (): void => {
    if (index === steps - 1) look({ step: 0 });
    setStarted(!isPlaying);
  };
  return (
    <>
      <div className="player-controls">
        <Button
          look="icon"
          icon={ChevronLeft}
          label={m.player.back}
          isUnavailable={index === 0}
          onClick={() => goTo(index - 1)}
        />
        <Button
          look="icon"
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? m.player.pause : m.player.play}
          onClick={togglePlay}
        />
        <Button
          look="icon"
          icon={ChevronRight}
          label={m.player.forward}
          isUnavailable={index === steps - 1}
          onClick={() => goTo(index + 1)}
        />
        <input
          type="range"
          min={1}
          max={steps}
          value={index + 1}
          aria-label={m.player.scrubber}
          onChange={({ target }) => goTo(target.valueAsNumber - 1)}
        />
        <span className="hint figure">{`${m.number(index + 1)} / ${m.number(steps)}`}</span>
        <select
          aria-label={m.player.speed}
          value={speed}
          onChange={({ target }) => setSpeed(Number(target.value))}
        >
          {STEPS_A_SECOND.map((rate) => (
            <option key={rate} value={rate}>{`${m.number(rate)}×`}</option>
          ))}
        </select>
      </div>
      <Derived name="step">
        {({ result: { network }, step }) => (
          <>
            <p className="step-sentence" aria-live={isPlaying ? 'off' : 'polite'}>
              {describeStep(m, network, step)}
            </p>
            <StepDetail network={network} step={step} />
          </>
        )}
      </Derived>
    </>
  );
}
