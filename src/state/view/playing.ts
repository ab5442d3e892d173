import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { lastGood } from '../document/draft';
import type { State } from '../state';
import type { Settings } from './view';

/** The player takes two steps for each point: one computes its branch's costs, and one chooses its beer. */
export function stepCount({ history }: State): number {
  return 2 * (lastGood(history)?.keys.length ?? 1);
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
