import { wholeAmounts } from '../network/amounts';
import { type Recipe, type Shape, JUDGE_SIZES, MAX_SEED, SHAPES, generateNetwork } from '../network/generate';
import type { Network } from '../network/network';
import { type Random, seededRandom } from '../network/random';

export interface Case {
  readonly shape: Shape;
  readonly network: Network;
}

export interface Stage {
  readonly name: string;
  readonly points: number;
  /** A slow program skips the rest of a stage after this long, so that it still meets the large cases. */
  readonly seconds: number;
  readonly cases: Iterable<Case>;
}

const { small, medium, large } = JUDGE_SIZES;
/** The shapes that break the most programs come first. */
const ORDERED_SHAPES = [...new Set<Shape>(['path', 'many-beers', 'star', 'river', ...SHAPES])];

/** From one point up to the judge's large size, always within the judge's limits. */
export function stressStages(seed: number): Stage[] {
  const random = seededRandom(seed);
  return [
    { name: 'small', points: small.points, seconds: 18, cases: smallCases(random) },
    {
      name: 'medium',
      points: medium.points,
      seconds: 10,
      cases: everyShape([16, 64, 256, medium.points], medium, random),
    },
    { name: 'large', points: large.points, seconds: 25, cases: everyShape([large.points], large, random) },
  ];
}

function caseOf(recipe: Omit<Recipe, 'seed'>, random: Random): Case {
  return { shape: recipe.shape, network: generateNetwork({ ...recipe, seed: random(MAX_SEED) }) };
}

function* everyShape(sizes: number[], limits: typeof small, random: Random): Generator<Case> {
  for (const points of sizes) {
    for (const shape of ORDERED_SHAPES) yield caseOf({ ...limits, shape, points }, random);
  }
  yield caseOf({ ...limits, shape: 'river', beers: 2 }, random);
}

function* smallCases(random: Random): Generator<Case> {
  for (let points = 1; points <= small.points; points++) {
    yield caseOf({ ...small, shape: 'many-beers', points }, random);
    for (let round = 0; round < (points < 4 ? 3 : 24); round++) {
      const shape = round % 4 === 0 ? 'path' : 'random';
      const { network } = caseOf({ ...small, shape, points, beers: 2 + random(small.beers - 1) }, random);
      // Orders at the two extremes call for a third beer far more often than even ones.
      const extremes = wholeAmounts(network.orders.whole.map(() => (random(2) ? 1 : small.maxAmount)));
      yield { shape, network: round % 3 === 0 ? { ...network, orders: extremes } : network };
    }
  }
}
