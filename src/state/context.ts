import type { Cancel } from '../worker/clock';
import type { WorkerQueue } from '../worker/queue';
import type { State } from './state';
import type { Surroundings } from './surroundings';

/** Three workers, so that neither a long layout nor a side job delays the total. */
export type WorkerQueues = Record<'solver' | 'layout' | 'side', WorkerQueue>;

/** What the parts of a workspace share. Nothing outside the workspace gets it. */
export interface WorkspaceContext extends Surroundings {
  readonly queues: WorkerQueues;
  /** Aborts when the workspace is disposed of. */
  readonly lifetime: AbortSignal;
  get(): State;
  set(change: Partial<State>): void;
  /** Calls back after each change. A listener may cause another, so it reads the state afresh. */
  subscribe(listener: () => void): Cancel;
}

/** Resolves once the state meets the condition. */
export function until(context: WorkspaceContext, holds: (state: State) => boolean): Promise<void> {
  return new Promise((resolve) => {
    if (holds(context.get())) return resolve();
    const stop = context.subscribe(() => {
      if (!holds(context.get())) return;
      stop();
      resolve();
    });
  });
}
