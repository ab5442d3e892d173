import { Plus } from 'lucide-react';
import { type JSX, useSyncExternalStore } from 'react';
import type { Handle } from '../../canvas/overlays/handles';
import type { RiverView } from '../../canvas/view/view';
import { pointLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import { pointWithKey } from '../../state/document/keys';
import { drawnIn } from '../../state/shown/showing';
import { keyOfPoint } from '../../state/state';
import { useAppState, useMessages, usePage } from '../page';

/** The `+` buttons on the river. Each has a hotkey too, so the Tab key skips them. */
export function Handles({ view }: { view: RiverView }): JSX.Element[] {
  const m = useMessages();
  const { actions, store, panels } = usePage();
  const handles = useSyncExternalStore(view.subscribe, () => view.renderer.handles);
  const shown = useAppState((state) => drawnIn(state)?.shown);
  if (!shown) return [];

  const add = ({ action, point: drawn }: Handle): void => {
    const field = document.activeElement;
    if (field instanceof HTMLInputElement) {
      field.blur();
      // The field stays open if what was typed is faulty.
      if (store.getState().view.field) return field.focus();
    }
    const state = store.getState();
    const point = pointWithKey(state.history.present.keys, keyOfPoint(state, shown, drawn));
    if (point !== NONE) actions.edit({ kind: action, point });
    panels.setState({ sheet: 'plan' });
  };
  return handles.map((handle) => {
    const label = m.handles[handle.action](pointLabel(m, shown.network, handle.point));
    return (
      <button
        key={`${handle.action} ${shown.keys[handle.point]}`}
        type="button"
        className="handle"
        tabIndex={-1}
        data-action={handle.action}
        aria-label={label}
        title={label}
        style={{ left: handle.x, top: handle.y }}
        // The open field must keep the focus: closing it would move the handles before the click has ended.
        onMouseDownCapture={(event) => event.preventDefault()}
        onClick={() => add(handle)}
      >
        <Plus aria-hidden size={14} strokeWidth={2.6} />
      </button>
    );
  });
}
