import { NONE } from '../../network/network';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { lastGood } from '../document/draft';
import { pointWithKey } from '../document/keys';
import { type State, current, latest, upToDate } from '../state';
import { toolProposalOf } from '../tools/tools';
import { isSolutionHidden } from '../view/view';
import { type Shown, show } from './shown';

/** While a tool is still working out its plan, the last plan stays, so the river does not flash the optimum. */
export const shown: Derivation<Values['shown']> = derivation({
  outlastsDocument: true,
  sourcesOf: (state) => {
    const result = upToDate(state, 'result');
    if (!result) return lastGood(state.history) && WAITING;
    const { tool, clearedMarks } = state.view;
    const ofTool = toolProposalOf(state);
    if (ofTool === WAITING) return WAITING;
    if (tool && ofTool) return { result, clearedMarks, owner: tool, proposal: ofTool };
    const proposal = current(state, 'preview')?.proposal;
    return { result, clearedMarks, owner: proposal ? 'whatIf' : 'solver', proposal } as const;
  },
  combine: show,
});

/** The shown plan with a layout of the same network. Until both are ready, the river keeps the last such pair. */
export const drawn: Derivation<Values['drawn']> = derivation({
  outlastsDocument: true,
  sourcesOf: (state) => {
    const [plan, last] = [latest(state, 'shown'), latest(state, 'drawn')];
    if (!plan) return undefined;
    const layout = plan.id === upToDate(state, 'result')?.id && upToDate(state, 'layout');
    if (layout) return { shown: plan, layout };
    return plan.id === last?.shown.id ? { shown: plan, layout: last.layout } : WAITING;
  },
  combine: (parts) => parts,
});

/** An exercise may open while the workers are busy. The plan from before it must then not stay on show. */
function spoilsExercise({ view }: State, plan: Shown | undefined): boolean {
  return isSolutionHidden(view) && plan?.withholds !== 'planAndTotal';
}

/** The plan for the panels. It may be out of date, which `isShownCurrent` tells. */
export function shownIn(state: State): Shown | undefined {
  const plan = latest(state, 'shown');
  return spoilsExercise(state, plan) ? undefined : plan;
}

export function isTotalWithheld(state: State): boolean {
  return isSolutionHidden(state.view) || shownIn(state)?.withholds === 'planAndTotal';
}

export function isShownCurrent(state: State): boolean {
  return current(state, 'shown') !== undefined;
}

/** The plan for the river, with its layout. */
export function drawnIn(state: State): Values['drawn'] | undefined {
  const picture = latest(state, 'drawn');
  return spoilsExercise(state, picture?.shown) ? undefined : picture;
}

export function isDrawnCurrent(state: State): boolean {
  return isShownCurrent(state) && current(state, 'layout') !== undefined;
}

/**
 * The selected point's number in a shown plan. That plan may be out of date, so the number may differ from the
 * text's.
 */
export function selectedIn({ history, view }: State, plan: Shown | undefined): number {
  return plan?.documentId === history.present.id ? pointWithKey(plan.keys, view.selectedKey) : NONE;
}
