import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import { TONES, markColourOf } from '../culling/emphasis';
import { thinned } from '../culling/thinning';
import { clamp } from '../geometry/boxes';
import { cueShapes } from '../painting/cues';
import { rimWidthOf } from '../painting/paint';
import { type CircleShape, type Shape, circle } from '../painting/shapes';
import type { Interaction } from '../scene/interaction';
import type { Fold, Scene } from '../scene/scene';

// The raster has only water and plain discs. Everything else on the river is made here, as shapes.

const MOST_SEGMENTS = 400;
const MOST_ENTERING = 12;
const MOST_PINS = 1000;
const MOST_CUES = 1500;
const SMALLEST_CUED = 3.5;

/** An even sample of the segments that start in sight, and of those that come from out of sight. */
function segmentsInSight(list: DrawList, segments: ArrayLike<number> = []): number[] {
  const { downstream } = list.scene.layout;
  const entering = Int32Array.from(segments).filter(
    (segment) => !list.isInSight(segment, list.metrics.radius) && list.isInSight(downstream[segment]),
  );
  const stride = Math.ceil(entering.length / MOST_ENTERING);
  return [...thinned(list, segments, MOST_SEGMENTS), ...entering.filter((_, index) => index % stride === 0)];
}

function ring(list: DrawList, point: number, gap: number, stroke: string, strokeWidth = 2): CircleShape {
  const radius = list.topRadiusOf(point) + gap;
  return { ...circle(list.spotOf(point), radius, { stroke, strokeWidth }), around: point };
}

/** Draws a point again over the raster, where it may have been merged away or covered. */
function onTop(list: DrawList, point: number): Shape[] {
  const { folds, theme } = list.scene;
  const swatch = list.swatchOf(point);
  const outline = ring(list, point, 0, swatch.rim);
  const fold = folds?.find((each) => each.point === point);
  if (fold) return foldShapes(list.scene, fold, outline);
  const { radius } = outline;
  const disc = { ...outline, fill: swatch.fill, strokeWidth: rimWidthOf(radius, list.toneOf(point)) };
  const halo = ring(list, point, 1.5, theme.ground, 2.5);
  return [...(list.isCrowded ? [halo] : []), disc, ...cueShapes(swatch, disc, radius)];
}

/** A fold is a ring chart of its beers, around three dots. A count there would read as a point's number. */
function foldShapes({ swatches, theme }: Scene, { size, mix }: Fold, outline: CircleShape): Shape[] {
  const { x, y } = outline;
  const strokeWidth = 0.38 * outline.radius;
  const radius = outline.radius - strokeWidth / 2;
  const shapes: Shape[] = [{ ...outline, fill: theme.panel, stroke: theme.ink, strokeWidth: 2.5 }];
  let turns = 0;
  mix.forEach((points, shade) => {
    const arc = [turns, (turns += points / size)] as const;
    const stroke = swatches[shade].fill;
    if (points > 0) shapes.push({ kind: 'circle', x, y, radius, arc, stroke, strokeWidth });
  });
  const dot = { fill: theme.ink, stroke: theme.ink, strokeWidth: 0.5 };
  for (const side of [-1, 0, 1]) shapes.push(circle({ x: x + 0.42 * radius * side, y }, 0.1 * radius, dot));
  return shapes;
}

function cuesInSight(list: DrawList): Shape[] {
  const { scene, points, metrics } = list;
  if (metrics.radius < SMALLEST_CUED || !scene.swatches.some(({ cue }) => cue)) return [];
  const cued = points.filter((point) => list.swatchOf(point).cue !== undefined);
  // Cues on only some points would make the others look like another beer.
  return Array.from(cued.length <= MOST_CUES ? cued : []).flatMap((point) =>
    cueShapes(list.swatchOf(point), list.spotOf(point), list.radiusOf(point)),
  );
}

function segmentShapes(list: DrawList, segment: number, stroke: string): Shape[] {
  const below = list.scene.layout.downstream[segment] ?? NONE;
  if (below === NONE) return [];
  const controls = list.curveOf(segment);
  const curve: Shape = { kind: 'curve', controls, stroke, strokeWidth: Math.max(3, list.widthOf(segment)) };
  return list.isCrowded ? [curve] : [curve, ...onTop(list, segment), ...onTop(list, below)];
}

