import { type JSX, Suspense, lazy } from 'react';
import './app.css';
import { Segmented } from './common/Segmented';
import { Header } from './header/Header';
import { Toasts } from './header/Toasts';
import { useAppState, useMessages } from './hooks';
import { InputPanel } from './input/InputPanel';
import { openTool, usePanels } from './panels';
import { PlanPanel } from './plan/PlanPanel';
import { PointPanel } from './plan/PointPanel';
import { Total } from './plan/Total';
import { River } from './river/River';
import { usePageEvents } from './usePageEvents';

const Drawer = lazy(() => import('./tools/Drawer'));
const Dialogs = lazy(() => import('./header/Dialogs'));

export function App(): JSX.Element {
  const m = useMessages();
  const isFileOver = usePageEvents();
  const sheet = usePanels((panels) => panels.sheet);
  const hasDialog = usePanels((panels) => panels.dialog !== undefined || panels.uncopied !== undefined);
  const tool = useAppState((state) => state.tool);
  return (
    <div className="app">
      <Header />
      <main className="workspace" data-sheet={tool ? 'tool' : sheet}>
        <InputPanel />
        <River />
        <Suspense>{tool && <Drawer tool={tool} />}</Suspense>
        <Total />
        <Segmented
          className="sheet-tabs"
          label={m.sheets.label}
          choices={{ input: m.sheets.input, plan: m.sheets.plan, point: m.sheets.point }}
          value={tool ? undefined : sheet}
          onChange={(chosen) => {
            openTool(undefined);
            usePanels.setState({ sheet: chosen });
          }}
        />
        <div className="side">
          <PointPanel />
          <PlanPanel />
        </div>
        <Toasts />
        {isFileOver && <div className="drop-hint">{m.input.dropHere}</div>}
      </main>
      <Suspense>{hasDialog && <Dialogs />}</Suspense>
    </div>
  );
}
