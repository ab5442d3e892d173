import type { Lanes } from '../core';
import type { State } from '../state';

/** In place of sources: the value is wanted, but is made from another that is not there yet. */
export const WAITING = 'waiting';

export interface Means<Value> {
  readonly lanes: Lanes;
  /** Aborts when the sources change. */
  readonly signal: AbortSignal;
  /** The value before, of this document or another. */
  readonly last?: Value;
}

/** How one value follows the state. `deriving.ts` runs these. */
export interface Derivation<Value, Sources extends object = object> {
  /** All that the value depends on, compared field by field. Undefined while nothing wants the value. */
  sourcesOf(state: State): Sources | typeof WAITING | undefined;
  /** Makes it in a worker. A derivation has this or `combine`. */
  make?(sources: Sources, means: Means<Value>): Promise<Value>;
  /** Makes it at once, in the same change of state. */
  combine?(sources: Sources): Value;
  /** Holds back the start of `make`. */
  isDue?(state: State): boolean;
  /** Whether the last value stays at hand, as out of date, when another document opens. */
  readonly outlastsDocument?: boolean;
  /** Takes the value into the document, in place of keeping it. */
  absorb?(state: State, value: Value): Partial<State>;
}

/** Lets the compiler work out `Sources` for one record of a table. */
export function derivation<Value, Sources extends object>(
  record: Derivation<Value, Sources>,
): Derivation<Value> {
  return record;
}
