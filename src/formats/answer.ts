import { type Money, MONEY_DECIMALS } from '../network/amounts';
import { type Plan, type Puzzle, beerCount, pointCount } from '../network/network';
import { INVISIBLE, normaliseLineEnds } from './decode';
import { type Place, excerpt, placeAt, refuse } from './problems';

export interface Answer {
  readonly total: Money;
  readonly plan: Plan;
}

const TOTAL = new RegExp(`^(-?\\d{1,60})(?:[.,](\\d{1,${MONEY_DECIMALS}})0*)?$`);

/** A program's output: the total, then a beer for each point. Any other word makes it malformed. */
export function readAnswer(output: string, puzzle: Puzzle): Answer {
  const text = normaliseLineEnds(output)
    .replace(INVISIBLE, '')
    .replace(/^```\w*|```$/gm, '');
  const quote = (word: RegExpExecArray): { text: string; place: Place } => ({
    text: excerpt(word[0]),
    place: placeAt(text, word.index, word[0].length),
  });
  const words = text.matchAll(/\S+/g);
  const opening = words.next().value ?? refuse({ kind: 'answerEmpty' });
  const [, whole, fraction = ''] =
    TOTAL.exec(opening[0]) ?? refuse({ kind: 'answerTotal', ...quote(opening) });

  const beers = beerCount(puzzle);
  const plan = new Int32Array(pointCount(puzzle));
  let found = 0;
  let last = opening;
  for (last of words) {
    const beer = /^\d+$/.test(last[0]) ? Number(last[0]) : 0;
    if (found < plan.length) {
      if (beer < 1 || beer > beers) refuse({ kind: 'answerBeer', point: found + 1, beers, ...quote(last) });
      plan[found] = beer - 1;
    }
    found++;
  }
  if (found !== plan.length) {
    refuse({ kind: 'answerCount', expected: plan.length, found, place: { line: quote(last).place.line } });
  }
  return { total: BigInt(whole + fraction.padEnd(MONEY_DECIMALS, '0')), plan };
}
