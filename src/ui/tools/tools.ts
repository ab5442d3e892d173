import { ClipboardCheck, type LucideIcon, Play, Pointer, Scale, Table } from 'lucide-react';
import type { Tool } from '../../state/view/view';
import type { LatePart } from '../common/Late';

/** Each tool's icon and panel, in the order of their buttons. */
export const TOOL_PANELS: Record<Tool, { readonly icon: LucideIcon; readonly part: LatePart }> = {
  try: { icon: Pointer, part: 'Try' },
  check: { icon: ClipboardCheck, part: 'Check' },
  player: { icon: Play, part: 'Player' },
  heuristics: { icon: Scale, part: 'Heuristics' },
  table: { icon: Table, part: 'PlanTable' },
};
