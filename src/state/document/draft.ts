import type { Unpacked } from '../../formats/files/unpack';
import type { Problem } from '../../formats/problems';
import { type ReadOptions, type Report, detailsBeside } from '../../formats/reading';
import { type Edit, applyEdit } from '../../network/edits';
import type { LayoutKind } from '../../network/layoutKind';
import type { Ids } from '../../network/matching';
import { type Network, beerCount, isOneBasin, pointCount, sequence } from '../../network/network';
import { newId } from '../ids';
import type { View } from '../view/view';
import type { History } from './history';
import { type Keyed, keysAfter } from './keys';

/** Where a text came from. A change by hand is an `Edit` instead. */
export type Origin = 'typed' | 'pasted' | 'opened' | 'restored';

/** Text as the user gave it. */
export interface Input {
  readonly text: string;
  readonly origin: Origin;
  readonly options: ReadOptions;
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
  /** The document's identity: new with each whole text, file, link or example, and kept by its autosave. */
  readonly id: string;
  /** New with each change by the user. Reading the text is no change. */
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
  /** By id. See `retyping.ts`. */
  readonly removed?: ReadonlyMap<number, RemovedPoint>;
  /** What this step did to the selection, the folds and the focus. */
  readonly marks?: MarksChange;

  /** Without it, the editor shows the network's judge's text. */
  readonly input?: Input;
  readonly isUnread?: boolean;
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
export function isSound(draft: Draft): draft is DraftWithNetwork {
  return hasNetwork(draft) && !draft.isUnread && !draft.problem;
}

/** The draft whose network is drawn: the present one, or an earlier document's while this one has none. */
export function lastGood({ past, present }: History<Draft>): DraftWithNetwork | undefined {
  return hasNetwork(present) ? present : past.findLast(hasNetwork);
}

export function answerOf({ givenAnswer, answerInText }: Draft): string {
  return givenAnswer ?? answerInText ?? '';
}

function revised(draft: Draft, change: Partial<Draft>): Draft {
  return { ...draft, ...change, revision: Symbol() };
}

export function withInput(draft: Draft, input: Input): Draft {
  return revised(draft, { input, isUnread: true, isEdited: true, template: undefined });
}

export function withAnswer(draft: Draft, givenAnswer: string | undefined): Draft {
  return revised(draft, { givenAnswer });
}

/** Drops the text, and keeps the last good network and the answer. */
export function withoutInput(draft: Draft): Draft {
  return revised(draft, {
    input: undefined,
    ids: undefined,
    isUnread: false,
    report: undefined,
    problem: undefined,
    givenAnswer: answerOf(draft) || undefined,
    answerInText: undefined,
  });
}

/** Whether the edit changes only what the network keeps beside its text. */
function isBesideText({ kind }: Edit, report: Report, network: Network): boolean {
  const details = detailsBeside(report);
  if (kind === 'namePoint') return details.includes('labels');
  if (kind === 'makeMouth') return details.includes('mouth') && isOneBasin(network);
  return ['pin', 'clearPins', 'nameBeer'].includes(kind) && details.includes('pins');
}

export function withEdit(draft: DraftWithNetwork, edit: Edit): Draft {
  const { network, origins, beerOrigins } = applyEdit(draft.network, edit);
  const edited = revised(draft, {
    network,
    isEdited: true,
    ...keysAfter(draft, origins, beerOrigins),
  });
  if (draft.input && draft.report && isBesideText(edit, draft.report, network)) return edited;
  const judgeText = draft.report?.format === 'judge' ? draft.input : undefined;
  const template = judgeText ? { input: judgeText, network: draft.network } : draft.template;
  const keepsSegments = network.downstream === template?.network.downstream;
  // The template still shows the answer that stood below the network.
  return keepsSegments
    ? { ...edited, input: undefined, report: undefined, template }
    : { ...withoutInput(edited), template: undefined };
}
