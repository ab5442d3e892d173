import type { JSX } from 'react';
import type { RiverView } from '../../canvas/view';
import { NONE } from '../../network/network';
import { selectedPoint } from '../../state/state';
import { useActions, useAppState, useDraft, useMessages } from '../page';
import { focusRiver } from '../panels';
import { OrderField, PointNameField } from '../plan/PointFields';
import { Anchored } from './Anchored';

/** The selected point's order or name, edited where the point is. */
export function InPlaceField({ view }: { view: RiverView }): JSX.Element | null {
  const m = useMessages();
  const { showField } = useActions();
  const field = useAppState((state) => state.view.field);
  const point = useAppState(selectedPoint);
  const network = useDraft((draft) => (draft.problem ? undefined : draft.network));
  if (!field || !network || point === NONE) return null;

  const onDone = (how: 'key' | 'blur'): void => {
    showField(undefined);
    // Once the field is gone, or its blur would commit what Escape has just dropped.
    if (how === 'key') queueMicrotask(focusRiver);
  };
  const Chosen = field.name === 'order' ? OrderField : PointNameField;
  return (
    <Anchored view={view} point={point} className="in-place">
      <label>
        {m.point[field.name]}
        <Chosen
          key={field.name}
          autoFocus
          network={network}
          point={point}
          typed={field.typed}
          onDone={onDone}
        />
      </label>
    </Anchored>
  );
}
