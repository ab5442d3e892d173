import { type JSX, useLayoutEffect, useRef } from 'react';
import { placeNear } from '../../canvas/overlays/handles';
import type { RiverView } from '../../canvas/view/view';
import { beerLabel, describeCost, describePlace, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { drawnIn, isShownCurrent, selectedIn, shownIn } from '../../state/shown/showing';
import { BeerDot } from '../common/BeerDot';
import { useAppState, useMessages } from '../page';

const TOOLTIP_REACH = 26;

/** It stays by its point as the river moves, and off the other points of interest. */
export function Tooltip({ view, point }: { view: RiverView; point: number }): JSX.Element | null {
  const m = useMessages();
  const shown = useAppState((state) => drawnIn(state)?.shown);
  const isEditing = useAppState((state) => state.view.field !== undefined);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const place = (): void => {
      if (!box.current) return;
      const size = { width: box.current.offsetWidth, height: box.current.offsetHeight };
      const spot = view.spotOf(point) ?? view.centre;
      const { left, top } = placeNear(spot, TOOLTIP_REACH, size, view.viewport, view.boxesOfInterest(point));
      box.current.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
    };
    place();
    return view.subscribe(place);
  });
  if (!shown || point === NONE || isEditing) return null;
  const { network, plan } = shown;
  const beer = plan[point];
  return (
    <div ref={box} className="tooltip">
      <strong>{pointLabel(m, network, point)}</strong>
      {beer !== NONE && (
        <span className="with-dot">
          <BeerDot beer={beer} />
          {beerLabel(m, network, beer)}
        </span>
      )}
      <span className="hint">{describeCost(m, network, point, beer)}</span>
    </div>
  );
}

/** Describes the selected point to a screen reader. */
export function SelectionAnnouncer(): JSX.Element {
  const m = useMessages();
  const sentence = useAppState((state) => {
    const shown = shownIn(state);
    const point = selectedIn(state, shown);
    if (!shown || point === NONE || !isShownCurrent(state)) return '';
    const { network, plan } = shown;
    const beer = plan[point] === NONE ? m.point.noBeer : beerLabel(m, network, plan[point]);
    const cost = describeCost(m, network, point, plan[point]);
    return `${pointLabel(m, network, point)} ${describePlace(m, network, point)}. ${beer}, ${cost}.`;
  });
  return (
    <p className="unseen" aria-live="polite">
      {sentence}
    </p>
  );
}
