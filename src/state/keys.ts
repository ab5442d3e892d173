import { NONE } from '../network/network';
import type { Origins } from '../network/renumbering';

/**
 * For each point, a number that stays with it while others come and go, so that the selection and the
 * animation can follow it through edits and undo. Keys rise with the points' numbers.
 */
export type Keys = Int32Array;

export function keysAfter(keys: Keys, origins: Origins): Keys {
  let unused = keys[keys.length - 1] + 1;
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
