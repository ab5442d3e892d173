import { type Detail, inheritDetails } from '../../network/inherit';
import { type Ids, NO_ID, matchBeers, matchPoints } from '../../network/matching';
import { type Network, NONE, pointCount } from '../../network/network';
import { type Origins, invert } from '../../network/renumbering';
import type { Draft, DraftWithNetwork, RemovedPoint } from './draft';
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
  details: readonly Detail[],
): Draft {
  const before = draft.network;
  const origins = matchPoints({ ...before, ids: draft.ids }, { ...typed, ids });
  const beerOrigins = matchBeers(before.prices, typed.prices);
  const keyed = keysAfter(draft, origins, beerOrigins);
  const network = inheritDetails(typed, { before, origins, beerOrigins }, details);
  if (!ids || keyed.keys === draft.keys) return { ...draft, ...keyed, network, ids };

  // `keyed.keys` is a new array here, which nothing else has seen yet.
  const removed = removedAfter(draft, origins);
  const pins = network.pins?.slice() ?? new Int32Array(origins.length).fill(NONE);
  origins.forEach((origin, point) => {
    const returning = origin === NONE ? removed.get(ids[point]) : undefined;
    if (!returning) return;
    removed.delete(ids[point]);
    keyed.keys[point] = returning.key;
    if (details.includes('pins')) pins[point] = pointWithKey(keyed.beerKeys, returning.beerKey);
  });
  const hasPins = pins.some((beer) => beer !== NONE);
  return { ...draft, ...keyed, network: { ...network, pins: hasPins ? pins : undefined }, ids, removed };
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
