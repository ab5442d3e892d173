import type { Box, Size, Spot } from '../geometry/boxes';
import type { Raster } from './raster';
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

  show({ bytes, width, height }: Raster, shapes: Shape[]): void {
    this.context.putImageData(new ImageData(bytes, width, height), 0, 0);
    this.context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    drawShapes(this.context, shapes);
  }

  /** Shows another canvas, stretched over a box. */
  showStretched(source: HTMLCanvasElement, { left, top, width, height }: Box, ground: string): void {
    this.context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    this.showFooter(0, ground, []);
    // Smoothing takes several times as long without a GPU, and this is seen only in passing.
    this.context.imageSmoothingEnabled = false;
    this.context.drawImage(source, left, top, width, height);
  }

  showInset({ bytes, width, height }: Raster, { left, top }: Box): void {
    const [x, y] = [left, top].map((position) => Math.round(position * this.pixelRatio));
    this.context.putImageData(new ImageData(bytes, width, height), x, y);
  }

  /** Fills everything below `top` and draws shapes there. */
  showFooter(top: number, ground: string, shapes: Shape[]): void {
    this.context.fillStyle = ground;
    this.context.fillRect(0, top, this.canvas.width / this.pixelRatio, this.canvas.height / this.pixelRatio);
    drawShapes(this.context, shapes);
  }
}

/** How much a CSS transform enlarges the element. */
function magnificationOf(element: HTMLElement): number {
  // The width before the transform is known only in whole pixels.
  return Math.round((20 * element.getBoundingClientRect().width) / element.offsetWidth) / 20 || 1;
}

/** A spot of the window in the element's own pixels. */
export function spotIn(element: HTMLElement, x: number, y: number): Spot {
  const { left, top } = element.getBoundingClientRect();
  const magnification = magnificationOf(element);
  return { x: (x - left) / magnification, y: (y - top) / magnification };
}

/** Reports the element's size in CSS and device pixels, also when the browser's zoom or the monitor changes. */
export function watchSize(element: HTMLElement, report: (size: Size, pixels: Size) => void): () => void {
  const stopped = new AbortController();
  let exact: ResizeObserverSize | undefined;
  const update = (): void => {
    const { width, height } = element.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    // Where the browser tells the exact pixels, they beat rounding, which can blur by half a pixel.
    const pixelsFor = (length: number, told = 0): number =>
      Math.abs(told - length * devicePixelRatio) <= 1
        ? told
        : Math.max(1, Math.round(length * devicePixelRatio));
    const magnification = magnificationOf(element);
    report(
      { width: width / magnification, height: height / magnification },
      { width: pixelsFor(width, exact?.inlineSize), height: pixelsFor(height, exact?.blockSize) },
    );
  };
  const watchRatio = (): void => {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watchRatio, { once: true, signal: stopped.signal });
    update();
  };
  const observer = new ResizeObserver(([entry]) => {
    exact = entry.devicePixelContentBoxSize?.[0];
    update();
  });
  observer.observe(element);
  watchRatio();
  return () => {
    observer.disconnect();
    stopped.abort();
  };
}
