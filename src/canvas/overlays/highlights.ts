import { isShown } from '../../layout/geometry';
import { NONE } from '../../network/network';
import type { Attention } from '../scene/attention';
import { cueShapes } from '../painting/cues';
import { TONES, markColourOf } from '../culling/emphasis';
import type { Marks } from '../culling/marks';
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
function segmentsInSight(marks: Marks, segments: ArrayLike<number> = []): number[] {
  const { downstream } = marks.scene.layout;
  const entering = Int32Array.from(segments).filter(
    (segment) => !marks.isInSight(segment, marks.gauge.radius) && marks.isInSight(downstream[segment], 0),
  );
  const stride = Math.ceil(entering.length / MOST_ENTERING);
  return [...thinned(marks, segments, MOST_SEGMENTS), ...entering.filter((_, index) => index % stride === 0)];
}

function ring(marks: Marks, point: number, gap: number, stroke: string): CircleShape {
  const radius = marks.topRadiusOf(point) + gap;
  return { kind: 'circle', ...marks.spotOf(point), radius, stroke, strokeWidth: 2, around: point };
}

/** The point again, on top: it may have been merged away or drawn over. */
function onTop(marks: Marks, point: number): Shape[] {
  const { folds, theme } = marks.scene;
  const swatch = allSwatches(marks.scene)[swatchIndexOf(marks, point)];
  const outline = ring(marks, point, 0, swatch.rim);
  const fold = folds?.find((each) => each.point === point);
  if (fold) return foldShapes(marks.scene, fold, outline);
  const { radius } = outline;
  const disc = { ...outline, fill: swatch.fill, strokeWidth: rimWidthOf(radius, marks.toneOf(point)) };
  const halo = { ...outline, radius: radius + 1.5, stroke: theme.ground, strokeWidth: 2.5 };
  return [...(marks.gauge.cell ? [halo] : []), disc, ...cueShapes(swatch, disc, radius)];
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

function cuesInSight(marks: Marks): Shape[] {
  const { scene, points, gauge } = marks;
  if (gauge.radius < SMALLEST_CUED || !scene.swatches.some(({ cue }) => cue)) return [];
  const swatches = allSwatches(scene);
  const swatchOf = (point: number): Swatch => swatches[swatchIndexOf(marks, point)];
  const cued = points.filter((point) => swatchOf(point).cue !== undefined);
  // Cues on only some points would make the others look like another beer.
  return Array.from(cued.length <= MOST_CUES ? cued : []).flatMap((point) =>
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

/** Where marked points are many, only the folds and landmarks among them get rings. */
function ringedPoints(marks: Marks): number[] {
  const isMarked = (point: number): boolean => marks.toneOf(point) === TONES.marked;
  return [...marks.emphasis.ringed, ...[...marks.raised.keys()].filter(isMarked)];
}

/** All that the raster leaves out: cues, folds, landmarks, and the marks on marked and pinned points. */
export function sceneHighlights(marks: Marks): Shape[] {
  const { theme, layout, marked, feeding, pinned = [] } = marks.scene;
  const { ringed } = marks.emphasis;
  const colour = markColourOf(marks.scene);
  // A mouth stands in a pool.
  const pools = layout.mouths
    .filter((point) => marks.isInSight(point, 0) && (!marks.gauge.cell || marks.raised.has(point)))
    .map((point) => ({ ...ring(marks, point, 3.5, theme.water), strokeWidth: 2.5 }));
  const pinHeads = thinned(marks, pinned, MOST_PINS).map((point): Shape => {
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
    ...segmentsInSight(marks, feeding).flatMap((segment) => segmentShapes(marks, segment, theme.marker)),
    ...segmentsInSight(marks, ringed.length > 0 ? marked?.segments : []).flatMap((segment) =>
      segmentShapes(marks, segment, colour),
    ),
    ...[...(marks.gauge.cell ? ringed : []), ...marks.raised.keys()].flatMap((point) => onTop(marks, point)),
    ...pools,
    ...ringedPoints(marks).map((point) => ring(marks, point, 3.5, colour)),
    ...pinHeads,
  ];
}

/** The selection, the player's step, and what the text's cursor is on. */
export function steadyHighlights(marks: Marks, { selected, cursor, marked }: Attention): Shape[] {
  const { theme, layout } = marks.scene;
  const ends = marked.filter((point) => isShown(layout, point));
  const segment = ends.find((point) => ends.includes(layout.downstream[point]));
  const shapes = segment === undefined ? [] : segmentShapes(marks, segment, theme.marker);
  for (const point of new Set([cursor, ...ends, selected].filter((each) => isShown(layout, each)))) {
    if (marks.gauge.cell) shapes.push(...onTop(marks, point));
    // Each ring stands outside the last, so that none hides another.
    const strokes = [
      ...(point === cursor || ends.includes(point) ? [theme.marker] : []),
      ...(point === selected ? [theme.accent] : []),
    ];
    const gap = ringedPoints(marks).includes(point) ? 7.5 : 3.5;
    shapes.push(
      ...strokes.map((stroke, at) => ({ ...ring(marks, point, gap + 4 * at, stroke), strokeWidth: 3 })),
    );
  }
  return shapes;
}

/** What changes with every move of the pointer. */
export function pointerHighlights(marks: Marks, { selected, hovered, move }: Attention): Shape[] {
  const { theme, layout } = marks.scene;
  const shapes: Shape[] = [];
  if (isShown(layout, hovered) && hovered !== selected) {
    // In a crowd the pointer may be on the point's segment, far from the point.
    if (marks.gauge.cell)
      shapes.push(...segmentShapes(marks, hovered, theme.accent), ...onTop(marks, hovered));
    shapes.push(ring(marks, hovered, 3, theme.muted));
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
