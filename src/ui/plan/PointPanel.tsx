import { X } from 'lucide-react';
import { type JSX, useMemo } from 'react';
import { beerLabel, pointLabel } from '../../messages/messages';
import { fixedPointText } from '../../network/amounts';
import { MAX_DECIMALS } from '../../network/limits';
import { NONE } from '../../network/network';
import { branchPoints } from '../../network/topology';
import { billFor } from '../../solver/bill';
import type { Result } from '../../state/derived/result';
import { pointWithKey } from '../../state/document/keys';
import { isOneBasin } from '../../state/document/text';
import { current, latest, selectedPoint } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { CommandBar } from '../commands/CommandBar';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { Phrases } from '../common/Phrases';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { focusRiver } from '../panels';
import { describeCost } from '../river/PointSummary';
import { OrderField, PointNameField } from './PointFields';

export function PointPanel(): JSX.Element {
  const m = useMessages();
  const { select } = useActions();
  const point = useAppState(selectedPoint);
  const draft = useDraft((present) => present);
  const isConcealed = useAppState((state) => conceals(state, 'plan'));
  const { network, keys, problem } = draft;
  if (!network || point === NONE)
    return <p className="point-panel no-selection hint">{m.point.noneSelected}</p>;

  const below = network.downstream[point];
  const fields = { network, point, disabled: problem !== undefined };
  const deselect = (): void => {
    select(NONE);
    focusRiver();
  };
  return (
    <section className="point-panel" aria-label={m.point.selected}>
      <div className="title-row">
        <h2>
          <bdi>{pointLabel(m, network, point)}</bdi>{' '}
          <span className="hint">
            {network.pointNames?.[point] && `#${point + 1} `}
            {below === NONE ? m.point.isMouth : m.point.flowsInto(pointLabel(m, network, below))}
          </span>
        </h2>
        <Button look="icon" icon={X} label={m.point.deselect} onClick={deselect} />
      </div>
      {!isConcealed && <ChosenBeer pointKey={keys[point]} />}
      <div className="point-fields" key={`${draft.id} ${keys[point]}`}>
        <label>
          {m.point.name}
          <PointNameField {...fields} />
        </label>
        <label>
          {m.point.order}
          <OrderField {...fields} />
        </label>
      </div>
      {problem && <p className="hint">{m.point.mendTextFirst}</p>}
      <div className="point-actions">
        <CommandBar bar="point" look="quiet" />
      </div>
      {!isConcealed && <BranchBill pointKey={keys[point]} />}
      <div className="point-actions">
        <CommandBar bar="branch" look="quiet" />
      </div>
    </section>
  );
}

/** The point in the result, which may be a moment behind the draft. */
function useSolvedPoint(key: number): { result?: Result; point: number; isCurrent: boolean } {
  const documentId = useDraft((draft) => draft.id);
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  return {
    result,
    isCurrent,
    point: result?.documentId === documentId ? pointWithKey(result.keys, key) : NONE,
  };
}

function BranchBill({ pointKey }: { pointKey: number }): JSX.Element {
  const m = useMessages();
  const { result, point, isCurrent } = useSolvedPoint(pointKey);
  const sentence = useMemo(() => {
    if (!result || point === NONE) return '';
    const { network, solution } = result;
    const isWhole = network.downstream[point] === NONE && isOneBasin(network);
    const { total, lines } = isWhole
      ? solution
      : billFor(network, solution.plan, branchPoints(network.downstream, point));
    const points = lines.reduce((sum, line) => sum + line.points, 0);
    const litres = lines.reduce((sum, line) => sum + line.litres, 0n);
    return m.point.branch(points, m.number(fixedPointText(litres, MAX_DECIMALS)), total);
  }, [m, result, point]);
  return (
    <p className="branch-bill" aria-busy={!isCurrent}>
      <Phrases className="hint" text={sentence} joint=" · " />
    </p>
  );
}

function ChosenBeer({ pointKey }: { pointKey: number }): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const { result, point, isCurrent } = useSolvedPoint(pointKey);
  const isOpen = useAppState((state) => state.view.isWhyOpen);
  const beer = result?.solution.plan[point] ?? NONE;
  const isSolved = result && point !== NONE;
  return (
    <>
      <p className="chosen-beer" aria-busy={!isCurrent}>
        {isSolved && (
          <>
            <strong className="with-dot">
              <BeerDot beer={beer} />
              {beerLabel(m, result.network, beer)}
            </strong>
            <span className="hint">{describeCost(m, result.network, point, beer)}</span>
          </>
        )}
      </p>
      <details open={isOpen} onToggle={(event) => look({ isWhyOpen: event.currentTarget.open })}>
        <summary>{m.why.title}</summary>
        {isOpen && (
          <Part name="why">
            <Late part="WhyThisBeer" />
          </Part>
        )}
      </details>
    </>
  );
}
