import { segmentEnds, writeWithEnds } from '../../formats/judge/write';
import { type Size, generateNetwork } from '../../network/generate';
import type { Network } from '../../network/network';
import { seededRandom } from '../../network/random';
import type { Family } from './families';
import type { Test } from './trial';

/** Describes a case without generating it, since a large one takes time and memory. */
export type CaseSpec = [Family, Size];

export interface GeneratedCase {
  readonly family: Family;
  readonly size: Size;
  readonly seed: number;
  readonly network: Network;
}

/** Every family at each number of points, with the beers and amounts that `limits` allows. */
export function specsFor(families: Family[], limits: Size, pointCounts = [limits.points]): CaseSpec[] {
  return pointCounts.flatMap((points) => families.map((family): CaseSpec => [family, { ...limits, points }]));
}

export function generateCase(family: Family, size: Size, seed: number): GeneratedCase {
  const { shape, modifiers = [], beers = size.beers } = family;
  const random = seededRandom(seed + 1);
  let network = generateNetwork({ ...size, shape, beers, seed });
  for (const modify of modifiers) network = modify(network, size, random);
  return { family, size, seed, network };
}

export function inputOf({ family: { segmentOrder = 'shuffled' }, network, seed }: GeneratedCase): string {
  const ends = segmentEnds(network, segmentOrder === 'shuffled' ? seed : undefined);
  return writeWithEnds(network, segmentOrder === 'inward' ? ends.reverse() : ends);
}

export const testOf = (made: GeneratedCase): Test => ({ network: made.network, input: inputOf(made) });

/** Each test is generated only when it is asked for. */
export function* testsOf(specs: CaseSpec[], firstSeed: number): Generator<Test> {
  for (const [index, [family, size]] of specs.entries())
    yield testOf(generateCase(family, size, firstSeed + index));
}
