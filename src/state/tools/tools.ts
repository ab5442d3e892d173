import type { State } from '../state';
import type { Tool } from '../view/view';
import { checkTool } from './check';
import { heuristicsTool } from './heuristics';
import { playerTool } from './player';
import type { ToolRecord } from './tool';

const TOOLS: Record<Tool, ToolRecord> = {
  check: checkTool,
  player: playerTool,
  heuristics: heuristicsTool,
  table: {},
};

/** A tool whose panel has failed must not change the page, since nothing would say why it changed. */
export function openToolOf({ view: { tool, hasToolFailed } }: State): ToolRecord {
  return tool && !hasToolFailed ? TOOLS[tool] : {};
}

export const toolProposalOf: Required<ToolRecord>['proposalOf'] = (state) =>
  openToolOf(state).proposalOf?.(state);
