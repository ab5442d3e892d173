/**
 * Working memory that is used again from call to call. Touching fresh pages can cost 2 ms a megabyte,
 * which at 100,000 points is more than the reading and solving done in them.
 */
const ARENA_BYTES = 24 * 2 ** 20;
let arena: ArrayBuffer | undefined;
/** Undefined outside `withScratch`. */
let used: number | undefined;

/** Arrays from `scratch` last only until `work` returns, so its result must hold none of them. */
export function withScratch<Result>(work: () => Result): Result {
  const before = used;
  used ??= 0;
  try {
    return work();
  } finally {
    used = before;
  }
}

interface NumberArrayKind<Numbers> {
  new (buffer: ArrayBuffer, offset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** A zeroed array. Outside `withScratch`, or when the arena is full, it is an ordinary one. */
export function scratch<Numbers extends Int32Array | Float64Array>(
  Kind: NumberArrayKind<Numbers>,
  length: number,
): Numbers {
  const bytes = 8 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8);
  if (used === undefined || used + bytes > ARENA_BYTES) return new Kind(new ArrayBuffer(bytes), 0, length);
  const numbers = new Kind((arena ??= new ArrayBuffer(ARENA_BYTES)), used, length);
  used += bytes;
  numbers.fill(0);
  return numbers;
}
