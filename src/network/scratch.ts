// Working memory that is used again from call to call. Touching fresh pages can cost 2 ms a megabyte,
// which at 100,000 points is more than the reading and solving done in them.
//
// Each call of `withScratch` borrows an arena from a pool and lends its work an allocator that cuts arrays
// from it. A function that takes an allocator gives results that live as long as that allocator's arrays.

interface NumberArrayKind<Numbers> {
  new (buffer: ArrayBuffer, offset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** Gives a zeroed array. */
export type Allocator = <Numbers extends Int32Array | Float64Array>(
  Kind: NumberArrayKind<Numbers>,
  length: number,
) => Numbers;

/** Ordinary arrays, which last as long as anything refers to them. */
export const lasting: Allocator = (Kind, length) =>
  new Kind(new ArrayBuffer(length * Kind.BYTES_PER_ELEMENT), 0, length);

const ARENA_BYTES = 24 * 2 ** 20;
const idleArenas: ArrayBuffer[] = [];

/** Arrays from `scratch` last only until `work` returns, so its result must hold none of them. */
export function withScratch<Result>(work: (scratch: Allocator) => Result): Result {
  const arena = idleArenas.pop() ?? new ArrayBuffer(ARENA_BYTES);
  let used = 0;
  let hasReturned = false;
  const scratch: Allocator = (Kind, length) => {
    if (hasReturned) throw new Error('A scratch allocator was used after its withScratch returned.');
    const bytes = 8 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8);
    if (used + bytes > ARENA_BYTES) return lasting(Kind, length);
    const numbers = new Kind(arena, used, length);
    used += bytes;
    numbers.fill(0);
    return numbers;
  };
  try {
    return work(scratch);
  } finally {
    hasReturned = true;
    idleArenas.push(arena);
  }
}
