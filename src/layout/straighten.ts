import { NONE } from '../network/network';
import type { Forest } from './forest';
import type { Spacing } from './spacing';

/**
 * A tidy tree centres each point over its outermost tributaries, which in a large river throws the main
 * stream from bank to bank. This moves each point toward its heaviest tributaries, level by level from the
 * sources. Points keep their order and their gap within a level, so nothing comes to cross.
 */
export function straighten(across: Float64Array, forest: Forest, spacing: Spacing): void {
  const { depths } = forest;
  const count = across.length;
  const sums = { places: new Float64Array(count), moves: new Float64Array(count) };
  const blocks = {
    start: new Int32Array(count),
    weight: new Float64Array(count),
    place: new Float64Array(count),
  };
  for (let end = count, start = count; end > 0; end = start) {
    while (start > 0 && depths[start - 1] === depths[end - 1]) start--;
    aimAtTributaries(across, forest, sums, start, end);
    pushApart(across, forest, spacing, sums, blocks, start, end);
  }
}

/** For each point, sums over its tributaries: of their places, and of their moves, each times its size. */
type Sums = Record<'places' | 'moves', Float64Array>;

interface Blocks {
  readonly start: Int32Array;
  readonly weight: Float64Array;
  readonly place: Float64Array;
}

function aimAtTributaries(
  across: Float64Array,
  { downstream, sizes }: Forest,
  sums: Sums,
  start: number,
  end: number,
): void {
  for (let point = start; point < end; point++) {
    if (sizes[point] === 1) continue;
    const target = sums.places[point] / (sizes[point] - 1);
    if (downstream[point] !== NONE) sums.moves[downstream[point]] += sizes[point] * (target - across[point]);
    across[point] = target;
  }
}

/**
 * The "pool adjacent violators" algorithm: points whose targets are too close join into one block, which stands at
 * their weighted mean. The blocks are a stack, and a new one swallows those that it overlaps.
 */
function pushApart(
  across: Float64Array,
  { downstream, sizes }: Forest,
  spacing: Spacing,
  sums: Sums,
  blocks: Blocks,
  start: number,
  end: number,
): void {
  let top = -1;
  // The least distance from the level's first point to this one.
  let offset = 0;
  for (let point = start; point < end; point++) {
    const below = downstream[point];
    // A source has no tributaries to follow, so it moves along with its siblings.
    const drift = sizes[point] === 1 && below !== NONE ? sums.moves[below] / (sizes[below] - 1) : 0;
    if (point > start) offset += spacing.least(point - 1, point);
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
    if (point > start) offset -= spacing.least(point - 1, point);
    if (downstream[point] !== NONE) sums.places[downstream[point]] += sizes[point] * across[point];
  }
}
