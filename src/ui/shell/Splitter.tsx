import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { JSX, KeyboardEvent, PointerEvent } from 'react';
import { useStore } from 'zustand';
import { useMessages, usePage } from '../page';
import { type Side, SIDE_WIDTHS } from '../preferences';

const KEY_STEP = 24;

/** The edge between a side panel and the river. Dragging and the arrow keys move it, and its button hides the panel. */
export function Splitter({ side }: { side: Side }): JSX.Element {
  const m = useMessages();
  const { preferences } = usePage();
  const { width, isHidden } = useStore(preferences.store, (chosen) => chosen[side]);
  const isLeft = side === 'input';
  const resize = (wanted: number): void => preferences.changeSide(side, { width: wanted });
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(isLeft ? clientX : innerWidth - clientX);
  };
  const handleKey = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key];
    if (step) resize(width + (isLeft ? step : -step));
  };
  const label = m.sides[side][isHidden ? 'show' : 'hide'];
  const Chevron = isLeft === isHidden ? ChevronRight : ChevronLeft;
  return (
    <div className="splitter" data-side={side}>
      {!isHidden && (
        <div
          role="separator"
          tabIndex={0}
          aria-orientation="vertical"
          aria-label={m.sides[side].resize}
          aria-valuemin={SIDE_WIDTHS.least}
          aria-valuemax={SIDE_WIDTHS.most}
          aria-valuenow={width}
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={drag}
          onDoubleClick={() => resize(SIDE_WIDTHS[side])}
          onKeyDown={handleKey}
        />
      )}
      <button
        type="button"
        data-covers
        aria-label={label}
        title={label}
        onClick={() => preferences.toggleSide(side)}
      >
        <Chevron aria-hidden size={14} />
      </button>
    </div>
  );
}
