import { NONE, sequence } from '../../network/network';
import { type Notice, refuse, sampleOf } from '../problems';
import { UnionFind, pathBetween } from '../segments/graph';
import type { Tree } from '../reading';
import type { TextMap } from '../textMap';
import type { Numbers } from './numbers';

/** Where the segments stand among the numbers, and how many points they must join. */
interface SegmentList {
  readonly numbers: Numbers;
  readonly from: number;
  readonly to: number;
  readonly points: number;
}

/** The tree that the segments form, draining to the first point. */
export function readSegments(list: SegmentList, notices: Notice[]): Tree {
  const { numbers, from, points } = list;
  const expected = points - 1;
  const to = Math.min(list.to, from + 2 * expected);
  const wanted = { ...list, to };
  checkRowWidths(wanted);
  const first = firstPointNumber(wanted);

  const ends = readEnds(wanted, first);
  const downstream = ends.length === 2 * expected ? peelLeaves(ends, points) : undefined;
  if (!downstream) return refuseSegments(list, ends, first);

  if (list.to > to) {
    const place = { line: numbers.lineOf(to) };
    const isSegment = numbers.rowLength(numbers.rowOf(to)) === 2;
    if (isSegment) refuse({ kind: 'tooManySegments', expected, place });
    refuse({ kind: 'leftover', count: list.to - to, place });
  }
  if (first === 0) notices.push({ kind: 'numberedFromZero' });
  return { downstream, locate: () => locateSegments(list, first) };
}

function locateSegments({ numbers, from, points }: SegmentList, firstNumber: number): TextMap {
  const part = numbers.partAt(from, points - 1, 2);
  const [first, second] = [0, 1].map((end) =>
    part.first.map((segment) => numbers.whole[from + 2 * segment + end] - firstNumber),
  );
  return { segment: { ...part, first, second } };
}

/** The segments' ends in turn, as points from 0. */
function readEnds({ numbers, from, to, points }: SegmentList, first: number): Int32Array {
  const { whole, millionths } = numbers;
  const last = first + points - 1;
  const ends = new Int32Array(to - from);
  for (let index = from; index < to; index++) {
    const point = whole[index];
    if (!(point >= first && point <= last && millionths[index] === 0)) {
      numbers.wholeAt(index, 'point');
      refuse({ kind: 'pointRange', first, last, ...numbers.quote(index) });
    }
    ends[index - from] = point - first;
  }
  return ends;
}

/** Refuses a line with an odd count of numbers, unless a complete list is one column or a wrapped paragraph. */
function checkRowWidths({ numbers, from, to, points }: SegmentList): void {
  if (!numbers.startsRow(from)) return;
  const firstRow = numbers.rowOf(from);
  const addsUp = to - from === 2 * (points - 1) && numbers.startsRow(to);
  if (addsUp && (numbers.rowOf(to) - firstRow === to - from || numbers.rowLength(firstRow) > 4)) return;
  for (let row = firstRow; numbers.rowStarts[row] < to; row++) {
    const found = numbers.rowLength(row);
    if (found % 2 === 0) continue;
    const start = numbers.rowStarts[row];
    for (let index = start; index < start + found; index++) numbers.wholeAt(index, 'point');
    refuse({ kind: 'segmentWidth', found, place: { line: numbers.lineOf(start) } });
  }
}

/** Whether points count from 0 or from 1. If both 0 and N appear, the rarer of them is taken to be the mistake. */
function firstPointNumber({ numbers: { whole }, from, to, points }: SegmentList): number {
  if (!whole.subarray(from, to).includes(0)) return 1;
  let balance = 0;
  for (let index = from; index < to; index++) {
    if (whole[index] === 0) balance++;
    else if (whole[index] === points) balance--;
  }
  return balance > 0 ? 0 : 1;
}

/**
 * Roots N − 1 segments at point 0, or gives undefined if they are no tree. In place of adjacency lists, each point
 * keeps the XOR of its neighbours, which for a leaf is its one neighbour. Removing leaves in turn exposes the rest.
 */
function peelLeaves(ends: Int32Array, points: number): Int32Array | undefined {
  const degree = new Int32Array(points);
  const neighbours = new Int32Array(points);
  for (let end = 0; end < ends.length; end++) {
    degree[ends[end]]++;
    neighbours[ends[end]] ^= ends[end ^ 1];
  }
  // The mouth must never count as a leaf.
  degree[0] += 2;

  // Each point is written to the next slot, which advances only for a leaf. An `if` would often be mispredicted.
  const leaves = new Int32Array(points);
  let found = 0;
  for (let point = 1; point < points; point++) {
    leaves[found] = point;
    found += Number(degree[point] === 1);
  }
  for (let peeled = 0; peeled < found; peeled++) {
    const leaf = leaves[peeled];
    // This leaf's last neighbour was a leaf too, so the two are not connected to the mouth.
    if (degree[leaf] === 0) return undefined;
    const below = neighbours[leaf];
    neighbours[below] ^= leaf;
    leaves[found] = below;
    found += Number(--degree[below] === 1);
  }
  neighbours[0] = NONE;
  return found === points - 1 ? neighbours : undefined;
}

/** Names the first segment that cannot be part of a tree, or else says that some are missing. */
function refuseSegments({ numbers, from, to, points }: SegmentList, ends: Int32Array, first: number): never {
  const groups = new UnionFind(points);
  for (let end = 0; end + 1 < ends.length; end += 2) {
    const [a, b] = [ends[end], ends[end + 1]];
    if (groups.union(a, b)) continue;
    const place = numbers.placeOf(from + end, from + end + 1);
    if (a === b) refuse({ kind: 'loop', point: a + first, place });
    const twin = ends.findIndex((point, other) => point === a && ends[other ^ 1] === b);
    if (twin < end) {
      const firstLine = numbers.lineOf(from + twin);
      refuse({ kind: 'repeatedSegment', from: a + first, to: b + first, firstLine, place });
    }
    const cycle = pathBetween(ends.subarray(0, end), points, a, b);
    refuse({ kind: 'cycle', points: sampleOf(cycle.map((point) => point + first)), place });
  }
  const apart = sequence(points).findIndex((point) => groups.find(point) !== groups.find(0));
  refuse({
    kind: 'tooFewSegments',
    expected: points - 1,
    found: ends.length >> 1,
    apart: [first, apart + first],
    place: { line: numbers.lineOf(to - 1) },
  });
}
