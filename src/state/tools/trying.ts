import type { Plan } from '../../network/network';
import { billFor } from '../../solver/bill';
import { clashesOf, faultCount } from '../../solver/faults';
import { type Derivation, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { lastGood } from '../document/draft';
import { handAnswerOf, readHandPlan, servedIn } from '../document/handPlan';
import { offeredBeers } from '../shown/legend';
import { type Proposal, fadedExcept } from '../shown/proposal';
import { upToDate } from '../state';
import { type Hint, isSolutionHidden } from '../view/view';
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
    const isValid = left === 0 && clashCount === 0;
    const isHinted = hint?.network === network && isStillTrue(hint, plan, isValid);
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
      ...(isHinted && {
        faded: fadedExcept(hint.points, plan),
        marked: { points: hint.points },
        framed: hint.points,
      }),
      ...(clashCount > 0 && { marked: markingClashes(clashes.points) }),
    };
    return { network, beerKeys, offered, standing, finishedAnswer: left === 0 ? answer : '', proposal };
  },
});

/** A hint stays until the user changes a point outside it, or finishes another valid plan. */
function isStillTrue({ plan: hinted, points }: Hint, plan: Plan, isValid: boolean): boolean {
  const isInHint = new Set(points);
  return plan.every((beer, point) => beer === hinted[point] || (isInHint.has(point) && !isValid));
}

/** The clashes come as pairs of points, of which the second is upstream. */
function markingClashes(pairs: Int32Array): Proposal['marked'] {
  return {
    points: Int32Array.from(new Set(pairs)),
    segments: pairs.filter((_, at) => at % 2),
    isFault: true,
  };
}
