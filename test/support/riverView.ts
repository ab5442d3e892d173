import { onTestFinished, vi } from 'vitest';
import { RiverView } from '../../src/canvas/view/view';
import { measure } from './scenes';

/** A `RiverView` on a jsdom canvas that draws nothing. It paints only when resized or told to. */
export function riverViewOf(size) {
  let resized;
  const drawing = { measureText: (text) => ({ width: measure(text, 12) }) };
  const context = new Proxy(drawing, { get: (own, name) => own[name] ?? (() => undefined) });
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(context);
  vi.stubGlobal('ImageData', Object);
  vi.stubGlobal('requestAnimationFrame', () => 1);
  vi.stubGlobal('matchMedia', () =>
    Object.assign(new EventTarget(), { matches: true, addEventListener() {} }),
  );
  vi.stubGlobal('ResizeObserver', function (callback) {
    resized = callback;
    return { observe() {}, disconnect() {} };
  });
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  const canvas = document.createElement('div').appendChild(document.createElement('canvas'));
  canvas.getBoundingClientRect = () => ({ left: 0, top: 0, ...size });
  Object.defineProperty(canvas, 'offsetWidth', { get: () => size.width });
  const view = new RiverView(canvas, (error) => {
    throw error;
  });
  const resize = (next) => {
    size = next;
    resized([{}]);
  };
  return { view, canvas, resize };
}
