import type { Amounts } from '../network/amounts';
import { defaultPrices } from '../network/defaultPrices';
import type { LayoutKind } from '../network/layoutKind';
import type { Network } from '../network/network';
import { type DecimalMark, readPriceList } from './decimals';
import type { ColumnRole, Notice, Problem } from './problems';

export interface ReadOptions {
  /** Prices for input that has none. */
  readonly prices?: string;
  /** A table's columns, by name or by number from 1. An empty string means that there is none. */
  readonly columns?: Partial<Record<ColumnRole, string>>;
  readonly decimalMark?: DecimalMark;
  /** Downstream cells that name no row, each with the id that the user says it meant. */
  readonly corrections?: [written: string, meant: string][];
}

/** The top of a table and the columns taken from it, so that the user can correct the guess. */
export interface TablePreview {
  readonly header?: string[];
  readonly width: number;
  readonly rows: string[][];
  readonly columns: Partial<Record<ColumnRole, number>>;
}

/** What a reader has to say beside its result. It is kept when the reader refuses, as it may explain why. */
export interface Report {
  format: 'judge' | 'table' | 'saved' | 'link';
  notices: Notice[];
  /** Whether `ReadOptions.prices` applies. */
  lacksPrices?: boolean;
  table?: TablePreview;
  layout?: LayoutKind;
  /** A program's output that stood below the input. */
  answer?: string;
}

export type Reading = Report &
  ({ network: Network; problem?: undefined } | { network?: undefined; problem: Problem });

/** The prices for input that has none. */
export function suppliedPrices(downstream: Int32Array, options: ReadOptions, report: Report): Amounts {
  report.lacksPrices = true;
  if (options.prices?.trim()) return readPriceList(options.prices, options.decimalMark, report.notices);
  const prices = defaultPrices(downstream);
  report.notices.push({ kind: 'defaultPrices', beers: prices.whole.length });
  return prices;
}
