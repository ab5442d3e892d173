import { LAYOUTS } from '../../network/layoutKind';
import type { DrawList } from '../culling/drawList';
import { type Box, type Size, distanceTo } from '../geometry/boxes';
import { roomOf } from '../geometry/camera';
import type { MeasureText, Shape, TextShape } from '../painting/shapes';
import { type Interaction, pointsOfInterest } from '../scene/interaction';
import { type Disc, Occupancy } from './occupancy';
import { numbersInPoints } from './pointNumbers';

/** The pixels between neighbouring points from which an ordinary label may say each of these. */
export const ROOM_FOR = { names: 11, notes: 18, litres: 20, numbers: 22, beers: 46, namesAndBeers: 64 };
/** With no more points in sight, numbers are no clutter. */
export const FEW_POINTS = 100;
/** More than one point to so many square pixels is too dense for ordinary labels. */
const AREA_PER_POINT = 900;
const SPECK_REACH = 2;

/** More labels would be clutter, and slow. */
export const labelsThatFit = ({ width, height }: Size): number => (width * height) / 7000;

/** What the labels have to fit around. */
export interface Surroundings {
  /** The rings and discs that are drawn over the raster. */
  readonly highlights: Shape[];
  /** Boxes that labels must avoid: the page's controls, the open name or order field, and the `+` handles. */
  readonly covered: readonly Box[];
  readonly interaction: Interaction;
}

/** What is found out about a view before any label is placed: how dense it is, and what is drawn where. */
export class Survey {
  readonly covered: readonly Box[];
  readonly interaction: Interaction;
  readonly occupancy: Occupancy;
  /** The pixels between neighbouring points. */
  readonly room: number;
  /** Whether so few points are in sight that litres on all of them are no clutter. */
  readonly isSparse: boolean;
  /** Whether there is no room to label ordinary points. The few labels then stand on plates, with leaders. */
  readonly isDense: boolean;
  /** Whether segments fill the view, as they do beside a hub, so that labels cannot keep off the water. */
  readonly isFlooded: boolean;
  /** The numbers that stand inside their points. */
  readonly numbers = new Map<number, TextShape>();
  private readonly hasTributaryInSight = new Set<number>();
  private readonly discs = new Map<number, Disc>();

  constructor(
    readonly list: DrawList,
    readonly measure: MeasureText,
    { highlights, covered, interaction }: Surroundings,
    /** Whether the river is so small that every point must show its litres. */
    readonly isSmall: boolean,
  ) {
    const { scene, points, segments, viewport } = list;
    const area = viewport.width * viewport.height;
    this.covered = covered;
    this.interaction = interaction;
    this.occupancy = new Occupancy(viewport);
    this.room = roomOf(scene.layout, list.camera);
    this.isSparse = isSmall || points.length <= labelsThatFit(viewport);
    const isTight = list.isCrowded || (this.room < ROOM_FOR.names && points.length > FEW_POINTS);
    this.isDense = isTight || points.length > Math.max(2 * FEW_POINTS, area / AREA_PER_POINT);
    this.isFlooded = segments.length > 4 * points.length + 50;

    this.notePoints(highlights);
    if (this.isDense) return;
    this.numbers = numbersInPoints(list, this.occupancy, measure);
    const curve = new Float64Array(8);
    for (const segment of segments) {
      this.hasTributaryInSight.add(scene.layout.downstream[segment]);
      if (!this.isFlooded) this.occupancy.addWater(list.curveOf(segment, curve), list.widthOf(segment));
    }
  }

  /** A tree's sources stand in columns, where a label above or below could be either neighbour's. */
  isInColumn(point: number): boolean {
    return LAYOUTS[this.list.scene.layout.kind].isStretchable && !this.hasTributaryInSight.has(point);
  }

  /** Whether it is in sight, and not under a control. */
  isVisible(point: number): boolean {
    const spot = this.list.spotOf(point);
    return this.list.isInSight(point) && this.covered.every((box) => distanceTo(box, spot) > 0);
  }

  discOf(point: number): Disc {
    return this.discs.get(point) ?? { ...this.list.spotOf(point), point, radius: this.list.radiusOf(point) };
  }

  private notePoints(highlights: Shape[]): void {
    const { list, occupancy, discs } = this;
    for (const point of list.points) {
      if (this.isDense) occupancy.addSquare(list.spotOf(point), SPECK_REACH);
      else discs.set(point, this.discOf(point));
    }
    for (const shape of highlights) {
      if (shape.kind !== 'circle' || shape.around === undefined) continue;
      const disc = this.discOf(shape.around);
      discs.set(disc.point, { ...disc, radius: Math.max(disc.radius, shape.radius + shape.strokeWidth / 2) });
    }
    for (const point of pointsOfInterest(this.interaction))
      if (list.isInSight(point)) discs.set(point, { ...this.discOf(point), isOfInterest: true });
    for (const disc of discs.values()) occupancy.addDisc(disc);
  }
}
