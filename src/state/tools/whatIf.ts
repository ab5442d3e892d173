import { beerLabel } from '../../messages/messages';
import { NONE, puzzleOf, sequence } from '../../network/network';
import { type Derivation, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { selectedPoint, upToDate } from '../state';
import { fromResult } from './tool';
import { toolProposalOf } from './tools';

// `Why this beer?`: the least total with each other beer at the selected point, and the plan behind one of them.
// It explains the solver's plan, so it is not offered while a tool proposes a plan.

export const alternatives: Derivation<Values['alternatives']> = derivation({
  sourcesOf: (state) => {
    const point = selectedPoint(state);
    return fromResult(state, state.view.isWhyOpen && point !== NONE && !toolProposalOf(state), { point });
  },
  make: async ({ result: { network, solution }, point }, { queues, signal }) => ({
    network,
    point,
    chosen: { beer: solution.plan[point], total: solution.total },
    alternatives: await queues.side.run('alternatives', { puzzle: puzzleOf(network), point }, signal),
  }),
});

export const preview: Derivation<Values['preview']> = derivation({
  sourcesOf: (state) => {
    const [result, listed] = [upToDate(state, 'result'), upToDate(state, 'alternatives')];
    const beer = state.view.previewedBeer;
    if (!result || !listed || beer === NONE) return undefined;
    const isAnotherBeer = beer < result.beerKeys.length && beer !== listed.chosen.beer;
    return isAnotherBeer ? { result, point: listed.point, beer } : undefined;
  },
  make: async ({ result: { network, solution }, point, beer }, { queues, signal }) => {
    const bill = await queues.side.run('ifPinned', { puzzle: puzzleOf(network), point, beer }, signal);
    if (!bill) return {};
    const changed = sequence(bill.plan.length).filter((other) => bill.plan[other] !== solution.plan[other]);
    const proposal: Proposal = {
      plan: bill.plan,
      bill,
      name: (m) => m.why.preview(beerLabel(m, network, beer)),
      remark: (m) => m.why.wouldChange(changed.length),
      marked: { points: changed },
    };
    return { proposal };
  },
});
