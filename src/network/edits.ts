import { type Amount, type Amounts, amountAt, isWithinLimit, putAmount, sliceAmounts } from './amounts';
import { MAX_BEERS, MAX_POINTS, MIN_BEERS } from './limits';
import { type Network, NONE, beerCount, pinsOf, pointCount, sequence } from './network';
import { type Origins, invert, pickAmounts, pickNames, pickPoints, resized } from './renumbering';
import { branchOf, childrenOf, drainingTo, drainsThrough, mouthOf, topologyOf } from './topology';

export type PointAction =
  'addTributary' | 'addSibling' | 'insertPoint' | 'deletePoint' | 'deleteBranch' | 'makeMouth' | 'keepBasin';

export type Edit =
  | { kind: PointAction; point: number }
  | { kind: 'moveBranch'; point: number; target: number }
  | { kind: 'setOrder'; point: number; amount: Amount }
  | { kind: 'namePoint'; point: number; name: string }
  | { kind: 'pin'; point: number; beer: number }
  | { kind: 'clearPins' }
  | { kind: 'addBeer' }
  | { kind: 'removeBeer'; beer: number }
  | { kind: 'setPrice'; beer: number; amount: Amount }
  | { kind: 'nameBeer'; beer: number; name: string };

interface Edited {
  readonly network: Network;
  /** Present if points were added or removed. The remaining points keep their order, and new ones come last. */
  readonly origins?: Origins;
  /** The same for beers. */
  readonly beerOrigins?: Origins;
}

/** False for an edit that would change nothing or leave the network invalid. */
export function canApply(network: Network, edit: Edit): boolean {
  const { downstream } = network;
  const count = pointCount(network);
  switch (edit.kind) {
    case 'addTributary':
      return count < MAX_POINTS;
    case 'addSibling':
    case 'insertPoint':
      return count < MAX_POINTS && downstream[edit.point] !== NONE;
    case 'deletePoint':
      return count > 1;
    case 'deleteBranch':
      return downstream[edit.point] !== NONE || topologyOf(downstream).basinCount > 1;
    case 'makeMouth':
      return downstream[edit.point] !== NONE;
    case 'keepBasin':
      return topologyOf(downstream).basinCount > 1;
    case 'moveBranch':
      return downstream[edit.point] !== edit.target && !drainsThrough(downstream, edit.target, edit.point);
    case 'setOrder':
      return differs(network.orders, edit.point, edit.amount);
    case 'setPrice':
      return differs(network.prices, edit.beer, edit.amount);
    case 'namePoint':
      return (network.pointNames?.[edit.point] ?? '') !== edit.name;
    case 'nameBeer':
      return (network.beerNames?.[edit.beer] ?? '') !== edit.name;
    case 'pin':
      return (network.pins?.[edit.point] ?? NONE) !== edit.beer;
    case 'clearPins':
      return network.pins !== undefined;
    case 'addBeer':
      return beerCount(network) < MAX_BEERS;
    case 'removeBeer':
      return beerCount(network) > MIN_BEERS;
  }
}

/** The network after an edit that `canApply` allows. */
export function applyEdit(network: Network, edit: Edit): Edited {
  const { downstream } = network;
  const count = pointCount(network);
  const changed = (parts: Partial<Network>): Edited => ({ network: { ...network, ...parts } });
  switch (edit.kind) {
    case 'addTributary':
      return addPoint(network, edit.point, NONE);
    case 'addSibling':
      return addPoint(network, downstream[edit.point], NONE);
    case 'insertPoint':
      return addPoint(network, downstream[edit.point], edit.point);
    case 'deletePoint':
      return keepPoints(bypass(network, edit.point), (point) => point !== edit.point);
    case 'deleteBranch': {
      const branch = branchOf(downstream, edit.point);
      return keepPoints(network, (point) => !branch[point]);
    }
    case 'keepBasin': {
      const basin = branchOf(downstream, mouthOf(downstream, edit.point));
      return keepPoints(network, (point) => basin[point] === 1);
    }
    case 'makeMouth':
      return changed({ downstream: drainingTo(downstream, edit.point) });
    case 'moveBranch':
      return changed({ downstream: downstream.with(edit.point, edit.target) });
    case 'setOrder':
      return changed({ orders: withAmount(network.orders, edit.point, edit.amount) });
    case 'setPrice':
      return changed({ prices: withAmount(network.prices, edit.beer, edit.amount) });
    case 'namePoint':
      return changed({ pointNames: withName(network.pointNames, count, edit.point, edit.name) });
    case 'nameBeer':
      return changed({ beerNames: withName(network.beerNames, beerCount(network), edit.beer, edit.name) });
    case 'pin': {
      const pins = pinsOf(network).with(edit.point, edit.beer);
      return changed({ pins: pins.some((beer) => beer !== NONE) ? pins : undefined });
    }
    case 'clearPins':
      return changed({ pins: undefined });
    case 'addBeer':
      return addBeer(network);
    case 'removeBeer': {
      const stays = (beer: number): boolean => beer !== edit.beer;
      return { network: keepBeers(network, stays), beerOrigins: sequence(beerCount(network)).filter(stays) };
    }
  }
}

