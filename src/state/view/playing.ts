import type { Core } from '../core';
import { lastGood } from '../document/draft';
import type { State } from '../state';

export interface Playing {
  /** Stops playing, and goes to the nearest step that there is. */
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

/** The player gives away neither the total before the mouth is weighed, nor the plan before the last beer is chosen. */
export function conceals(state: State, what: 'total' | 'plan'): boolean {
  const { tool, hasToolFailed } = state.view;
  const reachedAt = (what === 'total' ? stepCount(state) / 2 : stepCount(state)) - 1;
  return tool === 'player' && !hasToolFailed && stepIndex(state) < reachedAt;
}

export function createPlaying({ get, set }: Core): Playing {
  return {
    goToStep(wanted) {
      const step = Math.max(0, Math.min(stepCount(get()) - 1, wanted));
      set({ view: { ...get().view, step, isPlaying: false } });
    },
    togglePlay() {
      const state = get();
      const isAtEnd = stepIndex(state) === stepCount(state) - 1;
      set({ view: { ...state.view, step: isAtEnd ? 0 : state.view.step, isPlaying: !isPlaying(state) } });
    },
  };
}
