import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { attachGestures } from '../../canvas/gestures';
import type { Attention } from '../../canvas/highlights';
import { RiverView } from '../../canvas/view';
import { canApply } from '../../network/edits';
import { NONE } from '../../network/network';
import type { Result } from '../../state/derived/result';
import { originsBetween, pointWithKey } from '../../state/document/keys';
import { latest } from '../../state/state';
import { useAppState, useDraft, usePage } from '../page';
import { lensOf } from '../Scenery';
import { NOT_POINTING, type Pointing, pointerHandlers } from './pointer';
import { useScene } from './useScene';

function moveOf(
  { network }: Result,
  point: number,
  { over, dragSpot }: Pointing,
  selected: number,
): Attention['move'] {
  const target = over !== NONE || dragSpot ? over : selected;
  if (point === NONE || target === point) return undefined;
  if (target === NONE) return dragSpot && { point, to: dragSpot, isAllowed: true };
  return { point, to: target, isAllowed: canApply(network, { kind: 'moveBranch', point, target }) };
}

/** Binds a canvas to the store. Gives the view, and what the pointer and the selection are at. */
export function useRiverView(canvas: RefObject<HTMLCanvasElement | null>): {
  view?: RiverView;
  attention: Attention;
} {
  const page = usePage();
  const { showBoundary } = useErrorBoundary();
  const [view, setView] = useState<RiverView>();
  const [pointing, setPointing] = useState(NOT_POINTING);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const created = new RiverView(canvas.current, showBoundary);
    const detach = attachGestures(canvas.current, created, pointerHandlers(page, created, setPointing));
    setView(created);
    page.panels.setState({ riverView: created });
    return () => {
      page.panels.setState({ riverView: undefined });
      detach();
      created.destroy();
    };
  }, [canvas, page, showBoundary]);

  const { scene, result } = useScene() ?? {};
  const shown = useRef<Result>(undefined);
  useLayoutEffect(() => {
    if (!view || !scene || !result) return;
    const before = shown.current?.documentId === result.documentId ? shown.current : undefined;
    shown.current = result;
    view.show(scene, before && (() => originsBetween(before.keys, result.keys)));
  }, [view, scene, result]);

  const picture = useAppState((state) => latest(state, 'picture'));
  useLayoutEffect(() => {
    if (!view || !picture) return;
    setPointing(NOT_POINTING);
    const mark = (): void => {
      performance.mark('drawn');
      view.listeners.delete(mark);
    };
    view.listeners.add(mark);
    return () => void view.listeners.delete(mark);
  }, [view, picture]);

  const documentId = useDraft((draft) => draft.id);
  const pointOf = (key: number): number =>
    result?.documentId === documentId ? pointWithKey(result.keys, key) : NONE;
  const selected = pointOf(useAppState((state) => state.view.selectedKey));
  const moving = pointOf(useAppState((state) => state.view.movingKey));
  const focus = useAppState((state) => lensOf(state)?.focus) ?? selected;
  const hovered = pointing.over < (result?.keys.length ?? 0) ? pointing.over : NONE;
  const attention = {
    selected: focus,
    hovered,
    move: result && moveOf(result, moving, { ...pointing, over: hovered }, selected),
  };
  useLayoutEffect(() => view?.attend(attention));
  useEffect(() => view?.reveal(focus), [view, focus]);

  const sought = useAppState((state) => state.view.sought);
  useEffect(() => {
    const keys = latest(page.store.getState(), 'picture')?.result.keys;
    if (sought && keys) view?.seek(pointWithKey(keys, sought.key));
  }, [view, sought, page]);
  return { view, attention };
}
