import { isShown } from '../../layout/geometry';
import { LAYOUTS } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import { type Interaction, pointsOfInterest } from '../scene/interaction';
import { type Box, distance, distanceTo } from '../geometry/boxes';
import { SMALL_RIVER, roomOf } from '../geometry/camera';
import {
  type SetLabel,
  type Setting,
  type Wording,
  type Wordings,
  FEW_POINTS,
  ROOM_FOR,
  shapesOf,
  signpostWording,
  sizeOf,
  wordingsOf,
} from './labelText';
import type { DrawList } from '../culling/drawList';
import { type Disc, Occupancy } from './occupancy';
import { type Effort, COSTS, findPlace } from './placing';
import { numbersInPoints } from './pointNumbers';
import type { Label } from '../scene/scene';
import type { MeasureText, Shape, TextShape } from '../painting/shapes';
import { signpostTo } from './signposts';

// Which points get labels, and in what order they claim room. Those that the user attends to come first, with
// all that they have to say. The rest follow by importance with their least wording, and only when all have
// had their turn does each try for a fuller one. In a small river no point may go without its litres: if one
// finds no place, all start over with the least wording, and that point goes first. Only on a map can points
// huddle so that this ends in a tangle of leaders, and such a map is labelled like a large river instead.

export interface PlacedLabel extends SetLabel {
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
  readonly interaction: Interaction;
}

/** A point that is to get a label. */
interface Subject extends Wordings {
  readonly own: Disc;
  readonly label: Label;
}

/** One label and one point for so many square pixels at most: more would be clutter, and slow. */
const AREA_PER_LABEL = 7000;
const AREA_PER_POINT = 900;
const LEAST_LABELS = 50;
/** A phone's view has room for the litres of so many points, however low it is. */
const ALWAYS_SMALL = 16;
/** So many of the largest orders get their labels even over water or far off. */
const FOREMOST = 6;
const CROWDED_REACH = 2;
const MOST_RESTARTS = 8;
const MOST_LEADER_PIXELS_A_LABEL = 5;

const LEADERS = [11, 18, 27, 38, 52, 70, 95, 130];
const EFFORTS = {
  beside: { lengths: [0], mostCost: COSTS.grazing },
  near: { lengths: [0, ...LEADERS.slice(0, 3)], mostCost: COSTS.grazing },
  overStream: { lengths: [0, ...LEADERS.slice(0, 3)], mostCost: COSTS.oneStream },
  far: { lengths: [0, ...LEADERS], mostCost: COSTS.leaderOverPoint - 1 },
  onPlate: { lengths: LEADERS.slice(0, 6), mostCost: COSTS.leaderOverPoint - 1 },
  anywhere: { lengths: LEADERS, mostCost: Number.MAX_VALUE },
} satisfies Record<string, Effort>;

export function placeLabels(list: DrawList, measure: MeasureText, wishes: LabelWishes): Labelling {
  const { viewport } = list;
  const { layout } = list.scene;
  const roomFor = Math.max(ALWAYS_SMALL, (viewport.width * viewport.height) / AREA_PER_LABEL);
  const isSmall = layout.shownCount <= Math.min(SMALL_RIVER, roomFor);
  const labelling = new Labeller(list, measure, wishes, isSmall).placeAll();
  const mayGiveUp = isSmall && LAYOUTS[layout.kind].isGeographic;
  return mayGiveUp && isTangled(labelling)
    ? new Labeller(list, measure, wishes, false).placeAll()
    : labelling;
}

function isTangled({ labels }: Labelling): boolean {
  const length = labels.reduce((sum, { leader }) => sum + (leader ? distance(...leader) : 0), 0);
  return (
    length > MOST_LEADER_PIXELS_A_LABEL * labels.length ||
    labels.some(({ cost }) => cost >= COSTS.leaderOverPoint)
  );
}

class Labeller implements Setting {
  readonly room: number;
  readonly selected: number;
  readonly isSparse: boolean;
  numbers = new Map<number, TextShape>();
  /** Whether ordinary points go unlabelled. The few labels then stand on plates, with leaders. */
  private readonly isCrowded: boolean;
  /** Beside a hub, segments fill the view, so that there is no keeping off the water. */
  private readonly isFlooded: boolean;
  private readonly mostLabels: number;
  /** The points that have a tributary in sight. */
  private readonly fed = new Set<number>();
  private readonly discs = new Map<number, Disc>();
  private readonly labels = new Map<number, SetLabel>();
  private readonly occupancy: Occupancy;

