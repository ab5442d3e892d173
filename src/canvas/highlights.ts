import { isShown } from '../layout/geometry';
import { NONE } from '../network/network';
import type { Attention } from './attention';
import { cueShapes } from './cues';
import type { Marks } from './marks';
import { allSwatches, rimWidthOf, swatchIndexOf } from './paint';
import type { Swatch } from './palette';
import type { Fold, Scene } from './scene';
import type { CircleShape, Shape } from './shapes';

const MOST_RINGS = 400;
const MOST_ENTERING = 12;
const MOST_CUES = 1500;
const SMALLEST_CUED = 3.5;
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

/** The first few of the segments that come from out of sight. */
function enteringView(marks: Marks, segments: ArrayLike<number> = []): number[] {
  const { layout } = marks.scene;
  return Array.from(segments)
    .filter(
      (segment) =>
        isShown(layout, segment) &&
        !marks.isInSight(segment, marks.gauge.radius) &&
        marks.isInSight(layout.downstream[segment], 0),
    )
    .slice(0, MOST_ENTERING);
}

function ring(marks: Marks, point: number, gap: number, stroke: string): CircleShape {
  const radius = (marks.raised.get(point) ?? marks.radiusOf(point)) + gap;
  return { kind: 'circle', ...marks.spotOf(point), radius, stroke, strokeWidth: 2, around: point };
}

/** The point again, on top: it may have been merged away or drawn over. */
function onTop(marks: Marks, point: number): Shape[] {
  const { folds, theme } = marks.scene;
  const swatch = allSwatches(marks.scene)[swatchIndexOf(marks.scene, point)];
  const outline = ring(marks, point, 0, swatch.rim);
  const fold = folds?.find((each) => each.point === point);
  if (fold) return foldShapes(marks.scene, fold, outline);
  const radius = Math.max(4, outline.radius);
  const disc = { ...outline, fill: swatch.fill, radius, strokeWidth: rimWidthOf(radius) };
  const halo = { ...outline, radius: radius + 1.5, stroke: theme.ground, strokeWidth: 2.5 };
  return [...(marks.gauge.cell ? [halo] : []), disc, ...cueShapes(swatch, disc, radius)];
}

/** A ring of the branch's beers in their shares, around its number of points. */
function foldShapes({ swatches, theme }: Scene, { size, mix }: Fold, outline: CircleShape): Shape[] {
  const { x, y } = outline;
  const strokeWidth = 0.38 * outline.radius;
  const radius = outline.radius - strokeWidth / 2;
  const shapes: Shape[] = [{ ...outline, fill: theme.panel, stroke: theme.ink, strokeWidth: 2.5 }];
  let turns = 0;
  mix.forEach((points, shade) => {
    const arc = [turns, (turns += points / size)] as const;
    if (points > 0)
      shapes.push({ kind: 'circle', x, y, radius, arc, stroke: swatches[shade].fill, strokeWidth });
  });
  const text = size < 1000 ? String(size) : `${Math.floor(size / 1000)}k`;
  const textSize = Math.min(12, (2 * radius) / Math.max(1.6, 0.95 * text.length));
  return [
    ...shapes,
    { kind: 'text', x, y: y + 0.5, text, size: textSize, isBold: true, fill: theme.ink, anchor: 'middle' },
  ];
}

function cuesInSight(marks: Marks): Shape[] {
  const { scene, points, gauge } = marks;
  if (gauge.radius < SMALLEST_CUED || !scene.swatches.some(({ cue }) => cue)) return [];
  const swatches = allSwatches(scene);
  const swatchOf = (point: number): Swatch => swatches[swatchIndexOf(scene, point)];
  const cued = points.filter((point) => swatchOf(point).cue !== undefined).subarray(0, MOST_CUES);
  return Array.from(cued).flatMap((point) =>
    cueShapes(swatchOf(point), marks.spotOf(point), marks.radiusOf(point)),
  );
}

