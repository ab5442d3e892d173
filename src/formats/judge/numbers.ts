import {
  type Amount,
  type Amounts,
  amountAt,
  isWithinLimit,
  putAmount,
  sliceAmounts,
} from '../../network/amounts';
import { MAX_AMOUNT } from '../../network/limits';
import { sequence } from '../../network/network';
import { isDigit } from '../decimals';
import { type AmountRole, type NumberFault, type Place, excerpt, placeAt, refuse } from '../problems';
import type { TextPart } from '../textMap';

const SPACE = 32;

/**
 * The numbers of a text in order, with their offsets. A row is a line that holds any numbers. A bad word is kept in its
 * place and refused only when it is used, since only then can the message say what was expected.
 */
export class Numbers implements Amounts {
  count = 0;
  rowCount = 0;
  /** NaN for a word that is no amount. */
  whole: Float64Array;
  millionths: Int32Array;
  /** Row r holds the numbers from rowStarts[r] up to rowStarts[r + 1]. */
  rowStarts: Int32Array;
  private offsets: Int32Array;
  private readonly faults = new Map<number, NumberFault>();
  /** Whether the text goes on past what was scanned. */
  isCutShort = false;

  constructor(
    readonly text: string,
    expected: number,
  ) {
    const capacity = expected + 16;
    this.whole = new Float64Array(capacity);
    this.millionths = new Int32Array(capacity);
    this.offsets = new Int32Array(capacity);
    this.rowStarts = new Int32Array(capacity + 1);
  }

  push(whole: number, offset: number): void {
    if (this.count === this.whole.length) this.grow();
    this.whole[this.count] = whole;
    this.offsets[this.count++] = offset;
  }

  endRow(): void {
    if (this.count > this.rowStarts[this.rowCount]) this.rowStarts[++this.rowCount] = this.count;
  }

  dropOpenRow(): void {
    this.count = this.rowStarts[this.rowCount];
  }

  setAmount(index: number, amount: Amount | NumberFault): void {
    if (typeof amount === 'string') this.faults.set(index, amount);
    else putAmount(this, index, amount);
  }

  rowLength(row: number): number {
    return row < this.rowCount ? this.rowStarts[row + 1] - this.rowStarts[row] : 0;
  }

  /** The row that holds a number; `rowCount` past the end. */
  rowOf(index: number): number {
    let low = 0;
    for (let high = this.rowCount; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.rowStarts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Whether a row, or the end of the text, begins at this number. */
  startsRow(index: number): boolean {
    return this.rowStarts[this.rowOf(index)] === index;
  }

  /** A copy of some rows, each cut to the width that `widthOf` gives. */
  pick(fromRow: number, toRow: number, widthOf: (row: number) => number = () => Infinity): Numbers {
    const picked = new Numbers(this.text, this.rowStarts[toRow] - this.rowStarts[fromRow]);
    for (let row = fromRow; row < toRow; row++) {
      const end = this.rowStarts[row] + Math.min(this.rowLength(row), widthOf(row));
      for (let index = this.rowStarts[row]; index < end; index++) {
        const fault = this.faults.get(index);
        if (fault) picked.faults.set(picked.count, fault);
        picked.millionths[picked.count] = this.millionths[index];
        picked.push(this.whole[index], this.offsets[index]);
      }
      picked.endRow();
    }
    return picked;
  }

  placeOf(index: number, lastIndex = index): Place {
    const end = this.offsets[lastIndex] + this.wordAt(lastIndex).length;
    return placeAt(this.text, this.offsets[index], end - this.offsets[index]);
  }

  /** For a text map: `count` stretches of `width` numbers each, where the i-th stands for point, beer or segment i. */
  partAt(start: number, count: number, width = 1): TextPart {
    const first = sequence(count);
    const endOf = (index: number): number => {
      let end = this.offsets[index];
      while (isDigit(this.text.charCodeAt(end))) end++;
      return this.text.charCodeAt(end) <= SPACE ? end : this.offsets[index] + this.wordAt(index).length;
    };
    return {
      from: first.map((each) => this.offsets[start + each * width]),
      to: first.map((each) => endOf(start + (each + 1) * width - 1)),
      first,
    };
  }

  lineOf(index: number): number {
    return this.placeOf(index).line;
  }

  /** A number as it was written, and where, for a problem. */
  quote(index: number): { text: string; place: Place } {
    return { text: excerpt(this.wordAt(index)), place: this.placeOf(index) };
  }

  textFrom(index: number): string {
    return this.text.slice(this.offsets[index]);
  }

  /** A count or a point's number. One too large to read gives Infinity, for the caller's range check to refuse. */
  wholeAt(index: number, role: 'points' | 'beers' | 'point'): number {
    if (this.whole[index] >= 0 && this.millionths[index] === 0) return this.whole[index];
    return this.faults.get(index) === 'tooLarge'
      ? Infinity
      : refuse({ kind: 'notWhole', role, ...this.quote(index) });
  }

  amounts(from: number, to: number, role: AmountRole): Amounts {
    for (let index = from; index < to; index++) {
      if (this.whole[index] < MAX_AMOUNT || isWithinLimit(amountAt(this, index))) continue;
      refuse({ kind: 'badAmount', role, fault: this.faults.get(index) ?? 'tooLarge', ...this.quote(index) });
    }
    return sliceAmounts(this, from, to);
  }

  wordAt(index: number): string {
    const start = this.offsets[index];
    const isLast = index + 1 === this.count;
    const limit = Math.min(start + 200, isLast ? Infinity : this.offsets[index + 1]);
    return this.text.slice(start, limit).replace(/,*([\s;|`"][^]*)?$/, '');
  }

  private grow(): void {
    const copied = <Larger extends Float64Array | Int32Array>(old: Larger, larger: Larger): Larger => {
      larger.set(old);
      return larger;
    };
    const capacity = 2 * this.count;
    this.whole = copied(this.whole, new Float64Array(capacity));
    this.millionths = copied(this.millionths, new Int32Array(capacity));
    this.offsets = copied(this.offsets, new Int32Array(capacity));
    this.rowStarts = copied(this.rowStarts, new Int32Array(capacity + 1));
  }
}
