import { routePath } from '../../formats/handedOver';
import { checksum } from '../../formats/link/hash';
import type { Clock } from '../../worker/clock';
import type { Reply, StartWorker, WorkerPort } from '../../worker/protocol';
import type { Address, SmallStorage, Surroundings } from '../surroundings';
import { browserStorage, nullStorage } from './storage';

/** What differs between the site, the single file and an embedded page. */
export interface Hosting {
  createWorker(): Worker;
  /** Whether the page and its workers see the same Web Locks. In a page opened as a file they may not. */
  readonly sharesLocks: boolean;
  /** The hash that a saved web page opens while its address has none. */
  readonly opens?: string;
  /** An embedded page stores nothing, and leaves its address alone. */
  readonly isEmbedded: boolean;
}

export function browserSurroundings(hosting: Hosting): Surroundings {
  const storage = hosting.isEmbedded ? nullStorage() : browserStorage();
  const address = browserAddress(storage.tab, hosting.opens);
  const workers: StartWorker = (listeners) => startWorker(hosting, listeners);
  if (!hosting.isEmbedded) return { workers, storage, address, clock };
  const ignore = (): undefined => undefined;
  return { workers, storage, address: { ...address, writeHash: ignore, onLeave: ignore }, clock };
}

function startWorker(
  { createWorker, sharesLocks }: Hosting,
  { onReply, onDeath }: Parameters<StartWorker>[0],
): WorkerPort {
  const worker = createWorker();
  const ended = new AbortController();
  const { signal } = ended;
  const die = (): void => (signal.aborted ? undefined : onDeath());
  const receive = ({ data: reply }: MessageEvent<Reply>): void => {
    // No event tells that a worker was killed. But it holds a lock for life, so getting that lock means that it died.
    if (reply.kind === 'ready' && reply.lock && sharesLocks)
      navigator.locks.request(reply.lock, { signal }, die).catch(() => undefined);
    onReply(reply);
  };
  worker.addEventListener('message', receive, { signal });
  worker.addEventListener('error', die);
  worker.addEventListener('messageerror', die);
  return {
    post: (request) => worker.postMessage(request),
    terminate() {
      ended.abort();
      worker.terminate();
    },
  };
}

/** Whether a saved web page holds another network than it did when this tab last loaded it. */
function isReplaced(tab: SmallStorage, opens: string): boolean {
  const [before, now] = [tab.get('opens'), checksum(opens)];
  if (opens) tab.set('opens', now);
  return before !== undefined && opens !== '' && before !== now;
}

function browserAddress(tab: SmallStorage, opens = ''): Address {
  const url = new URL(location.href);
  url.hash = '';
  if (url.searchParams.has('embed')) url.searchParams.delete('embed');
  const page = url.href;
  let defaultHash = opens;
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const [isReload, isOtherFile] = [navigation?.type === 'reload', isReplaced(tab, opens)];
  // The hash in the bar is then a link to the old file's network, and would hide the new one.
  if (isReload && isOtherFile) history.replaceState(null, '', page);
  return {
    page,
    wasReloaded: isReload && !isOtherFile,
    askCommand,
    readHash: () => location.hash || defaultHash,
    readSaveId: () => (typeof history.state === 'string' ? history.state : undefined),
    writeHash(hash, saveId) {
      defaultHash = '';
      try {
        history.replaceState(saveId, '', page + hash);
      } catch {
        // Safari throws after 100 calls in a short time. `replace` adds no Back step either.
        location.replace(page + (hash || '#'));
      }
    },
    onHashChange(listener, signal) {
      for (const type of ['hashchange', 'popstate']) addEventListener(type, listener, { signal });
    },
    onHide: (listener, signal) =>
      document.addEventListener('visibilitychange', () => document.hidden && listener(), { signal }),
    onLeave(listener, signal) {
      addEventListener('pagehide', listener, { signal });
      addEventListener('beforeunload', (event) => listener() || event.preventDefault(), { signal });
    },
  };
}

export const askCommand: Address['askCommand'] = async (route, token, body, signal) => {
  const headers = { Authorization: `Bearer ${token}` };
  // A refusal has no body, so reading it as JSON rejects.
  return (await fetch(routePath(route), { method: 'POST', headers, body, signal })).json();
};

export const clock: Clock = {
  now: () => Date.now(),
  after(milliseconds, run) {
    const timer = setTimeout(run, milliseconds);
    return () => clearTimeout(timer);
  },
  afterPause(milliseconds, run) {
    const over = new AbortController();
    const { signal } = over;
    const cancel = (): void => {
      over.abort();
      clearTimeout(timer);
    };
    const finish = (): void => {
      cancel();
      run();
    };
    let timer = setTimeout(finish, milliseconds);
    const restart = (): void => {
      clearTimeout(timer);
      timer = setTimeout(finish, milliseconds);
    };
    for (const type of ['keydown', 'pointermove', 'wheel'])
      addEventListener(type, restart, { signal, capture: true, passive: true });
    addEventListener('blur', finish, { signal });
    return cancel;
  },
};
