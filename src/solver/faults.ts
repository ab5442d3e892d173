import type { Money } from '../network/amounts';
import { type Plan, type Puzzle, NONE, sequence } from '../network/network';
import { topologyOf } from '../network/topology';
import { billFor } from './bill';

/** The places where a plan goes wrong, each of which can be shown and mended alone. */
export interface Faults {
  /** A clash is a segment whose ends share a beer. A region is connected points that differ from the optimum. */
  readonly kind: 'clash' | 'region';
  /** Fault i has `points` from `starts[i]` up to `starts[i + 1]`, the most downstream one first. */
  readonly points: Int32Array;
  readonly starts: Int32Array;
}

export interface Fault {
  readonly kind: Faults['kind'];
  readonly points: Int32Array;
  readonly given: Plan;
  readonly best: Plan;
  /** What mending a region saves. */
  readonly saving: Money;
}

export const noFaults = (): Faults => ({ kind: 'region', points: sequence(0), starts: sequence(1) });
export const faultCount = ({ starts }: Faults): number => starts.length - 1;

export function faultAt(
  puzzle: Puzzle,
  faults: Faults,
  plans: Pick<Fault, 'given' | 'best'>,
  index: number,
): Fault {
  const points = faults.points.subarray(faults.starts[index], faults.starts[index + 1]);
  const saving = billFor(puzzle, plans.given, points).total - billFor(puzzle, plans.best, points).total;
  return { kind: faults.kind, points, saving, ...plans };
}

export function clashesOf({ downstream }: Puzzle, plan: Plan): Faults {
  const uppers = sequence(plan.length).filter(
    (point) => plan[point] !== NONE && plan[point] === plan[downstream[point]],
  );
  const points = new Int32Array(2 * uppers.length);
  uppers.forEach((upper, clash) => {
    points[2 * clash] = downstream[upper];
    points[2 * clash + 1] = upper;
  });
  return { kind: 'clash', points, starts: sequence(uppers.length + 1).map((clash) => 2 * clash) };
}

/**
 * The regions in which two valid plans differ, smallest first. The plans agree on every neighbour of a region, so
 * giving the region the optimum's beers keeps the plan valid. The regions' savings add up to the plan's excess.
 */
export function regionsOf({ downstream }: Puzzle, plan: Plan, optimum: Plan): Faults {
  const differing = topologyOf(downstream).traversal.filter((point) => plan[point] !== optimum[point]);
  // A region's root is its most downstream point. The traversal reaches it before the region's other points.
  const rootOf = new Int32Array(plan.length).fill(NONE);
  const sizes = new Int32Array(plan.length);
  for (const point of differing) {
    const below = rootOf[downstream[point]] ?? NONE;
    rootOf[point] = below === NONE ? point : below;
    sizes[rootOf[point]]++;
  }

  // A counting sort then groups the points by region.
  const roots = differing
    .filter((point) => rootOf[point] === point)
    .sort((a, b) => sizes[a] - sizes[b] || a - b);
  const starts = new Int32Array(roots.length + 1);
  const nextSlot = new Int32Array(plan.length);
  roots.forEach((root, region) => (starts[region + 1] = (nextSlot[root] = starts[region]) + sizes[root]));
  const points = new Int32Array(differing.length);
  for (const point of differing) points[nextSlot[rootOf[point]]++] = point;
  return { kind: 'region', points, starts };
}
