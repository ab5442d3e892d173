import { sequence } from '../../network/network';
import { branchSizes, mouthsOf } from '../../network/topology';
import { type Notice, excerpt, excerptsOf, refuse } from '../problems';
import type { Tree } from '../reading';
import { type TextMap, partOfLines } from '../textMap';
import { UnionFind, drainTo, pathBetween } from './graph';
import type { NamedSegments } from './named';

interface NumberedTree {
  readonly tree: Tree;
  /** For each point as `NamedSegments` numbers it, its number in the tree. */
  readonly numbers: Int32Array;
  /** Whether the segments' directions gave the mouths. Otherwise the first point of each piece is its mouth. */
  readonly hasKnownMouths: boolean;
}

/** The forest that named segments form. Points that are named 1 to N, or 0 to N − 1, keep that order. */
export function treeOfSegments(segments: NamedSegments, notices: Notice[]): NumberedTree {
  const { names, labels } = segments;
  const first = firstNumber(names);
  const numbers =
    first === undefined ? sequence(names.length) : Int32Array.from(names, (name) => Number(name) - first);
  const ids = new Array<string>(names.length);
  const pointNames = new Array<string>(names.length);
  names.forEach((name, point) => {
    ids[numbers[point]] = name;
    pointNames[numbers[point]] = labels.get(point) ?? (first === undefined ? name : '');
  });

  const ends = distinctEnds(segments, notices).map((point) => numbers[point]);
  const mouths = segments.isDirected ? mouthsFor(ends, ids.length) : undefined;
  const downstream = drainTo(ends, ids.length, mouths ?? sequence(ids.length));
  if (first === 0) notices.push({ kind: 'numberedFromZero' });
  notices.push(...piecesNotices(downstream, ids));
  const endsAt = (end: number): Int32Array =>
    sequence(segments.lines.length).map((each) => numbers[segments.ends[2 * each + end]]);
  const locate = (text: string): TextMap => ({
    segment: partOfLines(text, segments.lines, endsAt(0), endsAt(1)),
  });
  return {
    numbers,
    hasKnownMouths: mouths !== undefined,
    tree: { downstream, ids, locate, pointNames: pointNames.some(Boolean) ? pointNames : undefined },
  };
}

/** 0 if the names are the numbers 0 to N − 1, and 1 if they are 1 to N. The names must all differ. */
export function firstNumber(names: readonly string[]): number | undefined {
  if (!names.every((name) => /^(0|[1-9]\d*)$/.test(name))) return undefined;
  const first = names.includes('0') ? 0 : 1;
  return names.every((name) => Number(name) < first + names.length) ? first : undefined;
}

/** The segments' ends, without repeated segments and those from a point to itself. Refuses a cycle. */
function distinctEnds({ names, ends, lines, isDirected }: NamedSegments, notices: Notice[]): Int32Array {
  const groups = new UnionFind(names.length);
  const kept: number[] = [];
  const keyOf = (a: number, b: number): number => Math.min(a, b) * names.length + Math.max(a, b);
  let keys: Set<number> | undefined;
  for (let end = 0; end < ends.length; end += 2) {
    const [a, b] = [ends[end], ends[end + 1]];
    if (groups.union(a, b)) {
      kept.push(a, b);
      keys?.add(keyOf(a, b));
    } else if (a !== b) {
      keys ??= new Set(kept.map((point, at) => keyOf(point, kept[at ^ 1])));
      if (keys.has(keyOf(a, b))) continue;
      const cycle = pathBetween(Int32Array.from(kept), names.length, a, b);
      const ids = excerptsOf(cycle.map((point) => names[point]));
      refuse({ kind: 'notATree', ids, isDirected, place: { line: lines[end >> 1] } });
    }
  }
  if (kept.length < ends.length)
    notices.push({ kind: 'spareSegments', count: (ends.length - kept.length) / 2 });
  return Int32Array.from(kept);
}

/** The mouths, if all segments point toward them or all point away from them. */
function mouthsFor(ends: Int32Array, points: number): Int32Array | undefined {
  for (const upperEnd of [0, 1]) {
    const exits = new Int32Array(points);
    for (let end = upperEnd; end < ends.length; end += 2) exits[ends[end]]++;
    if (exits.every((count) => count <= 1)) return sequence(points).filter((point) => exits[point] === 0);
  }
  return undefined;
}

/** A misspelt name splits the river into pieces. The smallest piece likely holds the typo, so its mouth is named. */
function piecesNotices(downstream: Int32Array, ids: string[]): Notice[] {
  const mouths = mouthsOf(downstream);
  if (mouths.length === 1) return [];
  const sizes = branchSizes(downstream);
  const smallest = mouths.reduce((least, mouth) => (sizes[mouth] <= sizes[least] ? mouth : least));
  return [{ kind: 'pieces', count: mouths.length, id: excerpt(ids[smallest]) }];
}
