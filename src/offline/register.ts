import { type Takeover, BUILD_LOCK } from './builds';

/** Fetching the whole site waits until the first picture has had the machine to itself. */
const DELAY_MS = 1200;

/** Keeps this build's files in the cache for as long as the page is open. */
export function holdBuild(entry: string): void {
  navigator.locks
    ?.request(BUILD_LOCK + entry, { mode: 'shared' }, () => new Promise(() => undefined))
    .catch(() => undefined);
}

/** Has the site kept for offline use. Browsers allow that only on HTTPS and on this computer. */
export function workOffline(entry: string, onNewVersion: () => void): void {
  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener('message', ({ data }: MessageEvent<Partial<Takeover> | undefined>) => {
      if (data?.files?.includes(entry) === false) onNewVersion();
    });
    const register = (): void =>
      void serviceWorker
        .register('offline.js')
        .then((registration) => registration.update())
        .catch(() => undefined);
    setTimeout(register, DELAY_MS);
    document.addEventListener('visibilitychange', () => document.hidden || register());
  } catch {
    // Without a service worker the site merely needs its server.
  }
}
