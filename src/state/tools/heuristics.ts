import { type Messages, beerLabel, pointLabel } from '../../messages/messages';
import { type Network, NONE, partOfPlan, puzzleOf } from '../../network/network';
import { billFor } from '../../solver/bill';
import type { Stuck } from '../../solver/heuristics';
import type { GreedyRun } from '../../solver/regret';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { upToDate } from '../state';
import { goingToStep, isSteppingGreedy, stepIndex } from '../view/playing';
import { type ToolRecord, fromResult, isPending } from './tool';

// `Compare with shortcuts`: the plans of two tempting heuristics. A finished one is shown with its faults, as an
// answer is in the checker (`faults.ts`). The greedy one can also be followed choice by choice.

const COMPARED = [undefined, 'alternating', 'greedy'] as const;

export const heuristicsTool: ToolRecord = {
  proposalOf(state) {
    const { heuristic } = state.view;
    if (!heuristic) return undefined;
    if (heuristic === 'greedySteps')
      return isPending(state, 'greedyRun') ? WAITING : upToDate(state, 'greedyStep');
    if (isPending(state, 'heuristics')) return WAITING;
    return upToDate(state, 'fault')?.proposal ?? upToDate(state, 'heuristics')?.stuck;
  },
  stepBy(state, by) {
    const { heuristic } = state.view;
    if (heuristic === 'greedySteps') return goingToStep(state, stepIndex(state) + by);
    const next = COMPARED.at((COMPARED.indexOf(heuristic) + by) % COMPARED.length);
    return { heuristic: next, fault: 0, clearedMarks: undefined };
  },
};

export const heuristics: Derivation<Values['heuristics']> = derivation({
  sourcesOf: (state) => fromResult(state, state.view.tool === 'heuristics', {}),
  make: async ({ result: { network } }, { queues, signal }) => {
    const outcomes = await queues.side.run('heuristics', puzzleOf(network), signal);
    const { greedy } = outcomes;
    return { network, outcomes, stuck: 'stuckAt' in greedy ? showingStuck(network, greedy) : undefined };
  },
});

function showingStuck(network: Network, { plan, stuckAt }: Stuck): Proposal {
  return {
    plan,
    name: (m) => m.heuristics.greedy,
    remark: (m) => m.heuristics.stuckAt(pointLabel(m, network, stuckAt)),
    marked: { points: [stuckAt], isFault: true },
    framed: Int32Array.of(stuckAt),
  };
}

export const greedyRun: Derivation<Values['greedyRun']> = derivation({
  sourcesOf: (state) => fromResult(state, isSteppingGreedy(state.view), {}),
  make: ({ result }, { queues, signal }) => queues.side.run('runGreedy', puzzleOf(result.network), signal),
});

export const greedyStep: Derivation<Values['greedyStep']> = derivation({
  sourcesOf: (state) => {
    const [result, run] = [upToDate(state, 'result'), upToDate(state, 'greedyRun')];
    if (!result || !run) return state.derived.greedyRun && WAITING;
    return { network: result.network, run, index: stepIndex(state) };
  },
  combine: ({ network, run, index }): Proposal => {
    const point = run.served[index] ?? NONE;
    const served = run.served.subarray(0, index + 1);
    const isRegretted = run.regret !== undefined && index === run.served.length - 1;
    return {
      plan: partOfPlan(run.plan, served),
      runningTotal: billFor(network, run.plan, served).total,
      remark: (m) => m.trying.progress(run.plan.length - served.length, 0),
      name: (m) => m.heuristics.greedy,
      companion: run.plan,
      explain: (m) => ({ sentence: describeChoice(m, network, run, index) }),
      ...(point !== NONE && { cursor: point, framed: Int32Array.of(point) }),
      ...(isRegretted && { marked: { points: [point], isFault: true } }),
    };
  },
});

function describeChoice(
  m: Messages,
  network: Network,
  { plan, served, regret }: GreedyRun,
  index: number,
): string {
  const words = m.heuristics.steps;
  if (index < 0) return words.start;
  const point = served[index];
  const litres = m.litres(m.amount(network.orders, point));
  const choice = words.choice(pointLabel(m, network, point), litres, beerLabel(m, network, plan[point]));
  if (index < served.length - 1) return `${choice} ${words.harmless}`;
  if (!regret) return `${choice} ${words.noRegret}`;
  const { leastLeft, least, betterBeer } = regret;
  const loss = leastLeft === undefined ? words.noPlanLeft : words.dearerFromHere(leastLeft);
  return `${choice} ${loss} ${words.better(beerLabel(m, network, betterBeer), least)}`;
}
