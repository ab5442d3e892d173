import { NONE } from '../network/network';
import { TONES } from './emphasis';
import type { Marks } from './marks';
import type { TextShape } from './shapes';

export type Line = Pick<TextShape, 'text' | 'size' | 'isBold' | 'fill'>;
export type LabelKind = 'full' | 'landmark' | 'ordinary';

export interface Setting {
  readonly marks: Marks;
  /** The pixels between neighbouring points. */
  readonly room: number;
  readonly isCrowded: boolean;
  readonly selected: number;
  /** A point with a name loses its number here. */
  readonly numbers: Map<number, TextShape>;
}

export const HEADING_SIZE = 12;
export const ROOM_FOR_NAMES = 11;
export const ROOM_FOR_DETAILS = 46;
const ROOM_FOR_NOTES = 18;
const LARGE_PLACE = 0.8;
const LONGEST_LINE = 32;
const FEW_POINTS = 100;

/** What a point's label says, which is more where there is more room. */
export function linesOf(
  { marks, room, isCrowded, selected, numbers }: Setting,
  point: number,
  kind: LabelKind,
): Line[] {
  const { scene } = marks;
  const { title, isNamed, litres, beer, remark, notes: given } = scene.labelOf(point);
  const detail = beer ? `${litres} · ${beer}` : litres;
  const { ink, muted } = scene.theme;
  // As on a map, the larger places stand out.
  const isBold =
    kind !== 'ordinary' || scene.sizes[point] > LARGE_PLACE || scene.layout.downstream[point] === NONE;
  const heading = (text: string): Line => ({
    text: shortened(text),
    size: HEADING_SIZE,
    isBold,
    fill: marks.toneOf(point) === TONES.faded ? muted : ink,
  });
  const note = (text: string): Line => ({ text: shortened(text), size: 11, fill: muted });
  const hasRoom = room >= (isNamed ? 1.4 : 1) * ROOM_FOR_DETAILS;
  if (isNamed) numbers.delete(point);
  if (given && (kind !== 'ordinary' || room >= ROOM_FOR_NOTES)) {
    const needsTitle = isNamed || !numbers.has(point);
    return [...(needsTitle ? [heading(title)] : []), ...given.map((text) => ({ ...note(text), fill: ink }))];
  }
  if (kind === 'landmark' || (marks.raised.has(point) && remark))
    return [heading(title), ...(remark || isCrowded ? [note(remark ?? detail)] : [])];
  const notes = hasRoom ? [note(detail)] : [];
  const isSelected = point === selected;
  if (isNamed || isSelected) return [heading(title), ...notes];
  const needsNumber =
    !numbers.has(point) &&
    (kind === 'full' || marks.points.length <= FEW_POINTS || room >= 2 * ROOM_FOR_NAMES);
  return needsNumber ? [heading(String(point + 1)), ...notes] : notes;
}

/** For a point that is out of sight. */
export function signpostLines({ scene }: Marks, point: number, arrow: string): Line[] {
  const { title, notes = [] } = scene.labelOf(point);
  return [
    { text: `${arrow} ${shortened(title)}`, size: 11, isBold: true, fill: scene.theme.muted },
    ...notes.map((note) => ({ text: shortened(note), size: 11, fill: scene.theme.ink })),
  ];
}

function shortened(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text;
}
