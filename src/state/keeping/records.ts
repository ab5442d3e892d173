import { checksum } from '../../formats/link/hash';
import type { FormatName } from '../../formats/problems';
import { type Money, moneyText } from '../../network/amounts';
import type { Stored } from '../../network/layoutKind';
import { type Network, NONE, beerCount, pointCount } from '../../network/network';
import {
  type Draft,
  type Input,
  draftOfNetwork,
  emptyDraft,
  hasCurrentNetwork,
  withFirstNetwork,
} from '../document/draft';
import { textOf } from '../document/text';
import type { Version } from '../version';

// The stored form of an autosave, and the way from a draft to it and back. Earlier releases wrote the same form
// with fewer fields and may still be open in another tab, so a field must never change its meaning.

const VERSION = 1;
/** Past this, valid judge's text is left out of an autosave: the hash holds the whole network anyway. */
const LONGEST_KEPT_TEXT = 4_000_000;

/** An entry in the list of recent networks. The first release wrote only the fields up to `checksum`. */
export interface Summary {
  /** The autosave's key in the database. */
  readonly id: string;
  readonly savedAt: number;
  readonly title?: string;
  readonly points: number;
  readonly beers: number;
  readonly isEdited: boolean;
  /** The link's checksum. It is missing while the text is unread or faulty. */
  readonly checksum?: string;
  /** The checksum of what the link leaves out: faulty text, a text of another format, and any answer. */
  readonly textSum?: string;
  /** The format of the last good text, unless that is the judge's. */
  readonly format?: FormatName;
  /** In plain digits. */
  readonly total?: string;
  /** It was last open under `Try it yourself`, with the solution hidden. It then has no `total`. */
  readonly isExercise?: boolean;
  /** A later version exists, and this one is kept only for a tab that is showing it. */
  readonly isSuperseded?: boolean;
  /** A random name for one document in one tab. `serial` counts the writes under that name. */
  readonly writer?: string;
  readonly serial?: number;
}

/** An autosave. It is plain JSON, and holds the network as a link, which is versioned and checked. */
export interface Autosave {
  readonly version: typeof VERSION;
  readonly summary: Summary;
  readonly hash?: string;
  /** `continuesNetwork` is false if the text has never been good. `hash` then holds the document before it. */
  readonly input?: Pick<Input, 'text' | 'options' | 'edits'> & { continuesNetwork: boolean };
  /** The points' ids, if the text is faulty and there are pins or beers given by hand, which must find their points once it is mended. */
  readonly ids?: number[];
  readonly givenAnswer?: string;
  readonly isAnswerByHand?: boolean;
  /** The answer below the network. It cannot be read again from a text that is faulty or left out. */
  readonly answerInText?: string;
  /** The stamp of the autosave that this one is meant to replace. */
  readonly basedOn?: string;
}

/** Identifies one write of an autosave. Records from the first release have no `writer`, so their `id` is used. */
export function stampOf({ id, writer, serial }: Summary): string {
  return writer ? `${writer}-${serial}` : id;
}

/** What an autosave is made of. */
export interface Snapshot {
  readonly draft: Draft;
  readonly version: Version;
  /** The last good network, which may be an earlier document's. */
  readonly stored?: Stored;
  readonly total?: Money;
  readonly isExercise?: boolean;
}

type Heading = Pick<Summary, 'id' | 'savedAt' | 'writer' | 'serial'>;

const mouthName = (network?: Network): string | undefined =>
  network?.pointNames?.[network.downstream.indexOf(NONE)] || undefined;

export function hasUsersWork({ isEdited, givenAnswer, openedAnswer }: Draft): boolean {
  return isEdited || (Boolean(givenAnswer) && givenAnswer !== openedAnswer);
}

