import type { Money } from '../network/amounts';
import { type Plan, NONE } from '../network/network';
import { type Tables, EXTRA_BEERS, weighPoint } from './tables';

// The player shows the solver one point at a time. Recording every step would take far more memory than solving, so a
// step is worked out on demand from the finished tables.

/** One beer at one point. The branch's `cost` is the sum of the other three, which `tables.ts` explains. */
export interface Candidate {
  readonly beer: number;
  readonly own: Money;
  readonly upstream: Money;
  readonly penalty: Money;
  readonly cost: Money;
}

/** A beer for a point, with the least that the point's branch then costs. */
export interface Choice {
  readonly beer: number;
  readonly cost: Money;
}

interface StepAt {
  readonly point: number;
  readonly best: Choice;
  /** Missing when pins leave the point one beer. */
  readonly second?: Choice;
}

export interface WeighStep extends StepAt {
  readonly kind: 'weigh';
  readonly children: number;
  /** The first few hundred of the point's tributaries. `children` counts them all. */
  readonly tributaries: Int32Array;
  /** The best two beers, and the cheapest two of the rest. `unlisted` counts the others that were weighed. */
  readonly candidates: Candidate[];
  readonly unlisted: number;
  /** Explains one candidate's penalty: that of the best beer if it has a penalty, or else the first that does. */
  readonly switching?: Switching;
}

/** The tributaries that must give up `beer` if the point takes it. */
interface Switching {
  readonly beer: number;
  readonly penalty: Money;
  readonly count: number;
  /** The first of these tributaries, and what its branch costs with its best beer. */
  readonly tributary: number;
  readonly bestCost: Money;
}

interface ChooseStep extends StepAt {
  readonly kind: 'choose';
  readonly beer: number;
  /** The point downstream and its beer; NONE at a mouth. */
  readonly below: number;
  readonly belowBeer: number;
}

export type Step = WeighStep | ChooseStep;

const LISTED_BEATEN = 2;
const LISTED_TRIBUTARIES = 400;

/** For N points, steps 0 to N − 1 weigh each point, going downstream. Steps N to 2N − 1 choose, going upstream. */
export function stepAt(tables: Tables, plan: Plan, index: number): Step {
  const { traversal, childStart } = tables.topology;
  const { toMoney } = tables.arithmetic;
  const position = index < traversal.length ? traversal.length - 1 - index : index - traversal.length;
  const point = traversal[position];
  const best = { beer: tables.best[position], cost: toMoney(tables.bestCost[position]) };
  const runnerUp = { beer: tables.second[position], cost: toMoney(tables.secondCost[position]) };
  const common = { point, best, second: runnerUp.beer === NONE ? undefined : runnerUp };
  if (index >= traversal.length) {
    const below = tables.puzzle.downstream[point];
    return { ...common, kind: 'choose', beer: plan[point], below, belowBeer: plan[below] ?? NONE };
  }

  const candidates: Candidate[] = [];
  let [beaten, unlisted] = [0, 0];
  weighPoint(tables, position, EXTRA_BEERS, (beer, ...costs) => {
    const isBeaten = beer !== best.beer && beer !== runnerUp.beer;
    if (isBeaten && beaten++ >= LISTED_BEATEN) return void unlisted++;
    const [own, upstream, penalty] = costs.map(toMoney);
    candidates.push({ beer, own, upstream, penalty, cost: own + upstream + penalty });
  });
  const children = traversal.subarray(childStart[position], childStart[position + 1]);
  const tributaries = children.slice(0, LISTED_TRIBUTARIES);
  const switching = switchingAt(tables, position, candidates);
  return {
    ...common,
    kind: 'weigh',
    children: children.length,
    tributaries,
    candidates,
    unlisted,
    switching,
  };
}

function switchingAt(tables: Tables, position: number, candidates: Candidate[]): Switching | undefined {
  const { traversal, childStart } = tables.topology;
  const penalised = candidates.filter(({ penalty }) => penalty > 0n);
  if (penalised.length === 0) return undefined;
  const { beer, penalty } = penalised.find((each) => each.beer === tables.best[position]) ?? penalised[0];
  const bestOfChildren = tables.best.subarray(childStart[position], childStart[position + 1]);
  const first = childStart[position] + bestOfChildren.indexOf(beer);
  const count = bestOfChildren.reduce((sum, best) => sum + Number(best === beer), 0);
  const bestCost = tables.arithmetic.toMoney(tables.bestCost[first]);
  return { beer, penalty, count, tributary: traversal[first], bestCost };
}

/** What is known after a step: each weighed point's best beer, and 1 for each point still undecided. */
export function progressAt(
  tables: Tables,
  plan: Plan,
  index: number,
): { beers: Plan; undecided: Uint8Array } {
  const { traversal } = tables.topology;
  const count = traversal.length;
  const beers = new Int32Array(count).fill(NONE);
  const undecided = new Uint8Array(count).fill(1);
  for (let position = Math.max(0, count - 1 - index); position < count; position++) {
    const point = traversal[position];
    const isChosen = position <= index - count;
    beers[point] = isChosen ? plan[point] : tables.best[position];
    undecided[point] = Number(!isChosen);
  }
  return { beers, undecided };
}

/** For each point, its two best beers and what its branch costs with each, in multiples of `unit`. */
export interface BranchCosts extends Pick<Tables, 'best' | 'second' | 'bestCost' | 'secondCost'> {
  readonly unit: Money;
}

export function branchCosts(tables: Tables): BranchCosts {
  const { traversal } = tables.topology;
  const { allocate, toMoney } = tables.arithmetic;
  const [best, second] = [0, 1].map(() => new Int32Array(traversal.length));
  const [bestCost, secondCost] = [0, 1].map(() => allocate(traversal.length));
  traversal.forEach((point, position) => {
    best[point] = tables.best[position];
    second[point] = tables.second[position];
    bestCost[point] = tables.bestCost[position];
    secondCost[point] = tables.secondCost[position];
  });
  return { best, second, bestCost, secondCost, unit: toMoney(1) };
}

/** For each point, its branch's best choice and its second-best. Only pins can leave it without a second. */
export function branchChoices(tables: Tables): Choice[][] {
  const { best, second, bestCost, secondCost } = branchCosts(tables);
  const { toMoney } = tables.arithmetic;
  return Array.from(best, (_, point) =>
    [
      { beer: best[point], cost: toMoney(bestCost[point]) },
      { beer: second[point], cost: toMoney(secondCost[point]) },
    ].filter(({ beer }) => beer !== NONE),
  );
}
