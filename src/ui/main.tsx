import { createRoot } from 'react-dom/client';
import { THEMES, variablesOf } from '../canvas/theme';
import { loadPreferences, preferences } from '../state/preferences';
import { startUp } from '../state/startup';
import './common/base.css';
import './common/controls.css';
import { App } from './App';
import { CrashBoundary } from './common/CrashBoundary';

preferences.subscribe(({ theme }) => {
  for (const [name, value] of variablesOf(THEMES[theme]))
    document.documentElement.style.setProperty(name, value);
});
void startUp();
void loadPreferences().then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(
    <CrashBoundary>
      <App />
    </CrashBoundary>,
  ),
);
