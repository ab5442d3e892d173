import { Maximize, Minus, Plus } from 'lucide-react';
import { type JSX, useRef } from 'react';
import { NONE } from '../../network/network';
import { chooseLayout } from '../../state/editing';
import { Button } from '../common/Button';
import { Segmented } from '../common/Segmented';
import { useAppState, useDraft, useMessages } from '../hooks';
import { focusRiver } from '../panels';
import { Alert } from './Alert';
import { Finder } from './Finder';
import { InPlaceField } from './InPlaceField';
import { ZOOM_STEP, handleRiverKey } from './keyboard';
import { SelectionAnnouncer, Tooltip } from './PointSummary';
import './river.css';
import { StatusLine } from './StatusLine';
import { useRiverView } from './useRiverView';

export function River(): JSX.Element {
  const m = useMessages();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { view, attention } = useRiverView(canvas);
  const layout = useDraft((draft) => draft.layout);
  const hasCoordinates = useDraft((draft) => draft.network?.coordinates !== undefined);
  const isStale = useDraft((draft) => draft.problem !== undefined);
  const isEmpty = useAppState((state) => state.picture === undefined);
  const { hovered, move } = attention;
  const cursor = move ? (move.isAllowed ? 'grabbing' : 'not-allowed') : hovered === NONE ? 'grab' : 'pointer';
  return (
    <section className="river" aria-label={m.river.label} data-stale={isStale} data-empty={isEmpty}>
      <div className="river-top">
        <Segmented
          label={m.river.layout}
          choices={{ ...m.river.layouts, map: hasCoordinates ? m.river.layouts.map : undefined }}
          value={layout}
          onChange={chooseLayout}
        />
        <Finder />
      </div>
      <div
        id="river"
        role="application"
        tabIndex={0}
        aria-label={m.river.canvas}
        onKeyDown={(event) => view && handleRiverKey(event, view)}
        onPointerDown={focusRiver}
      >
        <canvas ref={canvas} style={{ cursor }} />
      </div>
      {view && !move && <Tooltip view={view} point={hovered} />}
      {view && <InPlaceField view={view} />}
      <Alert />
      <StatusLine />
      <div className="zoom-buttons">
        <Button
          look="icon"
          icon={Plus}
          label={m.river.zoomIn}
          shortcut="+"
          onClick={() => view?.move(ZOOM_STEP)}
        />
        <Button
          look="icon"
          icon={Minus}
          label={m.river.zoomOut}
          shortcut="−"
          onClick={() => view?.move(1 / ZOOM_STEP)}
        />
        <Button look="icon" icon={Maximize} label={m.river.fit} shortcut="F" onClick={() => view?.fit()} />
      </div>
      <SelectionAnnouncer />
    </section>
  );
}
