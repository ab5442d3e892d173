import { type Amounts, amountText, moneyText } from '../../network/amounts';
import type { Answer } from '../../network/answer';
import { type Puzzle, NONE, beerCount, pointCount, sequence } from '../../network/network';
import { seededRandom, shuffle } from '../../network/random';

function amountLine(amounts: Amounts): string {
  if (amounts.millionths.every((part) => part === 0)) return amounts.whole.join(' ');
  return Array.from(amounts.whole, (_, index) => amountText(amounts, index)).join(' ');
}

function openingLines(puzzle: Puzzle): string {
  return `${pointCount(puzzle)} ${beerCount(puzzle)}\n${amountLine(puzzle.prices)}\n${amountLine(puzzle.orders)}\n`;
}

/** The judge's text of a single basin. With a seed, the segments come in random order and direction. */
export function writeJudgeText(puzzle: Puzzle, shuffleSeed?: number): string {
  const random = shuffleSeed === undefined ? undefined : seededRandom(shuffleSeed);
  const points = sequence(pointCount(puzzle));
  const segments: string[] = [];
  for (const point of random ? shuffle(points, random) : points) {
    const below = puzzle.downstream[point];
    if (below === NONE) continue;
    segments.push(random?.(2) ? `${point + 1} ${below + 1}\n` : `${below + 1} ${point + 1}\n`);
  }
  return openingLines(puzzle) + segments.join('');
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
