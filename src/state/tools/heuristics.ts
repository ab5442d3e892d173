import { HEURISTICS } from '../../formats/link/view';
import { pointLabel } from '../../messages/messages';
import { type Network, puzzleOf } from '../../network/network';
import type { Compared, Stuck } from '../../solver/heuristics';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { upToDate } from '../state';
import type { Heuristic } from '../view/view';
import { type ToolRecord, fromResult, isPending } from './tool';

// `Compare with shortcuts`: the plans of two tempting heuristics, marked where they differ from the optimum.

export const heuristicsTool: ToolRecord = {
  proposalOf(state) {
    const { heuristic } = state.view;
    if (!heuristic) return undefined;
    return isPending(state, 'heuristics') ? WAITING : upToDate(state, 'heuristics')?.proposals[heuristic];
  },
  stepBy: ({ view }, by) => ({
    heuristic: HEURISTICS.at((HEURISTICS.indexOf(view.heuristic) + by) % HEURISTICS.length),
    clearedMarks: undefined,
  }),
};

export const heuristics: Derivation<Values['heuristics']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'heuristics', {}),
  make: async ({ result: { network } }, { queues, signal }) => {
    const outcomes = await queues.side.run('heuristics', puzzleOf(network), signal);
    const proposals = {
      alternating: proposalFor(network, 'alternating', outcomes.alternating),
      greedy: proposalFor(network, 'greedy', outcomes.greedy),
    };
    return { network, outcomes, proposals };
  },
});

function proposalFor(network: Network, heuristic: Heuristic, outcome: Compared | Stuck): Proposal {
  const named: Proposal = { plan: outcome.plan, name: (m) => m.heuristics[heuristic] };
  if ('stuckAt' in outcome) {
    return {
      ...named,
      remark: (m) => m.heuristics.stuckAt(pointLabel(m, network, outcome.stuckAt)),
      marked: { points: [outcome.stuckAt], isFault: true },
      framed: Int32Array.of(outcome.stuckAt),
    };
  }
  const { nearestOptimum, differing } = outcome;
  return {
    ...named,
    bill: outcome,
    nearestOptimum,
    companion: nearestOptimum,
    remark: (m) => m.heuristics.differs(differing.length),
    marked: { points: differing },
  };
}
