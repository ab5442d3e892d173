import { type Size, JUDGE_SIZES, MAX_SEED } from '../../network/generate';
import { seededRandom } from '../../network/random';
import {
  type GeneratedCase,
  type Family,
  EXTREME_ORDERS,
  FAMILIES,
  MANY_BEERS,
  generateCase,
} from './families';

export interface Stage {
  readonly name: string;
  readonly points: number;
  /** A slow program skips the rest of a stage after this long, so that it still meets the large cases. */
  readonly seconds: number;
  readonly cases: Iterable<GeneratedCase>;
}

type Plan = [Family, Size];

const { small, medium, large } = JUDGE_SIZES;
const RANDOM: Family = { name: 'random', shape: 'random' };
const PATH: Family = { name: 'path', shape: 'path' };

const everyFamily = (limits: Size, ...sizes: number[]): Plan[] =>
  sizes.flatMap((points) => FAMILIES.map((family): Plan => [family, { ...limits, points }]));

/** The least trees that need each number of beers: 2^(m − 1) points need m. */
function ladder(from: number, to: number): Plan[] {
  return Array.from({ length: to - from + 1 }, (_, step) => [
    MANY_BEERS,
    { ...large, points: 2 ** (from + step - 1) },
  ]);
}

/** From one point up to the judge's large size, always within the judge's limits. */
export function stressStages(seed: number): Stage[] {
  const random = seededRandom(seed);
  const stage = (name: string, seconds: number, plans: Plan[]): Stage => {
    const seeds = plans.map(() => random(MAX_SEED));
    function* cases(): Generator<GeneratedCase> {
      for (const [index, [family, size]] of plans.entries()) yield generateCase(family, size, seeds[index]);
    }
    return { name, seconds, points: Math.max(...plans.map(([, { points }]) => points)), cases: cases() };
  };
  const smallPlans = Array.from({ length: small.points }, (_, index) => index + 1).flatMap(
    (points): Plan[] => [
      [MANY_BEERS, { ...small, points }],
      // Orders at the two extremes call for a third beer far more often than even ones.
      ...Array.from({ length: points < 4 ? 3 : 18 }, (_, round): Plan => [
        [EXTREME_ORDERS, RANDOM, PATH][round % 3],
        { ...small, points, beers: 2 + random(small.beers - 1) },
      ]),
    ],
  );
  return [
    stage('small', 15, [...smallPlans, ...everyFamily(small, small.points)]),
    stage('medium', 12, [
      ...everyFamily(medium, 30),
      ...everyFamily(large, 1, 2, 9),
      ...everyFamily(medium, medium.points),
    ]),
    stage('demanding', 15, ladder(5, 17)),
    stage('large', 30, everyFamily(large, large.points)),
  ];
}
