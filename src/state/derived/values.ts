import type { Problem } from '../../formats/problems';
import type { Reading } from '../../formats/reading';
import type { Rewritten } from '../../formats/rewrite';
import type { Layout } from '../../layout/layout';
import type { Messages } from '../../messages/messages';
import type { Plan } from '../../network/network';
import type { Bill } from '../../solver/bill';
import type { Fault } from '../../solver/faults';
import type { Stuck } from '../../solver/heuristics';
import type { BranchCosts, Step } from '../../solver/steps';
import type { Examination } from '../../solver/verdict';
import type { Alternative } from '../../solver/whatIf';
import type { Heuristic } from '../view/view';
import type { Result } from './result';

/** Another plan, shown on the river in place of the optimum for as long as `result` is the one drawn. */
export interface Lens {
  readonly result: Result;
  caption(messages: Messages): string;
  readonly plan: Plan;
  readonly bill?: Bill;
  /** One that it is compared with, so that a beer has one colour in both. */
  readonly otherPlan?: Plan;
  readonly faded?: Uint8Array;
  readonly changed?: ArrayLike<number>;
  readonly faulty?: ArrayLike<number>;
  readonly faultySegments?: ArrayLike<number>;
  readonly focus?: number;
  /** The segments that the focus's step draws on, by their upstream ends. */
  readonly feeding?: ArrayLike<number>;
  /** The points that the camera should show together. */
  readonly framed?: Int32Array;
  /** What a point's label says in place of its order and beer. */
  notesOf?(messages: Messages, point: number): string[] | undefined;
}

/** Everything that is worked out from the document and the view. */
export interface Values {
  reading: Reading;
  rewriting: { rewritten?: Rewritten };
  result: Result;
  layout: Layout;
  picture: { result: Result; layout: Layout };
  /** The hash of the network's link. */
  link: string;

  verdict: Examination & { result: Result; problem?: Problem };
  fault: { lens: Lens; index: number; fault?: Fault };
  blank: Lens;
  costs: BranchCosts;
  step: { result: Result; index: number; step: Step; lens: Lens };
  heuristics: { result: Result; outcomes: Record<Heuristic, Bill | Stuck>; lenses: Record<Heuristic, Lens> };
  rows: { result: Result; points: Int32Array };
  alternatives: { result: Result; point: number; alternatives: Alternative[] };
  preview: { lens?: Lens };
}

export interface Slot<Value> {
  /** The sources that a value must have now to be up to date. Undefined while one of them is on its way. */
  readonly wanted?: object;
  readonly made?: { readonly sources: object; readonly documentId: string; readonly value: Value };
  /** The worker gave up on the wanted sources. */
  readonly hasFailed?: boolean;
}

/** A value that nothing asks for has no slot. */
export type Slots = { readonly [Name in keyof Values]?: Slot<Values[Name]> };
