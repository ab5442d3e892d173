import { type Plan, NONE } from '../../network/network';
import { billFor } from '../../solver/bill';
import { clashesOf, faultCount } from '../../solver/faults';
import type { WorkspaceContext } from '../context';
import { type Derivation, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { hasCurrentNetwork, lastGood, revised } from '../document/draft';
import { handAnswerOf, handPlanOf, readHandPlan, servedIn, withHandPlan } from '../document/handPlan';
import { pointWithKey } from '../document/keys';
import { afterStep } from '../document/steps';
import { offeredBeers } from '../shown/legend';
import type { Proposal } from '../shown/proposal';
import { current, upToDate } from '../state';
import type { ViewActions } from '../view/actions';
import { isSolutionHidden } from '../view/view';
import { checkTool } from './check';
import { type ToolRecord, fromResult } from './tool';

// `Try it yourself`: the user's own plan, with the optimum withheld. Once the plan is finished, the checker's verdict is
// worked out too. It gives the hint, and the comparison that `Show the solution` shows.

export const tryTool: ToolRecord = {
  proposalOf: (state) =>
    isSolutionHidden(state.view) ? upToDate(state, 'handPlan')?.proposal : checkTool.proposalOf?.(state),
};

export const handPlan: Derivation<Values['handPlan']> = derivation({
  sourcesOf: (state) => {
    const answer = handAnswerOf(lastGood(state.history) ?? state.history.present);
    return fromResult(state, state.view.tool === 'try', { answer, hint: state.view.hint });
  },
  combine: ({ result: { network, keys, beerKeys, solution }, answer, hint }) => {
    const plan = readHandPlan(answer, keys.length, beerKeys.length);
    const served = servedIn(plan);
    const bill = billFor(network, plan, served);
    const clashes = clashesOf(network, plan);
    const [left, clashCount] = [plan.length - served.length, faultCount(clashes)];
    const least = solution.total - (solution.pinCost ?? 0n);
    const standing =
      clashCount > 0 ? 'clashing' : left > 0 ? 'unfinished' : bill.total > least ? 'dearer' : 'optimal';
    // A hint stays while the user works on it, which is until the plan is valid again at another total.
    const isHintUsedUp = left === 0 && clashCount === 0 && bill.total !== hint?.total;
    const offered = offeredBeers(network);
    const proposal: Proposal = {
      plan,
      bill: left === 0 ? bill : undefined,
      runningTotal: bill.total,
      name: (m) => m.trying.yourTotal,
      remark: (m) => m.trying.progress(left, clashCount),
      explain: (m) => ({ sentence: m.problem }),
      withholds: 'planAndTotal',
      companion: offered,
      ...(hint?.keys === keys && !isHintUsedUp && markingHint(plan, hint.points)),
      ...(clashCount > 0 && { marked: markingClashes(clashes.points) }),
    };
    return { network, beerKeys, offered, standing, finishedAnswer: left === 0 ? answer : '', proposal };
  },
});

function markingHint(plan: Plan, points: Int32Array): Partial<Proposal> {
  const faded = new Uint8Array(plan.length).fill(1);
  for (const point of points) faded[point] = 0;
  return { faded, marked: { points }, framed: points };
}

/** The clashes come as pairs of points, of which the second is upstream. */
function markingClashes(pairs: Int32Array): Proposal['marked'] {
  return {
    points: Int32Array.from(new Set(pairs)),
    segments: pairs.filter((_, at) => at % 2),
    isFault: true,
  };
}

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
    if (handAnswerOf(changed) !== handAnswerOf(draft)) set(afterStep(get(), revised(changed, {})));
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
      const hint = { keys: result.keys, points: points.slice(0, starts[1]), total: judged.answer.total };
      set({ view: { ...get().view, hint } });
    },
    showSolution() {
      const { heldBack } = get().view;
      updateView({ checkShows: 'optimum' });
      if (heldBack) updateView(heldBack);
    },
  };
}
