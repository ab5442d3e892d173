import { type Amounts, amountText, decimalsUsed, moneyText } from '../../network/amounts';
import type { Answer } from '../../network/answer';
import { type Puzzle, NONE, beerCount, pointCount, sequence } from '../../network/network';
import { seededRandom, shuffle } from '../../network/random';

const CODES = { zero: 48, space: 32, lineFeed: 10 };

/**
 * Lines of `perLine` whole numbers each. Joining a string for each number takes several times as long, so the digits
 * go straight into bytes. Division gives the last digit first, so the text is written from its end.
 */
function linesOf(numbers: Int32Array | Float64Array, perLine: number): string {
  let largest = 0;
  for (let index = 0; index < numbers.length; index++) largest = Math.max(largest, numbers[index]);
  const bytes = new Uint8Array(numbers.length * (String(largest).length + 1));
  let at = bytes.length;
  for (let index = numbers.length - 1; index >= 0; index--) {
    bytes[--at] = (index + 1) % perLine === 0 ? CODES.lineFeed : CODES.space;
    let left = numbers[index];
    do {
      const tens = Math.floor(left / 10);
      bytes[--at] = CODES.zero + (left - 10 * tens);
      left = tens;
    } while (left > 0);
  }
  return new TextDecoder().decode(bytes.subarray(at));
}

function amountLine(amounts: Amounts): string {
  if (decimalsUsed(amounts) === 0) return linesOf(amounts.whole, amounts.whole.length);
  return `${Array.from(amounts.whole, (_, index) => amountText(amounts, index)).join(' ')}\n`;
}

function openingLines(puzzle: Puzzle): string {
  return `${pointCount(puzzle)} ${beerCount(puzzle)}\n${amountLine(puzzle.prices)}${amountLine(puzzle.orders)}`;
}

/** Both ends of each segment in turn, numbered from 1. With a seed, they come in random order and direction. */
export function segmentEnds({ downstream }: Puzzle, shuffleSeed?: number): Int32Array {
  const random = shuffleSeed === undefined ? undefined : seededRandom(shuffleSeed);
  const points = sequence(downstream.length);
  if (random) shuffle(points, random);
  const ends = new Int32Array(2 * points.length);
  let count = 0;
  for (let index = 0; index < points.length; index++) {
    const [point, below] = [points[index], downstream[points[index]]];
    if (below === NONE) continue;
    const isUpperFirst = random?.(2) === 1;
    ends[count++] = 1 + (isUpperFirst ? point : below);
    ends[count++] = 1 + (isUpperFirst ? below : point);
  }
  return ends.subarray(0, count);
}

/** The judge's text of a single basin, with its segments listed as in `ends`. */
export function writeWithEnds(puzzle: Puzzle, ends: Int32Array): string {
  return openingLines(puzzle) + linesOf(ends, 2);
}

export function writeJudgeText(puzzle: Puzzle, shuffleSeed?: number): string {
  return writeWithEnds(puzzle, segmentEnds(puzzle, shuffleSeed));
}

/**
 * Puts new prices and orders into the text that `before` was read from, so that its segments keep their
 * order. Gives undefined unless the text opens exactly as we would have written it.
 */
export function rewriteAmounts(text: string, before: Puzzle, after: Puzzle): string | undefined {
  const opening = openingLines(before);
  return text.startsWith(opening) ? openingLines(after) + text.slice(opening.length) : undefined;
}

export function writeAnswer({ total, plan }: Answer): string {
  return `${moneyText(total)}\n${plan.map((beer) => beer + 1).join(' ')}\n`;
}
