import type { WorkerQueues } from '../context';
import type { State } from '../state';

/** What `sourcesOf` gives when the value is wanted, but needs another derived value that is not ready yet. */
export const WAITING = 'waiting';

export interface JobContext<Value> {
  readonly queues: WorkerQueues;
  /** Aborts when the sources change. */
  readonly signal: AbortSignal;
  /** The previous value, which may belong to another document. */
  readonly last?: Value;
}

/** The recipe for one derived value. `deriving.ts` runs these. */
export interface Derivation<Value, Sources extends object = object> {
  /** Everything that the value depends on, compared field by field with `===`. Undefined while it is not needed. */
  sourcesOf(state: State): Sources | typeof WAITING | undefined;
  /** Computes the value in a worker. A derivation has either this or `combine`. */
  make?(sources: Sources, context: JobContext<Value>): Promise<Value>;
  /** Computes the value synchronously, within the change of state that changed its sources. */
  combine?(sources: Sources): Value;
  /** While this gives false, `make` is not started. */
  isDue?(state: State): boolean;
  /** Whether `latest` still gives the last value after another document has opened. */
  readonly outlastsDocument?: boolean;
  /** Merges the value into the state, for a value that changes the document and is not kept in a slot. */
  applyTo?(state: State, value: Value): Partial<State>;
}

/** Does nothing, but lets the compiler infer `Sources` from `sourcesOf`. */
export function derivation<Value, Sources extends object>(
  record: Derivation<Value, Sources>,
): Derivation<Value> {
  return record;
}
