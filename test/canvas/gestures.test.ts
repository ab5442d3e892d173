// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest';
import { attachGestures } from '../../src/canvas/gestures';
import { SECOND, read } from '../support/networks';
import { riverViewOf } from '../support/riverView';
import { sceneOf, viewport } from '../support/scenes';

function riverWithGestures(scene) {
  const { view, canvas } = riverViewOf(viewport);
  view.show(scene);
  const captured = new Set();
  canvas.setPointerCapture = (id) => captured.add(id);
  canvas.releasePointerCapture = (id) => captured.delete(id);
  canvas.hasPointerCapture = (id) => captured.has(id);
  const names = ['hover', 'contextMenu', 'tap', 'doubleTap', 'drag', 'drop'];
  const handlers = { ...Object.fromEntries(names.map((name) => [name, vi.fn()])), mayDrag: () => true };
  document.body.replaceChildren(canvas.parentElement);
  const detach = attachGestures(canvas, view, handlers);
  onTestFinished(() => [detach(), view.destroy()]);
  const send = (type, { x, y }, more = {}) => {
    const init = { bubbles: true, isPrimary: true, clientX: x, clientY: y, ...more };
    canvas.dispatchEvent(new (type === 'wheel' ? WheelEvent : PointerEvent)(type, init));
  };
  return { view, handlers, captured, send };
}

function zoomBy(wheel) {
  const { view, send } = riverWithGestures(sceneOf(read(SECOND)));
  const before = view.camera.scaleX;
  send('wheel', view.centre, wheel);
  return view.camera.scaleX / before;
}

test.each([
  { deltaY: -120, deltaMode: 0 },
  { deltaY: -53, deltaMode: 0 },
  { deltaY: 100, deltaMode: 0 },
  { deltaY: -3, deltaMode: 1 },
])('a notch of a wheel zooms as far with Ctrl as without: %o', (notch) => {
  expect(zoomBy({ ...notch, ctrlKey: true })).toBe(zoomBy(notch));
  expect(zoomBy(notch)).not.toBe(1);
});

test('the small steps of a pinch zoom ten times as fast as the wheel', () => {
  expect(zoomBy({ deltaY: -12, ctrlKey: true })).toBeCloseTo(zoomBy({ deltaY: -120 }));
});

test('a press that opens the menu and is never released moves nothing, and lets go of the pointer', () => {
  const { view, captured, send } = riverWithGestures(sceneOf(read(SECOND)));
  const { camera } = view;
  const held = { buttons: 1, ctrlKey: true };
  send('pointerdown', { x: 20, y: 20 }, held);
  send('contextmenu', { x: 20, y: 20 }, held);
  send('pointermove', { x: 90, y: 70 }, held);
  expect([view.camera, captured.size]).toEqual([camera, 0]);

  send('pointerdown', { x: 20, y: 20 }, { buttons: 1 });
  send('pointermove', { x: 90, y: 70 }, { buttons: 1 });
  expect(view.camera.offsetX).toBeCloseTo(camera.offsetX + 70);
});
