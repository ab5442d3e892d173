import { type JSX, type ReactNode, useLayoutEffect, useRef } from 'react';
import { placeNear } from '../../canvas/overlays/handles';
import type { RiverView } from '../../canvas/view/view';

const REACH = 26;

/** A box that stays by a point as the river moves, and off the points that are spoken of. */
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
      const size = { width: box.current.offsetWidth, height: box.current.offsetHeight };
      const spot = view.spotOf(point) ?? view.centre;
      const { left, top } = placeNear(spot, REACH, size, view.viewport, view.boxesOfInterest(point));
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
