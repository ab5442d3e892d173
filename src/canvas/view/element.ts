import type { Size, Spot } from '../geometry/boxes';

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
    // Rounding can blur the picture by half a pixel, so the browser's own count is used where it gives one.
    const pixelsFor = (length: number, reported = 0): number =>
      Math.abs(reported - length * devicePixelRatio) <= 1
        ? reported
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
