import { X } from 'lucide-react';
import type { JSX } from 'react';
import { beerLabel, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { pointWithKey } from '../../state/document/keys';
import { current, latest, selectedPoint } from '../../state/state';
import { CommandBar } from '../commands/CommandBar';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { focusRiver } from '../panels';
import { describeCost } from '../river/PointSummary';
import { OrderField, PointNameField } from './PointFields';

export function PointPanel(): JSX.Element {
  const m = useMessages();
  const { select } = useActions();
  const point = useAppState(selectedPoint);
  const draft = useDraft((present) => present);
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
          {m.pointNumber(point + 1)}{' '}
          <span className="hint">
            {below === NONE ? m.point.isMouth : m.point.flowsInto(pointLabel(m, network, below))}
          </span>
        </h2>
        <Button look="icon" icon={X} label={m.point.deselect} onClick={deselect} />
      </div>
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
        <CommandBar bar="point" />
      </div>
      <ChosenBeer pointKey={keys[point]} />
    </section>
  );
}

/** This part follows the result, which may be a moment behind the draft. */
function ChosenBeer({ pointKey }: { pointKey: number }): JSX.Element {
  const m = useMessages();
  const { look } = useActions();
  const documentId = useDraft((draft) => draft.id);
  const result = useAppState((state) => latest(state, 'result'));
  const isCurrent = useAppState((state) => current(state, 'result') !== undefined);
  const isOpen = useAppState((state) => state.view.isWhyOpen);
  const point = result?.documentId === documentId ? pointWithKey(result.keys, pointKey) : NONE;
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
