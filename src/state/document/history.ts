import type { Draft } from './draft';
import { allocationsOf } from './memory';

// An undo step is a whole draft, and a draft of a million points takes tens of megabytes. But drafts share the
// arrays and texts that an edit left alone, so the history counts each of those once, and is limited by bytes.

export interface History {
  readonly past: readonly Draft[];
  readonly present: Draft;
  /** The next step to redo comes last. */
  readonly future: readonly Draft[];
}

const MOST_STEPS = 500;
export const MOST_BYTES = 96 * 2 ** 20;

/** Adds a step and forgets the oldest ones past the limits. One step back always remains. */
export function record(history: History, present: Draft): History {
  const past = [...history.past, history.present].slice(-MOST_STEPS);
  const counted = new Set(allocationsOf(present).map(([held]) => held));
  let bytes = 0;
  const lastForgotten = past.findLastIndex((draft, index) => {
    for (const [held, size] of allocationsOf(draft)) {
      if (!counted.has(held)) bytes += size;
      counted.add(held);
    }
    return bytes > MOST_BYTES && index < past.length - 1;
  });
  return { past: past.slice(lastForgotten + 1), present, future: [] };
}

export function stepBack(history: History): History {
  const { past, present, future } = history;
  const previous = past.at(-1);
  return previous ? { past: past.slice(0, -1), present: previous, future: [...future, present] } : history;
}

export function stepForward(history: History): History {
  const { past, present, future } = history;
  const next = future.at(-1);
  return next ? { past: [...past, present], present: next, future: future.slice(0, -1) } : history;
}
