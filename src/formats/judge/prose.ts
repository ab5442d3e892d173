import { isNumeric, plainCharacters } from '../decimals';
import { INVISIBLE } from '../decode';

// Text that is copied from a task's page, a PDF or a chat comes with headings, labels and comments among its numbers.
// These patterns recognise such prose so that it can be skipped. It is blanked with spaces, to keep the columns.

interface Word {
  readonly text: string;
  readonly column: number;
  readonly length: number;
}

interface SplitLine {
  /** The words that should be numbers. */
  readonly words: Word[];
  /** Whether a heading, label or comment was passed over. */
  readonly hadProse: boolean;
}

const COMMENT = /\/\*.*?\*\/|(?:#|\/\/).*/g;
const DECORATION = /^\s*(?:```|~~~)[a-z+]*|^(?:\s*>)+|^[\s\-=_*~+|:─—–]+$|[`;|"\f]|,(?=\s|$)/gi;
/** Words set off after the numbers, as in "5 4    N and K". */
const REMARK = /(?<=\d)(?:(?:\s{2,40}|\t)(?=\p{L}.*\p{L}{2})|\s+(?=\(\p{L})).*/u;
/** "Prices: 3 8 3", but not the clock in a chat's "Today at 10:32". */
const LABEL = /^[\s*_]*\p{L}[^:]{0,60}:[*_]*(?=\s|$)/u;
const HEADING_WORD = /^\W*(input|output|example|sample|test|case|page|vstup|výstup|příklad|ukázk|stran)/iu;

/**
 * Splits a line into numbers and prose. A doubtful word counts as a number, so "3 l 4" is refused, not read as "3 4".
 */
export function splitLine(line: string, isBeforeNumbers: boolean, commasSeparate: boolean): SplitLine {
  let hadProse = false;
  const blank = (match: string): string => ' '.repeat(match.length);
  const blankProse = (match: string): string => {
    hadProse = true;
    return blank(match);
  };

  let rest = line.replace(INVISIBLE, (match) => '\u200b'.repeat(match.length));
  rest = rest.replace(COMMENT, blankProse).replace(DECORATION, blank);
  if (isPageHeaderOrFooter(rest)) return { words: [], hadProse: true };
  if (commasSeparate) rest = rest.replaceAll(',', ' ');
  if (/\p{L}{2}/u.test(rest) && /:[*_]*$/.test(rest.trimEnd())) return { words: [], hadProse: true };
  rest = rest.replace(LABEL, blankProse);

  const all = wordsOf(rest);
  if (isHeading(all, isBeforeNumbers)) return { words: [], hadProse: true };
  const unremarked = rest.replace(REMARK, blankProse);
  return { words: unremarked === rest ? all : wordsOf(unremarked), hadProse };
}

/** What a browser or a PDF prints at the top or foot of a page: "1 of 3", a date and time, or an address. */
const PAGE_MARKS = [
  /(^|\s)\d{1,3} (of|z|ze|von) \d{1,3}(\s|$)/,
  /\d{1,4}[/.-] ?\d{1,2}[/.-] ?\d{2,4},? \d{1,2}:\d\d/,
  /(https?|file):\s/,
  /^\s*[-–—] \d{1,3} [-–—]\s*$/,
];

/** A line that opens with two numbers is data, whatever follows them. */
function isPageHeaderOrFooter(line: string): boolean {
  return line.length < 300 && !/^\s*\d+\s+\d+(\s|$)/.test(line) && PAGE_MARKS.some((mark) => mark.test(line));
}

function wordsOf(line: string): Word[] {
  const words: Word[] = [];
  for (const match of line.matchAll(/\S+/g)) {
    const text = plainCharacters(match[0]);
    if (text) words.push({ text, column: match.index, length: match[0].length });
  }
  return words;
}

function isHeading(words: Word[], isBeforeNumbers: boolean): boolean {
  if (words.length === 0) return false;
  const [{ text: opening }] = words;
  const isOrdinal = isBeforeNumbers && /^\d+[.)]$/.test(opening);
  if (isNumeric(opening) && !isOrdinal) return false;
  const proper = words.filter(({ text }) => /\p{L}{2}/u.test(text)).length;
  const numbers = words.filter(({ text }) => isNumeric(text)).length;
  if (isBeforeNumbers) return proper > 0 || (numbers === 0 && words.length > 1);
  return proper > numbers || (proper > 0 && HEADING_WORD.test(opening));
}
