import { type Network, NONE } from '../network/network';
import type { Step, WeighStep } from '../solver/steps';
import { type Messages, beerLabel, pointLabel } from './messages';

export function describeStep(m: Messages, network: Network, step: Step): string {
  const point = pointLabel(m, network, step.point);
  const best = beerLabel(m, network, step.best.beer);
  if (step.kind === 'weigh') {
    if (!step.second) return m.player.onlyBeer(point, best, step.best.cost);
    const second = beerLabel(m, network, step.second.beer);
    return (step.children === 0 ? m.player.source : m.player.junction)(
      point,
      best,
      step.best.cost,
      second,
      step.second.cost,
    );
  }
  if (step.below === NONE) return m.player.mouthTakes(point, best, step.best.cost);
  const below = pointLabel(m, network, step.below);
  if (step.beer === step.best.beer)
    return m.player.takesBest(point, best, below, beerLabel(m, network, step.belowBeer));
  return m.player.takesSecond(point, beerLabel(m, network, step.beer), below, best);
}

/** A sentence below a step's table: where its penalty comes from, or else why it has so few rows. */
export function remarkOn(
  m: Messages,
  network: Network,
  { switching, candidates, second }: WeighStep,
): string {
  if (!switching)
    return second && candidates[0].own > 0n && candidates.length < network.prices.whole.length
      ? m.player.fewTried
      : '';
  const { beer, penalty, count, tributary, bestCost } = switching;
  const name = beerLabel(m, network, beer);
  return count > 1
    ? m.player.manySwitch(name, count, penalty)
    : m.player.oneSwitches(name, pointLabel(m, network, tributary), bestCost, penalty);
}

const TERMS = ['own', 'upstream', 'penalty'] as const;
export type Term = (typeof TERMS)[number];

export interface StepTable {
  /** The columns after the beer's. */
  readonly columns: (Term | 'cost')[];
  readonly rows: { beer: number; rank: string; isTaken: boolean; cells: string[] }[];
}

/** For a step that weighs a point, the sums for each beer tried. For one that chooses, the two beers to choose from. */
export function tableOfStep(m: Messages, network: Network, step: Step): StepTable {
  const rowOf = (beer: number, cells: string[]): StepTable['rows'][number] => ({
    beer,
    cells,
    rank: beer === step.best.beer ? m.player.best : beer === step.second?.beer ? m.player.second : '',
    isTaken: beer === (step.kind === 'weigh' ? step.best.beer : step.beer),
  });
  if (step.kind === 'choose') {
    const choices = step.second ? [step.best, step.second] : [step.best];
    return { columns: ['cost'], rows: choices.map(({ beer, cost }) => rowOf(beer, [m.money(cost)])) };
  }
  const terms = termsOf(step);
  const rows = step.candidates.map((candidate) => {
    const product = `${m.amount(network.orders, step.point)} × ${m.amount(network.prices, candidate.beer)}`;
    const added = terms.slice(1).map((term) => `+\u00a0${m.money(candidate[term])}`);
    const own = added.length > 0 ? `${product} = ${m.money(candidate.own)}` : product;
    return rowOf(candidate.beer, [own, ...added, m.money(candidate.cost)]);
  });
  return { columns: [...terms, 'cost'], rows };
}

/** The terms of the recurrence that this step needs. One that is zero for every beer is left out. */
export function termsOf({ candidates }: WeighStep): Term[] {
  return TERMS.filter((term) => term === 'own' || candidates.some((candidate) => candidate[term] > 0n));
}
