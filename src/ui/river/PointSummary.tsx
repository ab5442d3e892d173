import type { JSX } from 'react';
import type { RiverView } from '../../canvas/view';
import { type Messages, beerLabel, pointLabel } from '../../messages/messages';
import { type Network, NONE, costAt } from '../../network/network';
import { pointWithKey } from '../../state/document/keys';
import { current, latest } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { BeerDot } from '../common/BeerDot';
import { useAppState, useMessages } from '../page';
import { lensOf } from '../Scenery';
import { Anchored } from './Anchored';

/** "7 l × 2 = 14". */
export function describeCost(m: Messages, network: Network, point: number, beer: number): string {
  const litres = m.litres(m.amount(network.orders, point));
  return beer === NONE
    ? litres
    : `${litres} × ${m.amount(network.prices, beer)} = ${m.money(costAt(network, point, beer))}`;
}

export function Tooltip({ view, point }: { view: RiverView; point: number }): JSX.Element | null {
  const m = useMessages();
  const result = useAppState((state) => latest(state, 'picture')?.result);
  const lens = useAppState(lensOf);
  const isEditing = useAppState((state) => state.view.field !== undefined);
  if (!result || point === NONE || isEditing) return null;
  const { network } = result;
  const beer = (lens ?? result.solution).plan[point];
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
    const result = current(state, 'result');
    const point = result ? pointWithKey(result.keys, state.view.selectedKey) : NONE;
    if (!result || point === NONE || conceals(state, 'plan')) return '';
    const { network, solution } = result;
    const [beer, below] = [solution.plan[point], network.downstream[point]];
    const whereabouts = below === NONE ? m.point.isMouth : m.point.flowsInto(pointLabel(m, network, below));
    return `${pointLabel(m, network, point)} ${whereabouts}. ${beerLabel(m, network, beer)}, ${describeCost(m, network, point, beer)}.`;
  });
  return (
    <p className="unseen" aria-live="polite">
      {sentence}
    </p>
  );
}
