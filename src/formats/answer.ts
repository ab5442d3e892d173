import { type Money, MONEY_DECIMALS } from '../network/amounts';
import type { Answer, Clues } from '../network/answer';
import { type Puzzle, beerCount, pointCount } from '../network/network';
import { INVISIBLE, normaliseLineEnds } from './decode';
import { type Place, attempt, excerpt, placeAt, refuse } from './problems';

const TOTAL = new RegExp(`^(-?\\d{1,60})(?:[.,](\\d{1,${MONEY_DECIMALS}})0*)?$`);

function plainText(output: string): string {
  return normaliseLineEnds(output)
    .replace(INVISIBLE, '')
    .replace(/^```\w*|```$/gm, '');
}

function quote({ 0: word, input, index }: RegExpExecArray): { text: string; place: Place } {
  return { text: excerpt(word), place: placeAt(input, index, word.length) };
}

function totalIn(word: RegExpExecArray): Money {
  const [, whole, fraction = ''] = TOTAL.exec(word[0]) ?? refuse({ kind: 'answerTotal', ...quote(word) });
  return BigInt(whole + fraction.padEnd(MONEY_DECIMALS, '0'));
}

/** The total that a program's output starts with, whatever follows it. */
export function readTotal(output: string): Money {
  return totalIn(/\S+/.exec(plainText(output)) ?? refuse({ kind: 'answerEmpty' }));
}

/** A program's output: the total, then a beer for each point. Any other word makes it malformed. */
export function readAnswer(output: string, puzzle: Puzzle, firstBeer = 1): Answer {
  const words = plainText(output).matchAll(/\S+/g);
  const opening = words.next().value ?? refuse({ kind: 'answerEmpty' });
  const total = totalIn(opening);

  const beers = beerCount(puzzle);
  const plan = new Int32Array(pointCount(puzzle));
  let found = 0;
  let last = opening;
  for (last of words) {
    const beer = /^\d+$/.test(last[0]) ? Number(last[0]) + 1 - firstBeer : 0;
    if (found < plan.length) {
      if (beer < 1 || beer > beers) refuse({ kind: 'answerBeer', point: found + 1, beers, ...quote(last) });
      plan[found] = beer - 1;
    }
    found++;
  }
  if (found !== plan.length) {
    refuse({ kind: 'answerCount', expected: plan.length, found, place: { line: quote(last).place.line } });
  }
  return { total, plan };
}

/** A longer output is not an answer with a small slip, and rereading it in several ways would take long. */
const longestReread = (points: number): number => 2 ** 18 + 24 * points;

export function cluesIn(output: string, puzzle: Puzzle): Clues {
  const [opening = ''] = /\S+/.exec(output.slice(0, 200)) ?? [];
  const total = /^-?\d{1,60}$/.test(opening) ? BigInt(opening) * 10n ** BigInt(MONEY_DECIMALS) : undefined;
  const hasExponent = /^\d(\.\d+)?e\+?\d+$/i.test(opening);
  if (output.length > longestReread(pointCount(puzzle))) return { readings: [], total, hasExponent };

  const lines = plainText(output).split('\n');
  const unlisted = lines.map((line) =>
    /^\s*\[[\d\s,]*\]\s*$/.test(line) ? line.replace(/[[\],]/g, ' ') : line,
  );
  const answerLines = withoutOtherLines(lines, pointCount(puzzle));
  const cleaned = [unlisted, answerLines, withoutWords(lines), withoutLabels(lines)];
  const readings = [lines, ...cleaned].flatMap((kept) => {
    const strayLine = lines.findIndex((line, index) => line.trim() !== kept[index].trim()) + 1 || undefined;
    if (kept !== lines && !strayLine) return [];
    return (strayLine ? [1, 0] : [0]).flatMap((firstBeer) => {
      const { value } = attempt(() => readAnswer(kept.join('\n'), puzzle, firstBeer));
      return value ? [{ ...value, isFromZero: firstBeer === 0, strayLine, isList: kept === unlisted }] : [];
    });
  });
  return { readings, total, hasExponent };
}

/** Keeps the last line of N numbers, and the last line of one number above it. */
function withoutOtherLines(lines: string[], points: number): string[] {
  const counts = lines.map((line) => (/[^\d\s.]/.test(line) ? 0 : (line.match(/\S+/g)?.length ?? 0)));
  const plan = counts.lastIndexOf(points);
  const total = counts.slice(0, Math.max(0, plan)).lastIndexOf(1);
  return lines.map((line, index) => (index === plan || index === total ? line : ''));
}

/** Blanks every line that holds anything but numbers. */
function withoutWords(lines: string[]): string[] {
  return lines.map((line) => (/[^\d\s.]/.test(line) ? '' : line));
}

/** Drops labels such as "Total: ", and prompts that the answer follows on the same line. */
function withoutLabels(lines: string[]): string[] {
  return lines.map((line) => line.split(/[^\d\s.-]+/).at(-1) ?? '');
}
