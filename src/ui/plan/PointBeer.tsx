import { type JSX, useMemo } from 'react';
import { beerLabel, describeCost, describeLitres, describeReason } from '../../messages/messages';
import { NONE, isOneBasin, withoutPins } from '../../network/network';
import { branchPoints } from '../../network/topology';
import { billFor } from '../../solver/bill';
import { reasonFor } from '../../solver/reason';
import { isShownCurrent, selectedIn, shownIn } from '../../state/shown/showing';
import type { Shown } from '../../state/shown/shown';
import { BeerDot, NamedBeer } from '../common/BeerDot';
import { Part } from '../common/Part';
import { Phrases } from '../common/Phrases';
import { useActions, useAppState, useMessages } from '../page';
import { WhyThisBeer } from '../tools/WhyThisBeer';

/** The selected point in the shown plan, which may be a moment behind the text. */
function useShownPoint(): { shown?: Shown; point: number; isCurrent: boolean } {
  return {
    shown: useAppState(shownIn),
    point: useAppState((state) => selectedIn(state, shownIn(state))),
    isCurrent: useAppState(isShownCurrent),
  };
}

/** The selected point's beer, and the reason for it. */
export function PointBeer(): JSX.Element {
  const m = useMessages();
  const { updateView } = useActions();
  const { shown, point, isCurrent } = useShownPoint();
  const isWhyOpen = useAppState((state) => state.view.isWhyOpen);
  const isExplainable = shown?.owner === 'solver' || shown?.owner === 'whatIf';
  return (
    <>
      <div className="point-beer" aria-busy={!isCurrent}>
        {shown && point !== NONE && (
          <>
            <ChosenBeer shown={shown} point={point} />
            {/* The open table gives the reason in full, and its rows must not move under the pointer. */}
            {!(isExplainable && isWhyOpen) && <ShortReason shown={shown} point={point} />}
          </>
        )}
      </div>
      {isExplainable && (
        <details open={isWhyOpen} onToggle={(event) => updateView({ isWhyOpen: event.currentTarget.open })}>
          <summary>{m.why.title}</summary>
          {isWhyOpen && (
            <Part name="why">
              <WhyThisBeer />
            </Part>
          )}
        </details>
      )}
    </>
  );
}

function ChosenBeer({ shown: { network, plan }, point }: { shown: Shown; point: number }): JSX.Element {
  const m = useMessages();
  const beer = plan[point];
  return (
    <p className="chosen-beer title-row">
      <strong className="with-dot">
        <BeerDot beer={beer} />
        {beer === NONE ? m.point.noBeer : beerLabel(m, network, beer)}
      </strong>
      <span className="hint">{describeCost(m, network, point, beer)}</span>
    </p>
  );
}

function ShortReason({ shown, point }: { shown: Shown; point: number }): JSX.Element {
  const m = useMessages();
  const best = shown.optimum.plan?.[point];
  const differs = best !== undefined && best !== shown.plan[point];
  const reason = useMemo(() => {
    const { network, plan, bill, owner, optimum, notesOf } = shown;
    // In an unfinished plan the neighbours' beers may still change, so only the tool's own notes are shown.
    if (!bill) return notesOf?.(m, point)?.join(' · ');
    const puzzle = owner === 'solver' && optimum.keepsPins ? network : withoutPins(network);
    const found = reasonFor(puzzle, plan, point);
    // Where the optimum differs, "No beer is cheaper" would read as approval.
    const isFlaw = found.kind === 'clash' || found.kind === 'cheaperIsFree';
    return differs && !isFlaw ? undefined : describeReason(m, network, plan, found);
  }, [m, shown, point, differs]);
  const isUnpinned = shown.optimum.keepsPins && shown.nearestOptimum;
  return (
    <>
      <p className="small">{reason}</p>
      {differs && (
        <p className="in-optimum hint with-dot">
          {isUnpinned ? m.point.inUnpinnedOptimum : m.point.inOptimum}{' '}
          <NamedBeer network={shown.network} beer={best} />
        </p>
      )}
    </>
  );
}

export function BranchBill(): JSX.Element {
  const m = useMessages();
  const { shown, point, isCurrent } = useShownPoint();
  const sentence = useMemo(() => {
    if (!shown?.bill || point === NONE) return '';
    const { network, bill } = shown;
    const isWhole = network.downstream[point] === NONE && isOneBasin(network);
    const { total, lines } = isWhole
      ? bill
      : billFor(network, bill.plan, branchPoints(network.downstream, point));
    const points = lines.reduce((sum, line) => sum + line.points, 0);
    const litres = lines.reduce((sum, line) => sum + line.litres, 0n);
    return m.point.branch(points, describeLitres(m, litres), total);
  }, [m, shown, point]);
  return (
    <p aria-busy={!isCurrent}>
      <Phrases className="hint" text={sentence} separator=" · " />
    </p>
  );
}
