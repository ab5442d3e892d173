import type { Problem } from '../../formats/problems';
import type { Reading } from '../../formats/reading';
import type { Rewritten } from '../../formats/rewrite';
import type { Layout } from '../../layout/layout';
import type { Network } from '../../network/network';
import type { Fault } from '../../solver/faults';
import type { Outcomes } from '../../solver/comparison';
import type { GreedyRun } from '../../solver/regret';
import type { BranchCosts, Step } from '../../solver/steps';
import type { Examination } from '../../solver/verdict';
import type { Alternative } from '../../solver/whatIf';
import type { Proposal } from '../shown/proposal';
import type { Shown } from '../shown/shown';
import type { Result } from './result';

/** Every value that is derived from the document and the view. Each has a `Derivation` of the same name. */
export interface Values {
  reading: Reading;
  rewriting: { rewritten?: Rewritten };
  result: Result;
  layout: Layout;
  /** The hash of the network's link. */
  link: string;

  handPlan: {
    network: Network;
    beerKeys: Int32Array;
    offered: Int32Array;
    standing: 'clashing' | 'unfinished' | 'dearer' | 'optimal';
    /** Empty while a point has no beer. */
    finishedAnswer: string;
    proposal: Proposal;
  };
  verdict: Examination & { network: Network; problem?: Problem };
  fault: { network: Network; index: number; count: number; fault?: Fault; proposal: Proposal };
  blank: Proposal;
  costs: BranchCosts;
  step: { network: Network; step: Step; proposal: Proposal };
  heuristics: { network: Network; outcomes: Outcomes; stuck?: Proposal };
  greedyRun: GreedyRun;
  greedyStep: Proposal;
  alternatives: {
    network: Network;
    point: number;
    chosen: Required<Alternative>;
    alternatives: Alternative[];
  };
  preview: { proposal?: Proposal };

  shown: Shown;
  drawn: { shown: Shown; layout: Layout };
  rows: { shown: Shown; points: Int32Array };
}

export interface Slot<Value> {
  /** The sources that the value must be made from to be up to date. Undefined while one of them is not ready. */
  readonly wanted?: object;
  readonly made?: { readonly sources: object; readonly documentId: string; readonly value: Value };
  /** The job for the wanted sources has failed. */
  readonly hasFailed?: boolean;
}

/** A value that nothing asks for has no slot. */
export type Slots = { readonly [Name in keyof Values]?: Slot<Values[Name]> };
