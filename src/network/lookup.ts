import { NONE } from './network';

// Finds the index of a whole number in a list. A Map of a million entries takes some 200 ms to fill, so this is a hash
// table in one typed array, with linear probing. Each slot holds an index into the list.

/** Gives the first index of a value, or NONE. */
type Lookup = (value: number) => number;

/** Knuth's multiplier, 2^32 over the golden ratio, which spreads a run of numbers evenly. */
const MULTIPLIER = 0x9e3779b1;

const known = new WeakMap<Int32Array | Float64Array, Lookup>();

/** The cached lookup of a list, which must never change. It takes up to 16 bytes an entry. */
export function lookupOf(values: Int32Array | Float64Array): Lookup {
  const lookup = known.get(values) ?? createLookup(values);
  known.set(values, lookup);
  return lookup;
}

export function createLookup(values: Int32Array | Float64Array): Lookup {
  // The table's size is a power of two, and over twice the list's. The top bits of the hash choose the slot.
  const shift = Math.clz32(2 * values.length + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(NONE);
  const slotOf = (value: number): number => {
    let slot = Math.imul(value, MULTIPLIER) >>> shift;
    while (slots[slot] !== NONE && values[slots[slot]] !== value) slot = (slot + 1) & (slots.length - 1);
    return slot;
  };
  for (let index = values.length - 1; index >= 0; index--) slots[slotOf(values[index])] = index;
  return (value) => slots[slotOf(value)];
}
