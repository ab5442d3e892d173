import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type JSX, useEffect, useMemo, useState } from 'react';
import { pointCount, puzzleOf } from '../../network/network';
import type { Result } from '../../state/result';
import type { Lens } from '../../state/store';
import { Button } from '../common/Button';
import { useLens, useMessages, useSideJob } from '../hooks';
import { StepDetail, describeStep } from './StepDetail';

const STEPS_A_SECOND = [0.5, 1, 2, 5, 20, 200, 5000];
const SHORTEST_TICK_MS = 50;

export function Player({ result }: { result: Result }): JSX.Element {
  const m = useMessages();
  const steps = 2 * pointCount(result.network);
  const [wanted, setWanted] = useState(0);
  const [speed, setSpeed] = useState(1);
  const [isStarted, setStarted] = useState(false);
  const index = Math.min(wanted, steps - 1);
  const isPlaying = isStarted && index < steps - 1;

  const request = useMemo(
    () => ({
      input: { puzzle: puzzleOf(result.network), revision: result.revision, index },
      context: { result, index },
    }),
    [result, index],
  );
  const answer = useSideJob('step', request);
  const lens = useMemo((): Lens | undefined => {
    if (!answer) return undefined;
    const { step, beers, undecided } = answer.output;
    const faded = step.kind === 'choose' ? undecided : undefined;
    return {
      result: answer.context.result,
      plan: beers,
      faded,
      focus: step.point,
      caption: (messages) => messages.player.phases[step.kind],
    };
  }, [answer]);
  useLens('toolLens', lens);

  // The next tick waits for this step's answer, so that a large network slows the player and drops nothing.
  const isShown = answer?.context.index === index;
  useEffect(() => {
    if (!isPlaying || !isShown) return;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / speed);
    const timer = setTimeout(() => setWanted(index + Math.round((speed * tick) / 1000)), tick);
    return () => clearTimeout(timer);
  }, [isPlaying, isShown, index, speed]);

  const goTo = (target: number): void => {
    setStarted(false);
    setWanted(target);
  };
  const togglePlay = (): void => {
    if (index === steps - 1) setWanted(0);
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
      <p className="step-sentence" aria-live={isPlaying ? 'off' : 'polite'}>
        {answer && describeStep(m, answer.context.result.network, answer.output.step)}
      </p>
      {answer && <StepDetail network={answer.context.result.network} step={answer.output.step} />}
    </>
  );
}
