import { Node, tree } from 'd3-hierarchy';
import { NONE } from '../network/network';
import type { Forest } from './forest';
import type { Spacing } from './spacing';

// d3's tidy tree (Buchheim, Jünger and Leipert, 2002) makes two objects for each node, which is too slow for 100,000.
// So for a large river d3 gets a skeleton: the points of the first few levels, and of every sixteenth. A source between
// two such levels counts as if it reached the next one, and sources that then lie side by side share one wide node.
// Each source thus has a lane of its own, and the points that d3 has not seen are centred over their tributaries.
//
// In a small river every point is a node, which gives d3's plain tidy tree.

export const SKELETON_FROM = 5000;
const LEVELS = { first: 4, thenEvery: 16 };

/** One point, or a row of sources from `data` to `last`. Declaring the fields that d3 sets saves an allocation. */
class SkeletonNode extends Node<number> {
  override children: this[] | undefined = undefined;
  override x = 0.5;
  override y = 0;
  last = this.data;
  width = 0;

  constructor(
    point: number,
    /** Nodes are numbered in their order across the river. */
    readonly order: number,
    readonly isRow: boolean,
  ) {
    super(point);
  }
}

interface Skeleton {
  readonly root: SkeletonNode;
  /** For each point, the node that stands for it, if any, and its offset in that node. */
  readonly nodes: (SkeletonNode | undefined)[];
  readonly offsets: Float64Array;
}

/** For each point, its place across the levels. */
export function tidyPlaces(forest: Forest, spacing: Spacing): Float64Array {
  const skeleton = skeletonOf(forest, spacing);
  const distance = (one: SkeletonNode, other: SkeletonNode): number =>
    one.order > other.order
      ? distance(other, one)
      : (one.width + other.width) / 2 + spacing.wanted(one.last, other.data);
  tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => distance(a as SkeletonNode, b as SkeletonNode))(skeleton.root);
  return placesIn(skeleton, forest, spacing);
}

function placesIn({ nodes, offsets }: Skeleton, { childStart }: Forest, spacing: Spacing): Float64Array {
  const across = new Float64Array(offsets.length);
  for (let point = across.length - 1; point >= 0; point--) {
    const node = nodes[point];
    const first = childStart[point];
    const last = childStart[point + 1] - 1;
    if (last > first && across.length >= SKELETON_FROM)
      drawInSources(childStart, first, last, across, spacing);
    across[point] = node ? node.x - node.width / 2 + offsets[point] : (across[first] + across[last]) / 2;
  }
  return across;
}

/** The nodes are linked by hand, because `d3.hierarchy` computes heights in time that is quadratic in the depth. */
function skeletonOf({ basinCount, childStart, depths }: Forest, spacing: Spacing): Skeleton {
  const isWhole = depths.length < SKELETON_FROM;
  const nodes = new Array<SkeletonNode | undefined>(depths.length);
  const offsets = new Float64Array(depths.length);
  // d3 needs a single tree, so all the mouths hang from one extra node.
  const root = new SkeletonNode(NONE, NONE, false);
  const parentAtDepth = [root];

  // The walk is depth first, so that the points come in their order across the river.
  const stack = new Int32Array(depths.length);
  let top = 0;
  for (let point = basinCount - 1; point >= 0; point--) stack[top++] = point;
  for (let order = 0; top > 0; order++) {
    const point = stack[--top];
    const depth = depths[point];
    const parent = parentAtDepth[depth];
    const isInRow = !isWhole && childStart[point] === childStart[point + 1];
    const row = isInRow ? parent.children?.at(-1) : undefined;
    if (row?.isRow) {
      offsets[point] = row.width += spacing.wanted(row.last, point);
      row.last = point;
      nodes[point] = row;
    } else if (isWhole || isInRow || depth <= LEVELS.first || depth % LEVELS.thenEvery === 0) {
      const node = new SkeletonNode(point, order, isInRow);
      (parent.children ??= []).push(node);
      nodes[point] = node;
    }
    parentAtDepth[depth + 1] = nodes[point] ?? parent;
    for (let child = childStart[point + 1] - 1; child >= childStart[point]; child--) stack[top++] = child;
  }
  return { root, nodes, offsets };
}

/**
 * Along a stream, the lanes of its sources lie further and further out. Of the siblings from `first` to `last`, this moves
 * the outer sources back in, next to the outermost sibling that has tributaries.
 */
function drawInSources(
  childStart: Int32Array,
  first: number,
  last: number,
  across: Float64Array,
  spacing: Spacing,
): void {
  let left = first;
  let right = last;
  while (left <= last && childStart[left] === childStart[left + 1]) left++;
  if (left > last) return;
  while (childStart[right] === childStart[right + 1]) right--;
  for (let at = left - 1; at >= first; at--) across[at] = across[at + 1] - spacing.wanted(at, at + 1);
  for (let at = right + 1; at <= last; at++) across[at] = across[at - 1] + spacing.wanted(at - 1, at);
}
