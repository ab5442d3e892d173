import type { Detail } from '../network/inherit';
import type { LayoutKind } from '../network/layoutKind';
import type { Ids } from '../network/matching';
import type { Network } from '../network/network';
import type { DecimalMark } from './decimals';
import type { LinkedView } from './link/view';
import type { ColumnRole, FormatName, Notice, Problem } from './problems';
import type { TextMap } from './textMap';

export type RowKind = 'points' | 'segments';

export interface ReadOptions {
  /** Overrides the format that would be recognised. */
  readonly format?: FormatName;
  /** One of several test cases or trees, from 1. */
  readonly case?: number;
  /** Prices for input that has none. */
  readonly prices?: string;
  /** A table's columns, by name or by number from 1. An empty string means that there is none. */
  readonly columns?: Partial<Record<ColumnRole, string>>;
  /** Overrides what the header or the values suggest a table's rows are. */
  readonly rowsAre?: RowKind;
  readonly decimalMark?: DecimalMark;
  /** Downstream cells that name no row, each with the id that the user says it meant. */
  readonly corrections?: [written: string, meant: string][];
  /** Whether each case should come with `locate`, and a table also with `parsed`. */
  readonly isMapped?: boolean;
}

/** The top of a table and the columns taken from it, so that the user can correct the guess. */
export interface TablePreview {
  readonly delimiter?: string;
  readonly header?: string[];
  readonly width: number;
  readonly rows: string[][];
  readonly columns: Partial<Record<ColumnRole, number>>;
  readonly rowsAre: RowKind;
}

/** What a reader found out besides the network. It is kept when the reader refuses, as it may explain why. */
export interface Report {
  format: FormatName;
  notices: Notice[];
  /** Whether `ReadOptions.prices` applies. */
  lacksPrices?: boolean;
  /** Whether the segments leave open which point is the mouth, so that the first was taken. */
  lacksMouth?: boolean;
  table?: TablePreview;
  /** Whether the text is a saved file, which holds every detail of a network. */
  isStored?: boolean;
  layout?: LayoutKind;
  view?: LinkedView;
  /** How many cases the input holds, if more than one. */
  cases?: number;
  /** A program's output that stood below the input. */
  answer?: string;
}

/** Whether the text is a saved network or a link. */
export function isStored(report: Report | undefined): boolean {
  return Boolean(report?.isStored) || report?.format === 'link';
}

/** The details that this text cannot hold. The network keeps them when the text is retyped or reloaded. */
export function detailsBeside(report: Report): Detail[] {
  if (report.format === 'judge') return ['pins', 'labels', 'mouth'];
  if (report.format === 'contest') return ['pins', 'labels'];
  const hasMenu = report.table !== undefined && !report.lacksPrices;
  if (hasMenu || isStored(report)) return [];
  return report.lacksMouth ? ['pins', 'mouth'] : ['pins'];
}

export type Reading = Report &
  (
    | { network: Network; ids?: Ids; problem?: undefined }
    | { network?: undefined; ids?: undefined; problem: Problem }
  );

/** A network that may still lack its orders and its prices. */
export interface Tree
  extends Omit<Network, 'orders' | 'prices'>, Partial<Pick<Network, 'orders' | 'prices'>> {
  /** What the input calls its points, unless it numbers them from 1. */
  readonly ids?: readonly string[];
  /** Maps the text to the tree's parts. Call it only if the text was read with `isMapped`. */
  locate?(text: string): TextMap;
}
