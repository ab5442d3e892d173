import { NONE } from '../../network/network';
import { distance } from '../geometry/boxes';
import { type Sight, thinned } from './thinning';

const MOST_FOLDS = 400;
/** For each kind of landmark, its radius and how many may stand in one view. */
const LANDMARKS = {
  mouth: { radius: 7, most: 6 },
  hub: { radius: 7.5, most: 6 },
  order: { radius: 7, most: 6 },
};
const LEAST_APART = 44;

/** The folds in sight, and where points are small the landmarks too, as many as stay apart. */
export function enlargedPoints(sight: Sight): Map<number, number> {
  const { folds = [], largeOrders = [], layout } = sight.scene;
  const sizes = new Map(folds.toSorted((a, b) => b.size - a.size).map(({ point, size }) => [point, size]));
  const enlarged = new Map<number, number>();
  for (const point of thinned(sight, [...sizes.keys()], MOST_FOLDS))
    enlarged.set(point, Math.max(sight.metrics.radius + 2, 11 + 1.5 * Math.log10(sizes.get(point) ?? 1)));

  function raise(points: readonly number[], { radius, most }: typeof LANDMARKS.mouth): void {
    const limit = enlarged.size + most;
    const isApart = (point: number): boolean =>
      [...enlarged.keys()].every(
        (other) => distance(sight.spotOf(point), sight.spotOf(other)) >= LEAST_APART,
      );
    for (const point of sight.metrics.radius < radius - 2 ? points : [])
      if (enlarged.size < limit && sight.isInSight(point, 0) && isApart(point)) enlarged.set(point, radius);
  }
  const [main = NONE] = layout.focus === NONE ? layout.mouths : [layout.focus];
  // No fold may crowd out the mouth.
  const isSmall = sight.metrics.radius < LANDMARKS.mouth.radius - 2;
  if (isSmall && !enlarged.has(main) && sight.isInSight(main, 0)) enlarged.set(main, LANDMARKS.mouth.radius);
  raise(layout.mouths, LANDMARKS.mouth);
  raise(
    layout.hubs.map(({ point }) => point),
    LANDMARKS.hub,
  );
  raise(largeOrders, LANDMARKS.order);
  return enlarged;
}