/** Applies several edits in turn. The origins refer to the network as it was before the first edit. */
export function applyEdits(network: Network, edits: readonly Edit[]): Required<Edited> {
  const through = (earlier: Origins, later?: Origins): Origins =>
    later?.map((origin) => earlier[origin] ?? NONE) ?? earlier;
  let [origins, beerOrigins] = [sequence(pointCount(network)), sequence(beerCount(network))];
  for (const edit of edits) {
    const edited = applyEdit(network, edit);
    network = edited.network;
    origins = through(origins, edited.origins);
    beerOrigins = through(beerOrigins, edited.beerOrigins);
  }
  return { network, origins, beerOrigins };
}

/** Removes the other beers, and the pins on them. */
export function keepBeers(network: Network, stays: (beer: number) => boolean): Network {
  const origins = sequence(beerCount(network)).filter(stays);
  const renumbered = invert(origins, beerCount(network));
  return {
    ...network,
    prices: pickAmounts(network.prices, origins),
    beerNames: pickNames(network.beerNames, origins),
    pins: network.pins?.map((beer) => (beer === NONE ? NONE : renumbered[beer])),
  };
}

function differs(amounts: Amounts, index: number, { whole, millionths }: Amount): boolean {
  return amounts.whole[index] !== whole || amounts.millionths[index] !== millionths;
}

function withAmount(amounts: Amounts, index: number, amount: Amount): Amounts {
  const copy = sliceAmounts(amounts);
  putAmount(copy, index, amount);
  return copy;
}

function withName(names: Network['pointNames'], count: number, index: number, name: string): string[] {
  return (names ?? new Array<string>(count).fill('')).with(index, name);
}

/** The new point flows into `below`. If `above` is a point, that one then flows into the new point. */
function addPoint(network: Network, below: number, above: number): Edited {
  const added = pointCount(network);
  const origins = resized(added, added + 1);
  const grown = pickPoints(network, origins);
  grown.downstream[added] = below;
  if (above !== NONE) grown.downstream[above] = added;
  return { network: grown, origins };
}

function keepPoints(network: Network, stays: (point: number) => boolean): Edited {
  const origins = sequence(pointCount(network)).filter(stays);
  return { network: pickPoints(network, origins), origins };
}

/** Joins a point's tributaries to its downstream neighbour. At a mouth, the first tributary becomes the mouth. */
function bypass(network: Network, point: number): Network {
  const downstream = network.downstream.slice();
  const children = childrenOf(topologyOf(network.downstream), point);
  const newBelow = downstream[point] === NONE ? children[0] : downstream[point];
  for (const child of children) downstream[child] = child === newBelow ? NONE : newBelow;
  return { ...network, downstream };
}

/** The new beer is the dearest, so adding it seldom disturbs the plan. */
function addBeer(network: Network): Edited {
  const added = beerCount(network);
  const origins = resized(added, added + 1);
  const prices = pickAmounts(network.prices, origins);
  const dearest = network.prices.whole.reduce((most, whole) => Math.max(most, whole));
  const price = { whole: dearest + 1, millionths: 0 };
  putAmount(prices, added, isWithinLimit(price) ? price : amountAt(prices, prices.whole.indexOf(dearest)));
  const beerNames = pickNames(network.beerNames, origins);
  return { network: { ...network, prices, beerNames }, beerOrigins: origins };
}
