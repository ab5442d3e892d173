import { refuse } from '../problems';

/** The URL-safe Base64 alphabet. Each character carries six bits, the highest first. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const DIGIT_VALUES = new Int8Array(128).fill(-1);
for (let digit = 0; digit < ALPHABET.length; digit++) DIGIT_VALUES[ALPHABET.charCodeAt(digit)] = digit;

/** Wider numbers go in two parts, so that shifts stay within 32 bits. */
const WIDEST_PART = 24;

export function bitsFor(largest: number): number {
  return largest === 0 ? 0 : largest.toString(2).length;
}

export class BitWriter {
  private codes = new Uint8Array(1024);
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  write(value: number, width: number): void {
    if (width > WIDEST_PART) {
      this.write(Math.floor(value / 2 ** WIDEST_PART), width - WIDEST_PART);
      this.write(value % 2 ** WIDEST_PART, WIDEST_PART);
      return;
    }
    if (this.length + 5 > this.codes.length) {
      const larger = new Uint8Array(2 * this.codes.length);
      larger.set(this.codes);
      this.codes = larger;
    }
    this.pending = (this.pending << width) | value;
    for (this.pendingBits += width; this.pendingBits >= 6; this.pendingBits -= 6) {
      this.codes[this.length++] = ALPHABET.charCodeAt((this.pending >>> (this.pendingBits - 6)) & 63);
    }
  }

  finish(): string {
    this.write(0, (6 - this.pendingBits) % 6);
    return new TextDecoder().decode(this.codes.subarray(0, this.length));
  }
}

export class BitReader {
  private at = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(private readonly text: string) {}

  get bitsLeft(): number {
    return 6 * (this.text.length - this.at) + this.pendingBits;
  }

  read(width: number): number {
    if (width > WIDEST_PART)
      return this.read(width - WIDEST_PART) * 2 ** WIDEST_PART + this.read(WIDEST_PART);
    for (; this.pendingBits < width; this.pendingBits += 6) {
      const digit = DIGIT_VALUES[this.text.charCodeAt(this.at++)] ?? -1;
      if (digit < 0) refuse({ kind: 'linkDamaged' });
      this.pending = (this.pending << 6) | digit;
    }
    this.pendingBits -= width;
    return (this.pending >>> this.pendingBits) & ((1 << width) - 1);
  }
}
