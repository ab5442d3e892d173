import { NONE } from '../network/network';
import { lineStarts } from './lines';

/** `points` and `beers` are the counts N and K. A `row` is a line that stands for a point. */
type PartKind = 'points' | 'beers' | 'price' | 'order' | 'segment' | 'row';

/** What a stretch of text stands for: a beer, a point, or the two ends of a segment. */
export interface Subject {
  readonly kind: PartKind;
  readonly first: number;
  readonly second: number;
}

/** The stretches of one kind, in parallel arrays. Only a segment has a `second`. */
export interface TextPart {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly first: Int32Array;
  readonly second?: Int32Array;
}

/** Where a text says what. It is made by the reader that read the text, so the two cannot disagree. */
export type TextMap = Partial<Record<PartKind, TextPart>>;

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** A cursor at either end of a stretch is on it. */
export function subjectAt(map: TextMap, offset: number): Subject | undefined {
  for (const [kind, { from, to, first, second }] of Object.entries(map) as [PartKind, TextPart][]) {
    const index = from.findIndex((start, each) => start <= offset && offset <= to[each]);
    if (index >= 0) return { kind, first: first[index], second: second?.[index] ?? NONE };
  }
  return undefined;
}

export function pointsOf({ kind, first, second }: Subject): number[] {
  if (kind === 'segment') return [first, second];
  return kind === 'order' || kind === 'row' ? [first] : [];
}

/** The point's order or row, and then its segments: the first `most` of them all. */
export function stretchesOf(map: TextMap, point: number, most: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (const part of [map.order, map.row, map.segment]) {
    const { from = [], to = [], first = [], second } = part ?? {};
    for (let index = 0; index < from.length && stretches.length < most; index++)
      if (first[index] === point || second?.[index] === point)
        stretches.push({ from: from[index], to: to[index] });
  }
  return stretches;
}

/** One stretch for each of these lines. Where several things share a line, none of them can be told by it. */
export function partOfLines(
  text: string,
  lines: readonly number[],
  first: Int32Array,
  second?: Int32Array,
): TextPart {
  const starts = lineStarts(text);
  const uses = new Int32Array(starts.length);
  for (const line of lines) uses[line]++;
  const kept = Int32Array.from(lines.keys()).filter((index) => lines[index] > 0 && uses[lines[index]] === 1);
  return {
    from: kept.map((index) => starts[lines[index]]),
    to: kept.map((index) => starts[lines[index] + 1] - 1),
    first: kept.map((index) => first[index]),
    second: second && kept.map((index) => second[index]),
  };
}
