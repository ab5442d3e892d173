import {
  type CSSProperties,
  type ComponentProps,
  type JSX,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { TALLEST, rescaled } from './longScroll';

interface Props extends Omit<ComponentProps<'div'>, 'children'> {
  count: number;
  rowHeight: number;
  /** A row to bring into sight whenever it changes; none if negative. */
  followed?: number;
  /** Stays at the top, and is one row high. */
  header?: ReactNode;
  children(row: number, style: CSSProperties): ReactNode;
}

const SETTLE_MS = 200;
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
  /** `passed` is how much of the list lies above the view. It differs from `scrolled` only in a very long one. */
  const sight = useRef({ scrolled: 0, passed: 0, height: 0 });
  const [{ scrolled, passed, height }, setSight] = useState({ scrolled: 0, passed: 0, height: 0 });
  const top = header ? rowHeight : 0;
  const length = top + count * rowHeight;
  const area = Math.min(length, TALLEST);

  const note = (box: HTMLElement, offset: number): void =>
    setSight((sight.current = { scrolled: box.scrollTop, passed: offset, height: box.clientHeight }));
  const showFrom = (box: HTMLElement, offset: number): void => {
    box.scrollTop = rescaled(offset, length - box.clientHeight, area - box.clientHeight);
    note(box, length > area ? offset : box.scrollTop);
  };
  /** A wheel or a key moves the rows as far as ever; a leap is the scroll bar's, and goes by its scale. */
  const followScroll = (box: HTMLElement): void => {
    const { scrollTop, clientHeight } = box;
    const moved = scrollTop - sight.current.scrolled;
    const isStep = length > area && Math.abs(moved) <= 2 * clientHeight && scrollTop > 0;
    const most = length - clientHeight;
    note(
      box,
      isStep ? Math.min(most, sight.current.passed + moved) : rescaled(scrollTop, area - clientHeight, most),
    );
  };

  const resize = useEffectEvent(followScroll);
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const observer = new ResizeObserver(() => resize(box));
    observer.observe(box);
    resize(box);
    return () => observer.disconnect();
  }, []);

  // Steps leave the scroll bar ahead of the list, so it is put right once they pause.
  const settle = useEffectEvent(() => scroller.current && showFrom(scroller.current, sight.current.passed));
  useEffect(() => {
    if (length <= area) return;
    const timer = setTimeout(() => settle(), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [passed, length, area]);

  const bringIntoSight = useEffectEvent((row: number) => {
    const box = scroller.current;
    if (!box || row < 0) return;
    const least = top + (row + 1) * rowHeight - box.clientHeight;
    showFrom(box, Math.max(least, Math.min(row * rowHeight, sight.current.passed)));
  });
  useLayoutEffect(() => bringIntoSight(followed), [followed]);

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
      onScroll={({ currentTarget }) => followScroll(currentTarget)}
      {...rest}
    >
      <div style={{ height: area }}>
        {header}
        {Array.from({ length: Math.max(0, end - first) }, (_, index) => rowAt(first + index))}
      </div>
    </div>
  );
}
