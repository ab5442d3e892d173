import { JUDGE_SIZES } from '../../network/generate';
import { pointCount } from '../../network/network';
import type { Cause } from '../../solver/causes';
import { shrink } from '../../solver/shrink';
import { type GeneratedCase, generateCase } from './cases';
import { type Family, EXTREME_ORDERS, FAMILIES, MANY_BEERS } from './families';
import type { Trial } from './trial';

// Makes a failing case small. Cutting points out of it finds a small core if there is one. A failure that needs
// the whole shape, such as a tree that needs eleven beers, survives no cut; for that, each family is tried from
// its smallest size upward. Only failures of the first one's kind count, so as not to slip to another bug.

type RunCase = (tried: GeneratedCase) => Promise<Trial>;

export interface Failing {
  readonly failed: GeneratedCase;
  readonly trial: Trial;
}

const SECONDS = { ownFamily: 15, cutting: 10, otherFamilies: 8, cuttingAgain: 5 };
/** Cutting alone is enough up to here. */
const SMALL = 12;
const BISECTIONS = 4;
const CONFIRMING_FAMILIES = [EXTREME_ORDERS, MANY_BEERS];

export function countdown(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

/** The smallest failure found. Its causes are those that every failure on the way had, which is no coincidence. */
export async function minimise(first: Failing, tryCase: RunCase): Promise<Failing> {
  let smallest = first;
  let shared = first.trial.causes;
  const points = (): number => pointCount(smallest.failed.network);
  const isShared = ({ kind }: Cause): boolean => shared.some((cause) => cause.kind === kind);

  async function fails(failed: GeneratedCase): Promise<boolean> {
    const trial = await tryCase(failed);
    if (trial.kind !== first.trial.kind) return false;
    smallest = { failed, trial };
    shared = trial.causes.filter(isShared);
    return true;
  }
  const failsAt = (family: Family, size: number): Promise<boolean> =>
    fails(generateCase(family, { ...first.failed.size, points: size }, first.failed.seed));

  /** Doubles the size until one of the families fails, and then closes in on where that begins. */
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
  // A program that is merely slow needs about this size, and each run costs the whole time limit.
  if (first.trial.kind !== 'timedOut' || points() <= SMALL) {
    await cut(SECONDS.cutting);
    const others = FAMILIES.filter((family) => family !== first.failed.family);
    if (points() > SMALL && (await searchUpward(others, countdown(SECONDS.otherFamilies))))
      await cut(SECONDS.cuttingAgain);
  }
  // On a few points, many different slips give the same plan.
  for (const family of shared.length > 0 ? CONFIRMING_FAMILIES : []) {
    const trial = await tryCase(generateCase(family, JUDGE_SIZES.medium, first.failed.seed));
    if (trial.kind === first.trial.kind)
      shared = shared.filter(({ kind }) => trial.causes.some((cause) => cause.kind === kind));
  }
  return { ...smallest, trial: { ...smallest.trial, causes: shared } };
}
