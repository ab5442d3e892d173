import { wholeAmounts } from './amounts';
import { type Network, NONE, sequence } from './network';
import { type Random, seededRandom, shuffle } from './random';
import { pickPoints } from './renumbering';

/** Chooses a point's downstream neighbour among the points with lower numbers. */
type Growth = (point: number, count: number, random: Random) => number;

/** A point flows into its own number with the lowest set bit cleared. */
const binomial: Growth = (point) => point & (point - 1);

const GROWTH = {
  river: (point, _, random) => (random(5) > 0 ? point - 1 : random(point)),
  random: (point, _, random) => random(point),
  path: (point) => point - 1,
  star: () => 0,
  binary: (point) => (point - 1) >> 1,
  caterpillar: (point, count, random) => (2 * point < count ? point - 1 : random(Math.ceil(count / 2))),
  broom: (point, count) => (2 * point < count ? point - 1 : Math.ceil(count / 2) - 1),
  binomial,
  'many-beers': binomial,
} satisfies Record<string, Growth>;

export type Shape = keyof typeof GROWTH;
export const SHAPES = Object.keys(GROWTH) as Shape[];
export const MAX_SEED = 2 ** 32 - 1;

export interface Size {
  readonly points: number;
  readonly beers: number;
  /** The largest price and order. */
  readonly maxAmount: number;
}

export interface Recipe extends Size {
  readonly shape: Shape;
  readonly seed: number;
}

export const JUDGE_SIZES = {
  small: { points: 10, beers: 5, maxAmount: 10 },
  medium: { points: 1000, beers: 100, maxAmount: 1000 },
  large: { points: 100_000, beers: 1000, maxAmount: 100_000 },
} satisfies Record<string, Size>;

/** The workers' warm-up: large enough for the engine to compile the hot loops, and small enough to go unnoticed. */
export const REHEARSAL: Recipe = { shape: 'river', points: 12_000, beers: 1000, maxAmount: 100_000, seed: 1 };
export const REHEARSED_ROUNDS = 6;

/** The largest amount allowed in the smallest of the judge's groups that has room for such a network. */
export function judgeMaxAmount(points: number, beers: number): number {
  const fitting = Object.values(JUDGE_SIZES).find((size) => points <= size.points && beers <= size.beers);
  return (fitting ?? JUDGE_SIZES.large).maxAmount;
}

export function generateNetwork(recipe: Recipe): Network {
  const { shape, points, beers, maxAmount } = recipe;
  const random = seededRandom(recipe.seed);
  const randomAmounts = (count: number): number[] =>
    Array.from({ length: count }, () => 1 + random(maxAmount));
  const grow: Growth = GROWTH[shape];
  const downstream = sequence(points).map((point) => (point === 0 ? NONE : grow(point, points, random)));
  const [orders, prices] =
    shape === 'many-beers' ? demandingAmounts(recipe, random) : [randomAmounts(points), randomAmounts(beers)];

  // Only the mouth keeps its number, so that a path is as deep as it can be from point 1.
  const origins = sequence(points);
  shuffle(origins.subarray(1), random);
  return pickPoints({ downstream, orders: wholeAmounts(orders), prices: wholeAmounts(prices) }, origins);
}

/**
 * Orders and prices that need as many beers as possible. In a binomial tree a point of level h has a child of every
 * lower level. If orders fall steeply by level and price steps shrink, level h takes the h-th cheapest beer.
 */
function demandingAmounts({ points, beers, maxAmount }: Size, random: Random): [number[], number[]] {
  const top = Math.min(Math.floor(Math.log2(points)), beers - 1);
  const fall = Math.min(4, maxAmount ** (1 / Math.max(1, top - 1)));
  const levelOf = (point: number): number => (point === 0 ? top : 31 - Math.clz32(point & -point));
  const orders = Array.from({ length: points }, (_, point) =>
    Math.max(1, Math.round(maxAmount / fall ** levelOf(point))),
  );
  const priceOf = (rank: number): number =>
    rank > top ? maxAmount : Math.max(1, Math.round((maxAmount - 1) * (1 - 0.5 ** rank)));
  return [orders, Array.from(shuffle(sequence(beers), random), priceOf)];
}
