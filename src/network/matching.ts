import type { Amounts } from './amounts';
import { createLookup } from './lookup';
import { NONE } from './network';
import { type Origins, resized } from './renumbering';

// A changed text is read from scratch, so its points and beers may get other numbers. Selection, folds, pins and names
// must stay with the same points and beers. This file alone decides which those are.

/** For each point, a hash of its id in the text, or NO_ID. A worker can transfer these, but must copy strings. */
export type Ids = Float64Array;
export const NO_ID = 0;

/** Two multiplicative hashes give 52 bits. Of tables with a million ids, about one in 9,000 has a collision. */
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
 * Points are matched by id if both texts have ids, and otherwise by number. A point whose id is new or missing is
 * matched through one of its tributaries, or failing that by its position in the text.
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

  // If a tributary is matched, the point below it is the one that was below it before. Newick and nested JSON list a
  // point before its tributaries, so one backward pass carries such matches all the way downstream.
  const byTributary = origins.slice();
  for (let point = count - 1; point >= 0; point--) {
    const [below, oldBelow] = [after.downstream[point], before.downstream[byTributary[point]] ?? NONE];
    if (origins[below] === NONE && isFree(oldBelow)) byTributary[below] = oldBelow;
  }
  matchRest((point) => byTributary[point]);
  matchRest((point) => (count === oldCount || ids[point] === oldIds[point] ? point : NONE));
  return origins;
}

/** If beers were added or removed, the lists are matched by price from both ends. The rest are matched by number. */
export function matchBeers(before: Amounts, after: Amounts): Origins {
  const [oldCount, count] = [before.whole.length, after.whole.length];
  const origins = resized(oldCount, count);
  const isSame = (beer: number, old: number): boolean =>
    after.whole[beer] === before.whole[old] && after.millionths[beer] === before.millionths[old];
  let leading = 0;
  while (leading < Math.min(count, oldCount) && isSame(leading, leading)) leading++;
  let [beer, old] = [count - 1, oldCount - 1];
  while (Math.min(beer, old) >= leading && isSame(beer, old)) origins[beer--] = old--;
  // Old beers above `old` were just matched from the end, so they cannot be matched by number as well.
  return origins.fill(NONE, old + 1, beer + 1);
}
