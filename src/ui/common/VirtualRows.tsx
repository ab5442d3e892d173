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
  /** The row to scroll into view whenever this number changes; none if negative. */
  followed?: number;
  /** Stays at the top, and is one row high. */
  header?: ReactNode;
  children(row: number, style: CSSProperties): ReactNode;
}

const AT_TOP = { scrollOffset: 0, listOffset: 0, height: 0 };
const SETTLE_MS = 200;
const SPARE_ROWS = 6;

/** A scrolling list that makes elements only for the rows in view. */
export function VirtualRows(props: Props): JSX.Element {
  const { count, rowHeight, followed = -1, header, children, className, ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  /** `listOffset` is how much of the list is above the view. See `longScroll.ts` for why it is not `scrollOffset`. */
  const latest = useRef(AT_TOP);
  const [{ scrollOffset, listOffset, height }, setPosition] = useState(AT_TOP);
  const top = header ? rowHeight : 0;
  const length = top + count * rowHeight;
  const area = Math.min(length, TALLEST);

  const remember = (box: HTMLElement, offset: number): void =>
    setPosition(
      (latest.current = { scrollOffset: box.scrollTop, listOffset: offset, height: box.clientHeight }),
    );
  const showFrom = (box: HTMLElement, offset: number): void => {
    box.scrollTop = rescaled(offset, length - box.clientHeight, area - box.clientHeight);
    remember(box, length > area ? offset : box.scrollTop);
  };
  /**
   * A small scroll, by wheel or key, moves the rows pixel for pixel. A jump comes from the scroll bar, and is scaled.
   */
  const followScroll = (box: HTMLElement): void => {
    const { scrollTop, clientHeight } = box;
    const moved = scrollTop - latest.current.scrollOffset;
    const isStep = length > area && Math.abs(moved) <= 2 * clientHeight && scrollTop > 0;
    const most = length - clientHeight;
    remember(
      box,
      isStep
        ? Math.min(most, latest.current.listOffset + moved)
        : rescaled(scrollTop, area - clientHeight, most),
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

  // Small scrolls move the scroll bar further than the scale says, so it is corrected once they pause.
  const settle = useEffectEvent(() => {
    const box = scroller.current;
    // If the box has scrolled and its event has yet to come, correcting it would undo that scroll.
    if (box?.scrollTop === latest.current.scrollOffset) showFrom(box, latest.current.listOffset);
  });
  useEffect(() => {
    if (length <= area) return;
    const timer = setTimeout(() => settle(), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [listOffset, length, area]);

  const bringIntoSight = useEffectEvent((row: number) => {
    const box = scroller.current;
    if (!box || row < 0) return;
    const least = top + (row + 1) * rowHeight - box.clientHeight;
    showFrom(box, Math.max(least, Math.min(row * rowHeight, latest.current.listOffset)));
  });
  useLayoutEffect(() => bringIntoSight(followed), [followed]);

  const first = Math.max(0, Math.floor(listOffset / rowHeight) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((listOffset + height) / rowHeight) + SPARE_ROWS);
  const rowAt = (row: number): ReactNode =>
    children(row, {
      position: 'absolute',
      top: Math.round(top + row * rowHeight - listOffset + scrollOffset),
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
