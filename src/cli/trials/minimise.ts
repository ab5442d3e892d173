import { pointCount } from '../../network/network';
import { shrink } from '../../solver/shrink';
import { type GeneratedCase, generateCase } from './cases';
import { type Family, FAMILIES } from './families';
import { countdown } from './leftovers';
import type { Trial } from './trial';

// Makes a failing case small, mostly by cutting points out. Some failures survive no cut, such as that on a tree which
// needs eleven beers, so the families are also generated again from their smallest size upward. Only failures of the
// same kind as the first count, so that the search does not drift to another bug.

type RunCase = (tried: GeneratedCase) => Promise<Trial>;

interface Failing {
  readonly failed: GeneratedCase;
  readonly trial: Trial;
}

const SECONDS = { ownFamily: 15, cutting: 10, otherFamilies: 8, cuttingAgain: 5 };
/** Up to this many points, cutting is enough and no family is searched. */
const SMALL = 12;
const BISECTIONS = 4;

export async function minimise(first: Failing, tryCase: RunCase): Promise<Failing> {
  let smallest = first;
  const points = (): number => pointCount(smallest.failed.network);

  async function fails(failed: GeneratedCase): Promise<boolean> {
    const trial = await tryCase(failed);
    if (trial.kind !== first.trial.kind) return false;
    smallest = { failed, trial };
    return true;
  }
  const failsAt = (family: Family, size: number): Promise<boolean> =>
    fails(generateCase(family, { ...first.failed.size, points: size }, first.failed.seed));

  /** Doubles the size until one of the families fails, then bisects. True if that found a smaller failure. */
  async function searchUpward(families: Family[], hasTime: () => boolean): Promise<boolean> {
    const before = smallest;
    let passed = 0;
    for (let size = 1; size < points() && smallest === before; size *= 2) {
      for (const family of families) if (!hasTime() || (await failsAt(family, size))) break;
      if (smallest === before) passed = size;
    }
    for (let step = 0; step < BISECTIONS && hasTime() && points() - passed > 1; step++) {
      const size = Math.round((passed + points()) / 2);
      if (!(await failsAt(smallest.failed.family, size))) passed = size;
    }
    return smallest !== before;
  }

  const cut = (seconds: number): Promise<unknown> =>
    shrink(smallest.failed.network, (network) => fails({ ...smallest.failed, network }), countdown(seconds));

  if (points() > SMALL) await searchUpward([first.failed.family], countdown(SECONDS.ownFamily));
  // A large case that times out is not cut: it needs about this size, and each run takes the whole time limit.
  if (first.trial.kind !== 'timedOut' || points() <= SMALL) {
    await cut(SECONDS.cutting);
    const others = FAMILIES.filter((family) => family !== first.failed.family);
    if (points() > SMALL && (await searchUpward(others, countdown(SECONDS.otherFamilies))))
      await cut(SECONDS.cuttingAgain);
  }
  return smallest;
}
