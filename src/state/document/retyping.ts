import { type Report, detailsBeside } from '../../formats/reading';
import { defaultPrices } from '../../network/defaultPrices';
import { inheritDetails } from '../../network/inherit';
import { type Ids, NO_ID, matchBeers, matchPoints } from '../../network/matching';
import { type Network, NONE, beerCount, pointCount, sameAmounts } from '../../network/network';
import { type Origins, invert, resized } from '../../network/renumbering';
import { drainingTo, largestBasin } from '../../network/topology';
import {
  type Draft,
  type DraftWithNetwork,
  type RemovedPoint,
  takesDefaultPrices,
  withNotice,
  withPriceList,
} from './draft';
import { keysAfter, pointWithKey } from './keys';

// A row is moved in two steps, a cut and a paste, and the text between them lacks its point. So a draft
// remembers the points that have left its text, and one whose id comes back is the same point again.

/** Past this many, only pinned points are remembered. */
const MOST_REMOVED = 10_000;

/** The draft with the network of its changed text, which inherits the details that this text cannot hold. */
export function withRetyped(
  draft: DraftWithNetwork,
  typed: Network,
  ids: Ids | undefined,
  report: Report,
): Draft {
  const before = draft.network;
  const details = detailsBeside(report);
  const hasDefaults = takesDefaultPrices(draft.input, report);
  const hadDefaults =
    takesDefaultPrices(draft.goodInput, report) &&
    sameAmounts(before.prices, defaultPrices(before.downstream));
  // Default prices only count the beers, so they do not tell which is which.
  const beerOrigins =
    hadDefaults || hasDefaults
      ? resized(beerCount(before), beerCount(typed))
      : matchBeers(before.prices, typed.prices);
  const losesBeer = details.includes('pins') && losesNamedOrPinnedBeer(before, beerOrigins);
  // Their number follows the river's shape, and a row that is cut must not take such a beer along.
  if (losesBeer && hadDefaults && hasDefaults)
    return withRetyped(withPriceList(draft), { ...typed, prices: before.prices }, ids, report);

  const origins = matchPoints({ ...before, ids: draft.ids }, { ...typed, ids });
  const network = inheritDetails(typed, { before, origins, beerOrigins }, details);
  const matched = { ...draft, ...keysAfter(draft, origins, beerOrigins), network, ids };
  const whole = withReturningPoints(matched, draft, origins, details.includes('pins'));
  const retyped = details.includes('mouth')
    ? withChosenMouth(whole, draft)
    : { ...whole, mouthKey: undefined };
  return losesBeer ? withNotice(retyped, { kind: 'beerGone' }) : retyped;
}

function losesNamedOrPinnedBeer(before: Network, beerOrigins: Origins): boolean {
  const newBeers = invert(beerOrigins, beerCount(before));
  const hasGone = (beer: number): boolean => newBeers[beer] === NONE;
  return Boolean(before.pins?.some(hasGone) || before.beerNames?.some((name, beer) => name && hasGone(beer)));
}

/** Between a cut and a paste the mouth may be one of several, or missing, so the network cannot remember it. */
function withChosenMouth(draft: DraftWithNetwork, before: DraftWithNetwork): Draft {
  const { network, keys, mouthKey = before.keys[largestBasin(before.network.downstream)] } = draft;
  const mouth = pointWithKey(keys, mouthKey);
  const downstream = mouth === NONE ? network.downstream : drainingTo(network.downstream, mouth);
  return { ...draft, mouthKey, network: { ...network, downstream } };
}

function withReturningPoints(
  draft: DraftWithNetwork,
  before: DraftWithNetwork,
  origins: Origins,
  inheritsPins: boolean,
): DraftWithNetwork {
  const { network, ids, keys, beerKeys } = draft;
  if (!ids || keys === before.keys) return draft;

  // `keys` is a new array here, which nothing else has seen yet.
  const removed = removedAfter(before, origins);
  const pins = network.pins?.slice() ?? new Int32Array(origins.length).fill(NONE);
  origins.forEach((origin, point) => {
    const returning = origin === NONE ? removed.get(ids[point]) : undefined;
    if (!returning) return;
    removed.delete(ids[point]);
    keys[point] = returning.key;
    if (inheritsPins) pins[point] = pointWithKey(beerKeys, returning.beerKey);
  });
  const hasPins = pins.some((beer) => beer !== NONE);
  return { ...draft, network: { ...network, pins: hasPins ? pins : undefined }, removed };
}

function removedAfter(
  { network, ids, keys, beerKeys, removed: earlier }: DraftWithNetwork,
  origins: Origins,
): Map<number, RemovedPoint> {
  const hasRoom = (earlier?.size ?? 0) < MOST_REMOVED;
  const removed = new Map(Array.from(earlier ?? []).filter(([, { beerKey }]) => hasRoom || beerKey !== NONE));
  invert(origins, pointCount(network)).forEach((point, origin) => {
    if (point !== NONE || !ids || ids[origin] === NO_ID) return;
    const beerKey = beerKeys[network.pins?.[origin] ?? NONE] ?? NONE;
    if (removed.size < MOST_REMOVED || beerKey !== NONE)
      removed.set(ids[origin], { key: keys[origin], beerKey });
  });
  return removed;
}
