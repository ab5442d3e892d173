export interface History<Step> {
  readonly past: readonly Step[];
  readonly present: Step;
  /** The next step to redo comes last. */
  readonly future: readonly Step[];
}

/** The large things that a step holds, each with its size in bytes. Steps may share them. */
export type PartsOf<Step> = (step: Step) => [part: object | string, bytes: number][];

const MOST_STEPS = 500;
export const MOST_BYTES = 96 * 2 ** 20;

export function startHistory<Step>(present: Step): History<Step> {
  return { past: [], present, future: [] };
}

/** Adds a step and forgets the oldest ones past the limits. One step back always remains. */
export function record<Step>(history: History<Step>, present: Step, partsOf: PartsOf<Step>): History<Step> {
  const past = [...history.past, history.present];
  const counted = new Set(partsOf(present).map(([part]) => part));
  let bytes = 0;
  let kept = 0;
  for (; kept < Math.min(past.length, MOST_STEPS); kept++) {
    for (const [part, size] of partsOf(past[past.length - 1 - kept])) {
      if (!counted.has(part)) bytes += size;
      counted.add(part);
    }
    if (bytes > MOST_BYTES && kept > 0) break;
  }
  return { past: past.slice(-kept), present, future: [] };
}

export function stepBack<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), present: past[past.length - 1], future: [...future, present] };
}

export function stepForward<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  return future.length === 0
    ? history
    : { past: [...past, present], present: future[future.length - 1], future: future.slice(0, -1) };
}
