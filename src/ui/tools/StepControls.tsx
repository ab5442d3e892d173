import { ChevronLeft, ChevronRight, Image, Pause, Play } from 'lucide-react';
import { type JSX, type MouseEvent, useEffect } from 'react';
import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { isPlaying as isPlayingIn, stepCount, stepIndex } from '../../state/view/playing';
import { Button } from '../common/Button';
import { useAppState, useMessages, usePage } from '../page';

const STEPS_A_SECOND = [0.5, 1, 2, 5, 20, 200, 5000];
const SHORTEST_TICK_MS = 50;

/** Moves the focus off a clicked button, so that Space steps forward and does not press that button again. */
function takeFocusFromButton({ detail, target, currentTarget }: MouseEvent<HTMLElement>): void {
  if (detail > 0 && target instanceof Element && target.closest('button')) currentTarget.focus();
}

interface Props {
  /** Whether the present step has been worked out. */
  isShown: boolean;
}

/** Back, play, forward and the slider, for any tool that has steps. */
export function StepControls({ isShown }: Props): JSX.Element {
  const m = useMessages();
  const { actions, panels, isEmbedded } = usePage();
  const { updateView, goToStep, togglePlay } = actions;
  const steps = useAppState(stepCount);
  const index = useAppState(stepIndex);
  const speed = useAppState((state) => state.view.stepsASecond);
  const isPlaying = useAppState(isPlayingIn);

  // The next tick waits until this step is computed, so a large network slows the player down and skips nothing.
  useEffect(() => {
    if (!isPlaying || !isShown) return;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / speed);
    const timer = setTimeout(() => updateView({ step: index + Math.round((speed * tick) / 1000) }), tick);
    return () => clearTimeout(timer);
  }, [isPlaying, isShown, index, speed, updateView]);

  return (
    <div className="player-controls row" tabIndex={-1} onClick={takeFocusFromButton}>
      <Button
        look="icon"
        icon={ChevronLeft}
        label={m.player.back}
        isUnavailable={index === BEFORE_FIRST_STEP}
        onClick={() => goToStep(index - 1)}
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
        onClick={() => goToStep(index + 1)}
      />
      <input
        type="range"
        min={0}
        max={steps}
        value={index + 1}
        aria-label={m.player.scrubber}
        onChange={({ target }) => goToStep(target.valueAsNumber - 1)}
      />
      <span className="hint figure">{`${m.number(index + 1)} / ${m.number(steps)}`}</span>
      <select
        aria-label={m.player.speed}
        value={speed}
        onChange={({ target }) => updateView({ stepsASecond: Number(target.value) })}
      >
        {STEPS_A_SECOND.map((rate) => (
          <option key={rate} value={rate}>{`${m.number(rate)}×`}</option>
        ))}
      </select>
      {!isEmbedded && (
        <Button
          look="icon"
          icon={Image}
          label={m.picture.step}
          onClick={() => panels.setState({ dialog: 'picture' })}
        />
      )}
    </div>
  );
}
