import { isShown } from '../../layout/geometry';
import { LAYOUTS } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import { clamp, distance } from '../geometry/boxes';
import { SMALL_RIVER } from '../geometry/camera';
import type { MeasureText, Shape, TextShape } from '../painting/shapes';
import { pointsOfInterest } from '../scene/interaction';
import type { Label } from '../scene/scene';
import {
  type LabelLayout,
  type Wording,
  type Wordings,
  shapesOf,
  signpostWording,
  sizeOf,
  wordingsOf,
} from './labelText';
import type { Disc } from './occupancy';
import { type Effort, COSTS, findPlace } from './placing';
import { signpostTo } from './signposts';
import { type Surroundings, ROOM_FOR, Survey, labelsThatFit } from './survey';

// There is seldom room for all that the labels could say, so they take turns. The prominent points (points of
// interest, folds and landmarks) come first, with their fullest wording. The others follow by importance with
// their shortest, and only when all have had a turn does each try a fuller one.

export interface PlacedLabel extends LabelLayout {
  readonly point: number;
  readonly shapes: Shape[];
}

interface Labelling {
  /** The numbers that stand inside their points. */
  readonly numbers: TextShape[];
  readonly labels: PlacedLabel[];
}

/** A point that is to get a label. */
interface Subject extends Wordings {
  readonly own: Disc;
  readonly label: Label;
}

const LEAST_LABELS = 50;
/** A phone's view has room for the litres of so many points, however low it is. */
const ALWAYS_SMALL = 16;
/** So many of the largest orders get their labels even over water or far off. */
const FOREMOST = 6;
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

export function placeLabels(list: DrawList, measure: MeasureText, surroundings: Surroundings): Labelling {
  const { layout } = list.scene;
  const label = (isSmall: boolean): Labelling =>
    new Labeller(new Survey(list, measure, surroundings, isSmall)).placeAll();
  const isSmall = layout.shownCount <= clamp(ALWAYS_SMALL, labelsThatFit(list.viewport), SMALL_RIVER);
  const labelling = label(isSmall);
  // On a map, points can lie so close that litres on all of them end in a tangle of leaders.
  const mayGiveUp = isSmall && LAYOUTS[layout.kind].isGeographic;
  return mayGiveUp && isTangled(labelling) ? label(false) : labelling;
}

function isTangled({ labels }: Labelling): boolean {
  const length = labels.reduce((sum, { leader }) => sum + (leader ? distance(...leader) : 0), 0);
  const isForced = labels.some(({ cost }) => cost >= COSTS.leaderOverPoint);
  return isForced || length > MOST_LEADER_PIXELS_A_LABEL * labels.length;
}

class Labeller {
  private readonly labels = new Map<number, LabelLayout>();

  constructor(private readonly survey: Survey) {}

  placeAll(): Labelling {
    const { survey } = this;
    const { list, interaction, isSmall, isDense, numbers, measure } = survey;
    const { selected, playerCursor, neighbours } = interaction;
    const named = [...pointsOfInterest(interaction), ...(list.isCrowded ? [] : neighbours)];
    const wanted = new Set([...named, ...list.enlarged.keys()]);
    const prominent = [...wanted]
      .filter((point) => (point === selected ? list.isInSight(point) : survey.isVisible(point)))
      .map((point) => this.subjectOf(point, true));
    const ordinary = isDense ? [] : this.ranked(wanted).map((point) => this.subjectOf(point, false));

    for (const subject of prominent) this.placeProminent(subject);
    if (isSmall) this.placeAllLitres(prominent, ordinary);
    for (const from of [selected, playerCursor])
      if (!isDense && list.isInSight(from)) this.placeSignposts(from, named);
    if (!isSmall) this.placeByImportance(ordinary);
    for (const step of ['plain', 'full'] as const) ordinary.forEach((subject) => this.extend(subject, step));

    const labels: PlacedLabel[] = [];
    for (const [point, label] of this.labels)
      labels.push({ ...label, point, shapes: shapesOf(label, list.scene.theme, measure) });
    return { numbers: [...numbers.values()], labels };
  }

