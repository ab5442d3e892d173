import { NONE } from '../../network/network';
import type { Spot } from '../geometry/boxes';

/** What a `+` handle does: it adds a tributary to the point, or inserts a point in the segment that leaves it. */
export interface Addition {
  readonly action: 'addTributary' | 'insertPoint';
  readonly point: number;
}

/** The points that the user is working with, in the numbers of the drawn network. */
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
  /** The field that is open on the selected point. */
  readonly field?: 'order' | 'name';
  /** The handles that are shown at the selected point. */
  readonly additions: readonly Addition[];

  readonly hovered: number;
  readonly hoveredAddition?: Addition;
  /** A branch that is being moved, with the spot or the point that it is over. */
  readonly move?: { point: number; to: Spot | number; isAllowed: boolean };
}

/** The points that no label or control may cover, the selected one first. */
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
