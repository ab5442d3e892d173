import { WAITING } from '../derived/derivation';
import type { Result } from '../derived/result';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { type State, hasFailed, upToDate } from '../state';
import type { Settings } from '../view/view';

/** What a tool does to the rest of the page while it is open. Its panel is in `ui/tools/`. */
export interface ToolRecord {
  /** The plan that the tool shows. Undefined shows the solver's plan, and WAITING keeps the last one. */
  proposalOf?(state: State): Proposal | typeof WAITING | undefined;
  /** The settings for the tool's next or previous item, for the arrow keys and a presenter's clicker. */
  stepBy?(state: State, by: 1 | -1): Partial<Settings>;
}

/** The sources of a value that depends on the result and on `more`, and is needed only while `isWanted`. */
export function fromResult<More extends object>(
  state: State,
  isWanted: boolean,
  more: More,
): (More & { result: Result }) | typeof WAITING | undefined {
  if (!isWanted) return undefined;
  const result = upToDate(state, 'result');
  return result ? { ...more, result } : WAITING;
}

/** Whether the value is wanted and on its way. */
export function isPending(state: State, name: keyof Values): boolean {
  return state.derived[name] !== undefined && !upToDate(state, name) && !hasFailed(state, name);
}
