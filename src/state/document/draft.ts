import { writePriceList } from '../../formats/decimals';
import type { Unpacked } from '../../formats/files/unpack';
import type { FormatName, Notice, Problem } from '../../formats/problems';
import type { ReadOptions, Report } from '../../formats/reading';
import type { Edit } from '../../network/edits';
import type { LayoutKind } from '../../network/layoutKind';
import type { Ids } from '../../network/matching';
import { type Network, beerCount, pointCount, sequence } from '../../network/network';
import { newId } from '../ids';
import type { Start, View } from '../view/view';
import type { Keyed } from './keys';

/** How a text came in. */
export type TextEntry = 'typed' | 'pasted' | 'opened' | 'restored';

/** Text as the user gave it. */
export interface Input {
  readonly text: string;
  readonly entry: TextEntry;
  readonly options: ReadOptions;
  /** Hand edits that are in the network already, and that a worker has yet to write into this table. */
  readonly edits?: readonly Edit[];
  /** A file whose code page or sheet was guessed, kept so that it can be unpacked again. */
  readonly guessed?: Pick<Unpacked, 'notices' | 'sheets'> & { file: File; encoding?: string };
}

export type TreeState = Pick<View, 'selectedKey' | 'foldedKeys' | 'focusKey'>;

/** What one undo step did to the selection, the folds and the focus. See `treeState.ts`. */
export interface TreeStateChange {
  readonly before: TreeState;
  readonly after: TreeState;
  /**
   * Like `after`, but it still has the folds and focus of the points that were deleted from the text. If the next
   * change pastes their rows back, those are restored from here.
   */
  readonly intended: TreeState;
}

/** A point that has left the text: its key, and those of its pinned beer and of its beer given by hand, or NONE. */
export interface RemovedPoint {
  readonly key: number;
  readonly beerKey: number;
  readonly handBeerKey: number;
}

/** The document's last good network. A document has none until its text has once been read without a fault. */
interface LastGood extends Keyed {
  readonly network?: Network;
  /** The ids that the network's text gave its points, if it gave any. */
  readonly ids?: Ids;
  /** The format of the network's text. Undefined for the judge's, which can be written again from the network. */
  readonly otherFormat?: FormatName;
  /** The points that have left the text, by id, and the mouth where the text names none. See `retyping.ts`. */
  readonly removed?: ReadonlyMap<number, RemovedPoint>;
  readonly mouthKey?: number;
}

/** The text in the editor, and what the reader made of it. */
interface TextState {
  /** Without it, the editor shows the network written as the judge's text. */
  readonly input?: Input;
  /** Until a worker has read the input, `report` and `problem` describe the previous text, so nothing flickers. */
  readonly isUnread?: boolean;
  readonly report?: Report;
  readonly problem?: Problem;
  /** While the input is unread or faulty, the last one that was good. It is not autosaved. */
  readonly goodInput?: Input;
  /** The judge's text as the user last wrote it. While hand edits change only amounts, its other lines are kept. */
  readonly template?: { input: Input; network: Network };
  /** A worker is writing a table for the network, since the judge's text cannot hold its several basins. */
  readonly awaitsTable?: boolean;
}

/** One version of a document, and so one step of the undo history. */
export interface Draft extends LastGood, TextState, Start {
  /** The document's identity: new with each whole text, file, link, example or restored autosave. */
  readonly id: string;
  /** The autosave that it is written to. This lasts through reopening, and changes when the text is converted. */
  readonly saveId: string;
  /** New with each change by the user, and when a hand edit reaches the table. Reading the text keeps it. */
  readonly revision: symbol;
  readonly title?: string;
  readonly isEdited: boolean;
  readonly treeChange?: TreeStateChange;

  /** A program's output: the one given to the checker, and the one that stands below the network in the text. */
  readonly givenAnswer?: string;
  readonly answerInText?: string;
  /** Whether `givenAnswer` is the user's own plan. See `handPlan.ts`. */
  readonly isAnswerByHand?: boolean;
  /** The `givenAnswer` that the document was opened with. That is not yet the user's work. */
  readonly openedAnswer?: string;
}

export type DraftWithNetwork = Draft & { readonly network: Network };

export function emptyDraft(): Draft {
  return {
    id: newId(),
    saveId: newId(),
    revision: Symbol(),
    isEdited: false,
    keys: sequence(0),
    beerKeys: sequence(0),
    nextKey: 0,
  };
}

export function withFirstNetwork(draft: Draft, network: Network): DraftWithNetwork {
  const [points, beers] = [pointCount(network), beerCount(network)];
  const nextKey = Math.max(points, beers, draft.nextKey);
  return { ...draft, network, keys: sequence(points), beerKeys: sequence(beers), nextKey };
}

export function draftOfNetwork(network: Network, opensAs?: LayoutKind): DraftWithNetwork {
  return withFirstNetwork({ ...emptyDraft(), opensAs }, network);
}

export function draftOfText(input: Input, title?: string): Draft {
  return { ...emptyDraft(), title, input, isUnread: true };
}

export function hasNetwork(draft: Draft): draft is DraftWithNetwork {
  return draft.network !== undefined;
}

export function isEmpty({ network, input }: Draft): boolean {
  return !network && !input;
}

/** Whether the network is what the editor's text says. */
export function hasCurrentNetwork(draft: Draft): draft is DraftWithNetwork {
  return hasNetwork(draft) && !draft.isUnread && !draft.problem;
}

/** The draft whose network is drawn: the present one, or an earlier document's while this one has none. */
export function lastGood({
  past,
  present,
}: {
  past: readonly Draft[];
  present: Draft;
}): DraftWithNetwork | undefined {
  return hasNetwork(present) ? present : past.findLast(hasNetwork);
}

export function answerOf({ givenAnswer, answerInText }: Draft): string {
  return givenAnswer ?? answerInText ?? '';
}

export function revised<Kind extends Draft>(draft: Kind, change: Partial<Draft>): Kind {
  return { ...draft, ...change, revision: Symbol() };
}

export function withInput(draft: Draft, input: Input): Draft {
  return revised(draft, {
    input,
    goodInput: hasCurrentNetwork(draft) ? draft.input : draft.goodInput,
    isUnread: true,
    isEdited: true,
    template: undefined,
    awaitsTable: false,
  });
}

export function withNotice(draft: Draft, notice: Notice): Draft {
  const { report } = draft;
  return { ...draft, report: report && { ...report, notices: [...report.notices, notice] } };
}

export function takesDefaultPrices(input: Input | undefined, { lacksPrices }: Report): boolean {
  return Boolean(lacksPrices) && !input?.options.prices?.trim();
}

/** For a text without prices: puts the network's prices into its options, so that reading it again keeps them. */
export function withPriceList(draft: DraftWithNetwork): DraftWithNetwork {
  const { input, report, network } = draft;
  return {
    ...draft,
    input: input && { ...input, options: { ...input.options, prices: writePriceList(network.prices) } },
    report: report && { ...report, notices: report.notices.filter(({ kind }) => kind !== 'defaultPrices') },
  };
}

/** Drops the text, and keeps the last good network and the answer. */
export function withoutInput(draft: DraftWithNetwork): DraftWithNetwork {
  return revised(draft, {
    input: undefined,
    goodInput: undefined,
    ids: undefined,
    otherFormat: undefined,
    isUnread: false,
    report: undefined,
    problem: undefined,
    givenAnswer: answerOf(draft) || undefined,
    answerInText: undefined,
  });
}
