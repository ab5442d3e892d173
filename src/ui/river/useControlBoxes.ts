import { type RefObject, useLayoutEffect } from 'react';
import { type Box, grown } from '../../canvas/boxes';
import { spotIn } from '../../canvas/surface';
import type { RiverView } from '../../canvas/view';

const CONTROLS = '.river-top > *, .zoom-buttons, .river .pill:not(.busy), .alert, [data-covers]';

/** Tells the view which of the page's controls lie over the canvas, so that no label stands under one. */
export function useControlBoxes(canvas: RefObject<HTMLElement | null>, view: RiverView | undefined): void {
  useLayoutEffect(() => {
    const element = canvas.current;
    const river = element?.closest('.river');
    if (!element || !river || !view) return;
    let controls: Element[] = [];
    const measure = (): void => {
      const boxOf = (control: Element): Box => {
        const { left, top, right, bottom } = control.getBoundingClientRect();
        const [from, to] = [spotIn(element, left, top), spotIn(element, right, bottom)];
        return { left: from.x, top: from.y, width: to.x - from.x, height: to.y - from.y };
      };
      view.keepClearOf(
        controls
          .map(boxOf)
          .filter(({ width }) => width > 0)
          .map((box) => grown(box, 2)),
      );
    };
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
    watch();
    measure();
    return () => {
      changes.disconnect();
      resizes.disconnect();
    };
  }, [canvas, view]);
}
