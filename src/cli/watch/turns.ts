import { runProgram } from '../trials/program';

// Under `watch` the page, the search and the diagnosis all want to run the program, but only one run may be under
// way. The user is waiting for the page's run, so that one goes first: it stops any other, which is then started again.

type RunProgram = typeof runProgram;

interface Turns {
  readonly urgent: RunProgram;
  readonly inBackground: RunProgram;
  /** Resolves once the runs that were asked for so far have ended. */
  idle(): Promise<unknown>;
}

export function createTurns(start: RunProgram = runProgram): Turns {
  let last: Promise<unknown> = Promise.resolve();
  let interruption = new AbortController();

  const inTurn: RunProgram = (...args) => {
    const run = last.then(() => start(...args));
    last = run.catch(() => undefined);
    return run;
  };

  return {
    urgent(...args) {
      interruption.abort();
      interruption = new AbortController();
      return inTurn(...args);
    },
    async inBackground(program, input, limit, signal) {
      for (;;) {
        const interrupted = interruption.signal;
        const either = AbortSignal.any(signal ? [signal, interrupted] : [interrupted]);
        try {
          return await inTurn(program, input, limit, either);
        } catch (error) {
          if (signal?.aborted || !interrupted.aborted) throw error;
        }
      }
    },
    idle: () => last,
  };
}
