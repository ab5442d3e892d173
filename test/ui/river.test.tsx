// @vitest-environment jsdom
import { cleanup, act as atOnce } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { DrawList } from '../../src/canvas/culling/drawList';
import { distanceTo } from '../../src/canvas/geometry/boxes';
import { annotate } from '../../src/canvas/overlays/annotations';
import { bavarianDanube } from '../../src/network/bavaria';
import { NONE } from '../../src/network/network';
import { shownIn } from '../../src/state/shown/showing';
import { renderPage } from '../support/page';
import { measure, theme } from '../support/scenes';

afterEach(cleanup);

const town = (name) => bavarianDanube().pointNames.indexOf(name);
const WASSERBURG_STEP = 37;

/** The first screen, with its river as low as an open drawer leaves it. */
async function openRiver() {
  const { tab, page, act } = await renderPage();
  const view = page.panels.getState().riverView;
  view.viewport = { width: 640, height: 310 };
  view.fit();
  const list = () => new DrawList(view.scene, view.camera, view.viewport).collect();
  const ringed = (colour) =>
    annotate(list(), measure, view.interaction, [])
      .shapes.filter(({ kind, stroke }) => kind === 'circle' && stroke === colour)
      .map(({ around }) => around);
  return { tab, page, act, view, ringed, isInSight: (point) => list().isInSight(point) };
}

test('in the player, a found point has the selection’s ring and the camera, until the next step', async () => {
  const { tab, act, ringed, isInSight } = await openRiver();
  await act(() => tab.updateView({ tool: 'player', step: WASSERBURG_STEP }));
  await act(() => tab.seek(shownIn(tab.state), town('Nabburg')));
  expect([ringed(theme.accent), ringed(theme.cursor)]).toEqual([[town('Nabburg')], [town('Wasserburg')]]);
  expect([isInSight(town('Nabburg')), isInSight(town('Wasserburg'))]).toEqual([true, false]);
  await act(() => tab.stepTool(1));
  expect(isInSight(shownIn(tab.state).cursor)).toBe(true);
});

test('a fold stands in for the step’s point, and the camera goes there', async () => {
  const { tab, act, view, ringed, isInSight } = await openRiver();
  await act(() => tab.toggleFold(town('Mühldorf')));
  await act(() => tab.updateView({ tool: 'player' }));
  await act(() => view.panBy(-2000, 0));
  await act(() => tab.goToStep(WASSERBURG_STEP));
  expect([ringed(theme.cursor), isInSight(town('Mühldorf'))]).toEqual([[town('Mühldorf')], true]);
});

test('the camera catches up with the step when a fast player stops', async () => {
  const { tab, act, view, isInSight } = await openRiver();
  await act(() => tab.updateView({ tool: 'player', step: WASSERBURG_STEP }));
  // React renders both changes before any tick of the player can come.
  atOnce(() => tab.updateView({ isPlaying: true, stepsASecond: 20 }));
  view.panBy(2000, 0);
  atOnce(() => tab.togglePlay());
  expect(isInSight(town('Wasserburg'))).toBe(true);
});

test('a step outside the focus widens it, and leaves the folds alone', async () => {
  const { tab, act, ringed } = await openRiver();
  await act(() => tab.toggleFold(town('Mühldorf')));
  await act(() => tab.focusOn(town('Kelheim')));
  await act(() => tab.updateView({ tool: 'player', step: WASSERBURG_STEP }));
  expect(ringed(theme.cursor)).toEqual([town('Mühldorf')]);
});

test('the points whose pins conflict are kept out from under the alert, also in a large river', async () => {
  const { tab, act, view } = await openRiver();
  const points = ['Nabburg', 'Schwandorf'].map(town);
  for (const point of points) await act(() => tab.edit({ kind: 'pin', point, beer: 0 }));
  await act(() => tab.select(NONE));
  const alert = { left: 20, top: 10, width: 600, height: 80, isTransient: true, isAboutDrawing: true };
  view.keepClearOf([alert]);
  for (const point of points) expect(distanceTo(alert, view.spotOf(point))).toBeGreaterThan(10);
});

test('an exercise that opens during a solve never gets the last picture back', async () => {
  const { tab, page, act } = await renderPage();
  const { renderer } = page.panels.getState().riverView;
  await vi.waitFor(() => (renderer.scheduler.paintNow(), expect(renderer.front).toBeDefined()));
  await act(() => {
    tab.edit({ kind: 'addTributary', point: 0 });
    tab.updateView({ tool: 'try' });
  });
  expect(renderer.front).toBeUndefined();
});
