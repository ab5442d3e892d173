import { moneyText } from '../../network/amounts';
import { type Plan, NONE, sequence } from '../../network/network';
import { billFor } from '../../solver/bill';
import { type Draft, type DraftWithNetwork, hasNetwork } from './draft';
import { originsBetween, pointWithKey } from './keys';

// The plan that the user makes under `Try it yourself` is kept as the document's answer, in the judge's two lines with
// a `?` for each point that has no beer yet. So it is undone, autosaved, linked and checked like any other answer.

export const NO_BEER = '?';

/** The answer's text if it was made by hand, and else empty. */
export function handAnswerOf({ givenAnswer = '', isAnswerByHand }: Draft): string {
  return isAnswerByHand ? givenAnswer : '';
}

/** A text that does not fit the network, as a changed link may hold, gives no beers. */
export function readHandPlan(answer: string, points: number, beers: number): Plan {
  const words = answer.trim().split(/\s+/).slice(1);
  const beerIn = (word: string): number =>
    /^\d+$/.test(word) && Number(word) <= beers ? Number(word) - 1 : NONE;
  return words.length === points ? Int32Array.from(words, beerIn) : new Int32Array(points).fill(NONE);
}

export function handPlanOf(draft: Draft): Plan {
  return readHandPlan(handAnswerOf(draft), draft.keys.length, draft.beerKeys.length);
}

export function servedIn(plan: Plan): Int32Array {
  return sequence(plan.length).filter((point) => plan[point] !== NONE);
}

export function withHandPlan(draft: DraftWithNetwork, plan: Plan): DraftWithNetwork {
  const served = servedIn(plan);
  if (served.length === 0) return { ...draft, givenAnswer: undefined, isAnswerByHand: false };
  const beers = Array.from(plan, (beer) => (beer === NONE ? NO_BEER : beer + 1));
  const givenAnswer = `${moneyText(billFor(draft.network, plan, served).total)}\n${beers.join(' ')}\n`;
  return { ...draft, givenAnswer, isAnswerByHand: true };
}

/** The answer goes by numbers, so after a change of the network it is written again, with each point keeping its beer. */
export function withHandPlanFollowed<After extends Draft>(before: Draft, after: After): After {
  if (!after.isAnswerByHand || !hasNetwork(before) || !hasNetwork(after)) return after;
  const old = handPlanOf(before);
  const beerKeyOf = (origin: number, point: number): number | undefined =>
    origin === NONE
      ? before.removed?.get(after.ids?.[point] ?? NONE)?.handBeerKey
      : before.beerKeys[old[origin]];
  const plan = originsBetween(before.keys, after.keys).map((origin, point) =>
    pointWithKey(after.beerKeys, beerKeyOf(origin, point) ?? NONE),
  );
  return { ...after, ...withHandPlan(after, plan) };
}
