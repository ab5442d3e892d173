import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { beerLabel, isolated } from '../../messages/messages';
import { describeStep, tableOfStep } from '../../messages/steps';
import { type Network, type Plan, NONE, puzzleOf } from '../../network/network';
import type { Cost } from '../../solver/arithmetic';
import type { BranchCosts, Step } from '../../solver/steps';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { latest, upToDate } from '../state';
import { goingToStep, stepIndex } from '../view/playing';
import { type ToolRecord, fromResult, isPending } from './tool';

// `Watch it solve`: each step of the dynamic programme as an unfinished plan. The first half of the steps "weigh" the
// points, that is, compute their branches' costs; the second half choose their beers. The total is withheld until the
// mouth has been weighed, and the optimal plan until the last beer has been chosen.

const FRAMED_TRIBUTARIES = 6;

export const playerTool: ToolRecord = {
  proposalOf(state) {
    // Between two steps the previous one stays on show, so that the river does not flash blank.
    const last = latest(state, 'shown');
    const isBetweenSteps = last?.owner === 'player' && last.id === upToDate(state, 'result')?.id;
    if (isBetweenSteps && isPending(state, 'step')) return WAITING;
    return upToDate(state, 'step')?.proposal ?? upToDate(state, 'blank');
  },
  stepBy: (state, by) => goingToStep(state, stepIndex(state) + by),
};

/** The river with no beers, which states the problem. It also stands in until a first step has been worked out. */
export const blank: Derivation<Values['blank']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'player', {}),
  combine: ({ result }): Proposal => ({
    plan: new Int32Array(result.keys.length).fill(NONE),
    withholds: 'planAndTotal',
    explain: (m) => ({ sentence: m.problem }),
  }),
});

export const costs: Derivation<Values['costs']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'player', {}),
  make: ({ result }, { queues, signal }) =>
    queues.side.run('branchCosts', { puzzle: puzzleOf(result.network), puzzleId: result.id }, signal),
});

export const step: Derivation<Values['step']> = derivation({
  sourcesOf: (state) => {
    if (stepIndex(state) === BEFORE_FIRST_STEP) return undefined;
    const [result, known] = [upToDate(state, 'result'), upToDate(state, 'costs')];
    if (!result || !known) return state.derived.costs && WAITING;
    return { result, known, index: stepIndex(state) };
  },
  make: async ({ result: { id, network, solution }, known, index }, { queues, signal }) => {
    const job = { puzzle: puzzleOf(network), puzzleId: id, index };
    const { step: made, beers, undecided } = await queues.side.run('step', job, signal);
    const points = beers.length;
    const isLast = index === 2 * points - 1;
    const everyStep: Proposal = {
      plan: beers,
      companion: known.best,
      cursor: made.point,
      remark: (m) => m.player.phases[isLast ? 'done' : made.kind],
      explain: (m) => ({
        position: m.player.position(index + 1, 2 * points),
        sentence: describeStep(m, network, made),
        table: tableOfStep(m, network, made),
      }),
    };
    const proposal: Proposal = isLast
      ? { ...everyStep, bill: solution }
      : {
          ...everyStep,
          ...neighboursIn(made),
          withholds: index < points - 1 ? 'planAndTotal' : 'plan',
          faded: made.kind === 'choose' ? undecided : undefined,
          notesOf: costNotes(network, known, beers),
        };
    return { network, step: made, proposal };
  },
});

/** Computing a point's costs uses its tributaries, and choosing its beer uses the point downstream. */
function neighboursIn(made: Step): Pick<Proposal, 'feeding' | 'framed'> {
  const { point } = made;
  if (made.kind === 'weigh') {
    const framed = Int32Array.of(point, ...made.tributaries.subarray(0, FRAMED_TRIBUTARIES));
    return { feeding: made.tributaries, framed };
  }
  if (made.below === NONE) return { feeding: [], framed: Int32Array.of(point) };
  return { feeding: [point], framed: Int32Array.of(point, made.below) };
}

/** Each point that has been weighed is labelled with its branch's best and second-best cost. */
function costNotes(network: Network, known: BranchCosts, beers: Plan): Proposal['notesOf'] {
  return (m, point) => {
    if (beers[point] === NONE) return undefined;
    const note = (cost: Cost, beer: number): string =>
      m.player.costWith(BigInt(cost) * known.unit, isolated(beerLabel(m, network, beer)));
    const second = known.second[point] === NONE ? [] : [note(known.secondCost[point], known.second[point])];
    return [note(known.bestCost[point], known.best[point]), ...second];
  };
}
