/** Gives whole numbers from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** A Weyl sequence through the MurmurHash3 finaliser: the same numbers on every platform. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}

export function shuffle(numbers: Int32Array, random: Random): Int32Array {
  for (let last = numbers.length - 1; last > 0; last--) {
    const other = random(last + 1);
    const moved = numbers[other];
    numbers[other] = numbers[last];
    numbers[last] = moved;
  }
  return numbers;
}
