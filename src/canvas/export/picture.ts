import { LAYOUTS } from '../../network/layoutKind';
import { DrawList } from '../culling/drawList';
import { finish } from '../culling/tasks';
import type { Size } from '../geometry/boxes';
import { type Framing, comfortableScales, fittedCamera } from '../geometry/camera';
import { annotate, underPointer } from '../overlays/annotations';
import { paintingRaster } from '../painting/paint';
import type { MeasureText } from '../painting/shapes';
import { Surface } from '../painting/surface';
import { type Interaction, NO_INTERACTION } from '../scene/interaction';
import type { Scene } from '../scene/scene';
import type { Theme } from '../scene/theme';
import { TRACKING_ROOM, cameraToTrack } from '../steering/steering';
import { type PictureLegend, footerOf } from './footer';
import { type PictureParts, writeSvg } from './svg';

type PictureFraming = Pick<Framing, 'camera' | 'viewport'>;

/** A larger canvas fails without a word on iOS. */
const MOST_PIXELS_A_SIDE = 4096;
const WHOLE_RIVER = { least: { width: 720, height: 320 }, most: { width: 1800, height: 1400 }, margin: 150 };

/** A frame for the whole river, as large as its labels need up to a limit; past that it is scaled down. */
export function wholeRiver({ layout }: Scene): PictureFraming & { isScaledDown: boolean } {
  const { least, most, margin } = WHOLE_RIVER;
  const { left, right, top, bottom } = layout.bounds;
  const { scaleX, scaleY } = comfortableScales(layout);
  const wanted = { width: (right - left) * scaleX, height: (bottom - top) * scaleY };
  let [shareX, shareY] = [(most.width - margin) / wanted.width, (most.height - margin) / wanted.height];
  if (!LAYOUTS[layout.kind].isStretchable) shareX = shareY = Math.min(shareX, shareY);
  const viewport = {
    width: Math.round(Math.max(least.width, wanted.width * Math.min(1, shareX) + margin)),
    height: Math.round(Math.max(least.height, wanted.height * Math.min(1, shareY) + margin)),
  };
  return { viewport, camera: fittedCamera(layout, viewport), isScaledDown: Math.min(shareX, shareY) < 0.25 };
}

/** 16:9, and 1920 × 1080 as a PNG. */
const SLIDE = { width: 960, height: 540, leastRiver: 240 };

/** Close enough that these points can be read; without any, the whole river. */
export function closeUp({ layout }: Scene, viewport: Size, points?: Int32Array): PictureFraming {
  const camera = fittedCamera(layout, viewport);
  if (!points) return { viewport, camera };
  return { viewport, camera: cameraToTrack({ layout, viewport, camera }, points, TRACKING_ROOM.picture) };
}

/** The room for the river above this legend on a slide. */
export function slideAbove(legend: PictureLegend, theme: Theme): Size {
  const { measure } = new Surface(document.createElement('canvas'));
  const { height } = footerOf(legend, { width: SLIDE.width, height: 0 }, theme, measure);
  return { width: SLIDE.width, height: Math.max(SLIDE.leastRiver, SLIDE.height - height) };
}

export interface Picture {
  readonly scene: Scene;
  readonly framing: PictureFraming;
  readonly interaction?: Interaction;
  readonly legend?: PictureLegend;
}

function partsOf(picture: Picture, measure: MeasureText): PictureParts {
  const { scene, framing, interaction = NO_INTERACTION, legend } = picture;
  const { camera, viewport } = framing;
  const list = new DrawList(scene, camera, viewport).collect();
  const { shapes } = underPointer(list, annotate(list, measure, interaction, []), interaction);
  const foot = legend && footerOf(legend, viewport, scene.theme, measure);
  return { list, shapes, title: legend?.title ?? '', footer: [], height: viewport.height, ...foot };
}

export function paintPicture(canvas: HTMLCanvasElement, picture: Picture): void {
  const surface = new Surface(canvas);
  const { list, shapes, footer, height } = partsOf(picture, surface.measure);
  const { width } = list.viewport;
  const pixelRatio = Math.min(2, MOST_PIXELS_A_SIDE / Math.max(width, height));
  const pixels = { width: Math.floor(width * pixelRatio), height: Math.floor(height * pixelRatio) };
  surface.resize({ width, height }, pixels);
  const raster = surface.fittingRaster();
  finish(paintingRaster(list, raster));
  surface.show(raster, shapes);
  surface.showBelow(list.viewport.height, picture.scene.theme.ground, footer);
}

/** Gives undefined if the browser cannot make the image. */
export async function makePicture(format: 'png' | 'svg', picture: Picture): Promise<Blob | undefined> {
  const canvas = document.createElement('canvas');
  if (format === 'svg')
    return new Blob([writeSvg(partsOf(picture, new Surface(canvas).measure))], { type: 'image/svg+xml' });
  paintPicture(canvas, picture);
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined), 'image/png'));
}
