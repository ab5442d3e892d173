import type { JSX } from 'react';
import type { RiverView } from '../../canvas/view/view';
import { beerLabel, describeCost, describePlace, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { drawnIn, isShownCurrent, selectedIn, shownIn } from '../../state/shown/showing';
import { BeerDot } from '../common/BeerDot';
import { useAppState, useMessages } from '../page';
import { Anchored } from './Anchored';

export function Tooltip({ view, point }: { view: RiverView; point: number }): JSX.Element | null {
  const m = useMessages();
  const shown = useAppState((state) => drawnIn(state)?.shown);
  const isEditing = useAppState((state) => state.view.field !== undefined);
  if (!shown || point === NONE || isEditing) return null;
  const { network, plan } = shown;
  const beer = plan[point];
  return (
    <Anchored view={view} point={point} className="tooltip">
      <strong>{pointLabel(m, network, point)}</strong>
      {beer !== NONE && (
        <span className="with-dot">
          <BeerDot beer={beer} />
          {beerLabel(m, network, beer)}
        </span>
      )}
      <span className="hint">{describeCost(m, network, point, beer)}</span>
    </Anchored>
  );
}

/** Tells a screen reader what the selection ring tells the eye. */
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
