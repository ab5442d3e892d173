import type { Layout } from '../../layout/layout';
import { NONE } from '../../network/network';
import { childrenOf, positionOf, topologyOf } from '../../network/topology';

// An arrow key moves the selection the way that it points. In the tree layout the mouth is at the left, so left is
// downstream and right is upstream. In the other layouts the river runs every way, so the coordinates decide.

const DIRECTIONS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
export type Direction = keyof typeof DIRECTIONS;

/** The cosine of the widest angle at which a point still counts as lying in a direction. */
const LEAST_ALIGNMENT = { neighbour: 0.4, other: 0.7 };

/** NONE if there is no point that way. */
export function pointToward(
  downstream: Int32Array,
  layout: Layout | undefined,
  point: number,
  direction: Direction,
): number {
  return layout && layout.kind !== 'tidy'
    ? byPlace(downstream, layout, point, direction)
    : byLevel(downstream, point, direction);
}

function byLevel(downstream: Int32Array, point: number, direction: Direction): number {
  const topology = topologyOf(downstream);
  if (direction === 'left') return downstream[point];
  if (direction === 'right') return childrenOf(topology, point)[0] ?? NONE;
  const beside = topology.traversal[positionOf(topology, point) + (direction === 'down' ? 1 : -1)] ?? NONE;
  // The traversal goes level by level. Both points are in one level if their ways reach the mouth in the same step.
  let [a, b] = [point, beside];
  while (a !== NONE && b !== NONE) [a, b] = [downstream[a], downstream[b]];
  return a === b ? beside : NONE;
}

/**
 * The neighbour that lies most nearly that way, or else the nearest point that does. Hidden points, at NaN, never do.
 */
function byPlace(downstream: Int32Array, { x, y }: Layout, point: number, direction: Direction): number {
  const [alongX, alongY] = DIRECTIONS[direction];
  const distanceTo = (other: number): number =>
    Math.sqrt((x[other] - x[point]) ** 2 + (y[other] - y[point]) ** 2);
  const alignmentOf = (other: number): number =>
    ((x[other] - x[point]) * alongX + (y[other] - y[point]) * alongY) / distanceTo(other);

  let [found, bestAlignment] = [NONE, LEAST_ALIGNMENT.neighbour];
  const tryNeighbour = (other: number): void => {
    if (alignmentOf(other) > bestAlignment) [found, bestAlignment] = [other, alignmentOf(other)];
  };
  tryNeighbour(downstream[point]);
  childrenOf(topologyOf(downstream), point).forEach(tryNeighbour);
  if (found !== NONE) return found;

  for (let other = 0; other < x.length; other++) {
    const isNearer = found === NONE || distanceTo(other) < distanceTo(found);
    if (isNearer && alignmentOf(other) > LEAST_ALIGNMENT.other) found = other;
  }
  return found;
}
