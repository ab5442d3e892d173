// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest';
import { DrawList } from '../../src/canvas/culling/drawList';
import { spotAlong } from '../../src/canvas/geometry/curves';
import { NO_INTERACTION } from '../../src/canvas/scene/interaction';
import { attachGestures } from '../../src/canvas/view/gestures';
import { generateNetwork } from '../../src/network/generate';
import { NONE, sequence } from '../../src/network/network';
import { SECOND, read } from '../support/networks';
import { riverViewOf } from '../support/riverView';
import { fitted, gridOf, sceneOf, viewport } from '../support/scenes';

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

function crowdedRiver(kind, marked?) {
  const recipe = { shape: 'river', points: 30_000, beers: 3, maxAmount: 9, seed: 1 };
  const scene = { ...sceneOf(kind === 'map' ? gridOf(200) : generateNetwork(recipe), kind), marked };
  const river = riverWithGestures(scene);
  const list = fitted(scene);
  river.view.renderer.front = { list, state: river.view.state };
  const click = (spot) => {
    river.send('pointerdown', spot);
    river.send('pointerup', spot);
    return river.handlers.tap.mock.lastCall[0];
  };
  const middleOf = (segment) => spotAlong(list.curveOf(segment), 0.5);
  return { ...river, list, click, middleOf, flow: scene.layout.flow };
}

test.each(['tidy', 'radial', 'map'])('in a crowded %s view the pointer takes the largest stream', (kind) => {
  const { list, click, middleOf, flow, send, handlers } = crowdedRiver(kind);
  const thick = list.segments.filter((segment) => flow[segment] > 0.3).subarray(0, 60);
  expect(thick.length).toBeGreaterThan(20);
  for (const segment of thick) {
    const spot = { x: middleOf(segment).x + (kind === 'map' ? 4 : 1), y: middleOf(segment).y };
    const taken = click(spot);
    if (!list.enlarged.has(taken)) expect(flow[taken]).toBeGreaterThanOrEqual(flow[segment]);
    send('pointermove', spot);
    expect(handlers.hover.mock.lastCall[0]).toBe(taken);
  }
  expect(click({ x: 3, y: 3 })).toBe(NONE);
});

test('a ringed or selected twig beside a large stream can still be clicked', () => {
  const { view, list, click } = crowdedRiver('map');
  const twig = 100 * 200 + 101;
  expect(click(list.spotOf(twig))).not.toBe(twig);
  expect(crowdedRiver('map', { points: [twig] }).click(list.spotOf(twig))).toBe(twig);
  view.setInteraction({ ...NO_INTERACTION, selected: twig });
  expect(click(list.spotOf(twig))).toBe(twig);
});

test('away from its point, a stream is not dragged and a double click on it zooms', () => {
  const { view, list, click, middleOf, flow, send, handlers } = crowdedRiver('tidy');
  const isLong = (segment) => Math.abs(middleOf(segment).y - list.y[segment]) > 20;
  const stream = sequence(flow.length).find(
    (segment) => flow[segment] > 0.2 && isLong(segment) && click(middleOf(segment)) === segment,
  );
  const { camera } = view;
  send('dblclick', middleOf(stream));
  send('pointerdown', middleOf(stream));
  send('pointermove', view.centre, { buttons: 1 });
  expect([handlers.drag.mock.calls, handlers.doubleTap.mock.calls]).toEqual([[], []]);
  expect(view.camera.scaleY).toBeCloseTo(2 * camera.scaleY);
});

test('a click takes the point that is seen, while the picture lags behind the camera or an edit', () => {
  const { view, handlers, send } = riverWithGestures(sceneOf(read(SECOND)));
  const click = (spot) => ['pointerdown', 'pointerup'].forEach((type) => send(type, spot));
  const paint = () =>
    (view.renderer.front = {
      list: new DrawList(view.scene, view.camera, view.viewport).collect(),
      state: view.state,
    });
  paint();
  view.panBy(40, 25);
  expect(view.renderer.drawList).toBeUndefined();
  click(view.spotOf(5));
  paint();
  view.panBy(-60, 45);
  const seen = view.spotOf(5);
  view.show(sceneOf(read('3 2\n1 2\n1 1 1\n1 2\n2 3\n')), () => Int32Array.of(0, 4, 5));
  click(seen);
  view.show(sceneOf(read(SECOND)));
  click(seen);
  expect(handlers.tap.mock.calls).toEqual([[5], [2]]);
});
