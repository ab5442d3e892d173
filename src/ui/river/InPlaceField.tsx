import { type JSX, type KeyboardEvent, useEffect, useSyncExternalStore } from 'react';
import type { RiverView } from '../../canvas/view/view';
import { type Network, NONE } from '../../network/network';
import { selectedPoint } from '../../state/state';
import type { View } from '../../state/view/view';
import { commandFor, runHotkey } from '../commands/commands';
import { useAppState, useDraft, useMessages, usePage } from '../page';
import { focusRiver } from '../panels';
import { OrderField, PointNameField } from '../plan/PointFields';

/** The selected point's order or name, edited where the point is. */
export function InPlaceField({ view }: { view: RiverView }): JSX.Element | null {
  const field = useAppState((state) => state.view.field);
  const selectedKey = useAppState((state) => state.view.selectedKey);
  const point = useAppState(selectedPoint);
  const network = useDraft((draft) => (draft.problem ? undefined : draft.network));
  if (!field || !network || point === NONE) return null;
  return <OpenField key={`${field.name} ${selectedKey}`} {...{ view, field, network, point }} />;
}

interface Props {
  view: RiverView;
  field: NonNullable<View['field']>;
  network: Network;
  point: number;
}

const EDITING_KEYS = /^(\d|Enter|Escape|Backspace|Delete)$/;

function OpenField({ view, field, ...subject }: Props): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const box = useSyncExternalStore(view.subscribe, () => view.renderer.front?.annotations?.field);
  // The river gets the focus only once the field is gone. An earlier blur would commit what Escape has dropped.
  useEffect(() => () => queueMicrotask(() => document.activeElement === document.body && focusRiver()), []);

  // Hotkeys that add a point work while typing. Other hotkeys work only if the field opened automatically
  // and nothing has been typed yet.
  const passOn = (event: KeyboardEvent, isUntouched: boolean, commit: () => boolean): void => {
    const command = EDITING_KEYS.test(event.key) ? undefined : commandFor(page, event.nativeEvent);
    const isMeant = command?.addsPoint || (command && field.isAutomatic && isUntouched);
    if (!isMeant || !commit()) return;
    event.stopPropagation();
    runHotkey(page, event.nativeEvent, () => true);
  };
  const isOrder = field.name === 'order';
  const Chosen = isOrder ? OrderField : PointNameField;
  return (
    <div
      className="in-place"
      data-unit={isOrder ? m.litres('').trim() : undefined}
      data-placed={box !== undefined}
      style={box}
    >
      <Chosen
        autoFocus
        aria-label={field.isAutomatic ? m.point.newOrder : m.point[field.name]}
        typed={field.typed}
        onDone={() => page.actions.showField(undefined)}
        onOtherKey={isOrder ? passOn : undefined}
        {...subject}
      />
    </div>
  );
}
