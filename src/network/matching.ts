import type { Amounts } from './amounts';
import { createLookup } from './lookup';
import { NONE } from './network';
import { type Origins, resized } from './renumbering';

// A changed text is read from scratch, and its points and beers are numbered anew. This is the one place that
// decides which of them are the same as before. Everything that belongs to a point or a beer follows that.

/** For each point, a hash of what the text calls it, or NO_ID. Unlike strings, these leave a worker at no cost. */
export type Ids = Float64Array;
export const NO_ID = 0;

/** Two multiplicative hashes give 52 bits, so that a million ids share one in about one table of 9,000. */
export function hashIds(names: readonly string[]): Ids {
  const ids = new Float64Array(names.length);
  for (let point = 0; point < names.length; point++) {
    const name = names[point];
    let low = 0x811c9dc5;
    let high = name.length;
    for (let at = 0; at < name.length; at++) {
      low = Math.imul(low ^ name.charCodeAt(at), 0x01000193);
      high = Math.imul(high ^ name.charCodeAt(at), 0x5bd1e995);
    }
    ids[point] = name === '' ? NO_ID : 1 + (high >>> 12) * 2 ** 32 + (low >>> 0);
  }
  return ids;
}

interface Points {
  readonly downstream: Int32Array;
  readonly ids?: Ids;
}

/**
 * Points go by their numbers, unless both texts have ids. Then they go by those, and the points that are left
 * over, which have a retyped id or none, go by their tributaries or else by their place in the text.
 */
export function matchPoints(before: Points, after: Points): Origins {
  const [oldCount, count] = [before.downstream.length, after.downstream.length];
  const [oldIds, ids] = [before.ids, after.ids];
  if (!oldIds || !ids) return resized(oldCount, count);

  const origins = new Int32Array(count).fill(NONE);
  const isTaken = new Uint8Array(oldCount);
  const isFree = (origin: number): boolean => isTaken[origin] === 0;
  const matchRest = (originOf: (point: number) => number): void => {
    for (let point = 0; point < count; point++) {
      const origin = origins[point] === NONE ? originOf(point) : NONE;
      if (!isFree(origin)) continue;
      origins[point] = origin;
      isTaken[origin] = 1;
    }
  };

  // Most changes leave most rows where they were, and then nothing has to be looked up.
  matchRest((point) => (ids[point] !== NO_ID && ids[point] === oldIds[point] ? point : NONE));
  if (!origins.includes(NONE)) return origins;
  const oldPointWith = createLookup(oldIds);
  matchRest((point) => (ids[point] === NO_ID ? NONE : oldPointWith(ids[point])));

  // Newick and nested JSON list a point before its tributaries, so going backward passes a match downstream.
  const byTributary = origins.slice();
  for (let point = count - 1; point >= 0; point--) {
    const [below, oldBelow] = [after.downstream[point], before.downstream[byTributary[point]] ?? NONE];
    if (origins[below] === NONE && isFree(oldBelow)) byTributary[below] = oldBelow;
  }
  matchRest((point) => byTributary[point]);
  matchRest((point) => (count === oldCount || ids[point] === oldIds[point] ? point : NONE));
  return origins;
}

/** If beers were added or removed, the lists are matched by price from both ends. All others go by their numbers. */
export function matchBeers(before: Amounts, after: Amounts): Origins {
  const [oldCount, count] = [before.whole.length, after.whole.length];
  const origins = resized(oldCount, count);
  const isSame = (beer: number, old: number): boolean =>
    after.whole[beer] === before.whole[old] && after.millionths[beer] === before.millionths[old];
  let leading = 0;
  while (leading < Math.min(count, oldCount) && isSame(leading, leading)) leading++;
  let [beer, old] = [count - 1, oldCount - 1];
  while (Math.min(beer, old) >= leading && isSame(beer, old)) origins[beer--] = old--;
  // The numbers above `old` have just been taken.
  return origins.fill(NONE, old + 1, beer + 1);
}
