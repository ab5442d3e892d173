import type { Layout } from '../../layout/layout';
import { LAYOUTS } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import type { DrawList } from '../culling/drawList';
import { TONES } from '../culling/emphasis';
import { type Task, inChunks } from '../culling/tasks';
import { clamp } from '../geometry/boxes';
import { type Raster, pixelOf } from './raster';
import { traceWay } from './way';

/** An output for the river: the raster, or an SVG. */
interface DrawTarget {
  segment(segment: number): void;
  point(point: number): void;
  /** Draws the selected point's way to the mouth. */
  way?(): void;
}

export function rimWidthOf(radius: number, tone: number): number {
  return tone === TONES.marked ? Math.min(2.5, 0.4 * (radius - 0.7)) : clamp(0, (radius - 1.2) / 2.5, 1.5);
}

/** On a crowded map, water at least this wide runs over the points. */
const MAIN_STREAM_WIDTH = 0.45;

export function hasWaterOnTop({ scene, isCrowded }: DrawList): boolean {
  return LAYOUTS[scene.layout.kind].isGeographic && isCrowded;
}

/** A single segment or point can take a while to paint, so the chunks are small. */
export function paintingEach(items: Int32Array, paint: (item: number) => unknown, chunk = 128): Task {
  const paintChunk = (from: number, to: number): void => {
    for (let index = from; index < to; index++) paint(items[index]);
  };
  return inChunks(items.length, paintChunk, chunk);
}

/** The one order of drawing, shared by the screen and the exported pictures. */
export function* paintingInOrder(list: DrawList, target: DrawTarget, skipsWater = false): Task {
  const { segments, points } = list;
  const overWidth = hasWaterOnTop(list) ? MAIN_STREAM_WIDTH : Infinity;
  const isOver = (segment: number): boolean => list.widthOf(segment) >= overWidth;
  if (!skipsWater) yield* paintingEach(segments, (segment) => !isOver(segment) && target.segment(segment));
  if (!list.isCrowded) target.way?.();
  for (const tone of list.emphasis.tones ? Object.values(TONES) : [TONES.plain])
    yield* paintingEach(points, (point) => list.toneOf(point) === tone && target.point(point));
  if (hasWaterOnTop(list))
    yield* paintingEach(segments, (segment) => isOver(segment) && target.segment(segment));
  if (list.isCrowded) target.way?.();
}

/** So many tributaries of one point form a fan. Its thin segments are painted as an even wash. */
const FAN_TRIBUTARIES = 100;
/** A few lines in the wash show which way it flows: one from each square of this side. */
const STREAMLINE_GAP = 56;
const WAY_WIDTH = 2.4;

export function fanHubsOf({ hubs }: Layout): Set<number> {
  return new Set(hubs.filter((hub) => hub.tributaries >= FAN_TRIBUTARIES).map((hub) => hub.point));
}

export function waterPainter(
  list: DrawList,
  raster: Raster,
  widthOf: (segment: number) => number,
): DrawTarget['segment'] {
  const { downstream } = list.scene.layout;
  const { offsetX, offsetY } = list.camera;
  const fanHubs = fanHubsOf(list.scene.layout);
  const streamlined = new Set<number>();
  const curve = new Float64Array(8);
  return (segment) => {
    const width = widthOf(segment);
    list.curveOf(segment, curve);
    if (width >= 1 || !fanHubs.has(downstream[segment])) return raster.curve(curve, width);
    raster.curve(curve, 2 * list.grain, 'wash');
    const column = Math.round((curve[0] - offsetX) / STREAMLINE_GAP);
    const square = column * 4099 + Math.round((curve[1] - offsetY) / STREAMLINE_GAP);
    if (!streamlined.has(square) && list.isInSight(segment)) raster.curve(curve, 0.9);
    streamlined.add(square);
  };
}

/** `hasWater` says that the raster holds the list's segments already, so that only the rest is painted. */
export function* paintingRaster(list: DrawList, raster: Raster, selected = NONE, hasWater = false): Task {
  const { theme } = list.scene;
  const { pixelRatio } = raster;
  const accent = { ink: pixelOf(theme.accent) };
  const fills = list.swatches.map(({ fill }) => pixelOf(fill));
  const rims = list.swatches.map(({ rim }) => pixelOf(rim));
  // One object serves every point. It starts with fractions, so that the engine stores its fields as such.
  const disc = { x: 0.5, y: 0.5, radius: 0.5, rimWidth: 0.5, fill: 0, rim: 0 };
  const keepsWater = hasWater && !hasWaterOnTop(list);
  if (keepsWater) raster.keepOnlyWater();
  else raster.clear(theme.ground, theme.water);
  const target: DrawTarget = {
    segment: waterPainter(list, raster, (segment) => list.widthOf(segment)),
    way: () =>
      traceWay(list, selected, (piece, width) =>
        raster.curve(piece, Math.max(WAY_WIDTH, 0.45 * width), accent),
      ),
    point: (point) => {
      const radius = list.radiusOf(point);
      const swatch = list.swatchIndexOf(point);
      disc.x = list.x[point] * pixelRatio;
      disc.y = list.y[point] * pixelRatio;
      disc.radius = radius * pixelRatio;
      disc.rimWidth = rimWidthOf(radius, list.toneOf(point)) * pixelRatio;
      disc.fill = fills[swatch];
      disc.rim = rims[swatch];
      raster.disc(disc);
    },
  };
  yield* paintingInOrder(list, target, keepsWater);
}
