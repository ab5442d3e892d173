import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from './Button';

interface Props {
  position: string;
  previous: string;
  next: string;
  isUnavailable?: boolean;
  onStep(step: 1 | -1): void;
}

/** Says where in a list the user is, beside the buttons that go back and on. */
export function Stepper({ position, previous, next, isUnavailable, onStep }: Props): JSX.Element {
  return (
    <div className="stepper">
      <span className="hint figure" aria-live="polite">
        {position}
      </span>
      <Button
        look="icon"
        icon={ChevronLeft}
        label={previous}
        isUnavailable={isUnavailable}
        onClick={() => onStep(-1)}
      />
      <Button
        look="icon"
        icon={ChevronRight}
        label={next}
        isUnavailable={isUnavailable}
        onClick={() => onStep(1)}
      />
    </div>
  );
}
