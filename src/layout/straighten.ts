import { NONE } from '../network/network';

/**
 * A tidy tree centres each point over its outermost tributaries, which in a large river throws the main
 * stream from bank to bank. This moves each point toward its heaviest tributaries, level by level from the
 * sources. Points keep their order and their gap within a level, so nothing comes to cross.
 */
export function straighten(
  across: Float64Array,
  { downstream, depths, sizes }: Record<'downstream' | 'depths' | 'sizes', Int32Array>,
  gapAt: (depth: number) => number,
  paddingOf: (point: number) => number,
): void {
  const count = downstream.length;
  // For each point, sums over its tributaries: of their sizes, and of their places and moves times their sizes.
  const [weights, weightedPlaces, weightedMoves] = [0, 1, 2].map(() => new Float64Array(count));
  const blocks = {
    start: new Int32Array(count),
    weight: new Float64Array(count),
    place: new Float64Array(count),
  };

  for (let end = count, start = count; end > 0; end = start) {
    const depth = depths[end - 1];
    const gap = gapAt(depth);
    for (; start > 0 && depths[start - 1] === depth; start--) {
      const point = start - 1;
      const target = sizes[point] > 1 ? weightedPlaces[point] / weights[point] : across[point];
      if (downstream[point] !== NONE) {
        weights[downstream[point]] += sizes[point];
        weightedMoves[downstream[point]] += sizes[point] * (target - across[point]);
      }
      across[point] = target;
    }

    // The "pool adjacent violators" algorithm: points whose targets are too close join into one block, which
    // stands at their weighted mean. The blocks are a stack, and a new one swallows those that it overlaps.
    let top = -1;
    // The least distance from the level's first point to this one.
    let offset = 0;
    for (let point = start; point < end; point++) {
      const below = downstream[point];
      // A source has no tributaries to follow, so it moves along with its siblings.
      const drift = sizes[point] === 1 && below !== NONE ? weightedMoves[below] / weights[below] : 0;
      if (point > start) offset += gap + paddingOf(point - 1) + paddingOf(point);
      let place = across[point] + drift - offset;
      let weight = sizes[point];
      let first = point;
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
    for (let point = end - 1; point >= start; point--) {
      if (point < blocks.start[top]) top--;
      across[point] = blocks.place[top] + offset;
      if (point > start) offset -= gap + paddingOf(point - 1) + paddingOf(point);
      if (downstream[point] !== NONE) weightedPlaces[downstream[point]] += sizes[point] * across[point];
    }
  }
}
