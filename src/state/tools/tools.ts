import type { State } from '../state';
import type { Tool } from '../view/view';
import { checkTool } from './check';
import { heuristicsTool } from './heuristics';
import { playerTool } from './player';
import type { ToolRecord } from './tool';
import { tryTool } from './trying';

const TOOLS: Record<Tool, ToolRecord> = {
  try: tryTool,
  check: checkTool,
  player: playerTool,
  heuristics: heuristicsTool,
  table: {},
};

/**
 * A tool whose panel has failed must not change the page, since nothing would say why it changed. But an exercise
 * keeps its solution hidden.
 */
export function openToolOf({ view: { tool, hasToolFailed } }: State): ToolRecord {
  return tool && (!hasToolFailed || tool === 'try') ? TOOLS[tool] : {};
}

export const toolProposalOf: Required<ToolRecord>['proposalOf'] = (state) =>
  openToolOf(state).proposalOf?.(state);
