import type { Box, Size } from '../geometry/boxes';
import { Raster } from './raster';
import { type MeasureText, type Shape, drawShapes, textMeasurer } from './shapes';

/** A canvas that shows rasters and shapes. */
export class Surface {
  readonly measure: MeasureText;
  pixelRatio = 1;
  private readonly context: CanvasRenderingContext2D;

  constructor(readonly canvas: HTMLCanvasElement) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser gave no 2D canvas.');
    this.context = context;
    this.measure = textMeasurer(context);
  }

  /** `size` is in CSS pixels and `pixels` in the device's. */
  resize(size: Size, pixels: Size): void {
    this.pixelRatio = pixels.width / size.width;
    if (this.canvas.width === pixels.width && this.canvas.height === pixels.height) return;
    this.canvas.width = pixels.width;
    this.canvas.height = pixels.height;
  }

  /** A raster of the canvas's size. `old` is reused if it has that size. */
  fittingRaster(old?: Raster): Raster {
    const { width, height } = this.canvas;
    const fits = old?.width === width && old.height === height && old.pixelRatio === this.pixelRatio;
    return fits ? old : new Raster(width, height, this.pixelRatio);
  }

  show({ bytes, width, height }: Raster, shapes: Shape[]): void {
    this.context.putImageData(new ImageData(bytes, width, height), 0, 0);
    this.context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    drawShapes(this.context, shapes);
  }

  /** Shows another canvas, stretched over a box. */
  showStretched(source: HTMLCanvasElement, { left, top, width, height }: Box, ground: string): void {
    this.context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    this.showBelow(0, ground, []);
    // Smoothing takes several times as long without a GPU, and this is seen only in passing.
    this.context.imageSmoothingEnabled = false;
    this.context.drawImage(source, left, top, width, height);
  }

  showInset({ bytes, width, height }: Raster, { left, top }: Box): void {
    const [x, y] = [left, top].map((position) => Math.round(position * this.pixelRatio));
    this.context.putImageData(new ImageData(bytes, width, height), x, y);
  }

  /** Fills everything below `top` and draws shapes there. */
  showBelow(top: number, ground: string, shapes: Shape[]): void {
    this.context.fillStyle = ground;
    this.context.fillRect(0, top, this.canvas.width / this.pixelRatio, this.canvas.height / this.pixelRatio);
    drawShapes(this.context, shapes);
  }
}
