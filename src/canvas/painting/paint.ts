import { LAYOUTS } from '../../network/layoutKind';
import { NONE } from '../../network/network';
import { TONES, markColourOf } from '../culling/emphasis';
import type { DrawList } from '../culling/drawList';
import { type Swatch, fadedSwatch } from '../scene/palette';
import { type Raster, pixelOf } from './raster';
import type { Scene } from '../scene/scene';
import { type Task, inChunks } from '../culling/tasks';
import { traceWay } from './way';

/** Draws segments and points for one kind of output. */
export interface DrawTarget {
  segment(segment: number): void;
  /** Called once, when what follows should lie over the selected point's way to the mouth. */
  way?(): void;
  /** `swatch` is an index into `allSwatches`. */
  point(point: number, swatch: number): void;
}

/** The scene's swatches in each of the `TONES`. */
export function allSwatches(scene: Scene): Swatch[] {
  const { swatches, theme } = scene;
  return [
    ...swatches.map((swatch) => fadedSwatch(swatch, theme)),
    ...swatches,
    ...swatches.map((swatch) => ({ ...swatch, rim: markColourOf(scene) })),
  ];
}

export function swatchIndexOf(list: DrawList, point: number): number {
  return list.scene.shades[point] + list.toneOf(point) * list.scene.swatches.length;
}

export function rimWidthOf(radius: number, tone: number): number {
  return tone === TONES.marked
    ? Math.min(2.5, 0.4 * (radius - 0.7))
    : Math.max(0, Math.min(1.5, (radius - 1.2) / 2.5));
}

/** On a crowded map, water at least this wide runs over the points. */
const MAIN_STREAM_WIDTH = 0.45;

export function hasWaterOnTop({ scene, metrics }: DrawList): boolean {
  return LAYOUTS[scene.layout.kind].isGeographic && metrics.cell > 0;
}

const MARKS_AT_ONCE = 128;

/** The one order of drawing, shared by the screen and the exported pictures. */
export function* paintingInOrder(list: DrawList, painter: DrawTarget, skipsWater = false): Task {
  const { segments, points } = list;
  const overWidth = hasWaterOnTop(list) ? MAIN_STREAM_WIDTH : Infinity;
  const paintingWater = (isOver: boolean): Task =>
    inChunks(
      segments.length,
      (from, to) => {
        for (let index = from; index < to; index++)
          if (list.widthOf(segments[index]) >= overWidth === isOver) painter.segment(segments[index]);
      },
      MARKS_AT_ONCE,
    );
  const paintingPoints = (tone: number): Task =>
    inChunks(
      points.length,
      (from, to) => {
        for (let index = from; index < to; index++)
          if (list.toneOf(points[index]) === tone)
            painter.point(points[index], swatchIndexOf(list, points[index]));
      },
      MARKS_AT_ONCE,
    );

  if (!skipsWater) yield* paintingWater(false);
  if (!list.metrics.cell) painter.way?.();
  for (const tone of list.emphasis.tones ? Object.values(TONES) : [TONES.plain]) yield* paintingPoints(tone);
  if (overWidth < Infinity) yield* paintingWater(true);
  if (list.metrics.cell) painter.way?.();
}

/** A hub with this many tributaries is drawn as a wash where they are thin. */
export const FAN = 100;
/** The pixels between the lines that are drawn in it. */
const STREAMLINES = 56;
const WAY_WIDTH = 2.4;

export function waterPainter(
  list: DrawList,
  raster: Raster,
  pixelRatio: number,
  widthOf: (segment: number) => number,
): DrawTarget['segment'] {
  const { hubs, downstream } = list.scene.layout;
  const { offsetX, offsetY } = list.camera;
  const fanning = new Set(hubs.filter((hub) => hub.tributaries >= FAN).map((hub) => hub.point));
  const streamlined = new Set<number>();
  const curve = new Float64Array(8);
  return (segment) => {
    const width = widthOf(segment);
    list.curveOf(segment, curve);
    if (width >= 1 || !fanning.has(downstream[segment]))
      return raster.curve(curve, pixelRatio, width * pixelRatio);
    raster.curve(curve, pixelRatio, 2 * list.grain * pixelRatio, 'wash');
    // A few lines in the wash show which way it flows.
    const band =
      Math.round((curve[0] - offsetX) / STREAMLINES) * 4099 + Math.round((curve[1] - offsetY) / STREAMLINES);
    if (!streamlined.has(band) && list.isInSight(segment, 0))
      raster.curve(curve, pixelRatio, 0.9 * pixelRatio);
    streamlined.add(band);
  };
}

/** With `hasWater`, the raster holds these very segments already. */
export function* paintingRaster(
  list: DrawList,
  raster: Raster,
  pixelRatio: number,
  hasWater: boolean,
  selected = NONE,
): Task {
  const { theme } = list.scene;
  const accent = { ink: pixelOf(theme.accent) };
  const swatches = allSwatches(list.scene);
  const fills = swatches.map(({ fill }) => pixelOf(fill));
  const rims = swatches.map(({ rim }) => pixelOf(rim));
  const disc = { x: 0.5, y: 0.5, radius: 0.5, rimWidth: 0.5, fill: 0, rim: 0 };
  const keepsWater = hasWater && !hasWaterOnTop(list);
  if (keepsWater) raster.keepOnlyWater();
  else raster.clear(theme.ground, theme.water);
  const painter: DrawTarget = {
    segment: waterPainter(list, raster, pixelRatio, (segment) => list.widthOf(segment)),
    way: () =>
      traceWay(list, selected, (piece, width) =>
        raster.curve(piece, pixelRatio, Math.max(WAY_WIDTH, 0.45 * width) * pixelRatio, accent),
      ),
    point: (point, swatch) => {
      const radius = list.radiusOf(point);
      disc.x = list.x[point] * pixelRatio;
      disc.y = list.y[point] * pixelRatio;
      disc.radius = radius * pixelRatio;
      disc.rimWidth = rimWidthOf(radius, list.toneOf(point)) * pixelRatio;
      disc.fill = fills[swatch];
      disc.rim = rims[swatch];
      raster.disc(disc);
    },
  };
  yield* paintingInOrder(list, painter, keepsWater);
}
