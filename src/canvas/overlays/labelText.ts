import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import { TONES } from '../culling/emphasis';
import { type Size, type Spot, middleOf } from '../geometry/boxes';
import { type MeasureText, type Shape, type TextShape, line } from '../painting/shapes';
import type { Label } from '../scene/scene';
import type { Theme } from '../scene/theme';
import { type Placement, LINE_HEIGHT } from './placing';
import { type Survey, FEW_POINTS, ROOM_FOR } from './survey';

// What a label says, and how that is laid out. A point has several wordings, from the least that is worth showing
// to all that is known, so that `labels.ts` can give every point a little before it gives any point more.

type Words = Pick<TextShape, 'text' | 'size' | 'isBold' | 'fill'>;
/** A label's lines. A line has one run of words, or two: a title and the litres after it. */
export type Wording = Words[][];

/** Each level lists its alternatives, the preferred one first. It is empty if it would say nothing new. */
export interface Wordings {
  /** In a small river or an exercise the litres, and otherwise the name or number. */
  readonly least: Wording[];
  /** Both of those. */
  readonly plain: Wording[];
  /** The label with one extra: a tool's notes, or else a remark, or else the beer. */
  readonly full: Wording[];
}

const LARGE_PLACE = 0.8;
const LONGEST_LINE = 32;
const SPACE = 4;
const PLATE_PADDING = { x: 4, y: 2 };

function wordsOf(whole: string, size: number, fill: string, isBold = false): Words {
  const text = whole.length > LONGEST_LINE ? `${whole.slice(0, LONGEST_LINE - 1)}…` : whole;
  return { text, size, fill, isBold };
}

/** Its name or number, unless the number is inside the point or would be clutter. */
function titleOf(survey: Survey, point: number, label: Label, isProminent: boolean): string | undefined {
  const { list, room, interaction, numbers } = survey;
  if (label.isNamed || point === interaction.selected || list.enlarged.has(point)) return label.title;
  const isWanted = isProminent || list.points.length <= FEW_POINTS || room >= ROOM_FOR.numbers;
  return isWanted && !numbers.has(point) ? String(point + 1) : undefined;
}

export function wordingsOf(survey: Survey, point: number, label: Label, isProminent: boolean): Wordings {
  const { list, room, isSmall, isSparse } = survey;
  const { theme, sizes, layout } = list.scene;
  const quiet = (text: string): Words => wordsOf(text, 11, theme.muted);
  const title = titleOf(survey, point, label, isProminent);
  // As on a map, the larger places stand out.
  const isBold = isProminent || sizes[point] > LARGE_PLACE || layout.downstream[point] === NONE;
  const ink = list.toneOf(point) === TONES.faded ? theme.muted : theme.ink;
  const heading: Wording = title === undefined ? [] : [[wordsOf(title, 12, ink, isBold)]];
  const litres: Wording = [[quiet(label.litres)]];
  // Without the dot, a point's number would run into its litres.
  const inline = heading.map(([words]) => [words, quiet(label.isNamed ? label.litres : `· ${label.litres}`)]);
  const [stacked, inOneLine] = [[...heading, ...litres], title === undefined ? litres : inline];

  const notes = (label.notes ?? []).map((note) => [wordsOf(note, 11, theme.ink)]);
  const remark = list.enlarged.has(point) && label.remark;
  const isRoomy = room >= (label.isNamed ? ROOM_FOR.namesAndBeers : ROOM_FOR.beers);
  const full: Wording[] = [];
  if (notes.length > 0)
    full.push(...(isProminent || room >= ROOM_FOR.notes ? [[...inOneLine, ...notes]] : []));
  else if (remark) full.push([...(isSmall ? inOneLine : heading), [quiet(remark)]]);
  else if (label.beer && (isRoomy || list.enlarged.has(point)))
    full.push([...heading, [quiet(`${label.litres} · ${label.beer}`)]]);

  const plain =
    title === undefined ? [] : survey.isInColumn(point) ? [inOneLine, stacked] : [stacked, inOneLine];
  if (isSmall || (list.scene.isProblem && title !== undefined)) return { least: [litres], plain, full };
  const hasLitres = isProminent || room >= (isSparse ? ROOM_FOR.litres : ROOM_FOR.beers);
  if (title !== undefined) return { least: [heading], plain: hasLitres ? plain : [], full };
  return { least: hasLitres ? [litres] : [], plain, full };
}

/** For a point that is out of sight. */
export function signpostWording(
  { scene: { theme, labelOf } }: DrawList,
  point: number,
  arrow: string,
): Wording {
  const { title, notes = [] } = labelOf(point);
  const heading = [wordsOf(`${arrow} ${title}`, 11, theme.muted, true)];
  return [heading, ...notes.map((note) => [wordsOf(note, 11, theme.ink)])];
}

function widthOf(runs: Words[], measure: MeasureText): number {
  return runs.reduce((sum, { text, size, isBold }) => sum + SPACE + measure(text, size, isBold), -SPACE);
}

export function sizeOf(wording: Wording, measure: MeasureText, isOnPlate: boolean): Size {
  const { x, y } = isOnPlate ? PLATE_PADDING : { x: 0, y: 0 };
  const width = Math.max(...wording.map((runs) => widthOf(runs, measure)));
  return { width: width + 2 * x, height: wording.length * LINE_HEIGHT + 2 * y };
}

export interface LabelLayout extends Placement {
  readonly own: Spot;
  readonly wording: Wording;
  readonly isOnPlate: boolean;
  readonly hasHalo: boolean;
}

/** The lines are flush with the side that faces the point. */
export function shapesOf(label: LabelLayout, theme: Theme, measure: MeasureText): Shape[] {
  const { own, wording, box, leader, isOnPlate, hasHalo } = label;
  const middle = middleOf(box);
  const side = isOnPlate || Math.abs(middle.x - own.x) < box.width / 4 ? 0 : Math.sign(middle.x - own.x);
  const edge = middle.x - (side * box.width) / 2;
  const halo = hasHalo && !isOnPlate ? theme.ground : undefined;
  const shapes: Shape[] = wording.flatMap((runs, row): TextShape[] => {
    const y = middle.y + (row - (wording.length - 1) / 2) * LINE_HEIGHT + 0.5;
    const common = { kind: 'text', y, halo } as const;
    const anchor = side > 0 ? 'start' : side < 0 ? 'end' : 'middle';
    if (runs.length === 1) return [{ ...runs[0], ...common, x: edge, anchor }];
    // Both runs hang from the space between them, so that they cannot collide in an SVG viewer's other font.
    const space = edge + ((side - 1) * widthOf(runs, measure)) / 2 + widthOf([runs[0]], measure);
    return [
      { ...runs[0], ...common, x: space, anchor: 'end' },
      { ...runs[1], ...common, x: space + SPACE, anchor: 'start' },
    ];
  });
  if (isOnPlate)
    shapes.unshift({ kind: 'plate', ...box, fill: theme.panel, stroke: theme.edge, strokeWidth: 1 });
  if (leader) shapes.unshift(line(...leader, isOnPlate ? theme.ink : theme.muted));
  return shapes;
}
