import { type StoreApi, createStore } from 'zustand/vanilla';
import type { Problem } from '../formats/problems';
import type { TextMap } from '../formats/textMap';
import type { ExampleName } from '../network/examples';
import type { Recipe } from '../network/generate';
import { blankNetwork } from '../network/network';
import type { Clock } from '../worker/clock';
import { type WorkerFailure, WorkerQueue } from '../worker/queue';
import type { WorkspaceContext } from './context';
import { startDeriving, withSlotsRefreshed } from './derived/deriving';
import { draftOfNetwork } from './document/draft';
import { type Editing, createEditing } from './document/editing';
import { afterStep } from './document/steps';
import { startAutosaver } from './keeping/autosave';
import { createCrashGuard } from './keeping/crashGuard';
import type { Summary } from './keeping/records';
import { listAutosaves } from './keeping/repository';
import { startAddressBar } from './opening/addressBar';
import {
  type Rereading,
  draftOfOpenedText,
  exampleDraft,
  loadFile,
  loadGenerated,
  unpack,
} from './opening/loaders';
import { type Opening, createOpening } from './opening/opening';
import { startRestoring } from './opening/startup';
import { type Sharing, createSharing } from './sharing';
import { type ToastAction, type Translatable, type State, firstState, stageOf } from './state';
import type { Surroundings } from './surroundings';
import { type Trying, createTrying } from './view/trying';
import { type Folding, createFolding, withSelectionShown } from './view/folding';
import { type ViewActions, createViewActions } from './view/actions';
import type { View } from './view/view';

export interface Actions extends Editing, ViewActions, Folding, Sharing, Trying, Omit<Opening, 'open'> {
  openBlank(): void;
  openText(text: string, view?: Partial<View>): void;
  openExample(name: ExampleName): void;
  openGenerated(recipe: Recipe): Promise<void>;
  openFile(file: File, rereading?: Rereading): Promise<void>;
  openRecent(id: string): Promise<void>;
  openAnswer(file: File): Promise<void>;
  listRecent(): Promise<Summary[]>;
  setProgramOutput(output: State['programOutput']): void;
  /** Finds where the points and beers stand in the text that the editor shows for the present draft. */
  mapText(text: string, signal: AbortSignal): Promise<TextMap>;
  refuse(problem: Problem): void;
  say(message: Translatable, action?: ToastAction): void;
  /** Unlike a toast, a warning stays until it is dismissed. */
  warn(message: Translatable): void;
  dismiss(what: 'refusal' | 'warning' | 'toast'): void;
  /** The page has crashed on the present document, so the next start must not open it by itself. */
  reportCrash(): void;
}

export interface Workspace {
  /** For reading. Only the actions change it. */
  readonly store: Omit<StoreApi<State>, 'setState'>;
  readonly actions: Actions;
  dispose(): void;
}

const REHEARSAL_DELAY_MS = 700;

const WORKER_WARNINGS: Record<WorkerFailure, Translatable> = {
  restarted: (m) => m.warnings.workerRestarted,
  crashed: (m) => m.warnings.workerGaveUp,
  unavailable: (m) => m.warnings.workerUnavailable,
};

/** One tab's document, view and derived values. It opens the link, an autosave or the example by itself. */
export function createWorkspace(surroundings: Surroundings): Workspace {
  const { setState, ...store } = createStore(firstState);
  const life = new AbortController();
  const clock = clockUntil(life.signal, surroundings.clock);
  const set: WorkspaceContext['set'] = (change) => {
    if (!life.signal.aborted)
      setState((state) => withSlotsRefreshed(withSelectionShown({ ...state, ...change }, state)), true);
  };
  const queue = (): WorkerQueue =>
    new WorkerQueue(surroundings.workers, clock, (failure) => set({ warning: WORKER_WARNINGS[failure] }));
  const queues = { solver: queue(), layout: queue(), side: queue() };
  const { getState: get, subscribe } = store;
  const context: WorkspaceContext = {
    ...surroundings,
    clock,
    queues,
    lifetime: life.signal,
    get,
    set,
    subscribe,
  };

  const deriving = startDeriving(context);
  const editing = createEditing(context);
  const viewActions = createViewActions(context, editing);
  const { open, ...opening } = createOpening(context, deriving);
  const autosaver = startAutosaver(context, deriving);
  const addressBar = startAddressBar(context, deriving, () => void open(restoring.loadAddress));
  const crashGuard = createCrashGuard(context);
  const restoring = startRestoring(context, autosaver, crashGuard, addressBar);

  const actions: Actions = {
    ...editing,
    ...opening,
    ...viewActions,
    ...createTrying(context, viewActions),
    ...createFolding(context),
    ...createSharing(context, deriving),
    openBlank() {
      const state = afterStep(get(), draftOfNetwork(blankNetwork()));
      set({ ...state, view: { ...state.view, selectedKey: 0 } });
    },
    openText: (text, opensWith) => set(afterStep(get(), { ...draftOfOpenedText(text), opensWith })),
    openExample: (name) => set(afterStep(get(), exampleDraft(name))),
    openGenerated: (recipe) => open(loadGenerated(queues, recipe)),
    openFile: (file, rereading) => open(loadFile(queues, file, rereading)),
    openRecent: (id) => open(restoring.loadRecent(id)),
    async openAnswer(file) {
      const { id } = get().history.present;
      const decoded = await unpack(queues, file).catch(() => undefined);
      if (!decoded || get().history.present.id !== id) return;
      if (decoded.problem) set({ refusal: decoded.problem });
      else editing.changeAnswer(decoded.value.text, 'pasted');
    },
    async listRecent() {
      await autosaver.saveNow();
      return (await listAutosaves(context)).recent;
    },
    setProgramOutput: (programOutput) => set({ programOutput, view: { ...get().view, fault: 0 } }),
    mapText: (text, signal) =>
      queues.side.run('mapText', { text, options: get().history.present.input?.options }, signal),
    refuse: (refusal) => set({ refusal }),
    say: (message, action) => set({ toast: { message, action } }),
    warn: (warning) => set({ warning }),
    dismiss: (what) => set({ [what]: undefined }),
    reportCrash: () => crashGuard.markAsCrashed(autosaver.presentId()),
  };

  queues.solver.warmUp();
  queues.layout.warmUp();
  void open(restoring.loadAtStart).then(() => clock.after(REHEARSAL_DELAY_MS, () => rehearse(context)));
  return {
    store,
    actions,
    dispose() {
      life.abort();
      for (const each of Object.values(queues)) each.dispose();
    },
  };
}

/** Readies the workers while nothing else needs them, and while the server can still be reached. */
function rehearse({ queues, get }: WorkspaceContext): void {
  const failed = (): undefined => undefined;
  void queues.side.run('preload', { rehearses: false }).catch(failed);
  void queues.solver.run('preload', { rehearses: true }).catch(failed);
  if (!stageOf(get())) void queues.layout.run('rehearseLayout', undefined).catch(failed);
}

/** A clock whose timers do nothing once the signal has aborted. */
function clockUntil(life: AbortSignal, clock: Clock): Clock {
  const whileAlive = (run: () => void) => (): void => (life.aborted ? undefined : run());
  return {
    now: () => clock.now(),
    after: (milliseconds, run) => clock.after(milliseconds, whileAlive(run)),
    afterPause: (milliseconds, run) => clock.afterPause(milliseconds, whileAlive(run)),
  };
}
