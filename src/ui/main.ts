import { createRoot } from 'react-dom/client';
import { browserSurroundings } from '../state/browser/surroundings';
import { createWorkspace } from '../state/workspace';
import './common/base.css';
import './common/controls.css';
import { App } from './App';
import { createPanels } from './panels';
import { createPreferences } from './preferences';

const surroundings = browserSurroundings();
const preferences = createPreferences(surroundings.storage.shared);
const page = { ...createWorkspace(surroundings), preferences, panels: createPanels() };
void preferences.loaded.then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(<App page={page} />),
);
