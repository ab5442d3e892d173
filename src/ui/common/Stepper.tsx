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

/** A position in a list, such as "2 of 5", with buttons for the previous and the next item. */
export function Stepper({ position, previous, next, isUnavailable, onStep }: Props): JSX.Element {
  const shared = { look: 'icon', isUnavailable } as const;
  return (
    <div className="stepper">
      <span className="hint figure" aria-live="polite">
        {position}
      </span>
      <Button {...shared} icon={ChevronLeft} label={previous} onClick={() => onStep(-1)} />
      <Button {...shared} icon={ChevronRight} label={next} onClick={() => onStep(1)} />
    </div>
  );
}
