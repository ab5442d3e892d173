import { pointers, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { NONE } from '../network/network';
import type { Spot } from './camera';
import { magnificationOf, spotIn } from './surface';
import type { RiverView } from './view';

export interface GestureHandlers {
  /** Without a spot, the pointer has left or is busy. */
  hover(point: number, spot?: Spot): void;
  contextMenu(point: number, spot: Spot): void;
  tap(point: number): void;
  doubleTap(point: number): void;
  mayDrag(point: number, isTouch: boolean): boolean;
  drag(point: number, over: number, spot: Spot): void;
  /** `over` is NONE when the drag was called off. */
  drop(point: number, over: number): void;
}

/** A press that stays this close to where it began is a click. */
const CLICK_PIXELS = { mouse: 5, touch: 10 };
const PICK_SLACK = { mouse: 5, touch: 16 };
/** A wheel that scrolls sideways is a trackpad, and the rest of its stroke pans too. */
const TRACKPAD_STROKE_MS = 250;
/** Zoom for each pixel, line or page that a wheel scrolls. */
const DOUBLINGS_BY_DELTA_MODE = [0.002, 0.05, 1];
/** A pinch on a trackpad arrives as Ctrl+wheel in small steps. */
const PINCH_GAIN = 10;

interface Press {
  readonly start: Spot;
  readonly point: number;
  readonly isDraggable: boolean;
  hasMoved: boolean;
}

function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  return 2 ** (-deltaY * DOUBLINGS_BY_DELTA_MODE[deltaMode] * (ctrlKey ? PINCH_GAIN : 1));
}

/** Panning and pinching come from d3-zoom; picking and dragging a branch from pointer events. */
export function attachGestures(
  canvas: HTMLCanvasElement,
  view: RiverView,
  handlers: GestureHandlers,
  /** In another page, the plain wheel and one finger are left to scroll that. */
  isGuest = false,
): () => void {
  const detached = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal: detached.signal, passive: false });
  const deviceOf = (event: MouseEvent): 'mouse' | 'touch' =>
    (event as PointerEvent).pointerType === 'touch' ? 'touch' : 'mouse';
  const spotOf = ({ clientX, clientY }: MouseEvent): Spot => spotIn(canvas, clientX, clientY);
  const pick = (event: MouseEvent): number =>
    view.marks?.pick(spotOf(event), PICK_SLACK[deviceOf(event)]) ?? NONE;
  // Handles lie over the canvas, and must not swallow the wheel or a drag.
  const area = canvas.parentElement ?? canvas;
  let press: Press | undefined;
  const callOff = (): void => {
    if (press?.isDraggable && press.hasMoved) handlers.drop(press.point, NONE);
    press = undefined;
  };

  on('pointerdown', (event) => {
    // A second finger turns the gesture into a pinch.
    if (!event.isPrimary || event.button !== 0) return callOff();
    const point = pick(event);
    const isDraggable = point !== NONE && handlers.mayDrag(point, deviceOf(event) === 'touch');
    press = { start: spotOf(event), point, isDraggable, hasMoved: false };
    canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    if (!press)
      return (
        event.buttons === 0 && event.pointerType !== 'touch' && handlers.hover(pick(event), spotOf(event))
      );
    const spot = spotOf(event);
    press.hasMoved ||=
      Math.hypot(spot.x - press.start.x, spot.y - press.start.y) > CLICK_PIXELS[deviceOf(event)];
    if (press.hasMoved && press.isDraggable) handlers.drag(press.point, pick(event), spot);
  });
  on('pointerup', (event) => {
    if (press && !press.hasMoved) handlers.tap(press.point);
    else if (press?.isDraggable) handlers.drop(press.point, pick(event));
    press = undefined;
  });
  on('pointercancel', callOff);
  addEventListener('keydown', (event) => event.key === 'Escape' && callOff(), { signal: detached.signal });
  on('pointerleave', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Element && relatedTarget.closest('.handle'))) handlers.hover(NONE);
  });
  on('contextmenu', (event) => {
    event.preventDefault();
    callOff();
    handlers.contextMenu(pick(event), spotOf(event));
  });
  on('dblclick', (event) =>
    pick(event) === NONE ? view.move(2, spotOf(event)) : handlers.doubleTap(pick(event)),
  );

  const pressHoldsView = (): boolean => press !== undefined && (press.isDraggable || !press.hasMoved);

  // The wheel is kept from d3-zoom, whose scale would run on without limit while the camera's has stopped.
  let strokeEnd = 0;
  const turnWheel = (event: WheelEvent): void => {
    if (isGuest && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const isTrackpadStroke = event.deltaX !== 0 || event.timeStamp <= strokeEnd;
    if (isTrackpadStroke && !event.ctrlKey) {
      strokeEnd = event.timeStamp + TRACKPAD_STROKE_MS;
      view.panBy(-event.deltaX, -event.deltaY);
    } else if (event.deltaY !== 0 && !pressHoldsView()) {
      handlers.hover(NONE);
      view.move(wheelFactor(event), spotOf(event));
    }
  };
  area.addEventListener('wheel', turnWheel, { signal: detached.signal, passive: false });

  // The camera has two scales where d3's transform has one, so only each change of the transform is used.
  // Every gesture starts from the identity, since a scale that piled up would round those changes away.
  let last = zoomIdentity;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(CLICK_PIXELS.mouse)
    .touchable(true)
    .filter((event: MouseEvent) => {
      const isOneFinger = 'touches' in event && (event.touches as TouchList).length < 2;
      return !event.button && !(event.target as Element).closest('.overview') && !(isGuest && isOneFinger);
    })
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (pressHoldsView()) return;
      const [[x, y] = [0, 0]] = pointers(sourceEvent, canvas);
      const [fromX, fromY] = last.apply(transform.invert([x, y]));
      handlers.hover(NONE);
      const scale = magnificationOf(canvas);
      view.move(transform.k / last.k, { x: fromX / scale, y: fromY / scale }, { x: x / scale, y: y / scale });
      last = transform;
    })
    .on('start', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => (last = transform))
    // Unlike `behaviour.transform`, this starts no gesture of its own.
    .on('end', () => select(area).property('__zoom', zoomIdentity));
  const selection = select(area).call(behaviour).on('dblclick.zoom wheel.zoom', null);

  return () => {
    detached.abort();
    selection.on('.zoom', null);
  };
}
