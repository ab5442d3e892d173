import { writeJudgeText } from '../../formats/judge/write';
import { wholeAmounts } from '../../network/amounts';
import { type Shape, type Size, SHAPES, generateNetwork } from '../../network/generate';
import { type Network, NONE, sequence } from '../../network/network';
import { type Random, seededRandom } from '../../network/random';
import { pickPoints } from '../../network/renumbering';
import { drainingTo, topologyOf } from '../../network/topology';

// The kinds of input that a problem setter would think of. A family gives a case of any size, so a failure in a
// large one can be looked for again in a small one.

/** `outward` lists the segments by point, the downstream end first; `inward` is that backwards in both ways. */
type Writing = 'shuffled' | 'outward' | 'inward';
type Twist = (network: Network, size: Size, random: Random) => Network;

export interface Family {
  readonly name: string;
  readonly shape: Shape;
  readonly twists?: Twist[];
  readonly writing?: Writing;
  /** In place of the size's number of beers. */
  readonly beers?: number;
}

export interface Case {
  readonly family: Family;
  readonly size: Size;
  readonly seed: number;
  readonly network: Network;
}

export function caseOf(family: Family, size: Size, seed: number): Case {
  const { shape, twists = [], beers = size.beers } = family;
  const random = seededRandom(seed + 1);
  const plain = generateNetwork({ ...size, shape, beers, seed });
  return {
    family,
    size,
    seed,
    network: twists.reduce((network, twist) => twist(network, size, random), plain),
  };
}

export function inputOf({ family: { writing = 'shuffled' }, network, seed }: Case): string {
  if (writing === 'shuffled') return writeJudgeText(network, seed);
  const text = writeJudgeText(network);
  if (writing === 'outward') return text;
  const lines = text.trimEnd().split('\n');
  const segments = lines.slice(3).map((line) => line.split(' ').reverse().join(' '));
  return `${lines.slice(0, 3).concat(segments.reverse()).join('\n')}\n`;
}

type Amount = (most: number, random: Random) => number;

const every =
  (list: 'orders' | 'prices', amount: Amount): Twist =>
  (network, { maxAmount }, random) => ({
    ...network,
    [list]: wholeAmounts(network[list].whole.map(() => amount(maxAmount, random))),
  });
const all = (amount: Amount): Twist[] => [every('orders', amount), every('prices', amount)];

const largest: Amount = (most) => most;
const nearlyLargest: Amount = (most, random) => most - random(Math.min(most, 8));
const oneOrTwo: Amount = (_, random) => 1 + random(2);
const extreme: Amount = (most, random) => (random(2) ? 1 : most);

const cheapestFirst: Twist = (network) => ({
  ...network,
  prices: wholeAmounts(network.prices.whole.toSorted()),
});
const cheapestLast: Twist = (network) => ({
  ...network,
  prices: wholeAmounts(network.prices.whole.toSorted().reverse()),
});
/** Only the first and the last beer are worth having. */
const cheapAtBothEnds: Twist = (network, { maxAmount }) => {
  const prices = network.prices.whole.map(() => maxAmount);
  return { ...network, prices: wholeAmounts(prices.with(0, 2).with(-1, 1)) };
};

/** The judge's text has point 1 for its mouth, wherever that now lies. */
const renumbered =
  (order: (traversal: Int32Array) => Int32Array): Twist =>
  (network) => {
    const picked = pickPoints(network, order(topologyOf(network.downstream).traversal));
    return { ...picked, downstream: drainingTo(picked.downstream, 0) };
  };
const inOrder = renumbered((traversal) => traversal);
const backwards = renumbered((traversal) => traversal.toReversed());
const fromTheMiddle = renumbered((traversal) =>
  traversal.map((_, at) => traversal[(at + (traversal.length >> 1)) % traversal.length]),
);

/** Two hubs with heavy leaves: both want the second beer, so one has to take the third. */
const twoHubs: Twist = (network) => ({
  ...network,
  downstream: sequence(network.downstream.length).map((point) =>
    point === 0 ? NONE : point === 1 ? 0 : point % 2,
  ),
});

export const MANY_BEERS: Family = { name: 'many-beers', shape: 'many-beers' };
export const EXTREME_ORDERS: Family = {
  name: 'orders of 1 or the most',
  shape: 'random',
  twists: [every('orders', extreme)],
};

/** Those that break the most programs at the large size come first. */
export const FAMILIES: Family[] = [
  { name: 'a path with every amount at its maximum', shape: 'path', twists: all(largest) },
  { name: 'star', shape: 'star' },
  MANY_BEERS,
  { name: 'a path in order', shape: 'path', twists: [inOrder], writing: 'outward' },
  { name: 'the cheapest beer last', shape: 'random', twists: [cheapestLast] },
  { name: 'amounts near their maximum', shape: 'river', twists: all(nearlyLargest) },
  {
    name: 'a star with the last point as its hub',
    shape: 'star',
    twists: [backwards, every('orders', largest)],
    writing: 'inward',
  },
  { name: 'two beers', shape: 'caterpillar', beers: 2 },
  { name: 'equal prices', shape: 'binary', twists: [every('prices', (most) => Math.ceil(most / 2))] },
  { name: 'many ties', shape: 'random', twists: all(oneOrTwo) },
  EXTREME_ORDERS,
  { name: 'the cheapest beer first', shape: 'broom', twists: [cheapestFirst], writing: 'outward' },
  { name: 'the first and last beers cheap', shape: 'river', twists: [cheapAtBothEnds] },
  { name: 'a path listed backwards', shape: 'path', twists: [backwards], writing: 'inward' },
  { name: 'a path from its middle', shape: 'path', twists: [fromTheMiddle] },
  {
    name: 'many beers, from a source',
    shape: 'many-beers',
    twists: [backwards, cheapestLast],
    writing: 'inward',
  },
  { name: 'two hubs', shape: 'star', twists: [twoHubs] },
  { name: 'three beers', shape: 'binomial', beers: 3 },
  { name: 'every amount 1', shape: 'river', twists: all(() => 1) },
  ...SHAPES.filter((shape) => shape !== 'star' && shape !== 'many-beers').map((shape) => ({
    name: shape,
    shape,
  })),
];
