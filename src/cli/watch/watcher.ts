import { EventEmitter, once } from 'node:events';
import { basename } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readInput } from '../../formats/read';
import {
  type RunReport,
  type WatchAnswers,
  type WatchStatus,
  isBareInput,
  isWithinJudgesLimits,
} from '../../formats/watching';
import { pointCount } from '../../network/network';
import { diagnose } from '../diagnosis/diagnose';
import { compileFinding, crashFinding } from '../diagnosis/findings';
import { CompileError } from '../trials/compile';
import { disposeOf, prepareProgram } from '../trials/prepare';
import type { Program } from '../trials/program';
import { findFailure } from '../trials/search';
import { type Harness, type Test, type Trial, runTrial } from '../trials/trial';
import { createTurns } from './turns';

// The command's side of `watch`. It keeps the latest build of the program and a status, which the page polls. All
// work on a build hangs on that build's abort signal, so saving the source stops it, and no result of an old build
// can get into the status.

type WatchRoutes = {
  [Name in keyof WatchAnswers]: (body: string, signal: AbortSignal) => Promise<WatchAnswers[Name]>;
};

interface Watcher {
  readonly routes: WatchRoutes;
  /** Gives the error if the program could not be built. */
  build(): Promise<unknown>;
  /** Ends the search, which would keep the command running if the server cannot start. */
  stop(): void;
}

interface Settings extends Pick<Harness, 'limit' | 'isTotalOnly'> {
  readonly words: string[];
  readonly name: string;
  readonly seed: number;
}

/** A browser gives up on a request that stays silent for minutes. */
const LONGEST_POLL_MS = 20_000;
const PROGRESS_MS = 150;
const SHOWN_ERRORS = 20_000;

export function createWatcher({ words, name, seed, ...judging }: Settings): Watcher {
  const turns = createTurns();
  const changes = new EventEmitter().setMaxListeners(0);
  let status: WatchStatus = {
    version: 1,
    name: basename(name),
    buildId: 0,
    build: { stage: 'compiling' },
    search: { stage: 'idle' },
  };
  let program: Program | undefined;
  let building = new AbortController();
  let lastRun: { id: number; trial: Trial } | undefined;
  let [runs, searches] = [0, 0];
  let hasSearchEnded = false;

  function publish(change: Partial<WatchStatus>): void {
    status = { ...status, ...change, version: status.version + 1 };
    changes.emit('change');
  }

  function publishFailure(error: unknown): void {
    const isCompileError = error instanceof CompileError;
    const errors = isCompileError
      ? error.diagnostics
      : error instanceof Error
        ? error.message
        : String(error);
    const finding = isCompileError ? compileFinding(words[0], errors) : undefined;
    const stage = isCompileError ? 'notCompiled' : 'notStarted';
    publish({ build: { stage, errors: errors.slice(0, SHOWN_ERRORS), finding }, search: { stage: 'idle' } });
  }

  async function build(): Promise<unknown> {
    const old = program;
    building.abort();
    building = new AbortController();
    program = lastRun = undefined;
    const { signal } = building;
    if (old) void turns.idle().then(() => disposeOf(old));
    publish({ buildId: status.buildId + 1, build: { stage: 'compiling' }, search: { stage: 'idle' } });
    try {
      const built = await prepareProgram(words, signal);
      if (signal.aborted) return disposeOf(built);
      program = built;
      publish({ build: { stage: 'ready' } });
      // Later builds are tried on the page's network first, and searched only if that passes.
      if (!hasSearchEnded) void search();
    } catch (error) {
      if (signal.aborted) return undefined;
      publishFailure(error);
      return error;
    }
  }

  async function search(): Promise<void> {
    const { signal } = building;
    if (!program || ['searching', 'shrinking'].includes(status.search.stage)) return;
    publish({ search: { stage: 'searching', runs: 1, points: 1 } });
    let publishedAt = performance.now();
    try {
      const { runs, largest, failure } = await findFailure(
        { ...judging, program, signal, run: turns.inBackground },
        {
          seed: seed + searches++,
          onRun({ runs, points, isShrinking }) {
            if (signal.aborted || performance.now() - publishedAt < PROGRESS_MS) return;
            publishedAt = performance.now();
            publish({ search: { stage: isShrinking ? 'shrinking' : 'searching', runs, points } });
          },
        },
      );
      signal.throwIfAborted();
      hasSearchEnded = true;
      if (!failure) publish({ search: { stage: 'passed', runs, points: largest } });
      else publish({ search: { stage: 'found', input: failure.input, points: pointCount(failure.network) } });
    } catch (error) {
      if (!signal.aborted) publishFailure(error);
    }
  }

  const routes: WatchRoutes = {
    async status(seen, hungUp) {
      if (Number(seen) !== status.version) return status;
      const wakeUp = setTimeout(() => changes.emit('change'), LONGEST_POLL_MS);
      await once(changes, 'change', { signal: hungUp }).finally(() => clearTimeout(wakeUp));
      return status;
    },
    async run(text, hungUp) {
      const test = testOf(text);
      if (!test) return null;
      if (!program) throw new Error('There is no build to run.');
      const signal = AbortSignal.any([hungUp, building.signal]);
      const trial = await runTrial({ ...judging, program, signal, run: turns.urgent }, test).catch(
        (error: unknown) => {
          if (!signal.aborted) publishFailure(error);
          throw error;
        },
      );
      signal.throwIfAborted();
      lastRun = { id: ++runs, trial };
      if (trial.kind === 'optimal' && status.search.stage === 'idle') void search();
      return { ...reportOf(trial, { ...judging, program }), id: lastRun.id, buildId: status.buildId };
    },
    async diagnose(id, hungUp) {
      if (!program || lastRun?.id !== Number(id)) return [];
      // Hanging up stops the runs but not the sanitized build, which the next diagnosis needs too.
      const signal = AbortSignal.any([hungUp, building.signal]);
      const run: Harness['run'] = (variant, input, limit) =>
        turns.inBackground(variant, input, limit, signal);
      return (await diagnose({ ...judging, program, signal: building.signal, run }, lastRun.trial)).findings;
    },
    search: async () => (void search(), null),
  };
  return { routes, build, stop: () => building.abort() };
}

/** Undefined unless the text is just one valid network that the judge could give. */
function testOf(text: string): Test | undefined {
  const { network, notices } = readInput(text, { format: 'judge' });
  const isValid = network && isWithinJudgesLimits(network) && isBareInput(text, network, notices);
  return isValid ? { network, input: `${text.trim()}\n` } : undefined;
}

function endingOf({ kind, run }: Trial, isTotalOnly = false): RunReport['ending'] {
  if (run.stopped === 'output') return 'flooded';
  if (kind === 'crashed' || kind === 'timedOut') return kind;
  if (!isTotalOnly) return 'answered';
  return kind === 'optimal' ? 'rightTotal' : 'wrongTotal';
}

function reportOf(trial: Trial, { program, limit, isTotalOnly }: Harness): Omit<RunReport, 'id' | 'buildId'> {
  const { signal, status, stopped, output: bytes } = trial.run;
  const ending = endingOf(trial, isTotalOnly);
  const output = stopped ? '' : new TextDecoder().decode(bytes);
  const errors = stripVTControlCharacters(trial.run.errors.slice(-SHOWN_ERRORS));
  // A program that prints nothing may be using files in place of the standard streams.
  const hint = program.hint && bytes.length === 0 ? { sentence: program.hint.sentence } : undefined;
  const finding = ending === 'crashed' ? crashFinding(program, errors) : hint;
  return { ending, isRight: trial.kind === 'optimal', output, errors, signal, status, limit, finding };
}
