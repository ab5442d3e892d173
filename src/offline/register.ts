import { type Takeover, BUILD_LOCK } from './builds';

/** Fetching the whole site waits until the first picture has had the machine to itself. */
const DELAY_MS = 1200;

/** Keeps this build's files in the cache for as long as the page is open. */
export function holdBuild(entry: string): void {
  navigator.locks
    ?.request(BUILD_LOCK + entry, { mode: 'shared' }, () => new Promise(() => undefined))
    .catch(() => undefined);
}

/**
 * Has the site kept for offline use, and looks for a new version at each return to the tab. Browsers allow that
 * only on HTTPS and on this computer. A failed attempt is the last until the next load, as each one fetches the site.
 */
export function workOffline(entry: string, onNewVersion: () => void, onNotKept: () => void): void {
  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener('message', ({ data }: MessageEvent<Partial<Takeover> | undefined>) => {
      if (data?.files?.includes(entry) === false) onNewVersion();
    });
    let hasFailed = false;
    const fail = (): void => {
      // Where an older build is kept, the site still works offline.
      if (!hasFailed && !serviceWorker.controller) onNotKept();
      hasFailed = true;
    };
    const update = (registration: ServiceWorkerRegistration): Promise<unknown> => {
      registration.onupdatefound = () => {
        const worker = registration.installing;
        // Its next state is "installed" if it got its files.
        worker?.addEventListener('statechange', () => worker.state === 'redundant' && fail(), { once: true });
      };
      return registration.update();
    };
    const register = (): void => {
      if (hasFailed) return;
      serviceWorker
        .register('offline.js')
        .then(update, fail)
        .catch(() => undefined);
    };
    setTimeout(register, DELAY_MS);
    document.addEventListener('visibilitychange', () => document.hidden || register());
  } catch {
    // Without a service worker the site merely needs its server.
  }
}
