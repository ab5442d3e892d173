import { MAX_AMOUNT, MAX_DECIMALS } from './limits';

/** A price or an order. It has two parts because 10^12 with six decimals does not fit a double. */
export interface Amount {
  readonly whole: number;
  readonly millionths: number;
}

export interface Amounts {
  readonly whole: Float64Array;
  readonly millionths: Int32Array;
}

/** An exact cost, in units of 10^-12: the product of two amounts in millionths. */
export type Money = bigint;
export const MONEY_DECIMALS = 2 * MAX_DECIMALS;
export const MILLION = 10 ** MAX_DECIMALS;

export type AmountFault = 'notNumber' | 'negative' | 'tooLarge';

/** An amount that was read from text. `isRounded` says that the text had more than six decimal places. */
export interface Parsed extends Amount {
  readonly isRounded?: true;
}

export function zeroAmounts(count: number): Amounts {
  return { whole: new Float64Array(count), millionths: new Int32Array(count) };
}

export function wholeAmounts(values: ArrayLike<number>): Amounts {
  return { whole: Float64Array.from(values), millionths: new Int32Array(values.length) };
}

export function amountsOf(list: readonly Amount[]): Amounts {
  const amounts = zeroAmounts(list.length);
  list.forEach((amount, index) => putAmount(amounts, index, amount));
  return amounts;
}

export function amountAt(amounts: Amounts, index: number): Amount {
  return { whole: amounts.whole[index], millionths: amounts.millionths[index] };
}

export function putAmount(amounts: Amounts, index: number, amount: Amount): void {
  amounts.whole[index] = amount.whole;
  amounts.millionths[index] = amount.millionths;
}

export function sliceAmounts(amounts: Amounts, from?: number, to?: number): Amounts {
  return { whole: amounts.whole.slice(from, to), millionths: amounts.millionths.slice(from, to) };
}

export function compareAmounts(amounts: Amounts, a: number, b: number): number {
  return amounts.whole[a] - amounts.whole[b] || amounts.millionths[a] - amounts.millionths[b];
}

/** Rounded to a double: for sizes in pictures, never for costs. */
export function roughAmount(amounts: Amounts, index: number): number {
  return amounts.whole[index] + amounts.millionths[index] / MILLION;
}

export function inMillionths(amounts: Amounts, index: number): bigint {
  return BigInt(amounts.whole[index]) * BigInt(MILLION) + BigInt(amounts.millionths[index]);
}

/** The fewest decimal places that hold every amount. */
export function decimalsUsed({ millionths }: Amounts): number {
  let decimals = 0;
  let step = MILLION;
  for (let index = 0; index < millionths.length; index++) {
    if (millionths[index] === 0) continue;
    while (millionths[index] % step !== 0) {
      decimals++;
      step /= 10;
    }
  }
  return decimals;
}

export function isWithinLimit({ whole, millionths }: Amount): boolean {
  return whole < MAX_AMOUNT || (whole === MAX_AMOUNT && millionths === 0);
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** Reads digits with an optional decimal point and exponent, rounded to six places, half to even. */
export function parseAmount(text: string): Parsed | AmountFault {
  if (/^\d{1,12}$/.test(text)) return { whole: Number(text), millionths: 0 };
  const [, sign, before = '', after = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const written = before + after;
  if (written === '') return 'notNumber';
  const first = written.search(/[1-9]/);
  if (first < 0) return { whole: 0, millionths: 0 };

  // `digits` are the significant digits, and `wholeDigits` is how many places stand before the decimal point.
  let last = written.length - 1;
  while (written[last] === '0') last--;
  const wholeDigits = before.length + Number(exponent) - first;
  const digits = written.slice(first, last + 1);
  if (wholeDigits > String(MAX_AMOUNT).length) return sign === '-' ? 'negative' : 'tooLarge';

  const kept = wholeDigits + MAX_DECIMALS;
  const units = digits.slice(0, Math.max(0, kept)).padEnd(kept, '0');
  const [whole, millionths] = [Number(units.slice(0, -MAX_DECIMALS)), Number(units.slice(-MAX_DECIMALS))];
  const dropped = kept < 0 ? '0' : digits.slice(kept);
  // The dropped digits have no trailing zeros, so only "5" itself is a tie.
  const next = millionths + Number(dropped > '5' || (dropped === '5' && millionths % 2 === 1));
  const amount = { whole: whole + Math.floor(next / MILLION), millionths: next % MILLION };
  if (sign === '-' && amount.whole + amount.millionths > 0) return 'negative';
  if (!isWithinLimit(amount)) return 'tooLarge';
  return dropped ? { ...amount, isRounded: true } : amount;
}

function withFraction(whole: string, fraction: string): string {
  const significant = fraction.replace(/0+$/, '');
  return significant ? `${whole}.${significant}` : whole;
}

/** Plain digits: no exponent and no trailing zeros. */
export function amountText({ whole, millionths }: Amounts, index: number): string {
  if (millionths[index] === 0) return String(whole[index]);
  return withFraction(String(whole[index]), String(millionths[index]).padStart(MAX_DECIMALS, '0'));
}

export function fixedPointText(units: bigint, decimals: number): string {
  if (units < 0n) return `-${fixedPointText(-units, decimals)}`;
  const digits = String(units).padStart(decimals + 1, '0');
  return withFraction(digits.slice(0, -decimals), digits.slice(-decimals));
}

export function moneyText(money: Money): string {
  return fixedPointText(money, MONEY_DECIMALS);
}