export function autosaveOf(
  { draft, total, isExercise }: Snapshot,
  hash: string | undefined,
  heading: Heading,
): Autosave {
  const { network, ids, input, template, givenAnswer, answerInText, otherFormat: format } = draft;
  const isGood = hasCurrentNetwork(draft);
  const text = (input ?? template) && textOf(draft);
  const isGoodJudgeText = isGood && !format;
  const keepsText = text !== undefined && (!isGoodJudgeText || text.length <= LONGEST_KEPT_TEXT);
  const missingFromLink = [isGoodJudgeText ? answerInText : text, givenAnswer].filter(
    (part) => part !== undefined,
  );
  const { options = {} } = input ?? template?.input ?? {};
  return {
    version: VERSION,
    summary: {
      ...heading,
      title: draft.title ?? mouthName(network),
      points: network ? pointCount(network) : 0,
      beers: network ? beerCount(network) : 0,
      isEdited: hasUsersWork(draft),
      checksum: isGood ? hash?.slice(hash.lastIndexOf('.') + 1) : undefined,
      textSum: missingFromLink.length > 0 ? checksum(missingFromLink.join('\n')) : undefined,
      format,
      total: total === undefined || isExercise ? undefined : moneyText(total),
      isExercise,
    },
    hash,
    input: keepsText
      ? { text, options, edits: input?.edits, continuesNetwork: network !== undefined }
      : undefined,
    ids: ids && !isGood && (network?.pins || draft.isAnswerByHand) ? Array.from(ids) : undefined,
    givenAnswer,
    isAnswerByHand: draft.isAnswerByHand,
    answerInText,
  };
}

export const networkOnlyWriter = (writer: string | undefined): string => `${writer}-network`;

/**
 * A smaller autosave, for when localStorage has no room for the text. Only the judge's text can be written again
 * from the network. For any other format the result gets a writer of its own and no base, so that it is listed
 * beside the earlier autosave that has the text, and does not replace it.
 */
export function withoutText(autosave: Autosave): Autosave {
  const { summary } = autosave;
  if (!summary.checksum) return autosave;
  if (!summary.format) return { ...autosave, input: undefined };
  const separate = {
    ...summary,
    writer: networkOnlyWriter(summary.writer),
    format: undefined,
    textSum: undefined,
  };
  return { ...autosave, summary: separate, input: undefined, basedOn: undefined };
}

export function isSummary(value: unknown): value is Summary {
  const { id, savedAt, points, beers, title = '', total = '' } = (value ?? {}) as Partial<Summary>;
  return (
    [id, title, total].every((text) => typeof text === 'string') &&
    [savedAt, points, beers].every(Number.isFinite)
  );
}

export function isAutosave(value: unknown): value is Autosave {
  const {
    version,
    summary,
    hash = '',
    givenAnswer = '',
    answerInText = '',
    input,
  } = (value ?? {}) as Partial<Autosave>;
  const isInputValid =
    input === undefined || (typeof input?.text === 'string' && input.options instanceof Object);
  const areTexts = [hash, givenAnswer, answerInText].every((text) => typeof text === 'string');
  return version === VERSION && isSummary(summary) && areTexts && isInputValid;
}

/** The history steps that bring an autosave back, or none if it is corrupt. `stored` is what its hash holds. */
export function draftsFrom(
  { summary, input, ids, givenAnswer, isAnswerByHand, answerInText }: Autosave,
  stored: Stored | undefined,
  saveId: string,
): Draft[] {
  // An untitled document is listed under its mouth's name. It stays untitled, so that renaming the mouth shows.
  const title = summary.title === mouthName(stored?.network) ? undefined : summary.title;
  const edits = stored && Array.isArray(input?.edits) ? input.edits : undefined;
  const draft: Draft = {
    ...emptyDraft(),
    saveId,
    title,
    isEdited: summary.isEdited,
    givenAnswer,
    openedAnswer: givenAnswer,
    isAnswerByHand,
    answerInText,
    ...(input && {
      input: { text: input.text, options: input.options, edits, entry: 'restored' },
      isUnread: true,
      otherFormat: stored && summary.format,
    }),
  };
  if (!stored) return input ? [draft] : [];
  if (input && !input.continuesNetwork) return [draftOfNetwork(stored.network, stored.layout), draft];
  const known = ids?.length === pointCount(stored.network) ? Float64Array.from(ids) : undefined;
  return [withFirstNetwork({ ...draft, ids: known, opensAs: stored.layout }, stored.network)];
}