  constructor(
    readonly list: DrawList,
    private readonly measure: MeasureText,
    private readonly wishes: LabelWishes,
    /** Whether every point shows its litres. */
    readonly isSmall: boolean,
  ) {
    const { scene, points, segments, viewport, metrics } = list;
    const area = viewport.width * viewport.height;
    this.room = roomOf(scene.layout, list.camera);
    this.selected = wishes.interaction.selected;
    this.isSparse = this.isSmall || points.length <= area / AREA_PER_LABEL;
    const isTight = metrics.cell > 0 || (this.room < ROOM_FOR.names && points.length > FEW_POINTS);
    this.isCrowded = isTight || points.length > Math.max(2 * FEW_POINTS, area / AREA_PER_POINT);
    this.isFlooded = segments.length > 4 * points.length + 50;
    this.mostLabels = Math.max(
      this.isSmall || this.room >= ROOM_FOR.numbers ? LEAST_LABELS : 0,
      area / AREA_PER_LABEL,
    );
    this.occupancy = new Occupancy(viewport, wishes.covered, this.labels);
  }

  placeAll(): Labelling {
    const { list, selected } = this;
    const { interaction } = this.wishes;
    this.survey();
    const named = [...pointsOfInterest(interaction), ...(list.metrics.cell ? [] : interaction.neighbours)];
    const wanted = new Set([...named, ...list.enlarged.keys()]);
    const prominent = [...wanted]
      .filter((point) => (point === selected ? list.isInSight(point, 0) : this.isInView(point)))
      .map((point) => this.subjectOf(point, true));
    const ordinary = this.ranked(wanted).map((point) => this.subjectOf(point, false));

    for (const subject of prominent) this.placeProminent(subject);
    if (this.isSmall) this.placeAllLitres(prominent, ordinary);
    for (const from of [selected, interaction.playerCursor])
      if (!this.isCrowded && list.isInSight(from, 0)) this.placeSignposts(from, named);
    if (!this.isSmall) this.placeByImportance(ordinary);
    for (const step of ['plain', 'full'] as const) ordinary.forEach((subject) => this.extend(subject, step));

    const labels = Array.from(this.labels, ([point, label]) => ({
      ...label,
      point,
      shapes: shapesOf(label, list.scene.theme, this.measure),
    }));
    return { numbers: [...this.numbers.values()], labels };
  }

  isInColumn(point: number): boolean {
    return LAYOUTS[this.list.scene.layout.kind].isStretchable && !this.fed.has(point);
  }

  /** In sight, and not under a control. */
  private isInView(point: number): boolean {
    const { list, wishes } = this;
    return list.isInSight(point, 0) && wishes.covered.every((box) => distanceTo(box, list.spotOf(point)) > 0);
  }

  private discOf(point: number): Disc {
    return (
      this.discs.get(point) ?? {
        ...this.list.spotOf(point),
        point,
        radius: this.list.radiusOf(point),
      }
    );
  }

  /** Notes all that is drawn. */
  private survey(): void {
    const { list, occupancy, discs } = this;
    const curve = new Float64Array(8);
    for (const point of list.points) {
      if (this.isCrowded) occupancy.addBlot(list.spotOf(point), CROWDED_REACH);
      else discs.set(point, this.discOf(point));
    }
    for (const shape of this.wishes.highlights) {
      if (shape.kind !== 'circle' || shape.around === undefined) continue;
      const disc = this.discOf(shape.around);
      discs.set(disc.point, { ...disc, radius: Math.max(disc.radius, shape.radius + shape.strokeWidth / 2) });
    }
    for (const point of pointsOfInterest(this.wishes.interaction))
      if (list.isInSight(point, 0)) discs.set(point, { ...this.discOf(point), isOfInterest: true });
    for (const disc of discs.values()) occupancy.addDisc(disc);
    if (this.isCrowded) return;
    this.numbers = numbersInPoints(list, occupancy, this.measure);
    for (const segment of list.segments) {
      this.fed.add(list.scene.layout.downstream[segment]);
      if (!this.isFlooded) occupancy.addWater(list.curveOf(segment, curve), list.widthOf(segment));
    }
  }

  /** The ordinary points that may get labels: the mouths, and then by their orders. */
  private ranked(prominent: Set<number>): number[] {
    const { sizes, layout } = this.list.scene;
    if (this.isCrowded) return [];
    const isMouth = (point: number): number => Number(layout.downstream[point] === NONE);
    return Array.from(this.list.points)
      .filter((point) => !prominent.has(point) && this.isInView(point))
      .sort((a, b) => isMouth(b) - isMouth(a) || sizes[b] - sizes[a] || a - b)
      .slice(0, this.mostLabels);
  }

