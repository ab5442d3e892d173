import { NONE, sequence } from '../../network/network';
import { wayToMouth } from '../../network/topology';

// `ends` holds the two points of each segment in turn, so an end's partner is at `end ^ 1`.

/** Tracks which points are connected by the segments so far. It uses path halving. */
export class UnionFind {
  private readonly parents: Int32Array;

  constructor(points: number) {
    this.parents = sequence(points);
  }

  find(point: number): number {
    const { parents } = this;
    while (parents[point] !== point) point = parents[point] = parents[parents[point]];
    return point;
  }

  /** Connects two points. False if they were connected already. */
  union(a: number, b: number): boolean {
    const [first, second] = [this.find(a), this.find(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }
}

/** For segments that form a forest, each point's neighbour toward the first of `mouths` that is in its tree. */
export function drainTo(ends: Int32Array, points: number, mouths: Iterable<number>): Int32Array {
  // The ends at each point form a linked list, which a breadth-first search from each mouth then follows.
  const lastEndAt = new Int32Array(points).fill(NONE);
  const earlierEnd = ends.map((point, end) => {
    const earlier = lastEndAt[point];
    lastEndAt[point] = end;
    return earlier;
  });
  const downstream = new Int32Array(points).fill(NONE);
  const isReached = new Uint8Array(points);
  for (const mouth of mouths) {
    const queue = isReached[mouth] ? [] : [mouth];
    for (const point of queue) {
      isReached[point] = 1;
      for (let end = lastEndAt[point]; end !== NONE; end = earlierEnd[end]) {
        if (isReached[ends[end ^ 1]]) continue;
        downstream[ends[end ^ 1]] = point;
        queue.push(ends[end ^ 1]);
      }
    }
  }
  return downstream;
}

export function pathBetween(ends: Int32Array, points: number, start: number, goal: number): number[] {
  return wayToMouth(drainTo(ends, points, [goal]), start);
}
