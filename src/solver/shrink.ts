import { type Amounts, wholeAmounts } from '../network/amounts';
import { keepBeers } from '../network/edits';
import { MIN_BEERS } from '../network/limits';
import { type Network, NONE, beerCount, pointCount } from '../network/network';
import { pickPoints } from '../network/renumbering';
import { childrenOf, topologyOf } from '../network/topology';

type Simplifier = (network: Network) => Iterable<Network>;

/**
 * Makes a failing network small by delta debugging (Zeller and Hildebrandt, 2002). It keeps any simpler network that
 * `stillFails`, until none does or `mayGoOn` says to stop. The network must be one tree with whole amounts.
 */
export async function shrink(
  network: Network,
  stillFails: (candidate: Network) => Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<Network> {
  let smallest = network;
  const improves = async (simplify: Simplifier): Promise<boolean> => {
    for (const candidate of simplify(smallest)) {
      if (!mayGoOn()) return false;
      if (!(await stillFails(candidate))) continue;
      smallest = candidate;
      return true;
    }
    return false;
  };
  for (let before; before !== smallest;) {
    before = smallest;
    for (const simplify of [withFewerBeers, withFewerPoints, withSmallerAmounts])
      while (await improves(simplify));
  }
  return smallest;
}

/** Ranges get no finer than this many to a list, since each cut costs a run of the program. */
const MOST_CUTS = 32;

/** Ranges within 0…count to try cutting out: the halves, then the quarters, and so on. */
function* ranges(count: number): Generator<[from: number, to: number]> {
  for (let length = Math.ceil(count / 2); count / length <= MOST_CUTS; length = Math.ceil(length / 2)) {
    for (let to = count; to > 0; to -= length) yield [Math.max(0, to - length), to];
    if (length === 1) return;
  }
}

function* withFewerBeers(network: Network): Generator<Network> {
  const count = beerCount(network);
  for (const [from, to] of ranges(count)) {
    if (count - (to - from) >= MIN_BEERS) yield keepBeers(network, (beer) => beer < from || beer >= to);
  }
}

function* withFewerPoints(network: Network): Generator<Network> {
  const traversal = depthFirst(network.downstream);
  for (const [from, to] of ranges(traversal.length)) {
    if (to - from < traversal.length)
      yield withoutPoints(network, traversal, new Set(traversal.subarray(from, to)));
  }
}

/** In depth-first order, a range of points is mostly made of whole branches. */
function depthFirst(downstream: Int32Array): Int32Array {
  const topology = topologyOf(downstream);
  const traversal = new Int32Array(downstream.length);
  const pending = [topology.traversal[0]];
  for (let index = 0; index < traversal.length; index++) {
    traversal[index] = pending.pop() ?? NONE;
    for (const child of childrenOf(topology, traversal[index])) pending.push(child);
  }
  return traversal;
}

/** Each remaining point joins the nearest remaining one downstream, or else the new mouth. */
function withoutPoints(network: Network, traversal: Int32Array, gone: Set<number>): Network {
  const downstream = new Int32Array(pointCount(network));
  const kept = traversal.filter((point) => !gone.has(point));
  const mouth = kept[0];
  for (const point of traversal) {
    const below = network.downstream[point];
    downstream[point] = below === NONE ? mouth : gone.has(below) ? downstream[below] : below;
  }
  downstream[mouth] = NONE;
  kept.subarray(1).sort();
  return pickPoints({ ...network, downstream }, kept);
}

const LOWERINGS: ((value: number) => number)[] = [
  () => 1,
  (value) => Math.ceil(value / 2),
  (value) => (value <= 20 ? value - 1 : value),
];

function* withSmallerAmounts(network: Network): Generator<Network> {
  for (const orders of lowered(network.orders)) yield { ...network, orders };
  for (const prices of lowered(network.prices)) yield { ...network, prices };
}

function* lowered({ whole }: Amounts): Generator<Amounts> {
  for (const [from, to] of [[0, whole.length], ...ranges(whole.length)]) {
    for (const lower of LOWERINGS) {
      const values = whole.map((value, index) =>
        index >= from && index < to && value > 1 ? lower(value) : value,
      );
      if (values.some((value, index) => value !== whole[index])) yield wholeAmounts(values);
    }
  }
}
