import { createRoot } from 'react-dom/client';
import { loadPreferences } from '../state/preferences';
import { startUp } from '../state/startup';
import './common/base.css';
import './common/controls.css';
import { App } from './App';
import { CrashBoundary } from './common/CrashBoundary';

void startUp();
void loadPreferences().then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(
    <CrashBoundary>
      <App />
    </CrashBoundary>,
  ),
);
