import {
  type CSSProperties,
  type ComponentProps,
  type JSX,
  type ReactNode,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';

// Browsers lay out nothing taller than 17 million pixels, or fewer at a high pixel ratio. A longer list gets a
// shorter scrolling area, and its rows pass by faster than that scrolls, so both reach their ends together.

interface Props extends Omit<ComponentProps<'div'>, 'children'> {
  count: number;
  rowHeight: number;
  /** A row to bring into sight whenever it changes; none if negative. */
  followed?: number;
  /** Stays at the top, and is one row high. */
  header?: ReactNode;
  children(row: number, style: CSSProperties): ReactNode;
}

/** Below this, offsets are exact to the pixel in every browser at a pixel ratio of up to 4. */
const TALLEST = 4_000_000;
const SPARE_ROWS = 6;

/** A scrolling list that makes elements only for the rows in sight. */
export function VirtualRows({
  count,
  rowHeight,
  followed = -1,
  header,
  children,
  className,
  ...rest
}: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [{ scrolled, height }, setSight] = useState({ scrolled: 0, height: 0 });
  const top = header ? rowHeight : 0;
  const length = top + count * rowHeight;
  const area = Math.min(length, TALLEST);
  const paceAt = (inSight: number): number => (length > area ? (length - inSight) / (area - inSight) : 1);

  const measure = (box: HTMLElement): void => setSight({ scrolled: box.scrollTop, height: box.clientHeight });
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const observer = new ResizeObserver(() => measure(box));
    observer.observe(box);
    measure(box);
    return () => observer.disconnect();
  }, []);

  const bringIntoSight = useEffectEvent((row: number) => {
    const box = scroller.current;
    if (!box || row < 0) return;
    const pace = paceAt(box.clientHeight);
    const [least, most] = [top + (row + 1) * rowHeight - box.clientHeight, row * rowHeight];
    box.scrollTop = Math.max(Math.ceil(least / pace), Math.min(Math.floor(most / pace), box.scrollTop));
  });
  useLayoutEffect(() => bringIntoSight(followed), [followed]);

  const passed = scrolled * paceAt(height);
  const first = Math.max(0, Math.floor(passed / rowHeight) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((passed + height) / rowHeight) + SPARE_ROWS);
  const rowAt = (row: number): ReactNode =>
    children(row, {
      position: 'absolute',
      top: Math.round(top + row * rowHeight - passed + scrolled),
      height: rowHeight,
      insetInline: 0,
    });
  return (
    <div
      ref={scroller}
      className={`virtual ${className}`}
      onScroll={({ currentTarget }) => measure(currentTarget)}
      {...rest}
    >
      <div style={{ height: area }}>
        {header}
        {Array.from({ length: Math.max(0, end - first) }, (_, index) => rowAt(first + index))}
      </div>
    </div>
  );
}
