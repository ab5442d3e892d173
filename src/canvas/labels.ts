import { NONE } from '../network/network';
import { roomOf } from './camera';
import type { Marks } from './marks';
import { type Box, Occupancy } from './occupancy';
import { allSwatches, swatchIndexOf } from './paint';
import type { MeasureText, TextShape } from './shapes';

const TITLE = { size: 12, isBold: true };
const DETAIL = { size: 11, isBold: false };
const LINE_HEIGHT = 13;
const GAP = 5;
const LONGEST_LINE = 28;
/** One label and one point for so many square pixels at most: more would be clutter, and slow. */
const AREA_PER_LABEL = 7000;
const AREA_PER_POINT = 900;
const ROOM_FOR_NAMES = 11;
const ROOM_FOR_DETAILS = 46;
/** Where a label may stand, as directions from its point, the preferred ones first. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** Numbers inside the points and labels beside them, as far as there is room. None overlap. */
export function labelShapes(marks: Marks, measure: MeasureText): TextShape[] {
  const { scene, points, viewport } = marks;
  const area = viewport.width * viewport.height;
  const room = roomOf(scene.layout, marks.camera);
  if (room < ROOM_FOR_NAMES || points.length > Math.max(200, area / AREA_PER_POINT)) return [];

  const occupancy = new Occupancy(viewport);
  const curve = new Float64Array(8);
  // A hub's segments can far outnumber the points in sight. They fill the side toward it, so labels avoid that.
  const isFlooded = marks.segments.length > 4 * points.length + 50;
  if (!isFlooded) for (const segment of marks.segments) occupancy.addWater(marks.curveOf(segment, curve));
  const sides = isFlooded ? [[1, 0], ...SIDES] : SIDES;
  const numbers = new Map<number, TextShape>();
  const swatches = allSwatches(scene);
  for (const point of points) {
    const [x, y, half] = [marks.x[point], marks.y[point], 0.85 * marks.radiusOf(point)];
    const text = String(point + 1);
    const size = half > 11 && text.length < 4 ? 12 : 10;
    const width = text.length * measure('0', size, true);
    const fits = Math.hypot(width, 0.75 * size) < 2.2 * half;
    if (fits && occupancy.costOf({ left: x - width / 2, top: y - 3, width, height: 6 }) < Infinity) {
      const fill = swatches[swatchIndexOf(scene, point)].ink;
      numbers.set(point, { kind: 'text', text, x, y: y + 0.5, size, isBold: true, fill, anchor: 'middle' });
    }
    occupancy.addSolid({ left: x - half, top: y - half, width: 2 * half, height: 2 * half });
  }

  const isMouth = (point: number): number => Number(scene.downstream[point] === NONE);
  const byRank = points.toSorted(
    (a, b) => isMouth(b) - isMouth(a) || scene.sizes[b] - scene.sizes[a] || a - b,
  );
  const labels: TextShape[] = [];
  for (const point of byRank.subarray(
    0,
    Math.max(room < ROOM_FOR_DETAILS / 2 ? 0 : 50, area / AREA_PER_LABEL),
  )) {
    const label = scene.labelOf(point);
    const title =
      label.title ?? (numbers.has(point) || room < 2 * ROOM_FOR_NAMES ? undefined : String(point + 1));
    if (label.title) numbers.delete(point);
    const titleLine = title
      ? [
          {
            ...TITLE,
            text: shortened(title),
            fill: scene.faded?.[point] ? scene.theme.muted : scene.theme.ink,
          },
        ]
      : [];
    const detailLine =
      room >= (label.title ? 1.4 : 1) * ROOM_FOR_DETAILS
        ? [{ ...DETAIL, text: shortened(label.detail), fill: scene.theme.muted }]
        : [];

    for (const lines of [[...titleLine, ...detailLine], titleLine]) {
      if (lines.length === 0) continue;
      const width = Math.max(...lines.map(({ text, size, isBold }) => measure(text, size, isBold)));
      const box = freePlace(marks, point, { width, height: lines.length * LINE_HEIGHT, sides }, occupancy);
      if (!box) continue;
      occupancy.addSolid({ ...box, left: box.left - 2, width: width + 4 });
      const halo = box.cost > 0 || isFlooded ? scene.theme.ground : undefined;
      const anchor = box.side > 0 ? 'start' : box.side < 0 ? 'end' : 'middle';
      const x = box.left + (width * (1 - box.side)) / 2;
      lines.forEach((line, row) =>
        labels.push({ ...line, kind: 'text', x, y: box.top + (row + 0.5) * LINE_HEIGHT, anchor, halo }),
      );
      break;
    }
  }
  return [...numbers.values(), ...labels].sort((a, b) => a.size - b.size);
}

function shortened(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text;
}

function freePlace(
  marks: Marks,
  point: number,
  { width, height, sides }: Pick<Box, 'width' | 'height'> & { sides: number[][] },
  occupancy: Occupancy,
): (Box & { cost: number; side: number }) | undefined {
  let best;
  for (const [dx, dy] of sides) {
    const distance = (dx && dy ? 0.85 : 1) * marks.radiusOf(point) + GAP - Math.abs(dx * dy);
    const left = marks.x[point] + dx * distance + ((dx - 1) * width) / 2;
    const top = marks.y[point] + dy * distance + ((dy - 1) * height) / 2;
    const cost = occupancy.costOf({ left, top, width, height });
    if (cost < (best?.cost ?? Infinity)) best = { left, top, width, height, cost, side: dx };
    if (cost === 0) break;
  }
  return best;
}
