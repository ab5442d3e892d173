import { isShown } from '../layout/geometry';
import { LAYOUTS } from '../network/layoutKind';
import { NONE } from '../network/network';
import { type Box, boxAround, distanceTo, grown, middleOf } from './boxes';
import { type Viewport, roomOf } from './camera';
import {
  type LabelKind,
  type Line,
  HEADING_SIZE,
  ROOM_FOR_DETAILS,
  ROOM_FOR_NAMES,
  linesOf,
  signpostLines,
} from './labelLines';
import type { Marks } from './marks';
import { type Disc, Occupancy } from './occupancy';
import { type Place, placeBeside, placeWithLeader, spotsOf } from './placing';
import { numbersInPoints } from './pointNumbers';
import { type MeasureText, type Shape, type TextShape, line } from './shapes';
import { signpostTo } from './signposts';

// Which points get labels. Those that the user attends to come first, and always get one.
// The rest follow by importance, as far as `placing.ts` finds room; a name that finds none beside its point
// tries again with a leader once all others have had their turn.

export interface PlacedLabel extends Place {
  readonly point: number;
  readonly shapes: Shape[];
}

export interface Labelling {
  /** Inside the points. */
  readonly numbers: TextShape[];
  readonly labels: PlacedLabel[];
}

export interface LabelWishes {
  /** The rings and discs that are drawn over the raster. */
  readonly highlights: Shape[];
  /** The controls that lie over the river. */
  readonly covered: readonly Box[];
  /** The points that must be labelled, the selected one first. */
  readonly attended: readonly number[];
}

const LINE_HEIGHT = 13;
const PLATE_PADDING = { x: 4, y: 2 };
/** One label and one point for so many square pixels at most: more would be clutter, and slow. */
const AREA_PER_LABEL = 7000;
const AREA_PER_POINT = 900;
/** Cells of water that a label may graze at a corner. */
const GRAZING = 2;
const CROWDED_REACH = 2;
const NEAR_LEADERS = [11, 18, 27];
const FAR_LEADERS = [14, 30, 48, 75, 110];
const FORCED = { lengths: FAR_LEADERS, mostCost: Number.MAX_VALUE, isForced: true };

export function placeLabels(marks: Marks, measure: MeasureText, wishes: LabelWishes): Labelling {
  return new Labeller(marks, measure, wishes).placeAll();
}

class Labeller {
  private readonly room: number;
  /** Whether ordinary points go unlabelled. The few labels then stand on plates, with leaders. */
  private readonly isCrowded: boolean;
  /** Beside a hub, segments fill the view, so that there is no keeping off the water. */
  private readonly isFlooded: boolean;
  private readonly occupancy: Occupancy;
  private readonly discs = new Map<number, Disc>();
  private numbers = new Map<number, TextShape>();
  private readonly labels = new Map<number, PlacedLabel>();

  constructor(
    private readonly marks: Marks,
    private readonly measure: MeasureText,
    private readonly wishes: LabelWishes,
  ) {
    const { scene, points, segments, viewport } = marks;
    this.room = roomOf(scene.layout, marks.camera);
    const mostPoints = Math.max(200, (viewport.width * viewport.height) / AREA_PER_POINT);
    this.isCrowded = this.room < ROOM_FOR_NAMES || points.length > mostPoints;
    this.isFlooded = segments.length > 4 * points.length + 50;
    this.occupancy = new Occupancy(viewport);
  }

  placeAll(): Labelling {
    const { marks, wishes } = this;
    this.survey();
    const inSight = wishes.attended.filter((point, index) =>
      index === 0 ? marks.isInSight(point, 0) : this.isInView(point),
    );
    for (const point of new Set(inSight)) this.placeAttended(this.discOf(point), this.linesOf(point, 'full'));
    if (!this.isCrowded && inSight.includes(wishes.attended[0])) this.placeSignposts();
    for (const point of marks.raised.keys()) {
      const lines = this.linesOf(point, 'landmark');
      if (!this.labels.has(point) && this.isInView(point)) this.placeAttended(this.discOf(point), lines);
    }
    if (!this.isCrowded) this.placeOrdinary();
    return { numbers: [...this.numbers.values()], labels: [...this.labels.values()] };
  }

  /** In sight, and not under a control. */
  private isInView(point: number): boolean {
    const { marks, wishes } = this;
    return (
      marks.isInSight(point, 0) && wishes.covered.every((box) => distanceTo(box, marks.spotOf(point)) > 0)
    );
  }

  private discOf(point: number): Disc {
    return (
      this.discs.get(point) ?? { ...this.marks.spotOf(point), point, radius: this.marks.radiusOf(point) }
    );
  }

  /** Notes all that is drawn. */
  private survey(): void {
    const { marks, occupancy, discs } = this;
    const curve = new Float64Array(8);
    for (const point of marks.points) {
      if (this.isCrowded) occupancy.addBlot(marks.spotOf(point), CROWDED_REACH);
      else discs.set(point, this.discOf(point));
    }
    for (const shape of this.wishes.highlights) {
      if (shape.kind !== 'circle' || shape.around === undefined) continue;
      const disc = this.discOf(shape.around);
      discs.set(disc.point, { ...disc, radius: Math.max(disc.radius, shape.radius + shape.strokeWidth / 2) });
    }
    for (const disc of discs.values()) occupancy.addDisc(disc);
    if (!this.isCrowded) this.numbers = numbersInPoints(marks, occupancy, this.measure);
    for (const box of this.wishes.covered) occupancy.addSolid(box);
    for (const segment of this.isCrowded || this.isFlooded ? [] : marks.segments)
      occupancy.addWater(marks.curveOf(segment, curve), marks.widthOf(segment));
  }

