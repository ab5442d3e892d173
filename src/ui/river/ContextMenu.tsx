import { type JSX, type KeyboardEvent, useLayoutEffect, useRef } from 'react';
import { clamp } from '../../canvas/geometry/boxes';
import { NONE } from '../../network/network';
import { selectedPoint } from '../../state/state';
import { CommandBar } from '../commands/CommandBar';
import { commandFor, runHotkey } from '../commands/commands';
import { useAppState, useMessages, usePage, usePanels } from '../page';
import { focusRiver } from '../panels';

const EDGE = 8;

/**
 * The selected point's commands, or the view's. Its popover is manual, since an automatic one would close as the
 * mouse button is let go.
 */
export function ContextMenu(): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { panels } = page;
  const spot = usePanels((open) => open.menuAt);
  const hasPoint = useAppState((state) => selectedPoint(state) !== NONE);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!menu.current || !spot) return;
    menu.current.showPopover();
    const { offsetWidth, offsetHeight, style } = menu.current;
    style.left = `${clamp(EDGE, spot.x + 2, innerWidth - offsetWidth - EDGE)}px`;
    style.top = `${clamp(EDGE, spot.y + 2, innerHeight - offsetHeight - EDGE)}px`;
    menu.current.querySelector('button')?.focus();
  }, [spot]);

  const close = (): void => panels.setState({ menuAt: undefined });
  const handleKey = (event: KeyboardEvent): void => {
    const items = [...event.currentTarget.querySelectorAll('button')];
    const at = items.findIndex((item) => item === document.activeElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(0, at) - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next !== undefined) items.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') focusRiver();
    else if (event.key !== 'Enter' && commandFor(page, event.nativeEvent)?.bar) {
      event.stopPropagation();
      focusRiver();
      runHotkey(page, event.nativeEvent, () => true);
    } else return;
    event.preventDefault();
  };
  return (
    <div
      ref={menu}
      popover="manual"
      className="menu"
      role="menu"
      aria-label={m.river.commands}
      onKeyDown={handleKey}
      onContextMenu={(event) => event.preventDefault()}
      // Safari gives no focus to a pressed button, so the menu would close before the click.
      onMouseDown={(event) => event.preventDefault()}
      onClick={focusRiver}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || close()}
    >
      {(hasPoint ? (['fields', 'point', 'branch'] as const) : (['zoom'] as const)).map((bar) => (
        <div key={bar} role="group">
          <CommandBar bar={bar} look="menu" />
        </div>
      ))}
    </div>
  );
}
