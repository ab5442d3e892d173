import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import type { Interaction } from '../scene/interaction';
import { cueShapes } from '../painting/cues';
import { TONES, markColourOf } from '../culling/emphasis';
import type { DrawList } from '../culling/drawList';
import { allSwatches, rimWidthOf, swatchIndexOf } from '../painting/paint';
import type { Swatch } from '../scene/palette';
import type { Fold, Scene } from '../scene/scene';
import type { CircleShape, Shape } from '../painting/shapes';
import { thinned } from '../culling/thinning';

const MOST_SEGMENTS = 400;
const MOST_ENTERING = 12;
const MOST_PINS = 1000;
const MOST_CUES = 1500;
const SMALLEST_CUED = 3.5;

/** An even sample of the segments that start in sight, and of those that come from out of sight. */
function segmentsInSight(list: DrawList, segments: ArrayLike<number> = []): number[] {
  const { downstream } = list.scene.layout;
  const entering = Int32Array.from(segments).filter(
    (segment) => !list.isInSight(segment, list.metrics.radius) && list.isInSight(downstream[segment], 0),
  );
  const stride = Math.ceil(entering.length / MOST_ENTERING);
  return [...thinned(list, segments, MOST_SEGMENTS), ...entering.filter((_, index) => index % stride === 0)];
}

function ring(list: DrawList, point: number, gap: number, stroke: string): CircleShape {
  const radius = list.topRadiusOf(point) + gap;
  return { kind: 'circle', ...list.spotOf(point), radius, stroke, strokeWidth: 2, around: point };
}

/** The point again, on top: it may have been merged away or drawn over. */
function onTop(list: DrawList, point: number): Shape[] {
  const { folds, theme } = list.scene;
  const swatch = allSwatches(list.scene)[swatchIndexOf(list, point)];
  const outline = ring(list, point, 0, swatch.rim);
  const fold = folds?.find((each) => each.point === point);
  if (fold) return foldShapes(list.scene, fold, outline);
  const { radius } = outline;
  const disc = { ...outline, fill: swatch.fill, strokeWidth: rimWidthOf(radius, list.toneOf(point)) };
  const halo = { ...outline, radius: radius + 1.5, stroke: theme.ground, strokeWidth: 2.5 };
  return [...(list.metrics.cell ? [halo] : []), disc, ...cueShapes(swatch, disc, radius)];
}

/** A ring of the branch's beers in their shares, around three dots. A count there would read as a point's number, so the label has it. */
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
  const dot = {
    kind: 'circle',
    y,
    radius: 0.1 * radius,
    fill: theme.ink,
    stroke: theme.ink,
    strokeWidth: 0.5,
  } as const;
  return [...shapes, ...[-1, 0, 1].map((place) => ({ ...dot, x: x + 0.42 * radius * place }))];
}

function cuesInSight(list: DrawList): Shape[] {
  const { scene, points, metrics } = list;
  if (metrics.radius < SMALLEST_CUED || !scene.swatches.some(({ cue }) => cue)) return [];
  const swatches = allSwatches(scene);
  const swatchOf = (point: number): Swatch => swatches[swatchIndexOf(list, point)];
  const cued = points.filter((point) => swatchOf(point).cue !== undefined);
  // Cues on only some points would make the others look like another beer.
  return Array.from(cued.length <= MOST_CUES ? cued : []).flatMap((point) =>
    cueShapes(swatchOf(point), list.spotOf(point), list.radiusOf(point)),
  );
}

function segmentShapes(list: DrawList, segment: number, stroke: string): Shape[] {
  const below = list.scene.layout.downstream[segment] ?? NONE;
  if (below === NONE) return [];
  const controls = list.curveOf(segment, new Float64Array(8));
  const curve: Shape = { kind: 'curve', controls, stroke, strokeWidth: Math.max(3, list.widthOf(segment)) };
  return list.metrics.cell ? [curve] : [curve, ...onTop(list, segment), ...onTop(list, below)];
}