  private subjectOf(point: number, isProminent: boolean): Subject {
    const label = this.list.scene.labelOf(point);
    if (label.isNamed) this.numbers.delete(point);
    return { ...wordingsOf(this, point, label, isProminent), own: this.discOf(point), label };
  }

  /** Gives the point the first of the wordings that finds a place, instead of the label that it has. */
  private place(own: Disc, wordings: Wording[], effort: Effort, isOnPlate = false): boolean {
    return wordings.some((wording) => {
      const size = sizeOf(wording, this.measure, isOnPlate);
      const place = findPlace(own, size, this.occupancy, effort, this.isInColumn(own.point));
      if (!place) return false;
      const hasHalo = place.cost > 0 || this.isFlooded;
      this.labels.set(own.point, { ...place, own, wording, isOnPlate, hasHalo });
      return true;
    });
  }

  /** On free ground if there is some nearby, and else on a plate. A wording is given up before anything is hidden. */
  private placeProminent({ own, label, least, plain, full }: Subject): void {
    const all = [...full, ...plain, ...(this.isSmall ? [] : least)];
    // Notes and remarks are worth a plate. The beer's name and the litres are not.
    const isFullWanted = label.notes !== undefined || this.list.enlarged.has(own.point);
    for (const wordings of isFullWanted ? [full, all] : [all]) {
      const efforts = this.isCrowded ? [] : [EFFORTS.near, EFFORTS.overStream];
      if (efforts.some((effort) => this.place(own, wordings, effort))) return;
      if (this.place(own, wordings, EFFORTS.onPlate, true)) return;
    }
    if (!this.isSmall) this.place(own, least, EFFORTS.anywhere, true);
  }

  private placeAllLitres(prominent: Subject[], ordinary: Subject[]): void {
    // Labels pack best when neighbours are placed one after another.
    let order = [...prominent, ...ordinary].sort((a, b) => a.own.x - b.own.x || a.own.y - b.own.y);
    const isLeftOut = ({ own, least }: Subject): boolean =>
      !this.labels.has(own.point) && !this.place(own, least, EFFORTS.far);
    let missing = order.filter(isLeftOut);
    if (missing.length === 0) return;
    for (let restart = 0; restart < MOST_RESTARTS && missing.length > 0; restart++) {
      this.labels.clear();
      order = [...new Set([...missing, ...order])];
      missing = order.filter(isLeftOut);
    }
    for (const { own, least } of missing) this.place(own, least, EFFORTS.anywhere);
    for (const subject of prominent) this.placeProminent(subject);
  }

  /** A name or number that finds no room beside its point tries with a leader once all have had their turn. */
  private placeByImportance(subjects: Subject[]): void {
    const unplaced = subjects.filter(
      ({ own, least }, rank) => !this.place(own, least, rank < FOREMOST ? EFFORTS.far : EFFORTS.beside),
    );
    for (const { own, least, label } of unplaced) {
      const isWorthAStream = label.isNamed && this.isSparse;
      if (!this.numbers.has(own.point))
        this.place(own, least, isWorthAStream ? EFFORTS.overStream : EFFORTS.near);
    }
  }

  /** More words may not put a label in a worse place, unless they are a tool's notes, or a name with its litres. */
  private extend({ own, label, ...wordings }: Subject, step: 'plain' | 'full'): void {
    const present = this.labels.get(own.point);
    const isWanted = step === 'plain' ? label.isNamed : label.notes !== undefined;
    const mayStandWorse = isWanted && present && this.isSparse;
    const { lengths, mostCost } = mayStandWorse
      ? EFFORTS.overStream
      : present?.leader
        ? EFFORTS.near
        : EFFORTS.beside;
    const presentCost = Math.min(present?.cost ?? 0, EFFORTS.far.mostCost);
    this.place(own, wordings[step], { lengths, mostCost: Math.max(mostCost, presentCost) });
  }

  /** A neighbour that is out of sight is named where its segment leaves the view. */
  private placeSignposts(from: number, points: number[]): void {
    const { list } = this;
    for (const point of points) {
      const isOutOfSight = isShown(list.scene.layout, point) && !this.isInView(point);
      const signpost = isOutOfSight && signpostTo(list, from, point);
      if (!signpost) continue;
      const wording = signpostWording(list, point, signpost.arrow);
      this.place({ ...signpost, point, radius: 0 }, [wording], EFFORTS.anywhere, true);
    }
  }
}
