import { NONE } from '../network/network';
import { topologyOf } from '../network/topology';

/**
 * A tidy tree centres each point over its outermost tributaries, which in a large river throws the main
 * stream from bank to bank. This moves each point toward its heaviest tributaries, level by level from the
 * sources. Points keep their order and their gap within a level, so nothing comes to cross.
 */
export function straighten(
  across: Float64Array,
  { downstream, depths, sizes }: Record<'downstream' | 'depths' | 'sizes', Int32Array>,
  gapAt: (depth: number) => number,
  girthOf: (point: number) => number,
): void {
  const { traversal } = topologyOf(downstream);
  const count = traversal.length;
  // For each point, sums over its tributaries: their weights, weighted places and weighted wishes to move.
  const [weights, pulls, drifts] = [0, 1, 2].map(() => new Float64Array(count));
  const blocks = {
    start: new Int32Array(count),
    weight: new Float64Array(count),
    place: new Float64Array(count),
  };

  for (let end = count, start = count; end > 0; end = start) {
    const depth = depths[traversal[end - 1]];
    const gap = gapAt(depth);
    for (; start > 0 && depths[traversal[start - 1]] === depth; start--) {
      const point = traversal[start - 1];
      const wish = sizes[point] > 1 ? pulls[point] / weights[point] : across[point];
      if (downstream[point] !== NONE) {
        weights[downstream[point]] += sizes[point];
        drifts[downstream[point]] += sizes[point] * (wish - across[point]);
      }
      across[point] = wish;
    }

    // Pool adjacent violators: points that want the same room become one block at their weighted mean.
    let top = -1;
    // The least distance from the level's first point to this one.
    let offset = 0;
    for (let index = start; index < end; index++) {
      const point = traversal[index];
      const below = downstream[point];
      const drift = sizes[point] === 1 && below !== NONE ? drifts[below] / weights[below] : 0;
      if (index > start) offset += gap + girthOf(traversal[index - 1]) + girthOf(point);
      let place = across[point] + drift - offset;
      let weight = sizes[point];
      let first = index;
      for (; top >= 0 && blocks.place[top] > place; top--) {
        place = (place * weight + blocks.place[top] * blocks.weight[top]) / (weight + blocks.weight[top]);
        weight += blocks.weight[top];
        first = blocks.start[top];
      }
      top++;
      blocks.start[top] = first;
      blocks.weight[top] = weight;
      blocks.place[top] = place;
    }
    for (let index = end - 1; index >= start; index--) {
      if (index < blocks.start[top]) top--;
      const point = traversal[index];
      across[point] = blocks.place[top] + offset;
      if (index > start) offset -= gap + girthOf(traversal[index - 1]) + girthOf(point);
      if (downstream[point] !== NONE) pulls[downstream[point]] += sizes[point] * across[point];
    }
  }
}
