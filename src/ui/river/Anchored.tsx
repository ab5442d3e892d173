import { type JSX, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { RiverView } from '../../canvas/view';

const GAP = 26;
const EDGE = 6;

/** A box that stays above a point, or below it where there is no room, as the river moves. */
export function Anchored({
  view,
  point,
  className,
  children,
}: {
  view: RiverView;
  point: number;
  className: string;
  children: ReactNode;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const place = (): void => {
      if (!box.current) return;
      const { x, y } = view.spotOf(point) ?? view.centre;
      const { offsetWidth: width, offsetHeight: height } = box.current;
      const left = Math.max(EDGE, Math.min(view.viewport.width - width - EDGE, x - width / 2));
      const top = Math.min(
        view.viewport.height - height - EDGE,
        y - GAP - height < EDGE ? Math.max(0, y) + GAP : y - GAP - height,
      );
      box.current.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
    };
    place();
    return view.subscribe(place);
  });
  return (
    <div ref={box} className={`anchored ${className}`}>
      {children}
    </div>
  );
}
