import { type JSX, useRef } from 'react';
import { type LayoutKind, LAYOUT_KINDS, suits } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import { lastGood } from '../../state/document/draft';
import { drawnIn } from '../../state/shown/showing';
import { isOutOfDate, layoutOf } from '../../state/state';
import { CommandBar } from '../commands/CommandBar';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { Segmented } from '../common/Segmented';
import { useAppState, useMessages, usePage, usePanels } from '../page';
import { focusRiver } from '../panels';
import { Alert } from './Alert';
import { Finder } from './Finder';
import { Handles } from './Handles';
import { InPlaceField } from './InPlaceField';
import { OverviewFrame } from './OverviewFrame';
import { SelectionAnnouncer, Tooltip } from './PointSummary';
import './river.css';
import './editing.css';
import './status.css';
import { StatusLine } from './StatusLine';
import { Trail } from './Trail';
import { useControlBoxes } from './binding/useControlBoxes';
import { useRiverView } from './binding/useRiverView';

/** The alert and the status line are outside the `Part`, so that they remain if the drawing fails. */
export function River(): JSX.Element {
  const m = useMessages();
  const isStale = useAppState(isOutOfDate);
  const isEmpty = useAppState((state) => drawnIn(state) === undefined);
  return (
    <section className="river" aria-label={m.river.label} data-stale={isStale} data-empty={isEmpty}>
      <Part name="river">
        <Drawing />
      </Part>
      <Alert />
      <StatusLine />
    </section>
  );
}

function Drawing(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [view, interaction] = useRiverView(canvas);
  useControlBoxes(canvas, view);
  const hasMenu = usePanels((open) => open.menuAt !== undefined);
  const layout = useAppState(layoutOf);
  const network = useAppState((state) => lastGood(state.history)?.network);
  const names: Record<LayoutKind, string> = m.river.layouts;
  const offered = LAYOUT_KINDS.filter((kind) => suits(network, kind)).map((kind) => [kind, names[kind]]);
  const { hovered, move } = interaction;
  const cursor = move ? (move.isAllowed ? 'grabbing' : 'not-allowed') : hovered === NONE ? 'grab' : 'pointer';
  return (
    <>
      <div className="river-top">
        <Segmented<LayoutKind>
          label={m.river.layout}
          choices={Object.fromEntries(offered)}
          value={layout}
          onChange={(chosen) => actions.updateView({ layout: chosen })}
        />
        <Finder />
      </div>
      <Trail />
      <div id="river" role="application" tabIndex={0} aria-label={m.river.canvas}>
        <canvas ref={canvas} style={{ cursor }} onPointerDown={focusRiver} />
        {view && <Handles view={view} />}
        {view && <OverviewFrame view={view} />}
      </div>
      {view && !move && <Tooltip view={view} point={hovered} />}
      {view && <InPlaceField view={view} />}
      {hasMenu && (
        <Part name="menu" className="floating" onGiveUp={() => panels.setState({ menuAt: undefined })}>
          <Late part="ContextMenu" />
        </Part>
      )}
      <div className="zoom-buttons">
        <CommandBar bar="zoom" look="icon" />
      </div>
      <SelectionAnnouncer />
    </>
  );
}
