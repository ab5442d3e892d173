import { MAX_POINTS } from '../../network/limits';
import { refuse, refuseTooManyPoints } from '../problems';

/** Twice what a tree has, since each segment may be given in both directions. */
const MOST_SEGMENTS = 2 * MAX_POINTS;

/** Collects segments between named points, and numbers the points as they appear. */
export class NamedSegments {
  /** In the order in which they first appear. */
  readonly names: string[] = [];
  /** What to call a point in place of its name. */
  readonly labels = new Map<number, string>();
  /** The two points of each segment in turn. */
  readonly ends: number[] = [];
  readonly lines: number[] = [];
  private readonly points = new Map<string, number>();

  /** `isDirected` if a segment's first point flows into its second, or all do the other way round. */
  constructor(public isDirected: boolean) {}

  point(name: string): number {
    let point = this.points.get(name);
    if (point === undefined) this.points.set(name, (point = this.names.push(name) - 1));
    return point < MAX_POINTS ? point : refuseTooManyPoints();
  }

  add(first: number, second: number, line: number): void {
    this.ends.push(first, second);
    if (this.lines.push(line) > MOST_SEGMENTS) refuseTooManyPoints({ line });
  }

  /** Refuses unless there are as many points as the text announced on this line. */
  expectPoints(expected: number, line: number): void {
    const found = this.names.length;
    if (found !== expected) refuse({ kind: 'pointCount', expected, found, place: { line } });
  }

  /** Whether some point is in two segments. If none is, the text is probably not a river at all. */
  get sharePoints(): boolean {
    return this.names.length < this.ends.length;
  }
}
