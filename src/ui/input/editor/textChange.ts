import type { Text } from '@codemirror/state';
import type { Stretch } from '../../../formats/textMap';

const MOST_BLANK_MARGIN = 200;

/** Whether replacing this range starts another document: it is the whole text, or a paste covers most from the top. */
export function isWholeText(doc: Text, { from, to }: Stretch, isPaste: boolean): boolean {
  const isBlank = (start: number, end: number): boolean =>
    end - start < MOST_BLANK_MARGIN && doc.sliceString(start, end).trim() === '';
  return isBlank(0, from) && (isBlank(to, doc.length) || (isPaste && 2 * (to - from) > doc.length));
}

/** The one replacement that turns `before` into `after`, so that the cursor and the scroll position outside it stay. */
export function difference(before: string, after: string): Stretch & { insert: string } {
  const shorter = Math.min(before.length, after.length);
  // Equal texts are common, right after a hand edit of a table, and `===` finds that much faster than the loop.
  let from = before === after ? shorter : 0;
  while (from < shorter && before.charCodeAt(from) === after.charCodeAt(from)) from++;
  let kept = 0;
  while (
    kept < shorter - from &&
    before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  )
    kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** The offset in `after` that has the same line and column, or the nearest. */
export function samePlace(offset: number, before: Text, after: Text): number {
  const line = before.lineAt(offset);
  const { from, to } = after.line(Math.min(line.number, after.lines));
  return Math.min(from + offset - line.from, to);
}

/** Whether pasted text looks like a whole network: it has three lines or more, or is a link, brackets or DOT. */
export function mayBeNetwork(pasted: string): boolean {
  return (
    pasted.trim().split('\n', 3).length === 3 || /^\s*(https?:\/\/|[[({].{6}|(di)?graph\b)/is.test(pasted)
  );
}

export function hasLineOver(text: string, length: number): boolean {
  // Each step goes to the last line end within reach, so short lines cost next to nothing.
  for (let start = 0; text.length - start > length;) {
    const end = text.lastIndexOf('\n', start + length);
    if (end < start) return true;
    start = end + 1;
  }
  return false;
}
