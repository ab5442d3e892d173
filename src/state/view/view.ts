import { type LinkedView, BEFORE_FIRST_STEP } from '../../formats/link/view';
import type { LayoutKind } from '../../network/layoutKind';
import { type Network, type Plan, NONE } from '../../network/network';
import type { Sorting } from '../../network/sortPoints';

export type Tool = NonNullable<LinkedView['tool']>;
export type Heuristic = NonNullable<LinkedView['heuristic']>;

/** The fields of the view that `updateView` may set directly, since no other field depends on them. */
export interface Settings {
  /** Undefined gives the layout that suits the network. */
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
  /** Under `Try it yourself`, 'optimum' means that the user has asked for the solution. */
  readonly checkShows: 'answer' | 'optimum';
  /** The index of the selected fault in the checked answer. */
  readonly fault: number;
  /** A new object asks the camera to frame the fault again. */
  readonly reframing?: object;
  readonly heuristic?: Heuristic;
  /** Under `Try it yourself`: the key of the beer that a tap gives, or NONE if a tap takes a beer away. */
  readonly pickedBeerKey?: number;
  /** The list of marked points that the user dismissed. It is compared by identity, so a new plan is marked again. */
  readonly clearedMarks?: ArrayLike<number>;
}

/** The points of one fault of a plan made by hand. */
export interface Hint {
  readonly network: Network;
  readonly plan: Plan;
  readonly points: Int32Array;
}

/** How the document is displayed. It is plain data, and not part of the undo history. NONE stands for no key. */
export interface View extends Settings {
  readonly selectedKey: number;
  /** A new object asks the camera to go to this point, or to do so only if the river is too crowded to see it. */
  readonly sought?: { key: number; isOnlyIfCrowded?: boolean };
  /** The roots of the folded branches, and of the one branch that is shown alone. See `folding.ts`. */
  readonly foldedKeys: readonly number[];
  readonly focusKey: number;
  /** The root of the branch that the user is moving. */
  readonly movingKey: number;
  /** The text field on the selected point, the character that opened it, and whether it opened by itself. */
  readonly field?: { name: 'order' | 'name'; typed?: string; isAutomatic?: boolean };
  /** Whether the selected point was added just now, so that a sibling may be next. */
  readonly isSelectionNew?: boolean;
  readonly hint?: Hint;
  /** The change of tool that waits until the user has asked for the solution. */
  readonly heldBack?: Pick<Settings, 'tool'>;
}

/** How a document is first displayed. */
export interface Start {
  /** The layout for when the document is opened or returned to. After that `View.layout` counts. */
  readonly opensAs?: LayoutKind;
  /** The rest of the view, such as the tool and the selection that a link carries. */
  readonly opensWith?: Partial<View>;
}

/** The view of a document that has just opened. It keeps only the open tool and `Why this beer?` from the last one. */
export function firstView({ opensAs, opensWith }: Start, before?: View): View {
  return {
    tool: before?.tool,
    isWhyOpen: before?.isWhyOpen ?? false,
    layout: opensAs,
    previewedBeer: NONE,
    pressedBeerKey: NONE,
    hoveredBeerKey: NONE,
    step: BEFORE_FIRST_STEP,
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

export function isSolutionHidden({ tool, checkShows }: Partial<Settings>): boolean {
  return tool === 'try' && checkShows !== 'optimum';
}

/** The view after the document has changed. An unfinished move, field or preview is cancelled. */
export function viewAfterChange(view: View, { beerKeys }: { beerKeys: Int32Array }): View {
  const ifThere = (key: number): number => (key !== NONE && beerKeys.includes(key) ? key : NONE);
  return {
    ...view,
    movingKey: NONE,
    field: undefined,
    previewedBeer: NONE,
    heldBack: undefined,
    pressedBeerKey: ifThere(view.pressedBeerKey),
    hoveredBeerKey: ifThere(view.hoveredBeerKey),
  };
}

/** Selecting another point closes the field and the preview, which belonged to the previous one. */
export function withSelection(view: View, selectedKey: number): View {
  if (selectedKey === view.selectedKey) return view;
  return { ...view, selectedKey, isSelectionNew: false, field: undefined, previewedBeer: NONE };
}
