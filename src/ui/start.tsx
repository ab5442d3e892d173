import { createRoot } from 'react-dom/client';
import { createStore } from 'zustand/vanilla';
import { type Hosting, browserSurroundings } from '../state/browser/surroundings';
import { createWorkspace } from '../state/workspace';
import './common/base.css';
import './common/controls.css';
import { App } from './shell/App';
import type { Page } from './page';
import { createPanels } from './panels';
import { createPreferences } from './preferences';

type Options = Omit<Hosting, 'isEmbedded'> & Pick<Page, 'loadEmptyWebPage'>;

/** Creates the workspace and renders the page. Both `main.ts` and `mainOfFile.ts` call it. */
export function startPage({ loadEmptyWebPage, ...hosting }: Options): Page {
  const isEmbedded = new URLSearchParams(location.search).has('embed');
  const surroundings = browserSurroundings({ ...hosting, isEmbedded });
  const preferences = createPreferences(surroundings.storage.shared);
  const page: Page = {
    ...createWorkspace(surroundings),
    preferences,
    panels: createPanels(),
    isEmbedded,
    lesson: createStore<Page | undefined>(() => undefined),
    loadEmptyWebPage,
    createSandbox: () => createWorkspace(browserSurroundings({ ...hosting, isEmbedded: true })),
  };
  void preferences.loaded.then(() =>
    createRoot(document.getElementById('root') ?? document.body).render(<App page={page} />),
  );
  return page;
}