/** Where marked points are many, only the folds and landmarks among them get rings. */
function ringedPoints(list: DrawList): number[] {
  const isMarked = (point: number): boolean => list.toneOf(point) === TONES.marked;
  return [...list.emphasis.ringed, ...[...list.enlarged.keys()].filter(isMarked)];
}

function pinHead(list: DrawList, point: number): Shape {
  const { accent, ground } = list.scene.theme;
  const radius = clamp(2, 0.36 * list.radiusOf(point), 4.5);
  const offset = 0.75 * list.radiusOf(point) + 0.3 * radius;
  const spot = { x: list.x[point] + offset, y: list.y[point] - offset };
  return circle(spot, radius, { fill: accent, stroke: ground, strokeWidth: radius / 3 });
}

/** What depends on the scene alone: cues, folds, landmarks, the rings of mouths and marked points, and pins. */
export function sceneHighlights(list: DrawList): Shape[] {
  const { theme, layout, marked, feeding, pinned = [] } = list.scene;
  const { ringed } = list.emphasis;
  const colour = markColourOf(list.scene);
  const markedSegments = segmentsInSight(list, ringed.length > 0 ? marked?.segments : []);
  const mouths = layout.mouths.filter((point) => !list.isCrowded || list.enlarged.has(point));
  return [
    ...cuesInSight(list),
    ...segmentsInSight(list, feeding).flatMap((segment) => segmentShapes(list, segment, theme.cursor)),
    ...markedSegments.flatMap((segment) => segmentShapes(list, segment, colour)),
    ...[...(list.isCrowded ? ringed : []), ...list.enlarged.keys()].flatMap((point) => onTop(list, point)),
    ...mouths
      .filter((point) => list.isInSight(point))
      .map((point) => ring(list, point, 3.5, theme.water, 2.5)),
    ...ringedPoints(list).map((point) => ring(list, point, 3.5, colour)),
    ...thinned(list, pinned, MOST_PINS).map((point) => pinHead(list, point)),
  ];
}

/** The selection, the player's step, and what the text's cursor is on. */
export function steadyHighlights(list: DrawList, interaction: Interaction): Shape[] {
  const { selected, playerCursor, textCursor } = interaction;
  const { theme, layout } = list.scene;
  const ends = textCursor.filter((point) => isShown(layout, point));
  const segment = ends.find((point) => ends.includes(layout.downstream[point]));
  const shapes = segment === undefined ? [] : segmentShapes(list, segment, theme.cursor);
  for (const point of new Set([playerCursor, ...ends, selected].filter((each) => isShown(layout, each)))) {
    if (list.isCrowded) shapes.push(...onTop(list, point));
    // Each ring stands outside the last, so that none hides another.
    const gap = ringedPoints(list).includes(point) ? 7.5 : 3.5;
    const hasCursor = point === playerCursor || ends.includes(point);
    if (hasCursor) shapes.push(ring(list, point, gap, theme.cursor, 3));
    if (point === selected) shapes.push(ring(list, point, hasCursor ? gap + 4 : gap, theme.accent, 3));
  }
  return shapes;
}

/** What changes with every move of the pointer. */
export function pointerHighlights(list: DrawList, { selected, hovered, move }: Interaction): Shape[] {
  const { theme, layout } = list.scene;
  const shapes: Shape[] = [];
  if (isShown(layout, hovered) && hovered !== selected) {
    // In a crowd the pointer may be on the point's segment, far from the point.
    if (list.isCrowded) shapes.push(...segmentShapes(list, hovered, theme.accent), ...onTop(list, hovered));
    shapes.push(ring(list, hovered, 3, theme.muted));
  }
  if (move && isShown(layout, move.point)) {
    const { point, to, isAllowed } = move;
    const stroke = isAllowed ? theme.accent : theme.alarm;
    const { x, y } = typeof to === 'number' ? list.spotOf(to) : to;
    const [fromX, fromY] = [list.x[point], list.y[point]];
    const controls = [fromX, fromY, (fromX + x) / 2, fromY, (fromX + x) / 2, y, x, y];
    shapes.push({ kind: 'curve', controls, stroke, strokeWidth: 3, isDashed: true });
    if (typeof to === 'number') shapes.push(ring(list, to, 5, stroke, 3));
  }
  return shapes;
}
