import { followAddressBar, isLeftAddress, loadAddress, showsAlready } from './addressBar';
import { archive, listRecent, rescued, retrieve } from './archive';
import { OWN_RECORD_KEY, startAutosave, warnOfStorage } from './autosave';
import { guardOpening, isSuspect } from './crashGuard';
import type { Draft } from './draft';
import { type Opened, exampleDraft, open } from './opening';
import { startPipeline } from './pipeline';
import { type Autosave, draftFrom } from './records';
import { stageOf, store } from './store';
import { tabStorage } from './webStorage';
import { layoutLane, solverLane } from './workers';

const REHEARSAL_DELAY_MS = 700;

/** Opens the link, or else this tab's autosave, or else the newest autosave, or else the Bavarian example. */
export async function startUp(): Promise<void> {
  solverLane.warmUp();
  layoutLane.warmUp();
  startPipeline();

  // What was restored, and the example of a first visit, need no saving until they change.
  let untouched: Draft | undefined;
  startAutosave((draft) => {
    const isSame = (['documentId', 'input', 'layout'] as const).every(
      (part) => draft[part] === untouched?.[part],
    );
    if (!isSame || store.getState().history.past.length > 0) untouched = undefined;
    return untouched !== undefined;
  });
  followAddressBar();

  await open(async () => {
    const { hash } = location;
    const own = await ownAutosave();
    const isOwnState = own && (own.hash === hash || (isReload() && isLeftAddress()));
    if (hash && !isOwnState) return loadAddress();
    const restored = await (own ? restore(own) : restoreNewest());
    // Only a reload carries on under the same id: a copy of the tab must not overwrite the original.
    const id = restored && own && isReload() ? own.summary.id : undefined;
    const draft = restored ?? exampleDraft('bavaria');
    untouched = id ? { ...draft, documentId: id, networkDocumentId: draft.networkDocumentId && id } : draft;
    // A first visit keeps the plain address, which is the one to bookmark.
    if (!restored && !hash) showsAlready(untouched);
    return untouched;
  });
  setTimeout(rehearse, REHEARSAL_DELAY_MS);
  for (const autosave of rescued()) await archive(autosave).catch(warnOfStorage);
}

async function rehearse(): Promise<void> {
  if (!stageOf(store.getState())) await solverLane.run('rehearse', 'solve');
  if (!stageOf(store.getState())) await layoutLane.run('rehearse', 'layOut');
}

function isReload(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

async function ownAutosave(): Promise<Autosave | undefined> {
  const id = tabStorage.get(OWN_RECORD_KEY);
  if (!isReload()) tabStorage.set(OWN_RECORD_KEY, undefined);
  return id ? retrieve(id) : undefined;
}

async function restoreNewest(): Promise<Draft | undefined> {
  const { recent, isReachable } = await listRecent();
  if (!isReachable) warnOfStorage();
  return recent.length > 0 ? restore(await retrieve(recent[0].id)) : undefined;
}

async function restore(autosave: Autosave | undefined, isAskedFor = false): Promise<Draft | undefined> {
  if (autosave && !isAskedFor && isSuspect(autosave.summary.id)) {
    store.setState({ warning: (m) => m.warnings.notRestored });
    return undefined;
  }
  if (autosave) guardOpening(autosave.summary.id);
  const draft = autosave && (await draftFrom(autosave));
  if (!draft) store.setState({ warning: (m) => m.warnings.corruptAutosave });
  return draft;
}

export function openRecent(id: string): Promise<void> {
  return open(async (): Promise<Opened> => restore(await retrieve(id), true));
}