  private linesOf(point: number, kind: LabelKind): Line[] {
    const { marks, room, isCrowded, numbers, wishes } = this;
    return linesOf({ marks, room, isCrowded, numbers, selected: wishes.attended[0] }, point, kind);
  }

  private sizeOf(lines: Line[], isOnPlate: boolean): Viewport {
    const width = Math.max(...lines.map(({ text, size, isBold }) => this.measure(text, size, isBold)));
    const { x, y } = isOnPlate ? PLATE_PADDING : { x: 0, y: 0 };
    return { width: width + 2 * x, height: lines.length * LINE_HEIGHT + 2 * y };
  }

  /** On free ground if there is some nearby, and else on a plate. */
  private placeSomehow(own: Disc, lines: Line[]): boolean {
    const { occupancy } = this;
    const [bare, plated] = [this.sizeOf(lines, false), this.sizeOf(lines, true)];
    const free = this.isCrowded
      ? undefined
      : (placeBeside(own, bare, occupancy, GRAZING) ??
        placeWithLeader(own, bare, occupancy, { lengths: NEAR_LEADERS, mostCost: 0 }));
    if (free) return this.put(own, lines, free, false);
    const lengths = FAR_LEADERS.slice(0, 3);
    return this.put(
      own,
      lines,
      placeWithLeader(own, plated, occupancy, { lengths, mostCost: Number.MAX_VALUE }),
      true,
    );
  }

  private placeAttended(own: Disc, lines: Line[]): void {
    if (lines.length === 0 || this.placeSomehow(own, lines)) return;
    this.put(own, lines, placeWithLeader(own, this.sizeOf(lines, true), this.occupancy, FORCED), true);
  }

  /** A neighbour that is out of sight is named where its segment leaves the view. */
  private placeSignposts(): void {
    const { marks } = this;
    const [selected, ...others] = this.wishes.attended;
    for (const point of others) {
      const signpost =
        isShown(marks.scene.layout, point) && !this.isInView(point) && signpostTo(marks, selected, point);
      if (!signpost) continue;
      const lines = signpostLines(marks, point, signpost.arrow);
      const own = { ...signpost, point, radius: 0 };
      const leeway = { lengths: NEAR_LEADERS, mostCost: Number.MAX_VALUE };
      const size = this.sizeOf(lines, true);
      const place =
        placeWithLeader(own, size, this.occupancy, leeway) ??
        placeWithLeader(own, size, this.occupancy, FORCED);
      this.put(own, lines, place, true);
    }
  }

  private placeOrdinary(): void {
    const { marks, occupancy, room } = this;
    const { sizes, layout } = marks.scene;
    const isMouth = (point: number): number => Number(layout.downstream[point] === NONE);
    const most = Math.max(
      room < ROOM_FOR_DETAILS / 2 ? 0 : 50,
      (marks.viewport.width * marks.viewport.height) / AREA_PER_LABEL,
    );
    const ranked = marks.points
      .filter((point) => !this.labels.has(point) && this.isInView(point))
      .sort((a, b) => isMouth(b) - isMouth(a) || sizes[b] - sizes[a] || a - b);
    // A tree's sources stand in columns, where a label above or below could be either neighbour's.
    const fed = new Set(Array.from(marks.segments, (segment) => layout.downstream[segment]));
    const isInColumn = (point: number): boolean => LAYOUTS[layout.kind].isStretchable && !fed.has(point);
    const unplaced: [Disc, Line[]][] = [];
    for (const point of ranked.subarray(0, most)) {
      const [own, lines] = [this.discOf(point), this.linesOf(point, 'ordinary')];
      const heading = lines.filter(({ size }) => size === HEADING_SIZE);
      const fits = (tried: Line[]): boolean =>
        tried.length > 0 &&
        this.put(
          own,
          tried,
          placeBeside(own, this.sizeOf(tried, false), occupancy, GRAZING, isInColumn(point)),
          false,
        );
      if (!fits(lines) && !(heading.length < lines.length && fits(heading)) && heading.length > 0)
        unplaced.push([own, heading]);
    }
    for (const [own, lines] of unplaced) {
      const leeway = { lengths: NEAR_LEADERS, mostCost: GRAZING };
      this.put(own, lines, placeWithLeader(own, this.sizeOf(lines, false), occupancy, leeway), false);
    }
  }

  private put(own: Disc, lines: Line[], place: Place | undefined, isOnPlate: boolean): boolean {
    if (!place) return false;
    const { box, leader, cost } = place;
    const { theme } = this.marks.scene;
    this.occupancy.addSolid(grown(box, 4, 1));
    for (const spot of leader ? spotsOf(leader) : [])
      this.occupancy.addSolid(boxAround(spot, { width: 0, height: 0 }));

    const middle = middleOf(box);
    const side = isOnPlate || Math.abs(middle.x - own.x) < box.width / 4 ? 0 : Math.sign(middle.x - own.x);
    const anchor = side > 0 ? 'start' : side < 0 ? 'end' : 'middle';
    const halo = !isOnPlate && (cost > 0 || this.isFlooded) ? theme.ground : undefined;
    const x = middle.x - (side * box.width) / 2;
    const shapes: Shape[] = lines.map((each, row) => {
      const y = middle.y + (row - (lines.length - 1) / 2) * LINE_HEIGHT + 0.5;
      return { ...each, kind: 'text', x, y, anchor, halo };
    });
    if (isOnPlate)
      shapes.unshift({ kind: 'plate', ...box, fill: theme.panel, stroke: theme.edge, strokeWidth: 1 });
    if (leader)
      shapes.unshift(line(...leader, { stroke: isOnPlate ? theme.ink : theme.muted, strokeWidth: 1 }));
    this.labels.set(own.point, { ...place, point: own.point, shapes });
    return true;
  }
}
