import { LINK_LIMITS } from '../formats/link/hash';
import { type Draft, isCurrent } from './draft';
import { onDraftChange, settlingTime } from './following';
import { hashFor, pageUrl } from './links';
import { type Opened, loadHash, open } from './opening';
import { presentDraft } from './store';

let shown: string | undefined;
/** The document that the address stands for as it is, until that document changes. */
let addressed: Draft | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function showHash(hash: string): void {
  shown = hash;
  addressed = undefined;
  if (location.hash === hash) return;
  try {
    history.replaceState(null, '', pageUrl() + hash);
  } catch {
    // Safari throws after many calls. This adds no Back step either.
    location.replace(pageUrl() + (hash || '#'));
  }
}

export function showsAlready(draft: Draft): void {
  addressed = draft;
}

export async function loadAddress(): Promise<Opened> {
  const opened = await loadHash(location.hash);
  addressed = opened && 'documentId' in opened ? opened : undefined;
  return opened;
}

/** Empties the hash at once, so that it is never stale, and fills it again when the edits settle. */
function refresh(): void {
  const draft = presentDraft();
  clearTimeout(timer);
  if (draft.documentId === addressed?.documentId && draft.layout === addressed.layout && !draft.isEdited)
    return;
  showHash('');
  if (!isCurrent(draft)) return;
  timer = setTimeout(async () => {
    const hash = await hashFor(draft);
    const isStillWanted = presentDraft() === draft && location.hash === '';
    if (hash && isStillWanted && pageUrl().length + hash.length <= LINK_LIMITS.firefox) showHash(hash);
  }, settlingTime(draft));
}

/** Keeps the address bar and the network in step, both ways. */
export function followAddressBar(): void {
  onDraftChange(refresh);
  addEventListener('hashchange', async () => {
    const { hash } = location;
    if (hash === shown) return;
    shown = hash;
    addressed = undefined;
    clearTimeout(timer);
    if (hash) await open(loadAddress);
    if (shown === hash && presentDraft().network) refresh();
  });
}
