import {
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import type { Interaction } from '../../../canvas/scene/interaction';
import { attachGestures } from '../../../canvas/view/gestures';
import { RiverView } from '../../../canvas/view/view';
import { isShown } from '../../../layout/geometry';
import { NONE } from '../../../network/network';
import { originsBetween } from '../../../state/document/keys';
import { drawnIn } from '../../../state/shown/showing';
import type { Shown } from '../../../state/shown/shown';
import { stageOf } from '../../../state/state';
import { isPlaying } from '../../../state/view/playing';
import { useAppState, usePage } from '../../page';
import { NO_POINTER, pointerHandlers } from './pointer';
import { useInteraction } from './useInteraction';
import { useScene } from './useScene';

/** In steps a second. With a faster player, a camera that kept up would show only a blur. */
const FASTEST_TRACKED = 5;
const neverChanges = (): (() => void) => () => undefined;

/** Binds a canvas to the store. Gives the view, and what the pointer and the selection are at. */
export function useRiverView(
  canvas: RefObject<HTMLCanvasElement | null>,
): [RiverView | undefined, Interaction] {
  const page = usePage();
  const { showBoundary } = useErrorBoundary();
  const [view, setView] = useState<RiverView>();
  const [pointer, setPointer] = useState(NO_POINTER);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const created = new RiverView(canvas.current, showBoundary);
    const handlers = pointerHandlers(page, created, setPointer);
    const detach = attachGestures(canvas.current, created, handlers, page.isEmbedded);
    setView(created);
    page.panels.setState({ riverView: created });
    return () => {
      page.panels.setState({ riverView: undefined });
      detach();
      created.destroy();
    };
  }, [canvas, page, showBoundary]);

  const { scene, shown } = useScene() ?? {};
  const lastShown = useRef<Shown>(undefined);
  useLayoutEffect(() => {
    if (!view || !scene || !shown) return view?.forgetScene();
    const last = view.scene && lastShown.current;
    const before = last?.documentId === shown.documentId ? last : undefined;
    lastShown.current = shown;
    view.show(scene, before && (() => originsBetween(before.keys, shown.keys)));
  }, [view, scene, shown]);

  const drawn = useAppState(drawnIn);
  const [solvedId, layout] = [drawn?.shown.id, drawn?.layout];
  useLayoutEffect(() => {
    if (!view || !layout) return;
    setPointer(NO_POINTER);
    const stop = view.subscribe(() => {
      if (view.renderer.front?.state.scene !== view.scene) return;
      performance.mark('drawn');
      stop();
    });
    return stop;
  }, [view, solvedId, layout]);

  // Once the camera has moved, the pointer is over something else.
  useEffect(() => {
    let camera = view?.camera;
    return view?.subscribe(() => {
      if (camera !== view.camera) setPointer((before) => (before.dragSpot ? before : NO_POINTER));
      camera = view.camera;
    });
  }, [view]);

  const interaction = useInteraction(pointer);
  useLayoutEffect(() => view?.setInteraction(interaction), [view, interaction]);

  const framed = shown?.framed;
  const reframing = useAppState((state) => state.view.reframing);
  const width = useSyncExternalStore(view?.subscribe ?? neverChanges, () => view?.viewport.width);
  // Switching plans gives a new array over the same memory. That must not move the camera, so the memory counts.
  const [buffer, offset] = [framed?.buffer, framed?.byteOffset];
  const isTooFast = useAppState((state) => isPlaying(state) && state.view.stepsASecond > FASTEST_TRACKED);
  const frame = useEffectEvent(() => {
    const hasCursor = shown?.cursor !== undefined;
    if (hasCursor && !framed) view?.fit();
    if (!framed || isTooFast) return;
    if (hasCursor) view?.track(framed);
    else view?.frame(framed);
  });
  useEffect(() => frame(), [view, buffer, offset, reframing, layout, width, isTooFast]);

  // These effects run after the tool's framing, so that the camera ends at the point that the user asked for.
  const { selected } = interaction;
  const atTextCursor = interaction.textCursor[0] ?? NONE;
  // A point that was hidden gets its place only with the next layout, and is revealed then.
  const isSelectedShown = layout !== undefined && isShown(layout, selected);
  useEffect(() => view?.reveal(selected), [view, selected, isSelectedShown]);
  useEffect(() => view?.reveal(atTextCursor), [view, atTextCursor]);

  const sought = useAppState((state) => state.view.sought);
  const found = useRef<typeof sought>(undefined);
  const isWaiting = useAppState((state) => stageOf(state) !== undefined);
  useEffect(() => {
    if (!view || isWaiting || found.current === sought) return;
    found.current = sought;
    if (sought?.key === page.store.getState().view.selectedKey) view.seek(sought.isOnlyIfCrowded);
  }, [view, sought, isWaiting, page]);
  return [view, interaction];
}
