import { type RefObject, useLayoutEffect } from 'react';
import { boxBetween, grown } from '../../../canvas/geometry/boxes';
import type { Control } from '../../../canvas/geometry/camera';
import { spotIn } from '../../../canvas/view/element';
import type { RiverView } from '../../../canvas/view/view';

const CONTROLS = '.river-top > *, .zoom-buttons, .river .pill:not(.busy), .alert, [data-covers]';
const TRANSIENT = '.alert, .pill';
const ABOUT_DRAWING = '.river[data-stale="false"] .alert';

/** Tells the view where the page's controls lie over the canvas, so that points and labels keep clear of them. */
export function useControlBoxes(canvas: RefObject<HTMLElement | null>, view: RiverView | undefined): void {
  useLayoutEffect(() => {
    const element = canvas.current;
    const river = element?.closest('.river');
    if (!element || !river?.parentElement || !view) return;
    let controls: Element[] = [];
    const controlOf = (control: Element): Control[] => {
      const { left, top, right, bottom } = control.getBoundingClientRect();
      const box = boxBetween(spotIn(element, left, top), spotIn(element, right, bottom));
      const traits = {
        isTransient: control.matches(TRANSIENT),
        isAboutDrawing: control.matches(ABOUT_DRAWING),
      };
      return box.width > 0 ? [{ ...grown(box, 2), ...traits }] : [];
    };
    const measure = (): void => view.keepClearOf(controls.flatMap(controlOf));
    const resizes = new ResizeObserver(measure);
    const watch = (): void => {
      const present = [...document.querySelectorAll(CONTROLS)];
      if (present.length === controls.length && present.every((each, index) => each === controls[index]))
        return;
      controls = present;
      resizes.disconnect();
      for (const watched of [element, ...controls]) resizes.observe(watched);
    };
    const changes = new MutationObserver(watch);
    changes.observe(river, { childList: true, subtree: true });
    // Some controls are the river's siblings, and may load after it.
    changes.observe(river.parentElement, { childList: true });
    watch();
    measure();
    return () => {
      changes.disconnect();
      resizes.disconnect();
    };
  }, [canvas, view]);
}
