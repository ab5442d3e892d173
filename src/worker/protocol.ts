import type { JobName } from './jobs';

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
  /** Fields left out of `input` because they are the same as in this worker's last `solve`. */
  readonly repeated?: string[];
}

export type Reply =
  /** The worker has loaded. It holds the Web Lock of this name, if any, for as long as it lives. */
  | { kind: 'ready'; lock?: string }
  | { kind: 'done'; output: unknown; milliseconds: number }
  | { kind: 'failed'; error: string; isUnloaded?: boolean };

export interface WorkerPort {
  post(request: Request): void;
  terminate(): void;
}

/** Neither listener is called after `terminate`. */
export type StartWorker = (listeners: { onReply(reply: Reply): void; onDeath(): void }) => WorkerPort;

/** A worker keeps these from its last `solve`, since copying them and rebuilding the topology outlasts solving. */
export const REMEMBERED_FIELDS = ['downstream', 'orders', 'prices'];
