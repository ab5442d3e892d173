import { Ellipsis, X } from 'lucide-react';
import type { JSX, MouseEvent } from 'react';
import { describePlace, pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { selectedPoint } from '../../state/state';
import { CommandBar } from '../commands/CommandBar';
import { Button } from '../common/Button';
import { useAppState, useDraft, useMessages, usePage } from '../page';
import { focusRiver } from '../panels';
import { BranchBill, PointBeer } from './PointBeer';
import { OrderField, PointNameField } from './PointFields';

export function PointPanel(): JSX.Element | undefined {
  const m = useMessages();
  const { actions, panels } = usePage();
  const point = useAppState(selectedPoint);
  const { id, network, keys, problem } = useDraft((present) => present);
  if (!network || point === NONE) return undefined;

  const fields = { network, point, disabled: problem !== undefined };
  const deselect = (): void => {
    actions.select(NONE);
    focusRiver();
  };
  const openMenu = ({ currentTarget }: MouseEvent): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    panels.setState({ menuAt: { x: left, y: bottom } });
  };
  return (
    <section className="point-panel" aria-label={m.point.selected}>
      <div className="title-row">
        <h2>
          <bdi>{pointLabel(m, network, point)}</bdi>{' '}
          <span className="hint">
            {network.pointNames?.[point] && `#${point + 1} `}
            {describePlace(m, network, point)}
          </span>
        </h2>
        <Button look="icon" icon={X} label={m.point.deselect} onClick={deselect} />
      </div>
      <PointBeer />
      <div className="point-fields" key={`${id} ${keys[point]}`}>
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
        <CommandBar bar="pointPanel" look="quiet" />
        <Button
          look="quiet"
          icon={Ellipsis}
          label={m.point.allCommands}
          aria-haspopup="menu"
          onClick={openMenu}
        />
      </div>
      <BranchBill />
    </section>
  );
}
