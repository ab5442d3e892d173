import { beerLabel, isolated } from '../../messages/messages';
import { NONE, pointCount, puzzleOf, sequence } from '../../network/network';
import type { Cost } from '../../solver/arithmetic';
import { faultAt, faultCount } from '../../solver/faults';
import { answerOf } from '../document/draft';
import { pointWithKey } from '../document/keys';
import { type State, latest, upToDate } from '../state';
import type { Heuristic } from '../view/view';
import { type Derivation, WAITING, derivation } from './derivation';
import type { Result } from './result';
import type { Lens, Values } from './values';

// What the tools and `Why this beer?` show. Each is made from the result, and only while it is open.

const FRAMED_TRIBUTARIES = 6;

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
    return {
      result,
      ...(await lanes.side.run('check', { puzzle: puzzleOf(result.network), output }, signal)),
    };
  },
});

/** The checked answer on the river, with the one fault that is looked at. */
export const fault: Derivation<Values['fault']> = derivation({
  sourcesOf: (state) => {
    const checked = upToDate(state, 'verdict');
    if (!checked) return state.derived.verdict && WAITING;
    const { result, verdict: judged } = checked;
    return (
      judged && {
        result,
        judged,
        shown: state.view.checkShows,
        index: Math.min(state.view.fault, faultCount(judged.faults) - 1),
      }
    );
  },
  combine: ({ result, judged, shown, index }) => {
    const { network } = result;
    const bill = judged[shown];
    const lens: Lens = {
      result,
      bill,
      plan: bill.plan,
      otherPlan: judged[shown === 'answer' ? 'optimum' : 'answer'].plan,
      caption: (m) => m.check[shown],
    };
    if (index < 0) return { lens, index };

    const looked = faultAt(
      network,
      judged.faults,
      { given: judged.answer.plan, best: judged.optimum.plan },
      index,
    );
    const { kind, points, given, best } = looked;
    const faded = new Uint8Array(given.length).fill(1);
    for (const point of points) faded[point] = 0;
    const notesOf: Lens['notesOf'] = (m, point) => {
      if (faded[point]) return undefined;
      const yours = m.faults.yours(beerLabel(m, network, given[point]));
      return kind === 'clash'
        ? [yours]
        : [
            m.litres(m.amount(network.orders, point)),
            yours,
            m.faults.best(beerLabel(m, network, best[point])),
          ];
    };
    const marks =
      shown === 'answer'
        ? { faulty: points, faultySegments: kind === 'clash' ? [points[1]] : undefined }
        : { changed: points };
    return { index, fault: looked, lens: { ...lens, ...marks, faded, framed: points, notesOf } };
  },
});

/** The drawn river with no beers. */
export const blank: Derivation<Values['blank']> = derivation({
  outlastsDocument: true,
  sourcesOf: (state) => {
    const result = latest(state, 'picture')?.result;
    return state.view.tool === 'player' && result ? { result } : undefined;
  },
  combine: ({ result }): Lens => ({
    result,
    plan: new Int32Array(result.keys.length).fill(NONE),
    caption: (m) => m.player.phases.weigh,
  }),
});

export const costs: Derivation<Values['costs']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'player', () => ({})),
  make: ({ result }, { lanes, signal }) =>
    lanes.side.run('branchCosts', { puzzle: puzzleOf(result.network), puzzleId: result.id }, signal),
});

export const step: Derivation<Values['step']> = derivation({
  sourcesOf: (state) => {
    const [result, known] = [upToDate(state, 'result'), upToDate(state, 'costs')];
    if (!result || !known) return state.derived.costs && WAITING;
    return { result, known, index: Math.min(state.view.step, 2 * pointCount(result.network) - 1) };
  },
  make: async ({ result, known, index }, { lanes, signal }) => {
    const { network } = result;
    const job = { puzzle: puzzleOf(network), puzzleId: result.id, index };
    const { step: made, beers, undecided } = await lanes.side.run('step', job, signal);
    const others =
      made.kind === 'weigh' ? made.tributaries : Int32Array.of(made.below).filter((below) => below !== NONE);
    const notesOf: Lens['notesOf'] = (m, point) => {
      if (beers[point] === NONE) return undefined;
      const note = (cost: Cost, beer: number): string =>
        m.player.costWith(BigInt(cost) * known.unit, isolated(beerLabel(m, network, beer)));
      const second = known.second[point] === NONE ? [] : [note(known.secondCost[point], known.second[point])];
      return [note(known.bestCost[point], known.best[point]), ...second];
    };
    const lens: Lens = {
      result,
      plan: beers,
      otherPlan: known.best,
      faded: made.kind === 'choose' ? undecided : undefined,
      focus: made.point,
      feeding: made.kind === 'weigh' ? others : others.map(() => made.point),
      framed: Int32Array.of(made.point, ...others.subarray(0, FRAMED_TRIBUTARIES)),
      notesOf,
      caption: (m) => m.player.phases[made.kind],
    };
    // The last step shows the whole plan.
    const closing: Lens = {
      result,
      plan: beers,
      otherPlan: known.best,
      focus: made.point,
      caption: (m) => m.player.phases.done,
    };
    return { result, index, step: made, lens: index === 2 * pointCount(network) - 1 ? closing : lens };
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
