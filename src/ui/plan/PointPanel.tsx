import { Anchor, GitCommitHorizontal, type LucideIcon, Move, Plus, Scissors, Trash2, X } from 'lucide-react';
import { type JSX, Suspense, lazy, useState } from 'react';
import { beerLabel, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { edit, mayEdit } from '../../state/editing';
import { pointWithKey } from '../../state/keys';
import { selectKey, startMove } from '../../state/selecting';
import { selectedPoint } from '../../state/store';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { useAppState, useDraft, useMessages } from '../hooks';
import { focusRiver } from '../panels';
import { describeCost } from '../river/PointSummary';
import { OrderField, PointNameField } from './PointFields';

const WhyThisBeer = lazy(() => import('./WhyThisBeer'));

const ACTIONS = [
  ['addTributary', Plus, 'A'],
  ['insertPoint', GitCommitHorizontal, 'I'],
  ['moveBranch', Move, 'M'],
  ['makeMouth', Anchor, 'R'],
  ['deletePoint', Trash2, 'Delete'],
  ['deleteBranch', Scissors, 'Shift+Delete'],
] as const satisfies [string, LucideIcon, string][];

export function PointPanel(): JSX.Element {
  const m = useMessages();
  const point = useAppState(selectedPoint);
  const draft = useDraft((present) => present);
  const { network, keys, problem } = draft;
  if (!network || point === NONE)
    return <p className="point-panel no-selection hint">{m.point.noneSelected}</p>;

  const below = network.downstream[point];
  const fields = { network, point, disabled: problem !== undefined };
  const beginMove = (): void => {
    startMove(keys[point]);
    focusRiver();
  };
  const deselect = (): void => {
    selectKey();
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
      <div className="point-fields" key={keys[point]}>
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
        {ACTIONS.map(([kind, icon, shortcut]) => (
          <Button
            key={kind}
            icon={icon}
            label={m.actions[kind]}
            shortcut={shortcut}
            isUnavailable={
              kind === 'moveBranch'
                ? !mayEdit(draft, { kind: 'deleteBranch', point })
                : !mayEdit(draft, { kind, point })
            }
            onClick={kind === 'moveBranch' ? beginMove : () => edit({ kind, point })}
          />
        ))}
      </div>
      <ChosenBeer pointKey={keys[point]} />
    </section>
  );
}

/** This part follows the result, which may be a moment behind the draft. */
function ChosenBeer({ pointKey }: { pointKey: number }): JSX.Element {
  const m = useMessages();
  const result = useAppState((state) => state.result);
  const [isOpen, setOpen] = useState(false);
  const point = result ? pointWithKey(result.keys, pointKey) : NONE;
  const beer = result?.solution.plan[point] ?? NONE;
  const isSolved = result && point !== NONE;
  return (
    <>
      <p className="chosen-beer">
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
      <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{m.why.title}</summary>
        <Suspense>{isOpen && isSolved && <WhyThisBeer result={result} point={point} />}</Suspense>
      </details>
    </>
  );
}
