import { ClipboardCheck, Dices, type LucideIcon, Play, Scale, Table } from 'lucide-react';
import type { Lens } from '../../state/derived/values';
import { type State, hasFailed, latest } from '../../state/state';
import type { Tool } from '../../state/view/view';
import type { LatePart } from '../common/Late';

export interface ToolRecord {
  readonly icon: LucideIcon;
  readonly part: LatePart;
  /** Whether it is of use with no network open. */
  readonly standsAlone?: boolean;
  /** The plan that it shows on the river. The last one stays until the next comes, so the river does not flash. */
  lensOf?(state: State): Lens | undefined;
}

/** Until its step comes the river has no beers, since the optimum would give the answer away. */
function playerLensOf(state: State): Lens | undefined {
  const [lens, blank] = [latest(state, 'step')?.lens, latest(state, 'blank')];
  const isGivenUp = hasFailed(state, 'costs') || hasFailed(state, 'step');
  return lens?.result === blank?.result || isGivenUp ? lens : blank;
}

/** The tools, in the order of their buttons. Each one's name is in `messages.tools`. */
export const TOOLS: Record<Tool, ToolRecord> = {
  check: {
    icon: ClipboardCheck,
    part: 'Check',
    lensOf: (state) => latest(state, 'fault')?.lens,
  },
  player: { icon: Play, part: 'Player', lensOf: playerLensOf },
  heuristics: {
    icon: Scale,
    part: 'Heuristics',
    lensOf: (state) => state.view.heuristic && latest(state, 'heuristics')?.lenses[state.view.heuristic],
  },
  table: { icon: Table, part: 'PlanTable' },
  generate: { icon: Dices, part: 'Generator', standsAlone: true },
};
