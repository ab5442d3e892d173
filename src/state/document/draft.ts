import { writePriceList } from '../../formats/decimals';
import type { Unpacked } from '../../formats/files/unpack';
import type { FormatName, Notice, Problem } from '../../formats/problems';
import type { ReadOptions, Report } from '../../formats/reading';
import type { Edit } from '../../network/edits';
import type { LayoutKind } from '../../network/layoutKind';
import type { Ids } from '../../network/matching';
import { type Network, beerCount, pointCount, sequence } from '../../network/network';
import { newId } from '../ids';
import type { View } from '../view/view';
import type { History } from './history';
import type { Keyed } from './keys';

/** Where a text came from. A change by hand is an `Edit` instead. */
export type TextEntry = 'typed' | 'pasted' | 'opened' | 'restored';

/** Text as the user gave it. */
export interface Input {
  readonly text: string;
  readonly entry: TextEntry;
  readonly options: ReadOptions;
  /** Hand edits that the network has, and that a worker has yet to write into this table. */
  readonly edits?: readonly Edit[];
  /** A file whose code page or sheet was guessed, kept so that it can be unpacked again. */
  readonly guessed?: Pick<Unpacked, 'notices' | 'sheets'> & { file: File; encoding?: string };
}

export type Marks = Pick<View, 'selectedKey' | 'foldedKeys' | 'focusKey'>;

/** See `marks.ts`. */
export interface MarksChange {
  readonly before: Marks;
  readonly after: Marks;
  /** What they would be if the text lacked nothing. A row that is cut and pasted back gets its fold from here. */
  readonly intended: Marks;
}

/** A point that has left the text: its key, and that of the beer that it was pinned to or NONE. */
export interface RemovedPoint {
  readonly key: number;
  readonly beerKey: number;
}

/** One version of a document, and so one step of the history. */
export interface Draft extends Keyed {
  /** The document's identity: new with each whole text, file, link, example or restored autosave. */
  readonly id: string;
  /** Which autosave it goes to. That lasts through reopening, and changes when the text is converted. */
  readonly saveId: string;
  /** New with each change by the user, and when that reaches a table's text. Reading the text is no change. */
  readonly revision: symbol;
  readonly title?: string;
  readonly isEdited: boolean;
  /** The layout that it had when it was opened or last left. While it is open, the view has the say. */
  readonly opensAs?: LayoutKind;
  /** How it is first looked at, where whatever opened it has a say in that. */
  readonly opensWith?: Partial<View>;

  /** This document's last good network. It has none until its text has once been read without a fault. */
  readonly network?: Network;
  /** What the text calls that network's points, if it does. */
  readonly ids?: Ids;
  /** The format of that network's text, unless it is the judge's, which can be written again from the network. */
  readonly otherFormat?: FormatName;
  /** By id. See `retyping.ts`. */
  readonly removed?: ReadonlyMap<number, RemovedPoint>;
  /** The mouth from before the text was changed, if the text does not tell it. */
  readonly mouthKey?: number;
  /** What this step did to the selection, the folds and the focus. */
  readonly marks?: MarksChange;

  /** Without it, the editor shows the network's judge's text. */
  readonly input?: Input;
  readonly isUnread?: boolean;
  /** While the input is unread or faulty, the last good one. A reload loses it. */
  readonly goodInput?: Input;
  /** It has several basins and has just lost its text, so a worker is writing a table for it. */
  readonly awaitsTable?: boolean;
  /** While the input is unread, these two still describe the text before, so that nothing flickers. */
  readonly report?: Report;
  readonly problem?: Problem;
  /** The user's last judge's text, whose segments stay as written while only amounts are edited. */
  readonly template?: { input: Input; network: Network };

  /** A program's output, as given to the checker; and the one that stands below the network in the text. */
  readonly givenAnswer?: string;
  readonly answerInText?: string;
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
export function lastGood({ past, present }: History<Draft>): DraftWithNetwork | undefined {
  return hasNetwork(present) ? present : past.findLast(hasNetwork);
}

export function answerOf({ givenAnswer, answerInText }: Draft): string {
  return givenAnswer ?? answerInText ?? '';
}

export function revised(draft: Draft, change: Partial<Draft>): Draft {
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

/** Writes the network's prices into the options of a text that has none. */
export function withPriceList(draft: DraftWithNetwork): DraftWithNetwork {
  const { input, report, network } = draft;
  return {
    ...draft,
    input: input && { ...input, options: { ...input.options, prices: writePriceList(network.prices) } },
    report: report && { ...report, notices: report.notices.filter(({ kind }) => kind !== 'defaultPrices') },
  };
}

export function withAnswer(draft: Draft, givenAnswer: string | undefined): Draft {
  return revised(draft, { givenAnswer });
}

/** Drops the text, and keeps the last good network and the answer. */
export function withoutInput(draft: Draft): Draft {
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
