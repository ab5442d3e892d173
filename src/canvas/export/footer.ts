import type { Size } from '../geometry/boxes';
import { cueShapes } from '../painting/cues';
import { type MeasureText, type Shape, type TextShape, circle, line } from '../painting/shapes';
import type { Swatch } from '../scene/palette';
import type { Theme } from '../scene/theme';

interface Entry {
  readonly swatch?: Swatch;
  readonly text: string;
}

/** What stands below the river in a picture. */
export interface PictureLegend {
  readonly title: string;
  readonly sentence?: string;
  readonly entries: Entry[];
  /** With a table, each entry starts a row, and the row's cells stand beside it. */
  readonly table?: { headings: string[]; rows: { cells: string[]; isTaken: boolean }[] };
}

const MARGIN = 24;
const LINE_HEIGHT = 24;
const SIZE = { title: 18, sentence: 16, text: 13 };
const DOT = { radius: 7, room: 20 };

function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The legend's shapes below a river of this size, and the height of the whole picture. */
export function footerOf(
  legend: PictureLegend,
  river: Size,
  theme: Theme,
  measure: MeasureText,
): { footer: Shape[]; height: number } {
  const footer: Shape[] = [];
  const right = river.width - MARGIN;
  let y = river.height + LINE_HEIGHT;
  const plain = { kind: 'text', anchor: 'start', fill: theme.ink, size: SIZE.text } as const;
  const write = (text: string, x: number, style?: Partial<TextShape>): void =>
    void footer.push({ ...plain, x, y, text, ...style });
  const writeEntry = ({ swatch, text }: Entry, x: number, style?: Partial<TextShape>): void => {
    if (swatch) {
      const dot = circle({ x: x + DOT.radius, y }, DOT.radius, {
        fill: swatch.fill,
        stroke: swatch.rim,
        strokeWidth: 1,
      });
      footer.push(dot, ...cueShapes(swatch, dot, DOT.radius));
    }
    write(text, x + DOT.room, style);
  };
  const writeParagraph = (text: string, size: number, isBold: boolean): void => {
    for (const part of wrapped(text, (tried) => measure(tried, size, isBold) <= right - MARGIN)) {
      write(part, MARGIN, { size, isBold });
      y += LINE_HEIGHT;
    }
  };

  writeParagraph(legend.title, SIZE.title, true);
  if (legend.sentence) writeParagraph(legend.sentence, SIZE.sentence, false);
  y += 4;
  if (legend.table) {
    const { headings, rows } = legend.table;
    const widest = (texts: string[]): number =>
      Math.max(...texts.map((text) => measure(text, SIZE.text, true)));
    const widths = headings.map(
      (heading, column) => 2 * MARGIN + widest([heading, ...rows.map(({ cells }) => cells[column])]),
    );
    const beerWidth = DOT.room + widest(legend.entries.map(({ text }) => text));
    const needed = widths.reduce((sum, width) => sum + width, beerWidth);
    // Very long numbers shrink the table to fit.
    const scale = Math.min(1, (right - MARGIN) / needed);
    const writeCells = (cells: string[], style: Partial<TextShape>): void => {
      let x = beerWidth;
      cells.forEach((cell, column) =>
        write(cell, MARGIN + scale * (x += widths[column]), { anchor: 'end', ...style }),
      );
    };
    const size = scale * SIZE.text;
    writeCells(headings, { size, fill: theme.muted });
    rows.forEach(({ cells, isTaken }, row) => {
      const rule = y + LINE_HEIGHT / 2 - 1;
      footer.push(line({ x: MARGIN, y: rule }, { x: MARGIN + scale * needed, y: rule }, theme.line));
      y += LINE_HEIGHT - 2;
      writeEntry(legend.entries[row], MARGIN, { size, isBold: isTaken });
      writeCells(cells, { size, isBold: isTaken });
    });
  } else {
    let x = MARGIN;
    for (const entry of legend.entries) {
      const width = DOT.room + measure(entry.text, SIZE.text);
      if (x > MARGIN && x + width > right) [x, y] = [MARGIN, y + LINE_HEIGHT];
      writeEntry(entry, x);
      x += width + MARGIN;
    }
  }
  return { footer, height: y + MARGIN };
}
