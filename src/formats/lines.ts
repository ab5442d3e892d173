/** Gives the line of an offset. Offsets must not go back, so that a whole text takes linear time. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextEnd = text.indexOf('\n');
  return (offset) => {
    for (; nextEnd >= 0 && nextEnd < offset; nextEnd = text.indexOf('\n', nextEnd + 1)) line++;
    return line;
  };
}

/** Blanks a Markdown code fence, and keeps every offset. */
export function withoutFences(text: string): string {
  return text.includes('```') ? text.replace(/^ *```[\w+]*/gm, (fence) => ' '.repeat(fence.length)) : text;
}
