import { type Amounts, type Parsed, amountText, amountsOf, parseAmount } from '../network/amounts';
import { MAX_BEERS, MIN_BEERS } from '../network/limits';
import { INVISIBLE } from './decode';
import { type Notice, type NumberFault, excerpt, refuse } from './problems';

// "1,234" and "1.234" are fractions in one country and thousands in the next, and a wrong guess would go unnoticed. So
// the numbers of a column or text are read together: one that fits only one decimal mark, such as "2,5", decides the
// mark for the others. If none decides and the format has no default, an ambiguous number is refused.

export type DecimalMark = '.' | ',';

const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

/** Drops what cannot be seen, and turns typographic digits, minus signs and spaces into plain ones. */
export function plainCharacters(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(/[\uff0c-\uff0e\uff10-\uff19]/g, (digit) => digit.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\s/g, ' ');
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether the text is a number with either decimal mark. */
export function isNumeric(text: string): boolean {
  return /^[+-]?[.,]?\d/.test(text) && (WRITTEN_WITH['.'].test(text) || WRITTEN_WITH[','].test(text));
}

/** The decimal mark that this number must have been written with; undefined if either would fit. */
function provenMark(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text) || AMBIGUOUS.test(text)) return undefined;
  const withPoint = WRITTEN_WITH['.'].test(text);
  return withPoint === WRITTEN_WITH[','].test(text) ? undefined : withPoint ? '.' : ',';
}

export interface NumberStyle {
  /** The mark that the user has named. */
  readonly chosen?: DecimalMark;
  /** The mark to assume if the numbers do not decide it. */
  readonly likely?: DecimalMark;
  /** Whether "1.234" is a fraction when nothing else in the input tells. */
  readonly pointByDefault: boolean;
}

/** The decimal mark for writing a number into this column. If it has no marks, the `others` of its table decide. */
export function columnMark(texts: string[], style: NumberStyle, others: string[] = []): DecimalMark {
  const markAmong = (list: string[]): DecimalMark | undefined => {
    const numbers = list.filter((text) => /[.,]/.test(text)).map((text) => text.replace(/[^\d.,]/g, ''));
    return provenMark(numbers.find(provenMark) ?? '');
  };
  const hasOwnMarks = texts.some((text) => /[.,]/.test(text));
  const told = markAmong(hasOwnMarks ? texts : others);
  return style.chosen ?? told ?? (style.pointByDefault ? '.' : ',');
}

/** A trailing zero keeps 1.234 from passing for a number of thousands. */
export function unambiguous(number: string): string {
  return AMBIGUOUS.test(number) ? `${number}0` : number;
}

/** Reads the numbers of one column or text, and collects the notices about them. */
export class NumberReader {
  private readonly proven = new Set<DecimalMark>();
  private sawComma = false;
  private grouped?: string;
  private rounded = 0;

  constructor(
    texts: Iterable<string>,
    private readonly style: NumberStyle,
  ) {
    for (const text of texts) {
      const mark = provenMark(text);
      if (mark) this.proven.add(mark);
    }
  }

  /** The number with a decimal point and no grouping, or undefined if it is ambiguous. Other text stays no number. */
  plain(text: string): string | undefined {
    if (!/[., '’]/.test(text)) return text;
    const mark =
      this.style.chosen ?? (AMBIGUOUS.test(text) ? this.markInDoubt(text) : (provenMark(text) ?? '.'));
    if (mark === undefined) return undefined;
    // The question mark makes parsing fail, even for a text that would be a number with the other mark.
    if (!WRITTEN_WITH[mark].test(text)) return `?${text}`;
    const ungrouped = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
    if (ungrouped !== text) this.grouped ??= text;
    this.sawComma ||= ungrouped.includes(',');
    return ungrouped.replace(',', '.');
  }

  amount(text: string): Parsed | NumberFault {
    const plain = this.plain(text);
    const amount = plain === undefined ? 'ambiguous' : parseAmount(plain);
    if (typeof amount !== 'string' && amount.isRounded) this.rounded++;
    return amount;
  }

  notices(): Notice[] {
    const notices: Notice[] = this.sawComma ? [{ kind: 'decimalComma' }] : [];
    if (this.rounded > 0) notices.push({ kind: 'rounded', count: this.rounded });
    return this.grouped ? [...notices, { kind: 'groupedDigits', text: excerpt(this.grouped) }] : notices;
  }

  private markInDoubt(text: string): DecimalMark | undefined {
    if (this.proven.size === 1) return [...this.proven][0];
    if (this.style.likely) return this.style.likely;
    return this.proven.size === 0 && this.style.pointByDefault && text.includes('.') ? '.' : undefined;
  }
}

/** One amount typed into a field, where `mark` is the user's own decimal mark. */
export function readTypedAmount(typed: string, mark: DecimalMark): Parsed | NumberFault {
  const text = plainCharacters(typed).trim();
  const chosen = AMBIGUOUS.test(text) && text.includes(mark) ? mark : undefined;
  return new NumberReader([], { chosen, pointByDefault: true }).amount(text);
}

export function writePriceList(prices: Amounts): string {
  return Array.from(prices.whole, (_, beer) => unambiguous(amountText(prices, beer))).join(' ');
}

/** Spaces separate the prices. But in a list that is separated by semicolons, a space groups thousands. */
function splitPriceList(list: string, notices: Notice[]): string[] {
  const plain = plainCharacters(list).trim();
  const parts = plain.split(/ *; */).filter(Boolean);
  if (parts.length > 1 && parts.every(isNumeric)) return parts;

  // "100 200 300" is plainly three prices. But "1 000" looks grouped, and so does "1 200" beside other separators.
  const hasOtherSeparators = /;|, |[^\S ]/.test(list.trim());
  // Tabs and line breaks never group. The lookahead lets pairs overlap, so that "1 200 000" gives both.
  const cells = plainCharacters(list.replace(/[\t\n]/g, ';'));
  const pairs = Array.from(cells.matchAll(/(?<![\d.])(?=([1-9]\d{0,2} \d{3})(?!\d))/g), ([, pair]) => pair);
  const doubtful = pairs.find((pair) => hasOtherSeparators || pair.includes(' 0'));
  if (doubtful) notices.push({ kind: 'spacedPrices', text: doubtful });
  return plain.split(/^[^\s;]*$/.test(plain) ? ',' : /[,;]?\s+|;/).filter(Boolean);
}

/** Prices given beside the input, such as "3 4.5 6". */
export function readPriceList(list: string, likely?: DecimalMark, notices: Notice[] = []): Amounts {
  const texts = splitPriceList(list, notices);
  const reader = new NumberReader(texts, { likely, pointByDefault: true });
  const prices = texts.map((text) => {
    const price = reader.amount(text);
    return typeof price === 'string'
      ? refuse({ kind: 'badPrices', fault: price, text: excerpt(text) })
      : price;
  });
  if (prices.length < MIN_BEERS || prices.length > MAX_BEERS) {
    refuse({ kind: 'beerLimit', text: String(prices.length) });
  }
  notices.push(...reader.notices());
  return amountsOf(prices);
}