/** Where marked points are many, only the folds and landmarks among them get rings. */
function ringedPoints(list: DrawList): number[] {
  const isMarked = (point: number): boolean => list.toneOf(point) === TONES.marked;
  return [...list.emphasis.ringed, ...[...list.enlarged.keys()].filter(isMarked)];
}

/** All that the raster leaves out: cues, folds, landmarks, and the list on marked and pinned points. */
export function sceneHighlights(list: DrawList): Shape[] {
  const { theme, layout, marked, feeding, pinned = [] } = list.scene;
  const { ringed } = list.emphasis;
  const colour = markColourOf(list.scene);
  // A mouth stands in a pool.
  const pools = layout.mouths
    .filter((point) => list.isInSight(point, 0) && (!list.metrics.cell || list.enlarged.has(point)))
    .map((point) => ({ ...ring(list, point, 3.5, theme.water), strokeWidth: 2.5 }));
  const pinHeads = thinned(list, pinned, MOST_PINS).map((point): Shape => {
    const radius = Math.max(2, Math.min(4.5, 0.36 * list.radiusOf(point)));
    const offset = 0.75 * list.radiusOf(point) + 0.3 * radius;
    const [x, y] = [list.x[point] + offset, list.y[point] - offset];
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
    ...cuesInSight(list),
    ...segmentsInSight(list, feeding).flatMap((segment) => segmentShapes(list, segment, theme.cursor)),
    ...segmentsInSight(list, ringed.length > 0 ? marked?.segments : []).flatMap((segment) =>
      segmentShapes(list, segment, colour),
    ),
    ...[...(list.metrics.cell ? ringed : []), ...list.enlarged.keys()].flatMap((point) => onTop(list, point)),
    ...pools,
    ...ringedPoints(list).map((point) => ring(list, point, 3.5, colour)),
    ...pinHeads,
  ];
}

/** The selection, the player's step, and what the text's cursor is on. */
export function steadyHighlights(
  list: DrawList,
  { selected, playerCursor, textCursor }: Interaction,
): Shape[] {
  const { theme, layout } = list.scene;
  const ends = textCursor.filter((point) => isShown(layout, point));
  const segment = ends.find((point) => ends.includes(layout.downstream[point]));
  const shapes = segment === undefined ? [] : segmentShapes(list, segment, theme.cursor);
  for (const point of new Set([playerCursor, ...ends, selected].filter((each) => isShown(layout, each)))) {
    if (list.metrics.cell) shapes.push(...onTop(list, point));
    // Each ring stands outside the last, so that none hides another.
    const strokes = [
      ...(point === playerCursor || ends.includes(point) ? [theme.cursor] : []),
      ...(point === selected ? [theme.accent] : []),
    ];
    const gap = ringedPoints(list).includes(point) ? 7.5 : 3.5;
    shapes.push(
      ...strokes.map((stroke, at) => ({ ...ring(list, point, gap + 4 * at, stroke), strokeWidth: 3 })),
    );
  }
  return shapes;
}

/** What changes with every move of the pointer. */
export function pointerHighlights(list: DrawList, { selected, hovered, move }: Interaction): Shape[] {
  const { theme, layout } = list.scene;
  const shapes: Shape[] = [];
  if (isShown(layout, hovered) && hovered !== selected) {
    // In a crowd the pointer may be on the point's segment, far from the point.
    if (list.metrics.cell)
      shapes.push(...segmentShapes(list, hovered, theme.accent), ...onTop(list, hovered));
    shapes.push(ring(list, hovered, 3, theme.muted));
  }
  if (move && isShown(layout, move.point)) {
    const { point, to, isAllowed } = move;
    const stroke = isAllowed ? theme.accent : theme.alarm;
    const { x, y } = typeof to === 'number' ? { x: list.x[to], y: list.y[to] } : to;
    const [fromX, fromY] = [list.x[point], list.y[point]];
    const controls = [fromX, fromY, (fromX + x) / 2, fromY, (fromX + x) / 2, y, x, y];
    shapes.push({ kind: 'curve', controls, stroke, strokeWidth: 3, isDashed: true });
    if (typeof to === 'number') shapes.push({ ...ring(list, to, 5, stroke), strokeWidth: 3 });
  }
  return shapes;
}
