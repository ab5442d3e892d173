import { shallow } from 'zustand/vanilla/shallow';
import { JobFailure } from '../../worker/queue';
import type { WorkspaceContext } from '../context';
import { drawn, shown } from '../shown/showing';
import { type State, hasFailed, latest, upToDate } from '../state';
import { verdict } from '../tools/check';
import { fault } from '../tools/faults';
import { greedyRun, greedyStep, heuristics } from '../tools/heuristics';
import { blank, costs, step } from '../tools/player';
import { rows } from '../tools/table';
import { handPlan } from '../tools/trying';
import { alternatives, preview } from '../tools/whatIf';
import { type Derivation, WAITING } from './derivation';
import { layout, link, reading, result, rewriting } from './pipeline';
import type { Slot, Values } from './values';

// Workers answer late, so a value may be for a document that has changed since. To keep such a value from passing for
// current, each value has a slot that records the sources it was made from. `withSlotsRefreshed` runs in every change
// of state and notes in each slot the sources that are wanted now; a value is up to date only while the two are the
// same. `startDeriving` then starts and aborts the workers' jobs to match.

/** Each derivation comes after those that it depends on. */
const DERIVATIONS: { [Name in keyof Values]: Derivation<Values[Name]> } = {
  rewriting,
  reading,
  result,
  layout,
  link,
  handPlan,
  verdict,
  heuristics,
  fault,
  greedyRun,
  greedyStep,
  blank,
  costs,
  step,
  alternatives,
  preview,
  shown,
  drawn,
  rows,
};

type Name = keyof Values;
const ALL = Object.entries(DERIVATIONS) as [Name, Derivation<unknown>][];

function withSlot(state: State, name: Name, slot: Slot<unknown> | undefined): State {
  return slot === state.derived[name] ? state : { ...state, derived: { ...state.derived, [name]: slot } };
}

export function withSlotsRefreshed(state: State): State {
  return ALL.reduce(
    (now, [name, record]) => withSlot(now, name, refreshed(now, now.derived[name], record)),
    state,
  );
}

function refreshed(
  state: State,
  slot: Slot<unknown> | undefined,
  record: Derivation<unknown>,
): Slot<unknown> | undefined {
  const sources = record.sourcesOf(state);
  if (!sources) return undefined;
  const documentId = state.history.present.id;
  const made = record.outlastsDocument || slot?.made?.documentId === documentId ? slot?.made : undefined;
  const wanted = sources === WAITING ? undefined : sources;
  if (slot && made === slot.made && shallow(wanted, slot.wanted)) return slot;
  // The sources have changed back before a new value came, so the old value is valid again.
  if (made && shallow(wanted, made.sources)) return { wanted: made.sources, made };
  if (wanted && record.combine)
    return { wanted, made: { sources: wanted, documentId, value: record.combine(wanted) } };
  return { wanted, made };
}

export interface Deriving {
  /** Computes the value even if it is not due or has failed before. Undefined if it fails or its sources change. */
  obtain<Wanted extends Name>(name: Wanted): Promise<Values[Wanted] | undefined>;
  /** Restarts the jobs that have failed. */
  retry(): void;
}

interface Job {
  readonly sources: object;
  readonly control: AbortController;
  /** Resolves to undefined if the job fails or is aborted. */
  readonly made: Promise<unknown>;
}

export function startDeriving(context: WorkspaceContext): Deriving {
  const jobs = new Map<Name, Job>();

  async function make(name: Name, sources: object, signal: AbortSignal): Promise<unknown> {
    const record: Derivation<unknown> = DERIVATIONS[name];
    const job = { queues: context.queues, signal, last: latest(context.get(), name) };
    const outcome = await record.make?.(sources, job).then(
      (value) => ({ value }),
      (error: unknown) => {
        if (!signal.aborted && !(error instanceof JobFailure)) console.error(error);
      },
    );
    if (signal.aborted) return undefined;
    jobs.delete(name);
    const state = context.get();
    if (!outcome) {
      const made = record.outlastsDocument ? state.derived[name]?.made : undefined;
      context.set(withSlot(state, name, { wanted: sources, made, hasFailed: true }));
    } else if (record.applyTo) context.set(record.applyTo(state, outcome.value));
    else {
      const made = { sources, documentId: state.history.present.id, value: outcome.value };
      context.set(withSlot(state, name, { wanted: sources, made }));
    }
    return outcome?.value;
  }

  function start(name: Name): void {
    const sources = context.get().derived[name]?.wanted;
    if (!sources || jobs.has(name) || upToDate(context.get(), name) !== undefined) return;
    const control = new AbortController();
    // Starting a job can change the state at once, if its worker is broken. So the job is listed before it starts.
    const made = Promise.resolve().then(() => make(name, sources, control.signal));
    jobs.set(name, { sources, control, made });
  }

  context.subscribe(() => {
    for (const [name, record] of ALL) {
      const state = context.get();
      const job = jobs.get(name);
      // Autosaving needs the link, even after the user has cancelled the other work.
      const isHeld = state.isHalted && name !== 'link';
      if (job && (isHeld || job.sources !== state.derived[name]?.wanted)) {
        jobs.delete(name);
        job.control.abort();
      }
      const isDue = record.isDue?.(state) ?? true;
      if (isDue && !isHeld && !hasFailed(state, name)) start(name);
    }
  });

  return {
    async obtain(name) {
      start(name);
      return (
        upToDate(context.get(), name) ?? ((await jobs.get(name)?.made) as Values[typeof name] | undefined)
      );
    },
    retry() {
      const failed = ALL.filter(([name]) => hasFailed(context.get(), name));
      const retried = failed.map(([name]) => [name, { ...context.get().derived[name], hasFailed: false }]);
      context.set({ derived: { ...context.get().derived, ...Object.fromEntries(retried) } });
    },
  };
}
