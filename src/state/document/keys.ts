import { NONE } from '../../network/network';
import type { Origins } from '../../network/renumbering';

/**
 * For each point or beer, a number that stays with it while others come and go, so that the selection, the
 * highlight and the animation can follow it through edits and undo. Points' keys rise with their numbers.
 */
export type Keys = Int32Array;

export function keysAfter(keys: Keys, origins: Origins): Keys {
  let unused = keys.reduce((most, key) => Math.max(most, key)) + 1;
  return origins.map((origin) => (origin === NONE ? unused++ : keys[origin]));
}

export function pointWithKey(keys: Keys, key: number): number {
  let [low, high] = [0, keys.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key ? low : NONE;
}

export function originsBetween(before: Keys, after: Keys): Origins {
  const origins = new Int32Array(after.length);
  for (let point = 0, origin = 0; point < after.length; point++) {
    while (origin < before.length && before[origin] < after[point]) origin++;
    origins[point] = origin < before.length && before[origin] === after[point] ? origin : NONE;
  }
  return origins;
}
