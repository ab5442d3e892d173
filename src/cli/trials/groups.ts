import { refuse } from '../../formats/problems';
import { readInput } from '../../formats/read';
import { EXAMPLES } from '../../network/examples';
import { type Size, JUDGE_SIZES } from '../../network/generate';
import { type CaseSpec, generateCase, specsFor, testOf } from './cases';
import { FAMILIES, MANY_BEERS } from './families';
import type { Test } from './trial';

/** One of the judge's groups of tests. The limits and points are the judge's; the tests are ours. */
export interface Group {
  readonly name: string;
  readonly seconds: { readonly run: number; readonly all: number };
  /** What passing the group multiplies the points by, in percent. A group with no bonus must be passed. */
  readonly bonus?: number;
  readonly tests: GroupTest[];
}

export interface GroupTest {
  readonly name: string;
  /** Harder than the judge's tests seem to be, so neither its verdict nor its time counts. */
  readonly isExtra?: boolean;
  /** A test is generated only when it is run, since the large ones take much memory. */
  make(): Test;
}

/** The points for passing the required groups. */
export const BASE_POINTS = 2;

const { small, medium, large } = JUDGE_SIZES;
/** Few enough that an O(N·K) program that keeps to the limit for each run also keeps to the group's limit. */
const FULL_SIZE_TESTS = 9;

function groupTests(specs: CaseSpec[]): GroupTest[] {
  return specs.map(([family, size], index) => ({
    name: family.name,
    // A solution that the judge accepted, with no run over 2 s, takes 16 s on a star of this size.
    isExtra: family.shape === 'star' && size.points === large.points,
    make: () => testOf(generateCase(family, size, index + 1)),
  }));
}

function example(name: string, input: string): GroupTest {
  const make = (): Test => {
    const { network, problem } = readInput(input);
    return { input, network: network ?? refuse(problem) };
  };
  return { name, make };
}

export const GROUPS: Group[] = [
  {
    name: 'examples',
    seconds: { run: 2, all: 10 },
    tests: [example('the first example', EXAMPLES.first()), example('the second example', EXAMPLES.second())],
  },
  {
    name: 'small',
    seconds: { run: 2, all: 10 },
    tests: groupTests([
      ...specsFor([MANY_BEERS], small, [1, 2, 4, 8]),
      ...specsFor(FAMILIES.slice(0, 19), small),
    ]),
  },
  {
    name: 'medium',
    seconds: { run: 2, all: 10 },
    bonus: 300,
    tests: groupTests(specsFor(FAMILIES.slice(0, 19), medium)),
  },
  {
    name: 'large',
    seconds: { run: 3, all: 30 },
    bonus: 167,
    tests: groupTests([
      ...specsFor(FAMILIES.slice(10, 16), large, [2048]),
      ...specsFor(FAMILIES.slice(0, FULL_SIZE_TESTS), large),
    ]),
  },
];

/** The judge's limit for one run on a case of this size. */
export function judgeSecondsFor({ points, beers, maxAmount }: Size): number {
  const isLarge = points > medium.points || beers > medium.beers || maxAmount > medium.maxAmount;
  return GROUPS[isLarge ? 3 : 2].seconds.run;
}
