import type { Messages } from '../../messages/messages';
import type { StepTable } from '../../messages/steps';
import type { Money } from '../../network/amounts';
import type { Plan } from '../../network/network';
import type { Bill } from '../../solver/bill';

/** The points that get a ring: changed beers, differences from the optimum, or faults. */
export interface MarkedPoints {
  readonly points: ArrayLike<number>;
  /** Each segment is given by its upstream point. */
  readonly segments?: ArrayLike<number>;
  readonly isFault?: boolean;
}

/** What a saved or printed picture says in place of the tool's panel. */
export interface Explanation {
  /** Such as "Step 3 of 10". */
  readonly position?: string;
  readonly sentence?: string;
  readonly table?: StepTable;
}

/** A plan that the solver or a tool offers for showing. Only `plan` is required. */
export interface Proposal {
  /** NONE for a point that has no beer yet. */
  readonly plan: Plan;
  /** What the plan costs. An unfinished plan has no bill. */
  readonly bill?: Bill;
  /** What an unfinished plan costs so far, where that is of interest. */
  readonly runningTotal?: Money;
  /** Whose plan it is. The solver's own plan has no name, and nor do the steps that lead to it. */
  name?(m: Messages): string;
  /** One line on the state of the plan. */
  remark?(m: Messages): string;
  explain?(m: Messages): Explanation;

  /** Hides the optimum's plan, or its plan and its total, on the whole page. */
  readonly withholds?: 'plan' | 'planAndTotal';
  /** The optimal plan to compare with, if one is more like this plan than the solver's is. */
  readonly nearestOptimum?: Plan;
  /** A plan that the user may switch to. Its beers get colours too, so that switching changes no colour. */
  readonly companion?: Plan;

  readonly marked?: MarkedPoints;
  /** 1 for each point that is drawn pale. */
  readonly faded?: Uint8Array;
  /** The point that the tool is at. It gets a ring of its own. */
  readonly cursor?: number;
  /** The segments along which the player's step takes its values, each given by its upstream point. */
  readonly feeding?: ArrayLike<number>;
  /** The points that the camera should show together. */
  readonly framed?: Int32Array;
  /** What a point's label says in place of its beer. */
  notesOf?(m: Messages, point: number): string[] | undefined;
}

/** A `faded` that leaves only these points in full colour. */
export function fadedExcept(points: Int32Array, { length }: Plan): Uint8Array {
  const faded = new Uint8Array(length).fill(1);
  for (const point of points) faded[point] = 0;
  return faded;
}
