import type { CSSProperties, JSX } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useStore } from 'zustand';
import './app.css';
import { Late } from './common/Late';
import { Part } from './common/Part';
import { Segmented } from './common/Segmented';
import { FullPageLink } from './FullPageLink';
import { Header } from './header/Header';
import { Toasts } from './header/Toasts';
import { InputPanel } from './input/InputPanel';
import { type Page, PageContext, useAppState, useMessages, usePage, usePanels } from './page';
import { PlanPanel } from './plan/PlanPanel';
import { PointPanel } from './plan/PointPanel';
import { Total } from './plan/Total';
import { PrintSheet } from './PrintSheet';
import { River } from './river/River';
import { Scenery } from './Scenery';
import { Splitter } from './Splitter';
import { Drawer } from './tools/Drawer';
import { ToolList } from './tools/ToolList';
import { usePageEvents } from './usePageEvents';
// Last, since they override the parts' own rules.
import './modes.css';
import './print.css';

export function App({ page }: { page: Page }): JSX.Element {
  return (
    <PageContext value={page}>
      <ErrorBoundary fallback={<Crashed />} onError={page.actions.blameDocument}>
        <Scenery>
          <Parts />
          <PrintSheet />
        </Scenery>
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

function Parts(): JSX.Element {
  const m = useMessages();
  const { panels, preferences, isEmbedded } = usePage();
  const isPresenting = useAppState((state) => state.view.isPresenting);
  const mode = isEmbedded ? 'embedded' : isPresenting ? 'presenting' : 'whole';
  const { input, plan } = useStore(preferences.store);
  const widths = { '--input-width': `${input.width}px`, '--plan-width': `${plan.width}px` };
  const isFileOver = usePageEvents();
  const sheet = usePanels((open) => open.sheet);
  const hasDialog = usePanels((open) => open.dialog !== undefined || open.uncopied !== undefined);
  const tool = useAppState((state) => state.view.tool);
  return (
    <div className="app" data-mode={mode}>
      {!isEmbedded && (
        <Part name="header" className="header">
          <Header />
        </Part>
      )}
      <main
        className="workspace"
        data-sheet={tool ? 'tool' : sheet}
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
        {!isEmbedded && <Splitter side="plan" />}
        <Part name="total" className="total">
          <Total />
        </Part>
        {isEmbedded ? <FullPageLink /> : <Side />}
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

function Side(): JSX.Element {
  const m = useMessages();
  const { actions, panels } = usePage();
  const sheet = usePanels((open) => open.sheet);
  const tool = useAppState((state) => state.view.tool);
  return (
    <>
      <Segmented
        className="sheet-tabs"
        label={m.sheets.label}
        choices={{ input: m.sheets.input, plan: m.sheets.plan, point: m.sheets.point }}
        value={tool ? undefined : sheet}
        onChange={(chosen) => {
          actions.look({ tool: undefined });
          panels.setState({ sheet: chosen });
        }}
      />
      <div className="side">
        <Part name="point" className="point-panel">
          <PointPanel />
        </Part>
        <Part name="plan" className="plan-panel">
          <PlanPanel />
        </Part>
        <Part name="tools" className="tool-panel">
          <ToolList />
        </Part>
      </div>
    </>
  );
}
