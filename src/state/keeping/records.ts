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

const VERSION = 1;
/** Past this, valid judge's text is left out of an autosave: the hash holds the whole network anyway. */
const LONGEST_KEPT_TEXT = 4_000_000;

/** A line in the list of recent networks. The first release wrote nothing after `checksum`. */
export interface Summary {
  readonly id: string;
  readonly savedAt: number;
  readonly title?: string;
  readonly points: number;
  readonly beers: number;
  readonly isEdited: boolean;
  /** The link's checksum; missing while the text is unfinished. */
  readonly checksum?: string;
  /** The checksum of what the link leaves out: unfinished text, a text of another format, or the answer in the text. */
  readonly textSum?: string;
  /** Of the last good text, unless that is the judge's. */
  readonly format?: FormatName;
  /** In plain digits. */
  readonly total?: string;
  /** A later version exists, and this one is kept only for a tab that is showing it. */
  readonly isSuperseded?: boolean;
  /** Stands for one document in one tab. `serial` counts its writes. */
  readonly writer?: string;
  readonly serial?: number;
}

/** An autosave. It is plain JSON, and holds the network as a link, which is versioned and checked. */
export interface Autosave {
  readonly version: typeof VERSION;
  readonly summary: Summary;
  readonly hash?: string;
  /** Unless the text continues the network, that is an earlier document's, kept to go back to. */
  readonly input?: Pick<Input, 'text' | 'options' | 'edits'> & { continuesNetwork: boolean };
  /** Of the network's points, where unfinished text does not give them back and pins have to follow them. */
  readonly ids?: number[];
  readonly givenAnswer?: string;
  /** Kept apart, since text that is faulty or left out does not give it back. */
  readonly answerInText?: string;
  /** The stamp of the autosave that this one is meant to replace. */
  readonly basedOn?: string;
}

/** Names one write of one autosave. */
export function stampOf({ id, writer, serial }: Summary): string {
  return writer ? `${writer}-${serial}` : id;
}

/** What an autosave is made of. */
export interface Snapshot {
  readonly draft: Draft;
  /** The last good network, which may be an earlier document's. */
  readonly stored?: Stored;
  readonly total?: Money;
}

type Heading = Pick<Summary, 'id' | 'savedAt' | 'writer' | 'serial'>;

const mouthName = (network?: Network): string | undefined =>
  network?.pointNames?.[network.downstream.indexOf(NONE)] || undefined;

export function autosaveOf({ draft, total }: Snapshot, hash: string | undefined, heading: Heading): Autosave {
  const { network, ids, input, template, givenAnswer, answerInText, otherFormat: format } = draft;
  const isFinished = hasCurrentNetwork(draft);
  const text = (input ?? template) && textOf(draft);
  const isTextSpare = isFinished && !format;
  const keepsText = text !== undefined && (!isTextSpare || text.length <= LONGEST_KEPT_TEXT);
  const unlinked = isTextSpare ? answerInText : text;
  const { options = {} } = input ?? template?.input ?? {};
  return {
    version: VERSION,
    summary: {
      ...heading,
      title: draft.title ?? mouthName(network),
      points: network ? pointCount(network) : 0,
      beers: network ? beerCount(network) : 0,
      isEdited: draft.isEdited || Boolean(givenAnswer),
      checksum: isFinished ? hash?.slice(hash.lastIndexOf('.') + 1) : undefined,
      textSum: unlinked === undefined ? undefined : checksum(unlinked),
      format,
      total: total === undefined ? undefined : moneyText(total),
    },
    hash,
    input: keepsText
      ? { text, options, edits: input?.edits, continuesNetwork: network !== undefined }
      : undefined,
    ids: ids && !isFinished && network?.pins ? Array.from(ids) : undefined,
    givenAnswer,
    answerInText,
  };
}

/** The `writer` of a network that stands in for a document whose text there was no room for. */
export const standInFor = (writer: string | undefined): string => `${writer}-network`;

/** The same network in less room. Unless it says all that its text does, it must not replace a record with the text. */
export function withoutText(autosave: Autosave): Autosave {
  const { summary } = autosave;
  if (!summary.checksum) return autosave;
  if (!summary.format) return { ...autosave, input: undefined };
  const standIn = { ...summary, writer: standInFor(summary.writer), format: undefined, textSum: undefined };
  return { ...autosave, summary: standIn, input: undefined, basedOn: undefined };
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
  const isInputSound =
    input === undefined || (typeof input?.text === 'string' && input.options instanceof Object);
  const areTexts = [hash, givenAnswer, answerInText].every((text) => typeof text === 'string');
  return version === VERSION && isSummary(summary) && areTexts && isInputSound;
}

/** The steps that bring an autosave back, given what its hash holds. None if it is corrupt. */
export function draftsFrom(
  { summary, input, ids, givenAnswer, answerInText }: Autosave,
  stored: Stored | undefined,
  saveId: string,
): Draft[] {
  // The mouth's name only stood in for a title, and goes on following the mouth.
  const title = summary.title === mouthName(stored?.network) ? undefined : summary.title;
  const edits = stored && Array.isArray(input?.edits) ? input.edits : undefined;
  const draft: Draft = {
    ...emptyDraft(),
    saveId,
    title,
    isEdited: summary.isEdited,
    givenAnswer,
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
