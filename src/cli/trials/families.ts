import { wholeAmounts } from '../../network/amounts';
import { type Shape, type Size, SHAPES } from '../../network/generate';
import { type Network, NONE, sequence } from '../../network/network';
import type { Random } from '../../network/random';
import { pickPoints } from '../../network/renumbering';
import { drainingTo, topologyOf } from '../../network/topology';

// The kinds of input that a problem setter would think of. A family gives a case of any size, so a failure in a
// large one can be looked for again in a small one.

/** `outward` lists the segments by point, with the downstream end first. `inward` reverses the list and the ends. */
type SegmentOrder = 'shuffled' | 'outward' | 'inward';
type Modifier = (network: Network, size: Size, random: Random) => Network;

export interface Family {
  readonly name: string;
  readonly shape: Shape;
  readonly modifiers?: Modifier[];
  readonly segmentOrder?: SegmentOrder;
  /** In place of the size's number of beers. */
  readonly beers?: number;
}

type AmountPicker = (most: number, random: Random) => number;

const every =
  (list: 'orders' | 'prices', amount: AmountPicker): Modifier =>
  (network, { maxAmount }, random) => ({
    ...network,
    [list]: wholeAmounts(network[list].whole.map(() => amount(maxAmount, random))),
  });
const all = (amount: AmountPicker): Modifier[] => [every('orders', amount), every('prices', amount)];

const largest: AmountPicker = (most) => most;
const nearlyLargest: AmountPicker = (most, random) => most - random(Math.min(most, 8));
const oneOrTwo: AmountPicker = (_, random) => 1 + random(2);
const extreme: AmountPicker = (most, random) => (random(2) ? 1 : most);

const repriced =
  (change: (prices: Float64Array, most: number) => Float64Array): Modifier =>
  (network, { maxAmount }) => ({ ...network, prices: wholeAmounts(change(network.prices.whole, maxAmount)) });
const cheapestFirst = repriced((prices) => prices.toSorted());
const cheapestLast = repriced((prices) => prices.toSorted().reverse());
/** Only the first and the last beer are worth having. */
const cheapAtBothEnds = repriced((prices, most) => prices.slice().fill(most).with(0, 2).with(-1, 1));

/** Numbers the points in another order. The judge's text has its mouth at point 1, so the flow is turned there. */
const renumbered =
  (order: (traversal: Int32Array) => Int32Array): Modifier =>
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
const twoHubs: Modifier = (network) => ({
  ...network,
  downstream: sequence(network.downstream.length).map((point) =>
    point === 0 ? NONE : point === 1 ? 0 : point % 2,
  ),
});

export const LONGEST_PATH: Family = {
  name: 'a path with every amount at its maximum',
  shape: 'path',
  modifiers: all(largest),
};
export const STAR: Family = { name: 'star', shape: 'star' };
export const MANY_BEERS: Family = { name: 'many-beers', shape: 'many-beers' };
export const EXTREME_ORDERS: Family = {
  name: 'orders of 1 or the most',
  shape: 'random',
  modifiers: [every('orders', extreme)],
};

/** The families that break the most programs at the large size come first. */
export const FAMILIES: Family[] = [
  LONGEST_PATH,
  STAR,
  MANY_BEERS,
  { name: 'a path in order', shape: 'path', modifiers: [inOrder], segmentOrder: 'outward' },
  { name: 'the cheapest beer last', shape: 'random', modifiers: [cheapestLast] },
  { name: 'amounts near their maximum', shape: 'river', modifiers: all(nearlyLargest) },
  {
    name: 'a star with the last point as its hub',
    shape: 'star',
    modifiers: [backwards, every('orders', largest)],
    segmentOrder: 'inward',
  },
  { name: 'two beers', shape: 'caterpillar', beers: 2 },
  { name: 'equal prices', shape: 'binary', modifiers: [every('prices', (most) => Math.ceil(most / 2))] },
  { name: 'many ties', shape: 'random', modifiers: all(oneOrTwo) },
  EXTREME_ORDERS,
  { name: 'the cheapest beer first', shape: 'broom', modifiers: [cheapestFirst], segmentOrder: 'outward' },
  { name: 'the first and last beers cheap', shape: 'river', modifiers: [cheapAtBothEnds] },
  { name: 'a path listed backwards', shape: 'path', modifiers: [backwards], segmentOrder: 'inward' },
  { name: 'a path from its middle', shape: 'path', modifiers: [fromTheMiddle] },
  {
    name: 'many beers, from a source',
    shape: 'many-beers',
    modifiers: [backwards, cheapestLast],
    segmentOrder: 'inward',
  },
  { name: 'two hubs', shape: 'star', modifiers: [twoHubs] },
  { name: 'three beers', shape: 'binomial', beers: 3 },
  { name: 'every amount 1', shape: 'river', modifiers: all(() => 1) },
  ...SHAPES.filter((shape) => shape !== 'star' && shape !== 'many-beers').map((shape) => ({
    name: shape,
    shape,
  })),
];
