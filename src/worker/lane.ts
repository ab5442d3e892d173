import { type Reply, type Request, REMEMBERED_FIELDS } from './protocol';
import type { JobInput, JobName, JobOutput } from './jobs';

interface Task extends Request {
  readonly settle: (result: { output: unknown } | undefined) => void;
  obsolete: boolean;
  retried: boolean;
}

/** An obsolete job gets this long to end by itself, since a new worker starts cold. */
const GRACE_MS = 120;
/** A worker that the browser ends raises no event, so silence is the only sign. */
const SILENCE_MS = 5000;

/** One worker and its queue. A newer job supersedes any older job of the same name. */
export class Lane {
  private worker?: Worker;
  private hasAnswered = false;
  private running?: Task;
  private queue: Task[] = [];
  private revision = 0;
  private lastSolved?: Record<string, unknown>;
  private graceTimer?: ReturnType<typeof setTimeout>;
  private silenceTimer?: ReturnType<typeof setTimeout>;

  /** After a crash the job is run once more in a new worker, and then given up. */
  constructor(private readonly onCrash: (gaveUp: boolean) => void) {}

  /** Resolves to undefined if the job was superseded, cancelled or given up. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
  ): Promise<{ output: JobOutput<Name> } | undefined> {
    this.cancel(name);
    return new Promise((resolve) => {
      const settle = resolve as Task['settle'];
      this.queue.push({ revision: ++this.revision, name, input, settle, obsolete: false, retried: false });
      this.startNext();
    });
  }

  /** Drops the jobs of one name, or all. */
  cancel(name?: JobName): void {
    const matches = (task: Task): boolean => name === undefined || task.name === name;
    for (const task of this.queue.filter(matches)) task.settle(undefined);
    this.queue = this.queue.filter((task) => !matches(task));
    if (!this.running || this.running.obsolete || !matches(this.running)) return;
    this.running.obsolete = true;
    this.running.settle(undefined);
    // A worker that is still loading would only have to load again.
    if (this.hasAnswered) this.graceTimer = setTimeout(() => this.restart(), GRACE_MS);
  }

  /** Loads the worker ahead of its first job. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = worker.onmessageerror = () => this.crash();
    return (this.worker = worker);
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.queue.shift();
    if (!this.running) return;
    try {
      this.warmUp().postMessage(this.requestFor(this.running));
      if (this.hasAnswered) this.silenceTimer = setTimeout(() => this.crash(), SILENCE_MS);
    } catch {
      this.crash();
    }
  }

  private requestFor({ revision, name, input }: Task): Request {
    if (name !== 'solve') return { revision, name, input };
    const fields = { ...(input as Record<string, unknown>) };
    const repeated = REMEMBERED_FIELDS.filter((field) => fields[field] === this.lastSolved?.[field]);
    this.lastSolved = { ...fields };
    for (const field of repeated) fields[field] = undefined;
    return { revision, name, input: fields, repeated };
  }

  private receive(reply: Reply): void {
    const task = this.running;
    if (task?.revision !== reply.revision) return;
    this.hasAnswered = true;
    clearTimeout(this.silenceTimer);
    if (reply.kind === 'started') {
      if (task.obsolete) this.graceTimer ??= setTimeout(() => this.restart(), GRACE_MS);
      return;
    }
    if (reply.kind === 'failed') {
      console.error(reply.error);
      return this.crash();
    }
    task.settle({ output: reply.output });
    this.finish();
  }

  private crash(): void {
    const task = this.running?.obsolete ? undefined : this.running;
    if (task?.retried) task.settle(undefined);
    else if (task) this.queue.unshift({ ...task, retried: true });
    this.onCrash(task?.retried ?? false);
    this.restart();
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = this.lastSolved = undefined;
    this.hasAnswered = false;
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.graceTimer);
    clearTimeout(this.silenceTimer);
    this.graceTimer = this.running = undefined;
    this.startNext();
  }
}
