import { NONE } from '../../network/network';
import { distance } from '../geometry/boxes';
import type { Projection } from './projection';
import { thinned } from './thinning';

// In a view of a large river every point is a speck. Folds and a few landmarks (mouths, hubs and large
// orders) are drawn larger, so that the eye and the pointer can find them.

const MOST_FOLDS = 400;
const MOST_LANDMARKS_OF_A_KIND = 6;
const RADII = { mouth: 7, hub: 7.5, order: 7 };
const LEAST_APART = 44;

/** Gives the points with their radii. */
export function enlargedPoints(view: Projection): Map<number, number> {
  const { folds = [], largeOrders = [], layout } = view.scene;
  const sizes = new Map(folds.toSorted((a, b) => b.size - a.size).map(({ point, size }) => [point, size]));
  const enlarged = new Map<number, number>();
  for (const point of thinned(view, [...sizes.keys()], MOST_FOLDS))
    enlarged.set(point, Math.max(view.metrics.radius + 2, 11 + 1.5 * Math.log10(sizes.get(point) ?? 1)));

  const wouldStandOut = (point: number, radius: number): boolean =>
    view.metrics.radius < radius - 2 && view.isInSight(point);
  const isApart = (point: number): boolean =>
    [...enlarged.keys()].every((other) => distance(view.spotOf(point), view.spotOf(other)) >= LEAST_APART);
  function addLandmarks(points: readonly number[], radius: number): void {
    const limit = enlarged.size + MOST_LANDMARKS_OF_A_KIND;
    for (const point of points)
      if (enlarged.size < limit && wouldStandOut(point, radius) && isApart(point))
        enlarged.set(point, radius);
  }
  // The main mouth is enlarged even if a fold is close by.
  const [main = NONE] = layout.focus === NONE ? layout.mouths : [layout.focus];
  if (!enlarged.has(main) && wouldStandOut(main, RADII.mouth)) enlarged.set(main, RADII.mouth);
  const hubs = layout.hubs.map(({ point }) => point);
  addLandmarks(layout.mouths, RADII.mouth);
  addLandmarks(hubs, RADII.hub);
  addLandmarks(largeOrders, RADII.order);
  return enlarged;
}
