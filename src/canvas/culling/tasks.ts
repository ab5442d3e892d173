/** Task that pauses every millisecond or so, at which points it may be left for later. */
export type Task<Result = void> = Generator<void, Result>;

/** Of points or segments, in a plain loop. */
const CHUNK = 16_384;

/** Calls `run` for one stretch of 0…count after another. The loop inside it is compiled better than a generator's. */
export function* inChunks(count: number, run: (from: number, to: number) => void, chunk = CHUNK): Task {
  for (let from = 0; from < count; from += chunk) {
    run(from, Math.min(count, from + chunk));
    yield;
  }
}

export function finish<Result>(work: Task<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Says whether the work is done. */
export function runFor(work: Task, milliseconds: number): boolean {
  const end = performance.now() + milliseconds;
  do if (work.next().done) return true;
  while (performance.now() < end);
  return false;
}
