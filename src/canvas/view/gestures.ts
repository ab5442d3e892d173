import { NONE } from '../../network/network';
import { type Spot, distance } from '../geometry/boxes';
import { spotIn } from './element';
import { type Panning, CLICK_PIXELS, attachPanning, deviceOf } from './panning';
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

const PICK_SLACK = { mouse: 5, touch: 16 };

interface Press {
  readonly pointerId: number;
  readonly start: Spot;
  readonly point: number;
  readonly isDraggable: boolean;
  hasMoved: boolean;
}

/** Listens for hovering, clicks and the dragging of a branch, and attaches `panning.ts`. Gives a way to stop. */
export function attachGestures(
  canvas: HTMLCanvasElement,
  view: RiverView,
  handlers: GestureHandlers,
  isEmbedded = false,
): () => void {
  const detached = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal: detached.signal, passive: false });
  const spotOf = ({ clientX, clientY }: MouseEvent): Spot => spotIn(canvas, clientX, clientY);
  const isOn = (point: number, event: MouseEvent): boolean => {
    const list = view.renderer.drawList;
    if (!list) return false;
    return (
      distance(list.spotOf(point), spotOf(event)) <= list.topRadiusOf(point) + PICK_SLACK[deviceOf(event)]
    );
  };
  const pointAt = (event: MouseEvent): number | undefined => {
    const { selected } = view.interaction;
    // In a crowd, the selected point is drawn over the streams that would otherwise be taken.
    if (view.renderer.drawList?.isCrowded && isOn(selected, event)) return selected;
    return view.pointAt(spotOf(event), PICK_SLACK[deviceOf(event)]);
  };
  const pick = (event: MouseEvent): number => pointAt(event) ?? NONE;
  let press: Press | undefined;
  const cancelPress = (): void => {
    if (press?.isDraggable && press.hasMoved) handlers.drop(press.point, NONE);
    press = undefined;
  };

  on('pointerdown', (event) => {
    // A second finger turns the gesture into a pinch.
    if (!event.isPrimary || event.button !== 0) return cancelPress();
    const point = pick(event);
    // A drag that starts on a stream, away from its point, pans.
    const isDraggable = isOn(point, event) && handlers.mayDrag(point, deviceOf(event) === 'touch');
    press = { pointerId: event.pointerId, start: spotOf(event), point, isDraggable, hasMoved: false };
    canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const spot = spotOf(event);
    const isHovering = event.buttons === 0 && event.pointerType !== 'touch';
    if (!press) return isHovering && handlers.hover(pick(event), spot);
    press.hasMoved ||= distance(spot, press.start) > CLICK_PIXELS[deviceOf(event)];
    if (press.hasMoved && press.isDraggable) handlers.drag(press.point, pick(event), spot);
  });
  on('pointerup', (event) => {
    if (press && !press.hasMoved) {
      const point = press.point === NONE ? pointAt(event) : press.point;
      if (point !== undefined) handlers.tap(point);
    } else if (press?.isDraggable) handlers.drop(press.point, pick(event));
    press = undefined;
  });
  on('pointercancel', cancelPress);
  addEventListener('keydown', (event) => event.key === 'Escape' && cancelPress(), {
    signal: detached.signal,
  });
  on('pointerleave', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Element && relatedTarget.closest('.handle'))) handlers.hover(NONE);
  });
  on('contextmenu', (event) => {
    event.preventDefault();
    if (press && canvas.hasPointerCapture(press.pointerId)) canvas.releasePointerCapture(press.pointerId);
    cancelPress();
    handlers.contextMenu(pick(event), spotOf(event));
  });
  on('dblclick', (event) =>
    isOn(pick(event), event) ? handlers.doubleTap(pick(event)) : view.move(2, spotOf(event)),
  );

  const panning: Panning = {
    spotOf,
    isEmbedded,
    isPointerInUse: () => press !== undefined && (press.isDraggable || !press.hasMoved),
    move(factor, from, to) {
      handlers.hover(NONE);
      view.move(factor, from, to);
    },
  };
  attachPanning(canvas.parentElement ?? canvas, panning, detached.signal);
  return () => detached.abort();
}
