import { lineCounter, withoutFences } from '../lines';
import { type Notice, refuse, sampleOf } from '../problems';
import type { ReadOptions } from '../reading';
import { NamedSegments } from '../segments/named';
import { recogniseEnds } from '../table/columns';
import { checkLineCount, tidyCell } from '../table/rows';

// One segment a line: "Ulm Hof", "Ulm -> Hof", "Ulm -- Hof" or "Ulm-Hof". Names may hold spaces and dashes, so a line
// alone can be ambiguous. The syntax that fits most of the first lines is therefore required of every line.

interface Syntax {
  /** The points of a line, in the order of flow; fewer than two if the line does not have this syntax. */
  split(line: string): string[];
  readonly isDirected?: boolean;
}

const TOP_LINES = 40;
const LONGEST_LINE = 2 ** 24;
const NUMBER = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i;
const COMMENT = /(^|\s)(#(?!\w)|\/\/|%\s).*|^[#%].*/;
const ATTRIBUTES = /\s*(\{[^{}]*\}|\[[^[\]]*\])(?=\s|$)|\s+:\s+[\d.,]+$|(\s+\w+=\S+)+$/g;

function parts(line: string, separator: RegExp): string[] {
  const names = line.split(separator).map((name) => name.trim());
  return names.includes('') ? [] : names;
}

/** Whether the line has none of the delimiters that would make it a row of a table. */
const isPlain = (line: string): boolean => !/[,;\t|]/.test(line.replace(/"[^"]*"/g, ''));

function words(line: string): string[] {
  const [first = '', second, ...more] = line.match(/"[^"]*"|\S+/g) ?? [];
  if (!second || !isPlain(line) || [first, second].some((name) => !/[\p{L}\p{N}]/u.test(name))) return [];
  // Further words could be part of a name, so they are allowed only if they are numbers or the points are.
  const isNumbered = NUMBER.test(first) && NUMBER.test(second);
  return isNumbered || more.every((word) => NUMBER.test(word)) ? [first, second] : [];
}

function dashed(line: string): string[] {
  const names = isPlain(line) ? parts(line, /[-–]/) : [];
  return names.length === 2 ? names : [];
}

const SYNTAXES: Syntax[] = [
  { split: (line) => parts(line, /-{1,3}>|=>|→/), isDirected: true },
  { split: (line) => parts(line, /<-{1,3}|←/).reverse(), isDirected: true },
  { split: (line) => parts(line, /-{2,3}|\s[-–—]\s|—/) },
  { split: words },
  { split: dashed },
];

interface Line {
  readonly line: number;
  readonly content: string;
  readonly hadAttributes: boolean;
  readonly written: string;
}

function* linesOf(text: string): Generator<Line> {
  const lineAt = lineCounter(text);
  for (const { 0: written, index } of text.matchAll(/^.+/gm)) {
    const whole = written.length > LONGEST_LINE ? '?' : tidyCell(written.replace(COMMENT, ''));
    const stated = /[;,]$/.test(whole) ? whole.slice(0, -1).trimEnd() : whole;
    const content = stated.length < 1000 ? stated.replace(ATTRIBUTES, '') : stated;
    if (content) yield { line: lineAt(index), content, hadAttributes: content !== stated, written };
  }
}

/** Unless this format `isForced`, bare pairs of numbers are left to the judge's format, whose messages fit them. */
function syntaxOf(top: Line[], isForced: boolean): Syntax | undefined {
  const fitting = (syntax: Syntax): Line[] => top.filter(({ content }) => syntax.split(content).length > 1);
  const syntax = SYNTAXES.reduce((best, other) =>
    fitting(other).length > fitting(best).length ? other : best,
  );
  const lines = fitting(syntax);
  if (lines.length === 0 || 2 * lines.length < top.length) return undefined;
  const isWorded = ({ content, hadAttributes }: Line): boolean => hadAttributes || /\p{L}/u.test(content);
  const areNamed = lines.length > 1 && lines.filter(isWorded).length > 0.6 * lines.length;
  const isTable = lines.some(
    ({ written, hadAttributes }) => written.trimStart().includes('\t') && !hadAttributes,
  );
  if (isForced) return syntax;
  if (lines[0] !== top[0] && areEquallyWide(top)) return undefined;
  const isOutline = new Set(top.map(({ written }) => written.search(/\S/))).size > 2;
  if (syntax.split === words) return areNamed && !isTable && !isOutline ? syntax : undefined;
  return syntax.split === dashed && isTable ? undefined : syntax;
}

/** Whether some delimiter splits every line into equally many cells, as in a table whose cells hold dashes. */
function areEquallyWide(top: Line[]): boolean {
  return [...',;\t|'].some((delimiter) => {
    const widths = top.map(({ written }) => written.replace(/"[^"]*"/g, '').split(delimiter).length);
    return widths[0] > 1 && widths.every((width) => width === widths[0]);
  });
}

/** DIMACS opens each line with a letter: c for a comment, p for the counts, e or a for a segment. */
function withoutDimacsLetters(text: string): string | undefined {
  const counts = /^p \w+ (\d+) \d+ *$/m;
  return counts.test(text.slice(0, 5000))
    ? text.replace(counts, '$1').replace(/^c\b.*|^[ae] /gm, '')
    : undefined;
}

function topOf(text: string): Line[] {
  const top: Line[] = [];
  for (const line of linesOf(text)) if (top.push(line) === TOP_LINES) break;
  return top;
}

export function checkPairCount(text: string): void {
  if (syntaxOf(topOf(text.slice(0, 2 ** 16)), false)) checkLineCount(text);
}

export function readPairLines(
  written: string,
  { format }: ReadOptions,
  notices: Notice[],
): NamedSegments | undefined {
  const dimacs = withoutDimacsLetters(written);
  const isForced = format === 'pairs' || dimacs !== undefined;
  const text = withoutFences(dimacs ?? written);
  const top = topOf(text);
  const syntax = syntaxOf(top, isForced);
  if (!syntax) return undefined;
  const { heading, counts } = headingOf(top, syntax);
  const body = top.slice(heading.length);
  // Numbers above the segments, other than their count, belong to some other format.
  const isStrayNumbers = ({ content }: Line): boolean =>
    /^[\d\s,;.]+$/.test(content) && content !== counts?.content;
  if (body.length === 0 || heading.some(isStrayNumbers)) return undefined;
  const dropsLength =
    syntax.split !== words && endInLengths(body.map(({ content }) => syntax.split(content)));

  const segments = new NamedSegments(syntax.isDirected ?? false);
  let stray: number | undefined;
  let hasExtras = dropsLength;
  for (const { line, content, hadAttributes } of linesOf(text)) {
    if (line < body[0].line) continue;
    const names = syntax.split(dropsLength ? content.replace(/\s[\d.,]+$/, '') : content);
    if (names.length < 2) stray ??= line;
    if (stray && line > (top.at(-1)?.line ?? 0)) break;
    hasExtras ||=
      hadAttributes || (syntax.split === words && names.join(' ') !== content.replace(/\s+/g, ' '));
    const points = names.map((name) => segments.point(name.replace(/^"(.*)"$|^'(.*)'$/, '$1$2')));
    for (let at = 1; at < points.length; at++) segments.add(points[at - 1], points[at], line);
  }

  const isOneArrow = syntax.isDirected && top.length === 1;
  if (!isForced && !segments.sharePoints && !isOneArrow) return undefined;
  if (stray) refuse({ kind: 'notAPair', place: { line: stray } });
  // A lone count may be of the segments instead of the points.
  if (counts && counts.content !== String(segments.lines.length))
    segments.expectPoints(Number(counts.content.split(/\s/)[0]), counts.line);
  const skipped = heading.filter((line) => line !== counts).map(({ line }) => line);
  if (skipped.length > 0) notices.push({ kind: 'skippedText', lines: sampleOf(skipped) });
  if (hasExtras) notices.push({ kind: 'extrasIgnored' });
  return segments;
}

/** The lines above the first segment: titles, and perhaps one that counts the points. */
function headingOf(top: Line[], syntax: Syntax): { heading: Line[]; counts?: Line } {
  const isCount = ({ content, hadAttributes }: Line, index: number): boolean => {
    const isUnlikeNext =
      /\D/.test((top[index + 1]?.content ?? '').replace(/\s/g, '')) || top[index + 1]?.hadAttributes;
    return /^\d+$/.test(content) || (/^\d+\s+\d+$/.test(content) && !hadAttributes && Boolean(isUnlikeNext));
  };
  const isTitle = ({ content }: Line, index: number): boolean => {
    const names = syntax.split(content);
    const isHeader = index === 0 && names[0]?.length > 1 && recogniseEnds(names) !== undefined;
    return isHeader || content.endsWith(':') || names.length < 2;
  };
  const start = top.findIndex((line, index) => !isCount(line, index) && !isTitle(line, index));
  const heading = top.slice(0, start < 0 ? top.length : start);
  return { heading, counts: heading.find(isCount) };
}

/** Whether the lines end in a length, as "Ulm -> Hof 12" does, and not in a name, as "Point 1 -> Point 2" does. */
function endInLengths(lines: string[][]): boolean {
  const endsInNumber = (name = ''): boolean => /\s[\d.,]+$/.test(name);
  return lines.length > 1 && lines.every((names) => endsInNumber(names.at(-1)) && !endsInNumber(names[0]));
}
