import { type Spot, distance } from '../geometry/boxes';

// Dragging, pinching and the wheel move the camera. The listeners are on the canvas's parent, so that the
// handles over the canvas do not swallow these events.

export interface Panning {
  spotOf(event: MouseEvent): Spot;
  /** Zooms by `factor` while the place under `from` moves to `to`. */
  move(factor: number, from: Spot, to: Spot): void;
  /** Whether the pointer is dragging a branch, or may yet turn out to click. */
  isPointerInUse(): boolean;
  /** Inside another page, the plain wheel and one finger are left to scroll that page. */
  readonly isEmbedded: boolean;
}

/** A press that stays this close to where it began is a click. */
export const CLICK_PIXELS = { mouse: 5, touch: 10 };

export function deviceOf(event: MouseEvent): 'mouse' | 'touch' {
  return (event as PointerEvent).pointerType === 'touch' ? 'touch' : 'mouse';
}

/** A wheel that scrolls sideways is a trackpad, and the rest of its stroke pans too. */
const TRACKPAD_STROKE_MS = 250;
/** Zoom for each pixel, line or page that a wheel scrolls. */
const DOUBLINGS_BY_DELTA_MODE = [0.002, 0.05, 1];
/** A pinch on a trackpad arrives as Ctrl+wheel too, but in steps that are smaller than a notch of a wheel. */
const PINCH = { gain: 10, mostPixels: 40 };

function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const isSmallStep = deltaMode === WheelEvent.DOM_DELTA_PIXEL && Math.abs(deltaY) < PINCH.mostPixels;
  return 2 ** (-deltaY * DOUBLINGS_BY_DELTA_MODE[deltaMode] * (ctrlKey && isSmallStep ? PINCH.gain : 1));
}

/** The middle of one or two pointers, and how far apart they are. */
function pinchOf(pointers: Map<number, Spot>): Spot & { spread: number } {
  const [first, second = first] = pointers.values();
  return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, spread: distance(first, second) || 1 };
}

export function attachPanning(area: HTMLElement, panning: Panning, signal: AbortSignal): void {
  const { spotOf, move, isPointerInUse, isEmbedded } = panning;
  /** Where each pressed pointer was when the view last followed it. */
  const pointers = new Map<number, Spot>();
  let hasPanned = false;
  let strokeEnd = 0;

  function press(event: PointerEvent): void {
    if (event.button !== 0 || (event.target as Element).closest('.overview')) return;
    // The release of an earlier pointer may have gone elsewhere, as to another window.
    if (event.isPrimary) pointers.clear();
    hasPanned = !event.isPrimary;
    pointers.set(event.pointerId, spotOf(event));
  }

  function follow(event: PointerEvent): void {
    const [last, spot] = [pointers.get(event.pointerId), spotOf(event)];
    if (!last || event.buttons === 0 || isPointerInUse()) return;
    if (!hasPanned && distance(last, spot) <= CLICK_PIXELS[deviceOf(event)]) return;
    hasPanned = true;
    const before = pinchOf(pointers);
    const after = pinchOf(pointers.set(event.pointerId, spot));
    const isHostScrolling = isEmbedded && deviceOf(event) === 'touch' && pointers.size === 1;
    if (!isHostScrolling) move(after.spread / before.spread, before, after);
  }

  function turnWheel(event: WheelEvent): void {
    if (isEmbedded && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const isTrackpadStroke = event.deltaX !== 0 || event.timeStamp <= strokeEnd;
    if (isTrackpadStroke && !event.ctrlKey) {
      strokeEnd = event.timeStamp + TRACKPAD_STROKE_MS;
      move(1, { x: event.deltaX, y: event.deltaY }, { x: 0, y: 0 });
    } else if (event.deltaY !== 0 && !isPointerInUse())
      move(wheelFactor(event), spotOf(event), spotOf(event));
  }

  area.addEventListener('pointerdown', press, { signal });
  addEventListener('pointermove', (event) => pointers.size > 0 && follow(event), { signal });
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ pointerId }) => pointers.delete(pointerId), { signal });
  // Escape calls a drag off, and the rest of it must not pan.
  addEventListener('keydown', ({ key }) => key === 'Escape' && pointers.clear(), { signal });
  // On macOS, Ctrl+click is a press of the main button that opens the menu and may never be released.
  area.addEventListener('contextmenu', () => pointers.clear(), { signal });
  area.addEventListener('wheel', turnWheel, { signal, passive: false });
  // A drag that began on a handle must not click it. A click by the keyboard has a `detail` of 0.
  const stopClick = (event: MouseEvent): unknown => hasPanned && event.detail > 0 && event.stopPropagation();
  area.addEventListener('click', stopClick, { signal, capture: true });
}
