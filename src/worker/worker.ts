import { importAgainIfNeeded } from '../formats/onDemand';
import { type Post, createHandler } from './handler';
import type { Request } from './protocol';

const post: Post = (reply, transfer) => self.postMessage(reply, { transfer });

// WebKit runs this file a second time when a chunk that is loaded late imports from it.
if (!self.onmessage) {
  const handle = createHandler(post, async () =>
    (await importAgainIfNeeded(() => import('./lateJobs'))).createLateJobs(),
  );
  self.onmessage = ({ data }: MessageEvent<Request>) => void handle(data);
  holdLockForLife().catch(() => post({ kind: 'ready' }, []));
}

// If the browser kills a worker, the page gets no event. So the worker holds a lock, and the page waits for it.
async function holdLockForLife(): Promise<void> {
  const lock = `bierfluss.worker.${crypto.randomUUID()}`;
  await navigator.locks.request(lock, () => new Promise(() => post({ kind: 'ready', lock }, [])));
}
