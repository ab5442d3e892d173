import { NONE } from '../network/network';
import { lineStarts } from './lines';

// The editor marks the text of a selected point, and selects the point under the cursor. A second parser for that could
// disagree with the reader, so the reader itself records which stretch of text stands for what.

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

export type TextMap = Partial<Record<PartKind, TextPart>>;

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** What the text at this offset stands for. Both ends of a stretch count as inside it. */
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

/** The stretches of a point's order or row, and then of its segments, up to `most` in all. */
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

/** One stretch for each of these lines. A line that is listed twice is left out, as it stands for no single thing. */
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
