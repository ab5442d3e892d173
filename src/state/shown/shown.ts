import type { Money } from '../../network/amounts';
import type { Plan } from '../../network/network';
import type { Result } from '../derived/result';
import type { Tool } from '../view/view';
import { type Legend, colouredBeers, legendOf } from './legend';
import type { Proposal } from './proposal';

// Many things propose a plan: the solver, a step of the player, a shortcut, a what-if, a pasted answer. If each
// part of the page chose among them, two parts could give one point two beers. So one of them is chosen here,
// and the page reads only that. It gets the optimum only through `Shown.optimum`, and must label it as such.

export type Owner = 'solver' | 'whatIf' | Tool;

/** As much of the solver's answer as may be revealed. */
export interface Optimum {
  readonly total?: Money;
  readonly plan?: Plan;
  /** Whether it keeps the user's pins, so that it may be dearer than the least total without them. */
  readonly keepsPins: boolean;
  readonly pinCost?: Money;
  /** Pinned points that cannot all keep their beers. */
  readonly conflict?: number[];
}

/** The one plan that is on show, with the network that it is for. */
export interface Shown extends Proposal, Pick<Result, 'id' | 'documentId' | 'network' | 'keys' | 'beerKeys'> {
  readonly owner: Owner;
  readonly optimum: Optimum;
  /** What the last edit did to the solver's plan. Undefined once the user has cleared the marks. */
  readonly change?: Result['change'];
  readonly legend: Legend;
  readonly colouredBeers: Int32Array;
}

interface ShownSources {
  readonly result: Result;
  readonly owner: Owner;
  /** Without one, the solver's plan is shown. */
  readonly proposal?: Proposal;
  readonly clearedMarks?: ArrayLike<number>;
}

export function show({ result, owner, proposal = solversPlan(result), clearedMarks }: ShownSources): Shown {
  const { id, documentId, network, keys, beerKeys, solution } = result;
  const isCleared = clearedMarks !== undefined && proposal.marked?.points === clearedMarks;
  const plansWithColours = [proposal.bill ?? proposal.plan, proposal.companion];
  return {
    ...{ id, documentId, network, keys, beerKeys },
    ...proposal,
    ...(isCleared && { marked: undefined, faded: undefined, notesOf: undefined }),
    owner,
    optimum: optimumOf(result, proposal),
    change: owner === 'solver' && !isCleared ? result.change : undefined,
    legend: legendOf(network, proposal.bill),
    colouredBeers: colouredBeers(network, [...plansWithColours, proposal.withholds ? undefined : solution]),
  };
}

function solversPlan({ solution: { plan, total, lines, conflict }, change }: Result): Proposal {
  const marked = conflict ? { points: conflict, isFault: true } : change && { points: change.points };
  return { plan, bill: { plan, total, lines }, marked };
}

function optimumOf({ solution }: Result, { withholds, nearestOptimum }: Proposal): Optimum {
  const { total, pinCost, conflict, plan } = solution;
  return {
    keepsPins: pinCost !== undefined,
    conflict,
    ...(withholds !== 'planAndTotal' && { total, pinCost }),
    ...(!withholds && { plan: nearestOptimum ?? plan }),
  };
}
