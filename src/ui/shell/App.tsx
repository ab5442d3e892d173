import { type CSSProperties, type JSX, type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useStore } from 'zustand';
import { NONE } from '../../network/network';
import { shownIn } from '../../state/shown/showing';
import { selectedPoint } from '../../state/state';
import './app.css';
import { PaletteContext, paletteOf, useTheme } from '../colours';
import { CommandBar } from '../commands/CommandBar';
import { Late } from '../common/Late';
import { Part } from '../common/Part';
import { Segmented } from '../common/Segmented';
import { useHasStarted } from '../common/useHasStarted';
import { FullPageLink } from './FullPageLink';
import { Header } from '../header/Header';
import { Toasts } from '../header/Toasts';
import { InputPanel } from '../input/InputPanel';
import { type Page, PageContext, useAppState, useMessages, usePage, usePanels } from '../page';
import { type Sheet, isNarrowScreen } from '../panels';
import { Legend, PriceStrip } from '../plan/Legend';
import { Output } from '../plan/Output';
import '../plan/point.css';
import { Total } from '../plan/Total';
import { River } from '../river/River';
import { Splitter } from './Splitter';
import { Drawer } from '../tools/Drawer';
import { ToolBar } from '../tools/ToolBar';
import { usePageEvents } from './usePageEvents';
// Last, since they override the parts' own rules.
import './forcedColours.css';
import './modes.css';
import '../sharing/print.css';

export function App({ page: own }: { page: Page }): JSX.Element {
  const lesson = useStore(own.lesson);
  const page = lesson ?? own;
  return (
    <PageContext key={lesson ? 'lesson' : 'own'} value={page}>
      <ErrorBoundary fallback={<Crashed />} onError={page.actions.reportCrash}>
        <BeerColours>
          <Parts />
        </BeerColours>
        <LatePrintSheet />
      </ErrorBoundary>
    </PageContext>
  );
}

/** The last resort, for a failure outside every part. */
function Crashed(): JSX.Element {
  const { warnings } = useMessages();
  return (
    <main className="failed-part">
      <p role="alert">{warnings.pageCrashed}</p>
      <a href={location.pathname}>{warnings.startAgain}</a>
    </main>
  );
}

/** Printing cannot wait for a download, so the print sheet is loaded early. Without it the page prints as it looks. */
function LatePrintSheet(): JSX.Element {
  return <ErrorBoundary fallback={null}>{useHasStarted() && <Late part="PrintSheet" />}</ErrorBoundary>;
}

function BeerColours({ children }: { children: ReactNode }): JSX.Element {
  const theme = useTheme();
  const shown = useAppState(shownIn);
  const palette = useMemo(() => shown && paletteOf(shown, theme), [shown, theme]);
  return <PaletteContext value={palette}>{children}</PaletteContext>;
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

function Parts(): JSX.Element {
  const m = useMessages();
  const { panels, preferences, isEmbedded, Banner } = usePage();
  const isPresenting = useAppState((state) => state.view.isPresenting);
  const mode = isPresenting ? 'presenting' : isEmbedded ? 'embedded' : 'whole';
  const { input, plan } = useStore(preferences.store);
  const widths = { '--input-width': `${input.width}px`, '--plan-width': `${plan.width}px` };
  const isNarrow = useSyncExternalStore(onResize, isNarrowScreen);
  const isFileOver = usePageEvents();
  const hasDialog = usePanels((open) => open.dialog !== undefined || open.uncopied !== undefined);
  const tool = useAppState((state) => state.view.tool);
  const sheet = usePanels((open) => (open.sheet === 'tool' && !tool ? 'plan' : open.sheet));
  const hasPoint = useAppState((state) => selectedPoint(state) !== NONE);
  return (
    <div className="app" data-mode={mode}>
      {!isEmbedded && (
        <Part name="header" className="header row">
          <Header />
        </Part>
      )}
      <main
        className="workspace"
        data-sheet={sheet}
        data-has-tool={tool !== undefined}
        data-has-point={hasPoint}
        data-hides-input={input.isHidden}
        data-hides-plan={plan.isHidden}
        style={widths as CSSProperties}
      >
        {mode !== 'whole' && <h1 className="unseen">Bierfluss</h1>}
        {!isEmbedded && (
          <>
            <Part name="input" className="input-panel">
              <InputPanel />
            </Part>
            <Splitter side="input" />
          </>
        )}
        <River />
        {tool && <Drawer tool={tool} />}
        {!isEmbedded && (
          <Part name="tools" className="tool-bar">
            <ToolBar />
          </Part>
        )}
        {!isEmbedded && <Splitter side="plan" />}
        <div className="summary" data-is-row={mode !== 'whole' || isNarrow || plan.isHidden}>
          {Banner && <Banner />}
          <Part name="total" className="total">
            <Total />
            <PriceStrip />
          </Part>
          {mode === 'whole' && <SheetTabs sheet={sheet} />}
          {mode === 'presenting' && !Banner && <CommandBar bar="presenting" look="icon" />}
          {mode === 'embedded' && !Banner && <FullPageLink />}
        </div>
        {!isEmbedded && <Side hasPoint={hasPoint} />}
        <Toasts />
        {isFileOver && <div className="drop-hint">{m.input.dropHere}</div>}
      </main>
      {hasDialog && (
        <Part
          name="dialog"
          className="floating"
          onGiveUp={() => panels.setState({ dialog: undefined, uncopied: undefined })}
        >
          <Late part="Dialogs" />
        </Part>
      )}
    </div>
  );
}

/** A narrow screen has room for one panel below the river: the input, the plan or the open tool. */
function SheetTabs({ sheet }: { sheet: Sheet }): JSX.Element {
  const m = useMessages();
  const { panels } = usePage();
  return (
    <Segmented<Sheet>
      className="sheet-tabs"
      label={m.sheets.label}
      choices={{ input: m.sheets.input, plan: m.sheets.plan, tool: undefined }}
      value={sheet}
      onChange={(chosen) => panels.setState({ sheet: chosen })}
    />
  );
}

function Side({ hasPoint }: { hasPoint: boolean }): JSX.Element {
  const m = useMessages();
  return (
    <div className="side">
      {hasPoint && (
        <Part name="point" className="point-panel">
          <Late part="PointPanel" />
        </Part>
      )}
      <Part name="plan">
        <Legend />
        <Output />
      </Part>
      {!hasPoint && <p className="no-selection hint">{m.point.noneSelected}</p>}
    </div>
  );
}
