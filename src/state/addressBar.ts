import { LINK_LIMITS } from '../formats/link/hash';
import { type Draft, isCurrent } from './draft';
import { onDraftChange, settlingTime, untilIdle } from './following';
import { hashFor, pageUrl } from './links';
import { type Opened, loadHash, open } from './opening';
import { presentDraft } from './store';
import { tabStorage } from './webStorage';

/**
 * Chrome stalls for some 100 ms on taking an address of 500,000 characters, and 50 ms on leaving it. So a
 * long one is written once the user is idle or turns away, and emptied once the edit is drawn.
 */
const LONG_ADDRESS = { characters: 100_000, idleMs: 2000, leaveMs: 150 };
const LEFT_KEY = 'address';
const CHECKED_CHARACTERS = 24;

let shown: string | undefined;
/** The document that the address stands for as it is, until that document changes. */
let addressed: Draft | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let leaving: ReturnType<typeof setTimeout> | undefined;

function showHash(hash: string): void {
  shown = hash;
  clearTimeout(leaving);
  addressed = leaving = undefined;
  if (location.hash === hash) return;
  try {
    history.replaceState(null, '', pageUrl() + hash);
  } catch {
    // Safari throws after many calls. This adds no Back step either.
    location.replace(pageUrl() + (hash || '#'));
  }
}

/** Whether this tab had already moved on from the address, so that its autosave is the newer. */
export function isLeftAddress(): boolean {
  return location.hash.slice(-CHECKED_CHARACTERS) === tabStorage.get(LEFT_KEY);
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
  // A reload may catch the address before it is emptied.
  if (location.hash) tabStorage.set(LEFT_KEY, location.hash.slice(-CHECKED_CHARACTERS));
  if (location.hash.length < LONG_ADDRESS.characters) showHash('');
  else leaving ??= setTimeout(() => showHash(''), LONG_ADDRESS.leaveMs);
  if (!isCurrent(draft)) return;
  timer = setTimeout(async () => {
    const hash = await hashFor(draft);
    if (!hash || pageUrl().length + hash.length > LINK_LIMITS.firefox) return;
    if (hash.length >= LONG_ADDRESS.characters) await untilIdle(LONG_ADDRESS.idleMs);
    if (presentDraft() === draft && location.hash === '') showHash(hash);
  }, settlingTime(draft));
}

/** Keeps the address bar and the network in step, both ways. */
export function followAddressBar(): void {
  onDraftChange(refresh);
  addEventListener('hashchange', async () => {
    const { hash } = location;
    if (hash === shown) return;
    shown = hash;
    clearTimeout(timer);
    clearTimeout(leaving);
    addressed = leaving = undefined;
    if (hash) await open(loadAddress);
    if (shown === hash && presentDraft().network) refresh();
  });
}
