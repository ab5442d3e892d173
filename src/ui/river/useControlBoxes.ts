import { type RefObject, useLayoutEffect } from 'react';
import { type Box, grown } from '../../canvas/boxes';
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
      const origin = element.getBoundingClientRect();
      const boxOf = (control: Element): Box => {
        const { left, top, width, height } = control.getBoundingClientRect();
        return { left: left - origin.left, top: top - origin.top, width, height };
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
