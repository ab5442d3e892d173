import { JUDGE_SIZES, MAX_SEED } from '../../network/generate';
import { seededRandom } from '../../network/random';
import { type CaseSpec, type GeneratedCase, generateCase, specsFor } from './cases';
import { type Family, EXTREME_ORDERS, FAMILIES, MANY_BEERS } from './families';

interface Stage {
  readonly name: string;
  readonly planned: number;
  /** A slow program skips the rest of a stage after this long, so that it still meets the large cases. */
  readonly seconds: number;
  readonly cases: Iterable<GeneratedCase>;
}

const { small, medium, large } = JUDGE_SIZES;
const RANDOM: Family = { name: 'random', shape: 'random' };
const PATH: Family = { name: 'path', shape: 'path' };

/** The smallest trees that need 5, 6, … 17 beers: it takes 2^(m − 1) points to need m. */
const DEMANDING_SIZES = Array.from({ length: 13 }, (_, step) => 2 ** (4 + step));

/** From one point up to the judge's large size, always within the judge's limits. */
export function stressStages(seed: number): Stage[] {
  const random = seededRandom(seed);
  const stage = (name: string, seconds: number, specs: CaseSpec[]): Stage => {
    const seeds = specs.map(() => random(MAX_SEED));
    function* cases(): Generator<GeneratedCase> {
      for (const [index, [family, size]] of specs.entries()) yield generateCase(family, size, seeds[index]);
    }
    return { name, seconds, planned: specs.length, cases: cases() };
  };
  const tinySpecs = Array.from({ length: small.points }, (_, index) => index + 1).flatMap((points) => [
    ...specsFor([MANY_BEERS], small, [points]),
    // Orders at the two extremes call for a third beer far more often than evenly spread ones.
    ...Array.from({ length: points < 4 ? 3 : 18 }, (_, round): CaseSpec => [
      [EXTREME_ORDERS, RANDOM, PATH][round % 3],
      { ...small, points, beers: 2 + random(small.beers - 1) },
    ]),
  ]);
  return [
    stage('small', 15, [...tinySpecs, ...specsFor(FAMILIES, small)]),
    stage('medium', 12, [
      ...specsFor(FAMILIES, medium, [30]),
      ...specsFor(FAMILIES, large, [1, 2, 9]),
      ...specsFor(FAMILIES, medium),
    ]),
    stage('demanding', 15, specsFor([MANY_BEERS], large, DEMANDING_SIZES)),
    stage('large', 30, specsFor(FAMILIES, large)),
  ];
}
