import { NONE } from '../../network/network';
import { type Spot, middleOf } from '../geometry/boxes';
import type { Size } from '../geometry/camera';
import { TONES } from '../culling/emphasis';
import type { DrawList } from '../culling/drawList';
import type { Place } from './occupancy';
import type { Label } from '../scene/scene';
import { type MeasureText, type Shape, type TextShape, line } from '../painting/shapes';
import type { Theme } from '../scene/theme';

// What a label says, and how that is set. A point has several wordings, from the least that is worth showing
// to all that is known, so that `labels.ts` can give every point a little before it gives any point more.

type Words = Pick<TextShape, 'text' | 'size' | 'isBold' | 'fill'>;
/** Lines of one run of words, or of two: a title and the litres after it. */
export type Wording = Words[][];

/** Each has its alternatives, the preferred one first, and is empty if it would say nothing new. */
export interface Wordings {
  /** In a small river the litres, and in a larger one the name or number. */
  readonly least: Wording[];
  /** Both of those. */
  readonly plain: Wording[];
  /** With a tool's notes, a remark or the beer. */
  readonly full: Wording[];
}

export interface Setting {
  readonly list: DrawList;
  /** The pixels between neighbouring points. */
  readonly room: number;
  readonly isSmall: boolean;
  /** Whether so few points are in sight that litres on all of them are no clutter. */
  readonly isSparse: boolean;
  readonly selected: number;
  /** The points that have their numbers inside them. */
  readonly numbers: ReadonlyMap<number, TextShape>;
  /** A tree's sources stand in columns, where a label above or below could be either neighbour's. */
  isInColumn(point: number): boolean;
}

/** The room at which an ordinary point's label may say so much. */
export const ROOM_FOR = { names: 11, notes: 18, litres: 20, numbers: 22, beers: 46, namesAndBeers: 64 };
/** With no more points in sight, numbers are no clutter. */
export const FEW_POINTS = 100;
const LARGE_PLACE = 0.8;
const LONGEST_LINE = 32;
export const LINE_HEIGHT = 13;
const SPACE = 4;
const PLATE_PADDING = { x: 4, y: 2 };

const wordsOf = (text: string, size: number, fill: string, isBold = false): Words => ({
  text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text,
  size,
  fill,
  isBold,
});

/** Its name or number, unless the number is inside the point or would be clutter. */
function titleOf(
  { list, room, selected, numbers }: Setting,
  point: number,
  label: Label,
  isProminent: boolean,
): string | undefined {
  if (label.isNamed || point === selected || list.enlarged.has(point)) return label.title;
  const isWanted = isProminent || list.points.length <= FEW_POINTS || room >= ROOM_FOR.numbers;
  return isWanted && !numbers.has(point) ? String(point + 1) : undefined;
}

export function wordingsOf(setting: Setting, point: number, label: Label, isProminent: boolean): Wordings {
  const { list, room, isSmall, isSparse } = setting;
  const { theme, sizes, layout } = list.scene;
  const quiet = (text: string): Words => wordsOf(text, 11, theme.muted);
  const title = titleOf(setting, point, label, isProminent);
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
    title === undefined ? [] : setting.isInColumn(point) ? [inOneLine, stacked] : [stacked, inOneLine];
  if (isSmall) return { least: [litres], plain, full };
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
  return [
    [wordsOf(`${arrow} ${title}`, 11, theme.muted, true)],
    ...notes.map((note) => [wordsOf(note, 11, theme.ink)]),
  ];
}

function widthOf(runs: Words[], measure: MeasureText): number {
  return runs.reduce((sum, { text, size, isBold }) => sum + SPACE + measure(text, size, isBold), -SPACE);
}

export function sizeOf(wording: Wording, measure: MeasureText, isOnPlate: boolean): Size {
  const { x, y } = isOnPlate ? PLATE_PADDING : { x: 0, y: 0 };
  const width = Math.max(...wording.map((runs) => widthOf(runs, measure)));
  return { width: width + 2 * x, height: wording.length * LINE_HEIGHT + 2 * y };
}

export interface SetLabel extends Place {
  readonly own: Spot;
  readonly wording: Wording;
  readonly isOnPlate: boolean;
  readonly hasHalo: boolean;
}

/** The lines are flush with the side that faces the point. */
export function shapesOf(
  { own, wording, box, leader, isOnPlate, hasHalo }: SetLabel,
  theme: Theme,
  measure: MeasureText,
): Shape[] {
  const middle = middleOf(box);
  const side = isOnPlate || Math.abs(middle.x - own.x) < box.width / 4 ? 0 : Math.sign(middle.x - own.x);
  const edge = middle.x - (side * box.width) / 2;
  const halo = hasHalo && !isOnPlate ? theme.ground : undefined;
  const shapes: Shape[] = wording.flatMap((runs, row): TextShape[] => {
    const y = middle.y + (row - (wording.length - 1) / 2) * LINE_HEIGHT + 0.5;
    const text = (words: Words, x: number, anchor: TextShape['anchor']): TextShape => ({
      ...words,
      kind: 'text',
      x,
      y,
      anchor,
      halo,
    });
    if (runs.length === 1) return [text(runs[0], edge, side > 0 ? 'start' : side < 0 ? 'end' : 'middle')];
    // Both runs hang from the space between them, so that they cannot collide in an SVG viewer's other font.
    const space = edge + ((side - 1) * widthOf(runs, measure)) / 2 + widthOf([runs[0]], measure);
    return [text(runs[0], space, 'end'), text(runs[1], space + SPACE, 'start')];
  });
  if (isOnPlate)
    shapes.unshift({ kind: 'plate', ...box, fill: theme.panel, stroke: theme.edge, strokeWidth: 1 });
  if (leader)
    shapes.unshift(line(...leader, { stroke: isOnPlate ? theme.ink : theme.muted, strokeWidth: 1 }));
  return shapes;
}
