import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { lastGood } from '../document/draft';
import { type State, latest } from '../state';
import type { Settings } from './view';

type Choice = Pick<Settings, 'tool' | 'heuristic'>;

export const isSteppingGreedy = ({ tool, heuristic }: Choice): boolean =>
  tool === 'heuristics' && heuristic === 'greedySteps';

/** Whether the open tool is followed with the player's controls. */
export const hasSteps = (view: Choice): boolean => view.tool === 'player' || isSteppingGreedy(view);

/** The player takes two steps for each point: one computes its branch's costs, and one chooses its beer. */
export function stepCount(state: State): number {
  const points = lastGood(state.history)?.keys.length ?? 1;
  return isSteppingGreedy(state.view) ? (latest(state, 'greedyRun')?.served.length ?? points) : 2 * points;
}

export function stepIndex(state: State): number {
  return Math.min(state.view.step, stepCount(state) - 1);
}

export function isPlaying(state: State): boolean {
  return Boolean(state.view.isPlaying) && stepIndex(state) < stepCount(state) - 1;
}

/** The settings that pause the player at this step, or at the nearest one that exists. */
export function goingToStep(state: State, wanted: number): Partial<Settings> {
  return { step: Math.max(BEFORE_FIRST_STEP, Math.min(stepCount(state) - 1, wanted)), isPlaying: false };
}
