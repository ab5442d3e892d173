import { lookupOf } from '../../network/lookup';
import { NONE } from '../../network/network';
import { type Origins, isUnmoved } from '../../network/renumbering';

/**
 * For each point or beer, a number that stays with it while others come, go and change places, so that the
 * selection, the folds and the animation can follow it. A document starts with keys that equal the numbers.
 */
export type Keys = Int32Array;

export interface Keyed {
  readonly keys: Keys;
  readonly beerKeys: Keys;
  /** No point or beer of this document has had this key or a higher one, not even in a step that was undone. */
  readonly nextKey: number;
}

/** New points and beers get new keys. Keys that have not moved stay the same array. */
export function keysAfter(before: Keyed, origins?: Origins, beerOrigins?: Origins): Keyed {
  let { nextKey } = before;
  const follow = (keys: Keys, from: Origins | undefined): Keys =>
    !from || isUnmoved(from, keys.length)
      ? keys
      : from.map((origin) => (origin === NONE ? nextKey++ : keys[origin]));
  const [keys, beerKeys] = [follow(before.keys, origins), follow(before.beerKeys, beerOrigins)];
  return { keys, beerKeys, nextKey };
}

export function pointWithKey(keys: Keys, key: number): number {
  return key === NONE || keys[key] === key ? key : lookupOf(keys)(key);
}

export function originsBetween(before: Keys, after: Keys): Origins {
  return after.map((key, point) => (before[point] === key ? point : pointWithKey(before, key)));
}