  /** The ordinary points that may get labels: first the mouths, and then the rest by their orders. */
  private ranked(prominent: Set<number>): number[] {
    const { list, isSmall, room } = this.survey;
    const { sizes, layout } = list.scene;
    const least = isSmall || room >= ROOM_FOR.numbers ? LEAST_LABELS : 0;
    const isMouth = (point: number): number => Number(layout.downstream[point] === NONE);
    return Array.from(list.points)
      .filter((point) => !prominent.has(point) && this.survey.isVisible(point))
      .sort((a, b) => isMouth(b) - isMouth(a) || sizes[b] - sizes[a] || a - b)
      .slice(0, Math.max(least, labelsThatFit(list.viewport)));
  }

  private subjectOf(point: number, isProminent: boolean): Subject {
    const label = this.survey.list.scene.labelOf(point);
    if (label.isNamed) this.survey.numbers.delete(point);
    return { ...wordingsOf(this.survey, point, label, isProminent), own: this.survey.discOf(point), label };
  }

  /** Gives the point the first of the wordings that finds a place, instead of the label that it has. */
  private place(own: Disc, wordings: Wording[], effort: Effort, isOnPlate = false): boolean {
    return wordings.some((wording) => {
      const size = sizeOf(wording, this.survey.measure, isOnPlate);
      const place = findPlace(own, size, effort, this.survey, this.labels);
      if (!place) return false;
      const hasHalo = place.cost > 0 || this.survey.isFlooded;
      this.labels.set(own.point, { ...place, own, wording, isOnPlate, hasHalo });
      return true;
    });
  }

  /** Places it on free ground nearby, or else on a plate. A shorter wording is tried before anything is hidden. */
  private placeProminent({ own, label, least, plain, full }: Subject): void {
    const all = [...full, ...plain, ...(this.survey.isSmall ? [] : least)];
    // Notes and remarks are worth a plate. The beer's name and the litres are not.
    const isFullWanted = label.notes !== undefined || this.survey.list.enlarged.has(own.point);
    for (const wordings of isFullWanted ? [full, all] : [all]) {
      const efforts = this.survey.isDense ? [] : [EFFORTS.near, EFFORTS.overStream];
      if (efforts.some((effort) => this.place(own, wordings, effort))) return;
      if (this.place(own, wordings, EFFORTS.onPlate, true)) return;
    }
    if (!this.survey.isSmall) this.place(own, least, EFFORTS.anywhere, true);
  }

  /** If a point's litres find no place, all the labels start over, and that point goes first. */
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
      const isWorthAStream = label.isNamed && this.survey.isSparse;
      if (!this.survey.numbers.has(own.point))
        this.place(own, least, isWorthAStream ? EFFORTS.overStream : EFFORTS.near);
    }
  }

  /** Tries a fuller wording. Only a tool's notes, or a name with its litres, are worth a worse place. */
  private extend({ own, label, ...wordings }: Subject, step: 'plain' | 'full'): void {
    const present = this.labels.get(own.point);
    const isWanted = step === 'plain' ? label.isNamed : label.notes !== undefined;
    const usual = present?.leader ? EFFORTS.near : EFFORTS.beside;
    const mayStandWorse = isWanted && present && this.survey.isSparse;
    const { lengths, mostCost } = mayStandWorse ? EFFORTS.overStream : usual;
    const presentCost = Math.min(present?.cost ?? 0, EFFORTS.far.mostCost);
    this.place(own, wordings[step], { lengths, mostCost: Math.max(mostCost, presentCost) });
  }

  /** A neighbour that is out of sight is named where its segment leaves the view. */
  private placeSignposts(from: number, points: number[]): void {
    const { list } = this.survey;
    for (const point of points) {
      const isOutOfSight = isShown(list.scene.layout, point) && !this.survey.isVisible(point);
      const signpost = isOutOfSight && signpostTo(list, from, point);
      if (!signpost) continue;
      const wording = signpostWording(list, point, signpost.arrow);
      this.place({ ...signpost, point, radius: 0 }, [wording], EFFORTS.anywhere, true);
    }
  }
}
