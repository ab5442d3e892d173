import { type Amounts, type Money, MONEY_DECIMALS, amountText, moneyText } from '../network/amounts';
import type { Sample } from '../formats/problems';

export interface NumberWords {
  /** A count, or an exact decimal given as plain digits. */
  number(value: number | string): string;
  money(money: Money): string;
  /** A difference, always with its sign. */
  signed(money: Money): string;
  amount(amounts: Amounts, index: number): string;
  readonly decimalMark: '.' | ',';
}

export function numberWords(locale: string): NumberWords {
  const format = new Intl.NumberFormat(locale, { maximumFractionDigits: MONEY_DECIMALS });
  // Intl formats a string of digits exactly, where a double would round.
  const number = (value: number | string): string => format.format(value as number);
  return {
    number,
    money: (money) => number(moneyText(money)),
    signed: (money) =>
      money < 0n ? `−${number(moneyText(-money))}` : `${money > 0n ? '+' : '±'}${number(moneyText(money))}`,
    amount: (amounts, index) => number(amountText(amounts, index)),
    decimalMark: number(0.5).includes(',') ? ',' : '.',
  };
}

/** "1, 2, 3", followed by the words that `more` gives for the number of items left out. */
export function listed<Item>({ first, count }: Sample<Item>, more: (rest: number) => string): string {
  return first.join(', ') + (count > first.length ? ` ${more(count - first.length)}` : '');
}
