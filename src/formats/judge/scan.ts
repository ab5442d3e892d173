import { MAX_BEERS, MAX_POINTS } from '../../network/limits';
import { type DecimalMark, NumberReader, isNumeric } from '../decimals';
import { type Notice, sampleOf } from '../problems';
import { Numbers } from './numbers';
import { siftLine } from './prose';

/** The largest input with its answer below it, and one more to show that it goes on. */
const MOST_NUMBERS = 2 + MAX_BEERS + 4 * MAX_POINTS + 1;
/** Only the first fault is reported, so there is no use in reading much further into text that is not ours. */
const MOST_NON_NUMBERS = 1000;
const LONGEST_ODD_LINE = 2 ** 26;

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const ZERO = 48;

/** Finds every number and the line it is on. Lines of digits and spaces take the quick way. */
export function scanNumbers(text: string, decimalMark: DecimalMark | undefined, notices: Notice[]): Numbers {
  const numbers = new Numbers(text, Math.min(text.length >> 2, 2 ** 22));
  const oddLines = new OddLines(numbers);
  let lineStart = 0;
  let line = 1;
  let start = -1;
  let value = 0;
  for (let at = 0; at <= text.length && numbers.count < MOST_NUMBERS; at++) {
    const code = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (code >= ZERO && code <= ZERO + 9) {
      if (start < 0) start = at;
      value = value * 10 + (code - ZERO);
      continue;
    }
    if (code === SPACE || code === LINE_FEED || code === TAB) {
      if (start >= 0) numbers.push(value, start);
      if (code === LINE_FEED) {
        numbers.endRow();
        lineStart = at + 1;
        line++;
      }
    } else {
      const lineEnd = text.indexOf('\n', at);
      at = (lineEnd < 0 ? text.length : lineEnd) - 1;
      oddLines.rescan(lineStart, at + 1, line);
      if (oddLines.nonNumbers > MOST_NON_NUMBERS) break;
    }
    start = -1;
    value = 0;
  }
  numbers.endRow();
  notices.push(...oddLines.settle(decimalMark));
  return numbers;
}

/** The slow way, for lines with decimals, prose or unusual spaces. */
class OddLines {
  nonNumbers = 0;
  private commasSeparate = false;
  private readonly skippedLines: number[] = [];
  private readonly indices: number[] = [];
  private readonly texts: string[] = [];

  constructor(private readonly numbers: Numbers) {}

  rescan(from: number, to: number, lineNumber: number): void {
    const { numbers } = this;
    numbers.dropOpenRow();
    const isFirst = numbers.count === 0;
    if (to - from > LONGEST_ODD_LINE) return this.defer('?', from);
    const line = numbers.text.slice(from, to);
    // N and K are whole, so a comma between them shows that commas part the numbers.
    if (isFirst && /^\s*"?\d+"?,"?\d+"?(,|\s*$)/.test(line)) this.commasSeparate = true;
    const { words, hadProse } = siftLine(line, isFirst, this.commasSeparate);
    if (hadProse) this.skippedLines.push(lineNumber);
    for (const { text, column } of words.slice(0, MOST_NUMBERS)) {
      if (/^\d+$/.test(text)) numbers.push(Number(text), from + column);
      else this.defer(text, from + column);
    }
  }

  /** Reads the deferred numbers, now that all evidence of the decimal mark is in. */
  settle(chosen: DecimalMark | undefined): Notice[] {
    const reader = new NumberReader(this.texts, { chosen, pointByDefault: true });
    this.texts.forEach((text, slot) => this.numbers.settle(this.indices[slot], reader.amount(text)));
    const notices = reader.notices();
    if (this.commasSeparate) notices.push({ kind: 'commaSeparated' });
    if (this.skippedLines.length > 0)
      notices.push({ kind: 'skippedText', lines: sampleOf(this.skippedLines) });
    return notices;
  }

  private defer(text: string, offset: number): void {
    if (!isNumeric(text)) this.nonNumbers++;
    this.indices.push(this.numbers.count);
    this.texts.push(text);
    this.numbers.push(NaN, offset);
  }
}
