import type { Core } from '../core';
import { lastGood } from '../document/draft';
import type { State } from '../state';
import type { Settings } from './view';

export interface Playing {
  goToStep(step: number): void;
  togglePlay(): void;
}

/** One step weighs each point, and one more chooses its beer. */
export function stepCount({ history }: State): number {
  return 2 * (lastGood(history)?.keys.length ?? 1);
}

export function stepIndex(state: State): number {
  return Math.min(state.view.step, stepCount(state) - 1);
}

export function isPlaying(state: State): boolean {
  return Boolean(state.view.isPlaying) && stepIndex(state) < stepCount(state) - 1;
}

/** Stops playing, and goes to the nearest step that there is. */
export function goingToStep(state: State, wanted: number): Partial<Settings> {
  return { step: Math.max(0, Math.min(stepCount(state) - 1, wanted)), isPlaying: false };
}

export function createPlaying({ get, set }: Core): Playing {
  return {
    goToStep: (wanted) => set({ view: { ...get().view, ...goingToStep(get(), wanted) } }),
    togglePlay() {
      const state = get();
      const isAtEnd = stepIndex(state) === stepCount(state) - 1;
      set({ view: { ...state.view, step: isAtEnd ? 0 : state.view.step, isPlaying: !isPlaying(state) } });
    },
  };
}
