/** Long task, written as a generator that yields every millisecond or so. The caller may pause it there. */
export type Task<Result = void> = Generator<void, Result>;

const CHUNK = 16_384;

/**
 * Calls `run` for each chunk of 0…count, and yields in between. `run` should hand its loop to a named function
 * or method. The engine discards the compiled code of a closure once that is garbage, and the loop then starts slowly.
 */
export function* inChunks(count: number, run: (from: number, to: number) => void, chunk = CHUNK): Task {
  for (let from = 0; from < count; from += chunk) {
    run(from, Math.min(count, from + chunk));
    yield;
  }
}

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

/** Runs at least one step, and says whether the task is done. */
export function runFor(task: Task, milliseconds: number): boolean {
  const end = performance.now() + milliseconds;
  do if (task.next().done) return true;
  while (performance.now() < end);
  return false;
}
