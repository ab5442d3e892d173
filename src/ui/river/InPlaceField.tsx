import { type JSX, useEffect } from 'react';
import type { RiverView } from '../../canvas/view';
import { NONE } from '../../network/network';
import { selectedPoint } from '../../state/store';
import { useAppState, useDraft, useMessages } from '../hooks';
import { focusRiver, usePanels } from '../panels';
import { OrderField, PointNameField } from '../plan/PointFields';
import { Anchored } from './Anchored';

const close = (): void => usePanels.setState({ inPlace: undefined });

/** The selected point's order or name, edited where the point is. */
export function InPlaceField({ view }: { view: RiverView }): JSX.Element | null {
  const m = useMessages();
  const inPlace = usePanels((panels) => panels.inPlace);
  const point = useAppState(selectedPoint);
  const network = useDraft((draft) => (draft.problem ? undefined : draft.network));
  const isPossible = network !== undefined && point !== NONE;
  useEffect(() => {
    if (inPlace && !isPossible) close();
  }, [inPlace, isPossible]);
  if (!inPlace || !isPossible) return null;

  const onDone = (how: 'key' | 'blur'): void => {
    close();
    // Once the field is gone, or its blur would commit what Escape has just dropped.
    if (how === 'key') queueMicrotask(focusRiver);
  };
  const Chosen = inPlace.field === 'order' ? OrderField : PointNameField;
  return (
    <Anchored view={view} point={point} className="in-place">
      <label>
        {m.point[inPlace.field]}
        <Chosen key={point} autoFocus network={network} point={point} typed={inPlace.typed} onDone={onDone} />
      </label>
    </Anchored>
  );
}
