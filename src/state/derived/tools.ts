import { beerLabel } from '../../messages/messages';
import { NONE, pointCount, puzzleOf, sequence } from '../../network/network';
import { answerOf } from '../document/draft';
import { pointWithKey } from '../document/keys';
import { type State, upToDate } from '../state';
import type { Heuristic, View } from '../view/view';
import { type Derivation, WAITING, derivation } from './derivation';
import type { Result } from './result';
import type { Lens, Values } from './values';

// What the tools and `Why this beer?` show. Each is made from the result, and only while it is open.

function fromResult<More extends object>(
  state: State,
  isWanted: boolean,
  moreOf: (result: Result) => More | undefined,
): (More & { result: Result }) | typeof WAITING | undefined {
  if (!isWanted) return undefined;
  const result = upToDate(state, 'result');
  if (!result) return WAITING;
  const more = moreOf(result);
  return more && { ...more, result };
}

export const verdict: Derivation<Values['verdict']> = derivation({
  sourcesOf: (state) => {
    const output = answerOf(state.history.present);
    return fromResult(state, state.view.tool === 'check' && /\S/.test(output), () => ({ output }));
  },
  make: async ({ result, output }, { lanes, signal }) => {
    const judged = await lanes.side.run('check', { puzzle: puzzleOf(result.network), output }, signal);
    if (!judged.value) return { result, judged };
    const { marked, finding, ...bills } = judged.value;
    const lensOf = (shown: View['checkShows'], marks: Partial<Lens>): Lens => ({
      result,
      bill: bills[shown],
      plan: bills[shown].plan,
      caption: (m) => m.check[shown],
      ...marks,
    });
    const isClash = finding.kind === 'clash';
    const answer = lensOf('answer', { faulty: marked, faultySegments: isClash ? marked : undefined });
    return {
      result,
      judged,
      lenses: { answer, optimum: lensOf('optimum', isClash ? {} : { changed: marked }) },
    };
  },
});

export const step: Derivation<Values['step']> = derivation({
  sourcesOf: (state) =>
    fromResult(state, state.view.tool === 'player', ({ network }) => ({
      index: Math.min(state.view.step, 2 * pointCount(network) - 1),
    })),
  make: async ({ result, index }, { lanes, signal }) => {
    const job = { puzzle: puzzleOf(result.network), puzzleId: result.id, index };
    const { step: made, beers, undecided } = await lanes.side.run('step', job, signal);
    const lens: Lens = {
      result,
      plan: beers,
      faded: made.kind === 'choose' ? undecided : undefined,
      focus: made.point,
      caption: (m) => m.player.phases[made.kind],
    };
    return { result, step: made, lens };
  },
});

export const heuristics: Derivation<Values['heuristics']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'heuristics', () => ({})),
  make: async ({ result }, { lanes, signal }) => {
    const outcomes = await lanes.side.run('heuristics', puzzleOf(result.network), signal);
    const lensOf = (name: Heuristic): Lens => {
      const outcome = outcomes[name];
      const marks =
        'stuckAt' in outcome ? { faulty: [outcome.stuckAt], focus: outcome.stuckAt } : { bill: outcome };
      return { result, plan: outcome.plan, caption: (m) => m.heuristics[name], ...marks };
    };
    return { result, outcomes, lenses: { alternating: lensOf('alternating'), greedy: lensOf('greedy') } };
  },
});

export const rows: Derivation<Values['rows']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'table', () => state.view.sorting),
  make: async ({ result, ...sorting }, { lanes, signal }) => {
    const pointNames = sorting.by === 'name' ? result.network.pointNames : undefined;
    const job = {
      ...sorting,
      network: { ...puzzleOf(result.network), pointNames },
      plan: result.solution.plan,
    };
    return { result, points: await lanes.side.run('sortPoints', job, signal) };
  },
});

export const alternatives: Derivation<Values['alternatives']> = derivation({
  sourcesOf: (state) =>
    fromResult(state, state.view.isWhyOpen, ({ keys }) => {
      const point = pointWithKey(keys, state.view.selectedKey);
      return point === NONE ? undefined : { point };
    }),
  make: async ({ result, point }, { lanes, signal }) => {
    const job = { puzzle: puzzleOf(result.network), point };
    return { result, point, alternatives: await lanes.side.run('alternatives', job, signal) };
  },
});

export const preview: Derivation<Values['preview']> = derivation({
  sourcesOf: (state) => {
    const weighed = upToDate(state, 'alternatives');
    const beer = state.view.previewedBeer;
    if (!weighed || beer === NONE) return undefined;
    const { result, point } = weighed;
    const isAnotherBeer = beer < result.beerKeys.length && beer !== result.solution.plan[point];
    return isAnotherBeer ? { result, point, beer } : undefined;
  },
  make: async ({ result, point, beer }, { lanes, signal }) => {
    const { network, solution } = result;
    const bill = await lanes.side.run('ifPinned', { puzzle: puzzleOf(network), point, beer }, signal);
    if (!bill) return {};
    const changed = sequence(bill.plan.length).filter((other) => bill.plan[other] !== solution.plan[other]);
    const caption: Lens['caption'] = (m) => m.why.preview(beerLabel(m, network, beer), changed.length);
    return { lens: { result, bill, plan: bill.plan, changed, caption } };
  },
});
