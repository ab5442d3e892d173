// The site's entry.
import { tokenIn } from '../formats/handedOver';
import { holdBuild, workOffline } from '../offline/register';
import { browserStorage } from '../state/browser/storage';
import { startPage } from './start';

const hasWatchToken = (): boolean => tokenIn(location.hash, 'watch') !== undefined;

async function startSite(): Promise<void> {
  // A new address from `bierfluss watch` differs from the open one only in its hash, so it does not load the page.
  addEventListener('hashchange', (event) => {
    if (!hasWatchToken()) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  const { tab } = browserStorage();
  const isWatched = hasWatchToken() || tab.get('watch') !== undefined;
  const watching = isWatched ? await import('./watch/attach').catch(() => undefined) : undefined;
  const attach = watching?.takeToken(tab);
  const page = startPage({
    createWorker: () => new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' }),
    sharesLocks: true,
    loadEmptyWebPage: async () => (await fetch('bierfluss.html')).text(),
  });
  attach?.(page);
  holdBuild(import.meta.url);
  if (import.meta.env.PROD && !page.isEmbedded)
    workOffline(
      import.meta.url,
      () => page.actions.warn((m) => m.warnings.newVersion),
      () => page.preferences.isFirstTime('not offline') && page.actions.say((m) => m.share.notOffline),
    );
}

// A sandboxed iframe with no origin of its own may not start our workers. index.html then says what to do.
if (window.origin !== 'null') void startSite();
