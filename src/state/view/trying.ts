import { type Plan, NONE } from '../../network/network';
import type { WorkspaceContext } from '../context';
import { hasCurrentNetwork, revised } from '../document/draft';
import { handAnswerOf, handPlanOf, withHandPlan } from '../document/handPlan';
import { pointWithKey } from '../document/keys';
import { afterStep } from '../document/steps';
import { current, latest } from '../state';
import type { ViewActions } from './actions';

/** The actions of `Try it yourself`. */
export interface Trying {
  /** NONE for the beer takes the point's beer away. */
  giveBeer(pointKey: number, beerKey: number): void;
  /** Gives the beer to the selected point. With no point selected, it picks the beer that a tap gives. */
  chooseBeer(beerKey: number): void;
  clearHandPlan(): void;
  showHint(): void;
  showSolution(): void;
}

export function createTrying({ get, set }: WorkspaceContext, { updateView }: ViewActions): Trying {
  function changePlan(change: (plan: Plan) => Plan): void {
    const draft = get().history.present;
    if (!hasCurrentNetwork(draft)) return;
    const changed = withHandPlan(draft, change(handPlanOf(draft)));
    if (handAnswerOf(changed) === handAnswerOf(draft)) return;
    set(afterStep(get(), revised(changed, {})));
    if (draft.givenAnswer && !draft.isAnswerByHand)
      set({ toast: { message: (m) => m.trying.replacedAnswer } });
  }

  function giveBeer(pointKey: number, beerKey: number): void {
    const { keys, beerKeys } = get().history.present;
    const point = pointWithKey(keys, pointKey);
    if (point !== NONE) changePlan((plan) => plan.with(point, pointWithKey(beerKeys, beerKey)));
  }

  return {
    giveBeer,
    chooseBeer(beerKey) {
      const { selectedKey, pickedBeerKey } = get().view;
      if (selectedKey !== NONE) giveBeer(selectedKey, beerKey);
      else updateView({ pickedBeerKey: beerKey === pickedBeerKey ? undefined : beerKey });
    },
    clearHandPlan() {
      set({ view: { ...get().view, hint: undefined } });
      changePlan((plan) => plan.fill(NONE));
    },
    showHint() {
      const [result, judged] = [current(get(), 'result'), current(get(), 'verdict')?.verdict];
      if (!result || judged?.finding.kind !== 'dearer') return;
      const { points, starts } = judged.faults;
      const hint = { network: result.network, plan: judged.answer.plan, points: points.slice(0, starts[1]) };
      set({ view: { ...get().view, hint } });
    },
    showSolution() {
      const { heldBack } = get().view;
      // What the last edit changed would read as a difference from the user's own plan.
      updateView({ checkShows: 'optimum', clearedMarks: latest(get(), 'result')?.change?.points });
      if (heldBack) updateView(heldBack);
    },
  };
}
