import { MAX_TABLE_LINES } from '../network/limits';
import { refuseTooManyPoints } from './problems';

/** Gives the line of an offset. Offsets must not go back, so that a whole text takes linear time. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextEnd = text.indexOf('\n');
  return (offset) => {
    for (; nextEnd >= 0 && nextEnd < offset; nextEnd = text.indexOf('\n', nextEnd + 1)) line++;
    return line;
  };
}

/** The offset of each line by its number from 1, and then one past the end of the text. */
export function lineStarts(text: string): number[] {
  const starts = [0, 0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  starts.push(text.length + 1);
  return starts;
}

/** What a sticky pattern (one with the flag `y`) matches exactly at this offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Blanks a Markdown code fence, and keeps every offset. */
export function withoutFences(text: string): string {
  return text.includes('```') ? text.replace(/^ *```[\w+]*/gm, (fence) => ' '.repeat(fence.length)) : text;
}

/** Blanks the `//` comments that open a text, and keeps every offset. */
export function withoutTopComments(text: string): string {
  return text.replace(/^\s*(\/\/.*\n\s*){1,50}/, (comments) => comments.replace(/./g, ' '));
}

/** Refuses a text with too many of the `mark` that each segment has, such as "->". Counting is quicker than reading. */
export function checkSegmentCount(text: string, mark: string): void {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length))
    if (++count > MAX_TABLE_LINES) refuseTooManyPoints();
}
