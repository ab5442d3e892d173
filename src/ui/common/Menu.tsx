import type { LucideIcon } from 'lucide-react';
import { type JSX, useId, useRef } from 'react';
import { Button } from './Button';

interface MenuItem {
  label: string;
  icon?: LucideIcon;
  lang?: string;
  run(): unknown;
}

interface Props {
  label: string;
  icon: LucideIcon;
  isIconOnly?: boolean;
  items: MenuItem[];
}

const EDGE = 8;

/** A native popover of buttons: the browser closes it on Escape or a click outside, and returns the focus. */
export function Menu({ label, icon, isIconOnly, items }: Props): JSX.Element {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const place = (): void => {
    const anchor = trigger.current?.getBoundingClientRect();
    if (!anchor || !popover.current) return;
    const opensUp = anchor.top > innerHeight / 2;
    const [top, bottom] = opensUp
      ? ['auto', `${innerHeight - anchor.top + 4}px`]
      : [`${anchor.bottom + 4}px`, 'auto'];
    const left = `min(${anchor.left}px, 100vw - var(--menu-width) - ${EDGE}px)`;
    Object.assign(popover.current.style, { top, bottom, left });
  };
  return (
    <>
      <Button
        ref={trigger}
        label={label}
        icon={icon}
        look={isIconOnly ? 'icon' : 'plain'}
        popoverTarget={id}
        onClick={place}
      />
      <div ref={popover} id={id} popover="auto" className="menu" role="group" aria-label={label}>
        {items.map(({ run, ...item }) => (
          <Button
            key={item.label}
            look="quiet"
            {...item}
            onClick={() => {
              popover.current?.hidePopover?.();
              run();
            }}
          />
        ))}
      </div>
    </>
  );
}
