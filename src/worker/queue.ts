import type { Cancel, Clock } from './clock';
import type { JobInput, JobName, JobOutput } from './jobs';
import { type Reply, type Request, type StartWorker, type WorkerPort, REMEMBERED_FIELDS } from './protocol';

// A worker cannot be interrupted, and may hang or die without a word. So its jobs wait here and are sent one at a time.
// A worker that stays busy with an aborted job, misses its deadline or dies is replaced by a new one.

/** `restarted`: a worker died and was replaced. `crashed`: it died twice on one job. `unavailable`: none loads. */
export type WorkerFailure = 'restarted' | 'crashed' | 'unavailable';

export class JobFailure extends Error {}

interface Task extends Request {
  readonly signal?: AbortSignal;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
  isRetry: boolean;
}

/** An aborted job gets this long to end before its worker is replaced, since a new worker is slow at first. */
const GRACE_MS = 120;
/** A busy worker cannot answer a ping, so it counts as hung once it takes many times longer than its job should. */
const DEADLINE = { leastMs: 8000, msPerMegabyte: 6000, timesOnRetry: 5 };

/** A job always ends: with its output, its signal's abort, or a `JobFailure` once a second worker has failed it. */
export class WorkerQueue {
  private worker?: WorkerPort;
  private hasLoaded = false;
  private running?: Task;
  private waiting: Task[] = [];
  private lastSolved?: Record<string, unknown>;
  private timers: Cancel[] = [];

  constructor(
    private readonly startWorker: StartWorker,
    private readonly clock: Clock,
    private readonly onFailure: (failure: WorkerFailure) => void,
  ) {}

  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    signal?: AbortSignal,
  ): Promise<JobOutput<Name>> {
    const ended = new AbortController();
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      signal?.throwIfAborted();
      const task: Task = { name, input, signal, resolve, reject, isRetry: false };
      signal?.addEventListener('abort', () => this.drop(task), { signal: ended.signal });
      this.waiting.push(task);
      this.startNext();
    }).finally(() => ended.abort());
  }

  /** Loads the worker ahead of its first job. */
  warmUp(): void {
    try {
      this.loadedWorker();
    } catch {
      // The first job will try again, and report the failure.
    }
  }

  /** Ends the worker. The promises of unfinished jobs stay pending. */
  dispose(): void {
    this.waiting = [];
    this.restart();
  }

  private loadedWorker(): WorkerPort {
    return (this.worker ??= this.startWorker({
      onReply: (reply) => this.receive(reply),
      onDeath: () => this.recover(),
    }));
  }

  private drop(task: Task): void {
    task.reject(task.signal?.reason);
    this.waiting = this.waiting.filter((queued) => queued !== task);
    if (task === this.running) this.restartIfStillBusy();
  }

  private restartIfStillBusy(): void {
    // Replacing a worker that is still loading would only start the loading over.
    if (this.hasLoaded && this.running?.signal?.aborted)
      this.timers.push(this.clock.after(GRACE_MS, () => this.restart()));
  }

  private startNext(): void {
    if (this.running) return;
    const task = (this.running = this.waiting.shift());
    if (!task) return;
    try {
      this.loadedWorker().post(this.requestFor(task));
      this.timers.push(this.clock.after(deadlineFor(task), () => this.recover()));
    } catch {
      this.recover();
    }
  }

  private requestFor({ name, input }: Task): Request {
    if (name !== 'solve') return { name, input };
    const fields = { ...(input as Record<string, unknown>) };
    const repeated = REMEMBERED_FIELDS.filter((field) => fields[field] === this.lastSolved?.[field]);
    this.lastSolved = { ...fields };
    for (const field of repeated) fields[field] = undefined;
    return { name, input: fields, repeated };
  }

  private receive(reply: Reply): void {
    const wasLoading = !this.hasLoaded;
    this.hasLoaded = true;
    if (reply.kind === 'ready') return wasLoading ? this.restartIfStillBusy() : undefined;
    if (reply.kind === 'failed') {
      console.error(reply.error);
      this.hasLoaded = !reply.isUnloaded;
      return this.recover();
    }
    this.running?.resolve(reply.output);
    this.finish();
  }

  private recover(): void {
    const task = this.running?.signal?.aborted ? undefined : this.running;
    const { hasLoaded } = this;
    if (task?.isRetry) {
      task.reject(new JobFailure(task.name));
      this.restart();
      return this.onFailure(hasLoaded ? 'crashed' : 'unavailable');
    }
    if (task) this.waiting.unshift(Object.assign(task, { isRetry: true }));
    if (hasLoaded) this.onFailure('restarted');
    this.restart();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = this.lastSolved = undefined;
    this.hasLoaded = false;
    this.finish();
  }

  private finish(): void {
    for (const cancel of this.timers.splice(0)) cancel();
    this.running = undefined;
    this.startNext();
  }
}

function deadlineFor({ input, isRetry }: Task): number {
  const usual = DEADLINE.leastMs + (DEADLINE.msPerMegabyte * roughBytes(input)) / 2 ** 20;
  return isRetry ? DEADLINE.timesOnRetry * usual : usual;
}

function roughBytes(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value)) return 16 * value.length;
  return value instanceof Object
    ? Object.values(value).reduce<number>((sum, part) => sum + roughBytes(part), 0)
    : 0;
}
