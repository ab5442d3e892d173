import type { Clock } from '../../worker/clock';
import type { Reply, StartWorker } from '../../worker/protocol';
import type { Address, Surroundings } from '../surroundings';
import { browserStorage } from './storage';

export function browserSurroundings(): Surroundings {
  return { workers: startWorker, storage: browserStorage(), address: browserAddress(), clock };
}

const startWorker: StartWorker = ({ onReply, onDeath }) => {
  const worker = new Worker(new URL('../../worker/worker.ts', import.meta.url), { type: 'module' });
  const ended = new AbortController();
  const { signal } = ended;
  const die = (): void => (signal.aborted ? undefined : onDeath());
  const receive = ({ data: reply }: MessageEvent<Reply>): void => {
    if (reply.kind === 'ready' && reply.lock)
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
};

function browserAddress(): Address {
  const page = location.href.replace(/#.*/, '');
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return {
    page,
    wasReloaded: navigation?.type === 'reload',
    fetchJson: async (path, signal) => (await fetch(path, { signal, cache: 'no-store' })).json(),
    readHash: () => location.hash,
    writeHash(hash) {
      try {
        history.replaceState(null, '', page + hash);
      } catch {
        // Safari throws after many calls. This adds no Back step either.
        location.replace(page + (hash || '#'));
      }
    },
    onHashChange: (listener, signal) => addEventListener('hashchange', listener, { signal }),
    onHide: (listener, signal) =>
      document.addEventListener('visibilitychange', () => document.hidden && listener(), { signal }),
    onLeave(listener, signal) {
      addEventListener('pagehide', listener, { signal });
      addEventListener('beforeunload', (event) => listener() || event.preventDefault(), { signal });
    },
  };
}

const clock: Clock = {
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
    const putOff = (): void => {
      clearTimeout(timer);
      timer = setTimeout(finish, milliseconds);
    };
    for (const type of ['keydown', 'pointermove', 'wheel'])
      addEventListener(type, putOff, { signal, capture: true, passive: true });
    addEventListener('blur', finish, { signal });
    return cancel;
  },
};
