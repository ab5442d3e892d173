import { type Takeover, BUILD_LOCK } from './builds';

/** Installing fetches the whole site, which must not slow down the first picture. */
const DELAY_MS = 1200;

/** Keeps this build's files in the cache for as long as the page is open. */
export function holdBuild(entry: string): void {
  navigator.locks
    ?.request(BUILD_LOCK + entry, { mode: 'shared' }, () => new Promise(() => undefined))
    .catch(() => undefined);
}

/**
 * Registers the service worker, which browsers allow only on HTTPS and localhost, and looks for a new version at
 * each return to the tab. After a failure it stops until the next load, since every attempt fetches the whole site.
 */
export function workOffline(entry: string, onNewVersion: () => void, onNotKept: () => void): void {
  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener('message', ({ data }: MessageEvent<Partial<Takeover> | undefined>) => {
      if (data?.files?.includes(entry) === false) onNewVersion();
    });
    let hasFailed = false;
    const fail = (): void => {
      // If an older service worker is in control, the site still works offline.
      if (!hasFailed && !serviceWorker.controller) onNotKept();
      hasFailed = true;
    };
    const update = (registration: ServiceWorkerRegistration): Promise<unknown> => {
      registration.onupdatefound = () => {
        const worker = registration.installing;
        // The worker's next state is "installed" if it got its files, and "redundant" if not.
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
