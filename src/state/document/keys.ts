import { lookupOf } from '../../network/lookup';
import { NONE } from '../../network/network';
import { type Origins, isUnmoved } from '../../network/renumbering';

/**
 * Points and beers are renumbered when others are added, deleted or reordered. So each also has a key that never
 * changes, by which the selection, the folds and the animation refer to it. At first, keys equal numbers.
 */
export type Keys = Int32Array;

export interface Keyed {
  readonly keys: Keys;
  readonly beerKeys: Keys;
  /** No point or beer of this document has had this key or a higher one, not even in a step that was undone. */
  readonly nextKey: number;
}

/** New points and beers get new keys. If nothing moved, the same array is kept, so that no derived value is redone. */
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
