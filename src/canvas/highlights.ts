import { NONE } from '../network/network';
import type { Spot } from './camera';
import type { Marks } from './marks';
import { allSwatches, rimWidthOf, swatchIndexOf } from './paint';
import type { CircleShape, Shape } from './shapes';

/** What the pointer and the keyboard are doing. */
export interface Attention {
  readonly selected: number;
  readonly hovered: number;
  /** A branch on its way to another point, with the spot or the point that it is over. */
  readonly move?: { point: number; to: Spot | number; isAllowed: boolean };
}

const MOST_RINGS = 400;
const RING_CELL = 14;

/** The points in sight, thinned out so that their rings do not pile up. */
function thinned(marks: Marks, points: ArrayLike<number> = []): number[] {
  const byCell = new Map<number, number>();
  for (let index = 0; index < points.length && byCell.size < MOST_RINGS; index++) {
    const point = points[index];
    if (!marks.isInSight(point, marks.gauge.radius)) continue;
    byCell.set(Math.floor(marks.x[point] / RING_CELL) * 4096 + Math.floor(marks.y[point] / RING_CELL), point);
  }
  return [...byCell.values()];
}

function ring(marks: Marks, point: number, gap: number, stroke: string): CircleShape {
  return {
    kind: 'circle',
    x: marks.x[point],
    y: marks.y[point],
    radius: marks.radiusOf(point) + gap,
    stroke,
    strokeWidth: 2,
  };
}

/** The point again, on top: it may have been merged away or drawn over. */
function raised(marks: Marks, point: number): CircleShape {
  const { fill, rim } = allSwatches(marks.scene)[swatchIndexOf(marks.scene, point)];
  const radius = Math.max(4, marks.radiusOf(point));
  return { ...ring(marks, point, 0, rim), fill, radius, strokeWidth: rimWidthOf(radius) };
}

/** Marks for highlighted, changed, faulty and pinned points. */
export function sceneHighlights(marks: Marks): Shape[] {
  const { theme, highlighted = [], changed, faulty, faultySegments, pinned, downstream } = marks.scene;
  const segments = thinned(marks, faultySegments).flatMap((segment): Shape[] => {
    const controls = marks.curveOf(segment, new Float64Array(8));
    const line: Shape = {
      kind: 'curve',
      controls,
      stroke: theme.alarm,
      strokeWidth: Math.max(2, marks.widthOf(segment)),
    };
    return marks.gauge.cell ? [line] : [line, raised(marks, segment), raised(marks, downstream[segment])];
  });
  const pinHeads = thinned(marks, pinned).map((point): Shape => {
    const offset = 0.75 * marks.radiusOf(point) + 1;
    const [x, y] = [marks.x[point] + offset, marks.y[point] - offset];
    return { kind: 'circle', x, y, radius: 4.5, fill: theme.accent, stroke: theme.ground, strokeWidth: 1.5 };
  });
  // A few points of a dark beer are lost among the faded ones; many show as a mass, which rings would hide.
  const rare = thinned(marks, highlighted.length <= MOST_RINGS ? highlighted : []);
  return [
    ...rare.map((point) => ({ ...ring(marks, point, 2, theme.ink), strokeWidth: 1.5 })),
    ...segments,
    ...thinned(marks, changed).map((point) => ({
      ...ring(marks, point, 3.5, theme.ink),
      strokeWidth: 1.5,
      isDashed: true,
    })),
    ...thinned(marks, faulty).map((point) => ring(marks, point, 3.5, theme.alarm)),
    ...pinHeads,
  ];
}

export function attentionHighlights(marks: Marks, { selected, hovered, move }: Attention): Shape[] {
  const { theme } = marks.scene;
  const exists = (point: number): boolean => point !== NONE && point < marks.x.length;
  const shapes: Shape[] = [];
  if (exists(hovered) && hovered !== selected) shapes.push(ring(marks, hovered, 3, theme.muted));
  if (exists(selected)) {
    if (marks.gauge.cell) shapes.push(raised(marks, selected));
    shapes.push({ ...ring(marks, selected, marks.gauge.cell ? 5 : 3.5, theme.accent), strokeWidth: 3 });
  }
  if (move && exists(move.point)) {
    const { point, to, isAllowed } = move;
    const stroke = isAllowed ? theme.accent : theme.alarm;
    const { x, y } = typeof to === 'number' ? { x: marks.x[to], y: marks.y[to] } : to;
    const [fromX, fromY] = [marks.x[point], marks.y[point]];
    const controls = [fromX, fromY, (fromX + x) / 2, fromY, (fromX + x) / 2, y, x, y];
    shapes.push({ kind: 'curve', controls, stroke, strokeWidth: 3, isDashed: true });
    if (typeof to === 'number') shapes.push({ ...ring(marks, to, 5, stroke), strokeWidth: 3 });
  }
  return shapes;
}
