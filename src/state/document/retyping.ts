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
import { handPlanOf } from './handPlan';
import { keysAfter, pointWithKey } from './keys';

// When the text changes, its new network inherits the keys and the details that the text cannot hold, such as pins.
// The hard case is a row that is moved by a cut and a paste, since the text in between lacks its point. So a draft
// remembers the points that have left its text, and a point whose id comes back gets its old key and pin.

/** Past this many, only pinned points are remembered. */
const MOST_REMOVED = 10_000;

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
  // Beers are normally matched by price. Default prices are just 1, 2, 3, …, so there they are matched by number.
  const beerOrigins =
    hadDefaults || hasDefaults
      ? resized(beerCount(before), beerCount(typed))
      : matchBeers(before.prices, typed.prices);
  const losesBeer = details.includes('pins') && losesNamedOrPinnedBeer(before, beerOrigins);
  // A smaller river gets fewer default beers. If cutting a row would drop one that is in use, fix the prices.
  const losesGivenBeer = draft.isAnswerByHand && handPlanOf(draft).some((beer) => beer >= beerCount(typed));
  if ((losesBeer || losesGivenBeer) && hadDefaults && hasDefaults)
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

/** Keeps the mouth where it was. Between a cut and a paste it may be missing, so the draft remembers its key. */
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

  const removed = removedAfter(before, origins);
  const pins = network.pins?.slice() ?? new Int32Array(origins.length).fill(NONE);
  origins.forEach((origin, point) => {
    const returning = origin === NONE ? removed.get(ids[point]) : undefined;
    if (!returning) return;
    removed.delete(ids[point]);
    // `keysAfter` has just made `keys`, so it is safe to change in place.
    keys[point] = returning.key;
    if (inheritsPins) pins[point] = pointWithKey(beerKeys, returning.beerKey);
  });
  const hasPins = pins.some((beer) => beer !== NONE);
  return { ...draft, network: { ...network, pins: hasPins ? pins : undefined }, removed };
}

function removedAfter(before: DraftWithNetwork, origins: Origins): Map<number, RemovedPoint> {
  const { network, ids, keys, beerKeys, removed: earlier } = before;
  const byHand = before.isAnswerByHand ? handPlanOf(before) : [];
  const hasRoom = (earlier?.size ?? 0) < MOST_REMOVED;
  const removed = new Map(Array.from(earlier ?? []).filter(([, { beerKey }]) => hasRoom || beerKey !== NONE));
  invert(origins, pointCount(network)).forEach((point, origin) => {
    if (point !== NONE || !ids || ids[origin] === NO_ID) return;
    const beerKey = beerKeys[network.pins?.[origin] ?? NONE] ?? NONE;
    if (removed.size < MOST_REMOVED || beerKey !== NONE)
      removed.set(ids[origin], { key: keys[origin], beerKey, handBeerKey: beerKeys[byHand[origin]] ?? NONE });
  });
  return removed;
}
