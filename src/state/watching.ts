import { shallow } from 'zustand/vanilla/shallow';
import { type StoreApi, createStore } from 'zustand/vanilla';
import { writeJudgeText } from '../formats/judge/write';
import {
  type Finding,
  type RunReport,
  type WatchAnswers,
  type WatchStatus,
  isBareInput,
  isWithinJudgesLimits,
} from '../formats/watching';
import type { Network } from '../network/network';
import type { Clock } from '../worker/clock';
import { type DraftWithNetwork, hasCurrentNetwork, lastGood } from './document/draft';
import { textOf } from './document/text';
import type { Workspace } from './workspace';

// The page's side of `bierfluss watch`. It has the program run whenever the network or the build changes, and hands
// the output to the workspace, where the checker treats it like any answer. Each run records its network and build, so
// a verdict that is out of date can always be told. It is not a derivation, since it is loaded on demand.

export type Ask<Failed = never> = <Name extends keyof WatchAnswers>(
  route: Name,
  body: string,
  signal?: AbortSignal,
) => Promise<WatchAnswers[Name] | Failed>;

interface LastRun {
  readonly network: Network;
  /** What the program was given, if that is not the editor's text. */
  readonly rewritten?: string;
  /** Missing if the network was not fit to run. */
  readonly report?: RunReport;
  /** Missing until the diagnosis is in. */
  readonly findings?: Finding[];
}

export interface WatchState {
  readonly status?: WatchStatus;
  readonly run?: LastRun;
  /** A failing input that the search has found, and that the page has not opened yet. */
  readonly offer?: { input: string; points: number };
  readonly hasEnded?: boolean;
}

export interface Watching {
  readonly store: Omit<StoreApi<WatchState>, 'setState'>;
  readonly ended: Promise<void>;
  /** Opens the failing case that is on offer, or else searches for one. */
  findFailure(): void;
}

/** For this long an edit waits for the program's answer, so that the river does not flash the optimum in between. */
const PATIENCE_MS = 400;
/** A change of the computer's network connections breaks even requests to loopback, so a failed one is repeated. */
const RETRIES = { most: 2, pauseMs: 250 };

export function startWatching(
  workspace: Workspace,
  { ask: askOnce, clock, wantsFailure }: { ask: Ask; clock: Clock; wantsFailure: boolean },
): Watching {
  const { actions } = workspace;
  const store = createStore<WatchState>(() => ({}));
  const ask = retrying(askOnce, clock);
  const runner = createRunner(workspace, store, ask, clock);
  const revision = (): symbol => workspace.store.getState().history.present.revision;
  /** The document's revision when a failing case was asked for. If the user has edited since, it is only offered. */
  let askedAt: symbol | 'start' | undefined = wantsFailure ? 'start' : undefined;

  function follow(): void {
    if (askedAt === 'start' && lastGood(workspace.store.getState().history)) askedAt = revision();
    runner.follow();
  }

  function openOffer(): void {
    const { offer } = store.getState();
    askedAt = undefined;
    store.setState({ offer: undefined });
    if (offer) actions.openText(offer.input);
  }

  async function poll(): Promise<void> {
    for (;;) {
      const before = store.getState().status;
      const status = await ask('status', String(before?.version ?? 0));
      if (!status) return;
      const { search } = status;
      const isNews = status.version !== before?.version;
      if (isNews) store.setState({ status, offer: search.stage === 'found' ? search : undefined });
      follow();
      if (isNews && search.stage === 'passed') askedAt = undefined;
      // Someone who has gone on to another tool is using the river that is open.
      const isAwaited =
        (askedAt === 'start' || askedAt === revision()) && workspace.store.getState().view.tool === 'check';
      if (store.getState().offer && isAwaited) openOffer();
    }
  }

  actions.setProgramOutput({ text: '' });
  const stopFollowing = workspace.store.subscribe(follow);
  return {
    store,
    ended: poll().then(() => {
      stopFollowing();
      runner.stop();
      store.setState({ hasEnded: true });
      actions.setProgramOutput(undefined);
    }),
    findFailure() {
      if (store.getState().offer) return openOffer();
      askedAt = revision();
      void ask('search', '');
    },
  };
}

/** Gives undefined if the request fails every time, or is aborted. */
function retrying(ask: Ask, clock: Clock): Ask<undefined> {
  return async (route, body, signal) => {
    for (let retries = 0; !signal?.aborted; retries++) {
      const answer = await ask(route, body, signal).catch(() => undefined);
      if (answer !== undefined || retries === RETRIES.most) return answer;
      await new Promise<void>((resolve) => clock.after(RETRIES.pauseMs, resolve));
    }
    return undefined;
  };
}

/** `follow` has the program run if the network or the build has changed, and aborts the run before. */
function createRunner(
  { store: workspace, actions }: Workspace,
  store: StoreApi<WatchState>,
  ask: Ask<undefined>,
  clock: Clock,
): { follow(): void; stop(): void } {
  let running: object | undefined;
  let control = new AbortController();

  async function runOn(draft: DraftWithNetwork, signal: AbortSignal): Promise<void> {
    const { network } = draft;
    const mayRun = isWithinJudgesLimits(network);
    const own = mayRun ? ownInputOf(draft) : undefined;
    const rewritten = mayRun && own === undefined ? writeJudgeText(network) : undefined;
    const input = own ?? rewritten;
    const report = input === undefined ? null : await ask('run', input, signal);
    if (signal.aborted || report === undefined) return;
    store.setState({ run: { network, rewritten, report: report ?? undefined } });
    actions.setProgramOutput({ network, text: report?.ending === 'answered' ? report.output : '' });
    if (!report || report.isRight) return;
    const findings = await ask('diagnose', String(report.id), signal);
    if (!signal.aborted) store.setState({ run: { network, rewritten, report, findings: findings ?? [] } });
  }

  function follow(): void {
    const { status } = store.getState();
    const draft = lastGood(workspace.getState().history);
    const wanted = draft && { network: draft.network, stage: status?.build.stage, buildId: status?.buildId };
    if (!draft || shallow(wanted, running)) return;
    running = wanted;
    control.abort();
    control = new AbortController();
    const { signal } = control;
    const showNoOutput = (): void => actions.setProgramOutput({ network: draft.network, text: '' });
    if (status && 'errors' in status.build) return showNoOutput();
    // The last output was for another network or build, so from here on nothing may pass it off as current.
    actions.setProgramOutput({ text: '' });
    clock.after(PATIENCE_MS, () => {
      if (!signal.aborted && !workspace.getState().programOutput?.network) showNoOutput();
    });
    if (status?.build.stage === 'ready') void runOn(draft, signal);
  }

  return { follow, stop: () => control.abort() };
}

/** The editor's text if the judge could give it as it is. It is preferred, since a bug may depend on its segments' order. */
function ownInputOf(draft: DraftWithNetwork): string | undefined {
  const text = hasCurrentNetwork(draft) && !draft.otherFormat ? textOf(draft) : '';
  return isBareInput(text, draft.network, draft.report?.notices) ? text : undefined;
}
