import { MAX_BEERS, MAX_POINTS } from '../../network/limits';
import { type DecimalMark, NumberReader, isNumeric } from '../decimals';
import { type Notice, placeAt, sampleOf } from '../problems';
import { Numbers } from './numbers';
import { splitLine } from './prose';

// A judge's text may hold millions of numbers, and splitting it into words would take longer than solving. So lines of
// digits and spaces are scanned by character code, straight into typed arrays. Other lines take a slower path.

/** The numbers of the largest input with its answer below it, and one more to detect a text that is longer still. */
export const MOST_NUMBERS = 2 + MAX_BEERS + 4 * MAX_POINTS + 1;
/** Only the first fault is reported, so there is no use in reading much further into text that is not ours. */
const MOST_NON_NUMBERS = 1000;
const MOST_PROSE_LINES_IN_A_ROW = 10_000;
const LONGEST_SLOW_LINE = 2 ** 26;

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const ZERO = 48;
const NINE = 57;

export function scanNumbers(text: string, decimalMark: DecimalMark | undefined, notices: Notice[]): Numbers {
  const numbers = new Numbers(text, likelyCount(text));
  const slowScanner = new SlowScanner(numbers);
  for (let lineStart = 0; lineStart < text.length && numbers.count < MOST_NUMBERS;) {
    lineStart = scanPlainLines(numbers, lineStart);
    if (lineStart === text.length) break;
    const lineEnd = text.indexOf('\n', lineStart);
    const end = lineEnd < 0 ? text.length : lineEnd;
    slowScanner.scan(lineStart, end);
    lineStart = slowScanner.hasGivenUp ? text.length : end + 1;
  }
  numbers.isCutShort = numbers.count >= MOST_NUMBERS || slowScanner.hasGivenUp;
  notices.push(...slowScanner.finish(decimalMark));
  return numbers;
}

/** How many numbers to allocate for. Growing is slow, so this trusts N and K if the text is long enough for them. */
function likelyCount(text: string): number {
  const [, points = '0', beers = '0'] = /^\s*(\d+)\s+(\d+)/.exec(text.slice(0, 100)) ?? [];
  const announced = Math.min(3 * Number(points) + Number(beers), text.length / 2);
  return Math.ceil(Math.min(Math.max(announced, text.length / 5), 2 ** 22));
}

/** Scans until a line has more than digits and spaces. Gives the start of that line, or else the text's end. */
function scanPlainLines(numbers: Numbers, from: number): number {
  const { text } = numbers;
  const { length } = text;
  let lineStart = from;
  for (let at = from; at < length && numbers.count < MOST_NUMBERS; at++) {
    let code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      const start = at;
      let value = 0;
      do {
        value = value * 10 + (code - ZERO);
        code = ++at < length ? text.charCodeAt(at) : LINE_FEED;
      } while (code >= ZERO && code <= NINE);
      numbers.push(value, start);
    }
    if (code === LINE_FEED) {
      numbers.endRow();
      lineStart = at + 1;
    } else if (code !== SPACE && code !== TAB) {
      numbers.dropOpenRow();
      return lineStart;
    }
  }
  numbers.endRow();
  return length;
}

/** Scans the lines with decimals, prose or unusual spaces. */
class SlowScanner {
  private nonNumbers = 0;
  private prose = { after: 0, lines: 0 };
  private commasSeparate = false;
  private readonly skippedAt: number[] = [];
  private readonly indices: number[] = [];
  private readonly texts: string[] = [];

  constructor(private readonly numbers: Numbers) {}

  get hasGivenUp(): boolean {
    return this.nonNumbers > MOST_NON_NUMBERS || this.prose.lines > MOST_PROSE_LINES_IN_A_ROW;
  }

  scan(from: number, to: number): void {
    const { numbers } = this;
    const isFirst = numbers.count === 0;
    const line = to - from > LONGEST_SLOW_LINE ? '?' : numbers.text.slice(from, to);
    // N and K are whole numbers, so a comma between them shows that commas separate the numbers.
    if (isFirst && /^\s*"?\d+"?,"?\d+"?(,|\s*$)/.test(line)) this.commasSeparate = true;
    const { words, hadProse } = splitLine(line, isFirst, this.commasSeparate);
    if (hadProse) this.skippedAt.push(from);
    if (this.prose.after !== numbers.count) this.prose = { after: numbers.count, lines: 0 };
    if (hadProse && /^\s*[\p{L}"']/u.test(line)) this.prose.lines++;
    for (const { text, column } of words.slice(0, MOST_NUMBERS)) {
      if (/^\d+$/.test(text)) numbers.push(Number(text), from + column);
      else this.defer(text, from + column);
    }
    numbers.endRow();
  }

  /** Reads the deferred numbers. They had to wait, since any number in the text may decide the decimal mark. */
  finish(chosen: DecimalMark | undefined): Notice[] {
    const reader = new NumberReader(this.texts, { chosen, pointByDefault: true });
    this.texts.forEach((text, slot) => this.numbers.setAmount(this.indices[slot], reader.amount(text)));
    const notices = reader.notices();
    if (this.commasSeparate) notices.push({ kind: 'commaSeparated' });
    const { first, count } = sampleOf(this.skippedAt);
    const lines = { first: first.map((offset) => placeAt(this.numbers.text, offset, 0).line), count };
    if (count > 0) notices.push({ kind: 'skippedText', lines });
    return notices;
  }

  private defer(text: string, offset: number): void {
    if (!isNumeric(text)) this.nonNumbers++;
    this.indices.push(this.numbers.count);
    this.texts.push(text);
    this.numbers.push(NaN, offset);
  }
}
