import type { ReadOptions } from '../formats/reading';
import { NONE, beerCount, pointCount } from '../network/network';
import { type Draft, emptyDraft, isCurrent } from './draft';
import { loadHash } from './opening';

const VERSION = 1;
/** Past this, valid text is left out of an autosave: the hash holds the whole network anyway. */
const LONGEST_KEPT_TEXT = 4_000_000;

/** A line in the list of recent networks. */
export interface Summary {
  readonly id: string;
  readonly savedAt: number;
  readonly title?: string;
  readonly points: number;
  readonly beers: number;
  readonly isEdited: boolean;
  /** The link's checksum; missing while the text is unfinished. */
  readonly checksum?: string;
}

/** An autosave. It is plain JSON, and holds the network as a link, which is versioned and checked. */
export interface Autosave {
  readonly version: typeof VERSION;
  readonly summary: Summary;
  readonly hash?: string;
  readonly input?: { text: string; options: ReadOptions; continuesNetwork: boolean };
}

export function autosaveOf(
  draft: Draft,
  id: string,
  hash: string | undefined,
  textLimit = LONGEST_KEPT_TEXT,
): Autosave {
  const { network, input } = draft;
  const isFinished = isCurrent(draft);
  const keepsText = input && (!isFinished || input.text.length <= textLimit);
  const continuesNetwork = draft.networkDocumentId === draft.documentId;
  const summary = {
    id,
    savedAt: Date.now(),
    title:
      draft.title ?? (continuesNetwork ? network?.pointNames?.[network.downstream.indexOf(NONE)] : undefined),
    points: network ? pointCount(network) : 0,
    beers: network ? beerCount(network) : 0,
    isEdited: draft.isEdited ?? false,
    checksum: isFinished ? hash?.slice(hash.lastIndexOf('.') + 1) : undefined,
  };
  return {
    version: VERSION,
    summary,
    hash,
    input: keepsText ? { text: input.text, options: input.options, continuesNetwork } : undefined,
  };
}

export function isSummary(value: unknown): value is Summary {
  const { id, savedAt, points, beers, title = '' } = (value ?? {}) as Partial<Summary>;
  return (
    typeof id === 'string' && typeof title === 'string' && [savedAt, points, beers].every(Number.isFinite)
  );
}

export function isAutosave(value: unknown): value is Autosave {
  const { version, summary, hash = '', input } = (value ?? {}) as Partial<Autosave>;
  const isInputSound =
    input === undefined || (typeof input?.text === 'string' && input.options instanceof Object);
  return version === VERSION && isSummary(summary) && typeof hash === 'string' && isInputSound;
}

/** Undefined if the autosave is corrupt. */
export async function draftFrom({ summary, hash, input }: Autosave): Promise<Draft | undefined> {
  const loaded = hash ? await loadHash(hash) : undefined;
  const stored = loaded && 'documentId' in loaded ? loaded : undefined;
  if (!stored && !input) return undefined;
  const draft = { ...(stored ?? emptyDraft()), title: summary.title, isEdited: summary.isEdited };
  if (!input) return draft;
  const networkDocumentId = input.continuesNetwork ? draft.networkDocumentId : undefined;
  return { ...draft, networkDocumentId, input: { text: input.text, options: input.options }, isUnread: true };
}