function segmentShapes(marks: Marks, segment: number, stroke: string): Shape[] {
  const below = marks.scene.layout.downstream[segment] ?? NONE;
  if (below === NONE) return [];
  const controls = marks.curveOf(segment, new Float64Array(8));
  const curve: Shape = { kind: 'curve', controls, stroke, strokeWidth: Math.max(3, marks.widthOf(segment)) };
  return marks.gauge.cell ? [curve] : [curve, ...onTop(marks, segment), ...onTop(marks, below)];
}

/** All that the raster leaves out: cues, folds, landmarks, and the marks on marked and pinned points. */
export function sceneHighlights(marks: Marks): Shape[] {
  const { theme, layout, marked, feeding, pinned } = marks.scene;
  const segments = thinned(marks, marked?.segments).flatMap((segment) =>
    segmentShapes(marks, segment, theme.alarm),
  );
  // A mouth stands in a pool.
  const pools = layout.mouths
    .filter((point) => marks.isInSight(point, 0) && (!marks.gauge.cell || marks.raised.has(point)))
    .map((point) => ({ ...ring(marks, point, 3.5, theme.water), strokeWidth: 2.5 }));
  const pinHeads = thinned(marks, pinned).map((point): Shape => {
    const radius = Math.max(2, Math.min(4.5, 0.36 * marks.radiusOf(point)));
    const offset = 0.75 * marks.radiusOf(point) + 0.3 * radius;
    const [x, y] = [marks.x[point] + offset, marks.y[point] - offset];
    return {
      kind: 'circle',
      x,
      y,
      radius,
      fill: theme.accent,
      stroke: theme.ground,
      strokeWidth: radius / 3,
    };
  });
  return [
    ...cuesInSight(marks),
    ...[...marks.raised.keys()].flatMap((point) => onTop(marks, point)),
    ...[...thinned(marks, feeding), ...enteringView(marks, feeding)].flatMap((segment) =>
      segmentShapes(marks, segment, theme.marker),
    ),
    ...pools,
    ...segments,
    ...thinned(marks, marked && marked.points.length <= MOST_RINGS ? marked.points : []).map((point) =>
      ring(marks, point, 3.5, marked?.isFault ? theme.alarm : theme.ink),
    ),
    ...pinHeads,
  ];
}

/** The selection, and what the text's cursor is on. */
export function steadyHighlights(marks: Marks, { selected, marked }: Attention): Shape[] {
  const { theme, layout } = marks.scene;
  const ringed = (point: number, stroke: string, extra = 0): Shape[] => [
    ...(marks.gauge.cell ? onTop(marks, point) : []),
    { ...ring(marks, point, (marks.gauge.cell ? 5 : 3.5) + extra, stroke), strokeWidth: 3 },
  ];
  const ends = marked.filter((point) => isShown(layout, point));
  const segment = ends.find((point) => ends.includes(layout.downstream[point]));
  return [
    ...(segment === undefined ? [] : segmentShapes(marks, segment, theme.marker)),
    ...ends.flatMap((point) => ringed(point, theme.marker, point === selected ? 4 : 0)),
    ...(isShown(layout, selected) ? ringed(selected, theme.accent) : []),
  ];
}

/** What changes with every move of the pointer. */
export function pointerHighlights(marks: Marks, { selected, hovered, move }: Attention): Shape[] {
  const { theme, layout } = marks.scene;
  const shapes: Shape[] = [];
  if (isShown(layout, hovered) && hovered !== selected) {
    // In a crowd the pointer may be on the point's segment, far from the point.
    if (marks.gauge.cell)
      shapes.push(...segmentShapes(marks, hovered, theme.accent), ...onTop(marks, hovered));
    shapes.push(ring(marks, hovered, marks.gauge.cell ? 5 : 3, theme.muted));
  }
  if (move && isShown(layout, move.point)) {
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
