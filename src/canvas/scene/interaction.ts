import { NONE } from '../../network/network';
import type { Spot } from '../geometry/camera';

/** A `+` on a point, or on the segment that leaves it. */
export interface Addition {
  readonly action: 'addTributary' | 'insertPoint';
  readonly point: number;
}

/** What the pointer and the keyboard are doing. */
export interface Interaction {
  readonly selected: number;
  /** Those of the selected point's neighbours that should be labelled with it. */
  readonly neighbours: readonly number[];
  /** The point, or the ends of the segment, that the text's cursor is on. */
  readonly textCursor: readonly number[];
  /** The point that the player's step is at. */
  readonly playerCursor: number;
  /** The points that a tool or an alert is speaking of. */
  readonly discussed: readonly number[];
  /** Whether a field is open on the selected point. */
  readonly field?: 'order' | 'name';
  /** The handles that the selection brings. */
  readonly additions: readonly Addition[];

  readonly hovered: number;
  readonly hoveredAddition?: Addition;
  /** A branch on its way to another point, with the spot or the point that it is over. */
  readonly move?: { point: number; to: Spot | number; isAllowed: boolean };
}

/** The points that nothing may cover, the selected one first. */
export function pointsOfInterest({ selected, playerCursor, textCursor, discussed }: Interaction): number[] {
  return [...new Set([selected, playerCursor, ...textCursor, ...discussed])].filter(
    (point) => point !== NONE,
  );
}

export const NO_INTERACTION: Interaction = {
  selected: NONE,
  neighbours: [],
  textCursor: [],
  playerCursor: NONE,
  discussed: [],
  additions: [],
  hovered: NONE,
};
