// Browsers lay out nothing taller than 17 million pixels, or fewer at a high pixel ratio. So a longer list gets a
// shorter scrolling area. Near its two ends the area scrolls the list pixel for pixel, and its middle is scaled.

/** Below this, offsets are exact to the pixel in every browser at a pixel ratio of up to 4. */
export const TALLEST = 4_000_000;
const TRUE_END = 50_000;

/** Turns an offset in a range of length `from` into the same place in one of length `to`. */
export function rescaled(offset: number, from: number, to: number): number {
  if (from === to || offset <= TRUE_END) return offset;
  if (offset >= from - TRUE_END) return to - (from - offset);
  return Math.round(TRUE_END + ((offset - TRUE_END) * (to - 2 * TRUE_END)) / (from - 2 * TRUE_END));
}
