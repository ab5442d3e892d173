import { LINK_LIMITS, writeTextHash } from '../formats/link/hash';
import { type Draft, isCurrent } from './draft';
import { onDraftChange } from './following';
import { hashFor, pageUrl } from './links';
import { presentDraft } from './store';

export interface Link {
  readonly url: string;
  /** The first place, from the roomiest down, that the link is too long for. */
  readonly tooLongFor?: 'firefox' | 'slack' | 'discord';
}

/** The present draft once its text has been read. */
export function readDraft(): Promise<Draft> {
  return new Promise((resolve) => {
    if (!presentDraft().isUnread) return resolve(presentDraft());
    const stop = onDraftChange((draft) => {
      if (draft.isUnread) return;
      stop();
      resolve(draft);
    });
  });
}

/** Faulty text is linked as it stands, so that a teacher sees the same fault. */
export async function presentLink(): Promise<Link | undefined> {
  const draft = await readDraft();
  const hash = isCurrent(draft) ? await hashFor(draft) : draft.input && writeTextHash(draft.input.text);
  if (!hash) return undefined;
  const url = pageUrl() + hash;
  return {
    url,
    tooLongFor: (['firefox', 'slack', 'discord'] as const).find((place) => url.length > LINK_LIMITS[place]),
  };
}
