import { NONE } from '../../network/network';
import type { Spot } from '../geometry/camera';

/** A `+` on a point, or on the segment that leaves it. */
export interface Offer {
  readonly action: 'addTributary' | 'insertPoint';
  readonly point: number;
}

/** What the pointer and the keyboard are doing. */
export interface Attention {
  readonly selected: number;
  /** Those of the selected point's neighbours that should be labelled with it. */
  readonly neighbours: readonly number[];
  /** The point, or the ends of the segment, that the text's cursor is on. */
  readonly marked: readonly number[];
  /** The point that the player's step is at. */
  readonly cursor: number;
  /** The points that a tool or an alert is speaking of. */
  readonly discussed: readonly number[];
  /** Whether a field is open on the selected point. */
  readonly field?: 'order' | 'name';
  /** The handles that the selection brings. */
  readonly offers: readonly Offer[];

  readonly hovered: number;
  readonly hoveredOffer?: Offer;
  /** A branch on its way to another point, with the spot or the point that it is over. */
  readonly move?: { point: number; to: Spot | number; isAllowed: boolean };
}

/** The points that nothing may cover, the selected one first. */
export function spokenOf({ selected, cursor, marked, discussed }: Attention): number[] {
  return [...new Set([selected, cursor, ...marked, ...discussed])].filter((point) => point !== NONE);
}

export const NO_ATTENTION: Attention = {
  selected: NONE,
  neighbours: [],
  marked: [],
  cursor: NONE,
  discussed: [],
  offers: [],
  hovered: NONE,
};
