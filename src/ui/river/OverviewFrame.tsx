import { type JSX, type PointerEvent, useSyncExternalStore } from 'react';
import { clamp } from '../../canvas/geometry/boxes';
import type { RiverView } from '../../canvas/view/view';
import { useMessages } from '../page';

/** The border of the overview that the canvas draws, and the frame in it. Pressing or dragging moves the view. */
export function OverviewFrame({ view }: { view: RiverView }): JSX.Element | null {
  const m = useMessages();
  const inset = useSyncExternalStore(view.subscribe, () => view.renderer.inset);
  if (!inset) return null;
  const steer = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const [shareX, shareY] = [clamp(0, (clientX - left) / width, 1), clamp(0, (clientY - top) / height, 1)];
    view.goTo({ x: inset.box.width * shareX, y: inset.box.height * shareY });
  };
  return (
    <div
      className="overview"
      role="img"
      aria-label={m.river.overview}
      style={inset.box}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        steer(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && steer(event)}
    >
      <div style={inset.frame} />
      {inset.selected && <span style={{ left: inset.selected.x, top: inset.selected.y }} />}
    </div>
  );
}
