import type { LinkedView } from '../../formats/link/view';
import type { LayoutKind } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import type { Sorting } from '../../network/sortPoints';

export type Tool = NonNullable<LinkedView['tool']>;
export type Heuristic = NonNullable<LinkedView['heuristic']>;

/** What the user may set freely, since nothing else has to change with it. */
export interface Settings {
  /** Undefined leaves the choice to the network. */
  readonly layout?: LayoutKind;
  readonly tool?: Tool;
  readonly hasToolFailed?: boolean;
  readonly isWhyOpen: boolean;
  /** The beer whose what-if plan is shown. */
  readonly previewedBeer: number;
  readonly pressedBeerKey: number;
  readonly hoveredBeerKey: number;
  readonly step: number;
  readonly isPlaying?: boolean;
  readonly stepsASecond: number;
  /** The river and the open tool fill the window. */
  readonly isPresenting?: boolean;
  readonly sorting: Sorting & { readonly locale: string };
  readonly checkShows: 'answer' | 'optimum';
  /** Which of the checked answer's faults is looked at. */
  readonly fault: number;
  /** A new object asks the camera to frame the fault again. */
  readonly reframing?: object;
  readonly heuristic?: Heuristic;
  /** The marked points that the user has cleared. Another plan brings another list, and so is marked again. */
  readonly clearedMarks?: ArrayLike<number>;
}

/** How the document is looked at. It is plain data, and no part of the history. */
export interface View extends Settings {
  readonly selectedKey: number;
  /** Set by finding a point, which also asks the camera to go there. */
  readonly sought?: { key: number; isOnlyIfCrowded?: boolean };
  /** The roots of the folded branches, and of the one branch that is shown alone. See `folding.ts`. */
  readonly foldedKeys: readonly number[];
  readonly focusKey: number;
  /** The root of a branch that is waiting for its new downstream point. */
  readonly movingKey: number;
  /** The field that is open on the selected point, and the character that opened it. */
  readonly field?: { name: 'order' | 'name'; typed?: string; isUnasked?: boolean };
  /** Whether the selected point was added just now, so that a sibling may be next. */
  readonly isSelectionNew?: boolean;
}

/** Only the panels that were open stay so for another document. */
export function firstView(
  { opensAs, opensWith }: { opensAs?: LayoutKind; opensWith?: Partial<View> },
  before?: View,
): View {
  return {
    tool: before?.tool,
    isWhyOpen: before?.isWhyOpen ?? false,
    layout: opensAs,
    previewedBeer: NONE,
    pressedBeerKey: NONE,
    hoveredBeerKey: NONE,
    step: 0,
    stepsASecond: 1,
    sorting: { by: 'point', isDescending: false, locale: 'en' },
    checkShows: 'answer',
    fault: 0,
    selectedKey: NONE,
    foldedKeys: [],
    focusKey: NONE,
    movingKey: NONE,
    ...opensWith,
  };
}

/** The view after a change within the document. What was half done was meant for the draft before. */
export function viewAfterChange(view: View, { beerKeys }: { beerKeys: Int32Array }): View {
  const ifThere = (key: number): number => (key !== NONE && beerKeys.includes(key) ? key : NONE);
  return {
    ...view,
    movingKey: NONE,
    field: undefined,
    previewedBeer: NONE,
    pressedBeerKey: ifThere(view.pressedBeerKey),
    hoveredBeerKey: ifThere(view.hoveredBeerKey),
  };
}

/** A field or a preview belongs to the point that it was opened on. */
export function withSelection(view: View, selectedKey: number): View {
  if (selectedKey === view.selectedKey) return view;
  return { ...view, selectedKey, isSelectionNew: false, field: undefined, previewedBeer: NONE };
}
