import { type JSX, useMemo } from 'react';
import { pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { topologyOf, wayToMouth } from '../../network/topology';
import { drawnIn } from '../../state/shown/showing';
import { keyOfPoint } from '../../state/state';
import { useAppState, useMessages, usePage } from '../page';
import { focusRiver } from '../panels';

const NEAREST = 2;

/** Breadcrumbs from the mouth to the branch in focus. Each one widens the focus to its point. */
export function Trail(): JSX.Element | null {
  const m = useMessages();
  const { actions, store } = usePage();
  const drawn = useAppState(drawnIn);
  const [downstream, focus] = [drawn?.shown.network.downstream, drawn?.layout.focus ?? NONE];
  const way = useMemo(() => (downstream ? wayToMouth(downstream, focus) : []), [downstream, focus]);
  if (!drawn || way.length === 0) return null;

  const { network } = drawn.shown;
  const widenTo = (point: number): void => {
    actions.focusOn(keyOfPoint(store.getState(), drawn.shown, point));
    focusRiver();
  };
  const step = (point: number, label: string): JSX.Element => (
    <li key={point}>
      <button type="button" onClick={() => widenTo(point)}>
        {label}
      </button>
    </li>
  );
  // The mouth of the only basin stands for the whole river.
  const between = way.slice(1, topologyOf(network.downstream).basinCount === 1 ? -1 : undefined);
  const skipped = between.length > NEAREST + 1 ? between.length - NEAREST : 0;
  return (
    <nav className="trail" aria-label={m.river.trail} data-covers>
      <ol>
        {step(NONE, m.river.whole)}
        {skipped > 0 && step(between[NEAREST + (skipped >> 1)], m.river.skipped(skipped))}
        {between
          .slice(0, between.length - skipped)
          .toReversed()
          .map((point) => step(point, pointLabel(m, network, point)))}
        <li aria-current="location">
          <strong>{pointLabel(m, network, way[0])}</strong>
        </li>
      </ol>
    </nav>
  );
}
