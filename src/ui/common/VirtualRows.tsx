import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type ComponentProps,
  type JSX,
  type ReactNode,
  useEffect,
  useRef,
  useSyncExternalStore,
} from 'react';
import { useMessages } from '../page';

interface Props extends Omit<ComponentProps<'div'>, 'children'> {
  count: number;
  rowHeight: number;
  /** A row to bring into sight whenever it changes; none if negative. */
  followed?: number;
  /** Stays at the top, and is one row high. */
  header?: ReactNode;
  children(row: number, style: CSSProperties): ReactNode;
}

/** Firefox lays out nothing taller than about 17.9 million CSS pixels, and Chromium than 33.5 million of the device's. */
const TALLEST = { css: 17_000_000, device: 33_000_000 };

function onRatioChange(listener: () => void): () => void {
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  const stopped = new AbortController();
  query.addEventListener('change', listener, { signal: stopped.signal });
  addEventListener('resize', listener, { signal: stopped.signal });
  return () => stopped.abort();
}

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
  const m = useMessages();
  const scroller = useRef<HTMLDivElement>(null);
  const pixelRatio = useSyncExternalStore(onRatioChange, () => devicePixelRatio);
  const shown = Math.min(count, Math.floor(Math.min(TALLEST.css, TALLEST.device / pixelRatio) / rowHeight));
  const top = header ? rowHeight : 0;
  const rows = useVirtualizer({
    count: shown,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    paddingStart: top,
    scrollPaddingStart: top,
    overscan: 6,
  });
  useEffect(() => {
    if (followed >= 0 && followed < shown) rows.scrollToIndex(followed);
  }, [followed, rows, shown]);
  return (
    <>
      <div ref={scroller} className={`virtual ${className}`} {...rest}>
        <div style={{ height: rows.getTotalSize() }}>
          {header}
          {rows
            .getVirtualItems()
            .map(({ index, start }) =>
              children(index, { position: 'absolute', top: start, height: rowHeight, insetInline: 0 }),
            )}
        </div>
      </div>
      {shown < count && <p className="hint">{m.firstRowsOnly(shown)}</p>}
    </>
  );
}
