// The site's entry.
import { holdBuild, workOffline } from '../offline/register';
import { startPage } from './start';

function startSite(): void {
  const page = startPage({
    createWorker: () => new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' }),
    sharesLocks: true,
    loadEmptyWebPage: async () => (await fetch('bierfluss.html')).text(),
  });
  holdBuild(import.meta.url);
  if (import.meta.env.PROD && !page.isEmbedded)
    workOffline(
      import.meta.url,
      () => page.actions.warn((m) => m.warnings.newVersion),
      () => page.preferences.isFirstTime('not offline') && page.actions.say((m) => m.share.notOffline),
    );
}

// A sandboxed iframe with no origin of its own may not start our workers. index.html then says what to do.
if (window.origin !== 'null') startSite();
