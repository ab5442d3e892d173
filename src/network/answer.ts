import type { Money } from './amounts';
import type { Plan } from './network';

// What `formats/` reads from a program's output and `solver/` judges. Neither folder may import the other.

/** A plan with the total that is stated for it. */
export interface Answer {
  readonly total: Money;
  readonly plan: Plan;
}

/** The answer that an output holds once a slip of form is overlooked: beers from 0, or other text on `strayLine`. */
export interface Rereading extends Answer {
  readonly isFromZero?: boolean;
  readonly strayLine?: number;
  /** The stray text is the brackets and commas of a list. */
  readonly isList?: boolean;
}

/** What can still be read from an output that is not right as it stands. */
export interface Clues {
  readonly readings: Rereading[];
  /** The output's first word, if that is a whole number. */
  readonly total?: Money;
  /** Whether the first word is a number with an exponent. */
  readonly hasExponent: boolean;
}
