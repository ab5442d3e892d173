import type { AmountFault } from '../network/amounts';
import { MAX_POINTS } from '../network/limits';

// Readers know no language. They report why they refuse an input, and what they assumed, as plain data, which
// `messages/` puts into words. `refuse` throws a problem from deep in a reader, and `attempt` catches it.

/** Lines count from 1 and columns from 0. Without a column, the whole line is meant. */
export interface Place {
  readonly line: number;
  readonly column?: number;
  readonly length?: number;
}

/** The first few of a list that may be long. */
export interface Sample<Item> {
  readonly first: Item[];
  readonly count: number;
}

export type NumberFault = AmountFault | 'ambiguous';
export type AmountRole = 'price' | 'order';
export type ColumnRole = 'id' | 'downstream' | 'litres' | 'name' | 'east' | 'north';
export const COLUMN_ROLES: ColumnRole[] = ['id', 'downstream', 'litres', 'name', 'east', 'north'];
export type FormatName =
  'json' | 'link' | 'judge' | 'table' | 'brackets' | 'pairs' | 'contest' | 'newick' | 'dot';
export type ContestForm = 'judge' | 'segments' | 'counted' | 'orders' | 'ordersLast' | 'parents';
export type UnreadKind =
  | 'oldWorkbook'
  | 'archive'
  | 'pdf'
  | 'geoPackage'
  | 'shapes'
  | 'dataCube'
  | 'xml'
  | 'nexus'
  | 'yaml'
  | 'other';
type NoValues = object;

/** Why input is refused: each kind with the values that its message needs. */
export interface Problems {
  empty: NoValues;
  noNumbers: NoValues;
  tooBig: NoValues;
  notText: { looksLike: UnreadKind };
  wrongEncoding: { encoding: string };
  unreadableFile: { name: string };
  badAmount: { fault: NumberFault; role: AmountRole; text: string };
  notWhole: { role: 'points' | 'beers' | 'point'; text: string };
  pointLimit: { text: string };
  beerLimit: { text: string };

  headerCount: { found: number };
  oneLineCount: { expected: number; found: number };
  listCount: { role: AmountRole; expected: number; found: number; lastLine?: number };
  listMissing: { role: AmountRole; expected: number };
  segmentWidth: { found: number };
  pointRange: { text: string; first: number; last: number };
  segmentsAloneRange: { text: string; points: number };
  loop: { point: number };
  repeatedSegment: { from: number; to: number; firstLine: number };
  cycle: { points: Sample<number> };
  tooFewSegments: { expected: number; found: number; apart: [number, number] };
  tooManySegments: { expected: number };
  leftover: { count: number };

  columnsUnknown: { columns: Sample<string> };
  noSuchColumn: { wanted: string; columns: Sample<string> };
  repeatedColumn: { name: string };
  sameColumn: NoValues;
  noRows: NoValues;
  brokenQuotes: NoValues;
  rowWidth: { found: number; expected: number };
  emptyCell: { column: string };
  repeatedId: { id: string; firstLine: number };
  circle: { ids: Sample<string> };
  badCoordinate: { text: string; column: string };
  badPin: { text: string };
  badPrices: { fault: NumberFault; text: string };

  notJson: NoValues;
  notOurFile: NoValues;
  newerFile: { version: number };
  badField: { list?: 'points' | 'beers'; entry?: number; field: string };
  savedCircle: { points: Sample<number> };

  linkUnknown: NoValues;
  notHandedOver: NoValues;
  linkCut: NoValues;
  linkDamaged: NoValues;
  linkOversized: NoValues;
  linkNewer: { version: number };
  columnLimit: NoValues;
  nothingLinks: { example: string };
  flowsTwoWays: { id: string; firstLine: number };
  repeatedBeer: { text: string };
  notThisFormat: { format: FormatName };
  noSuchCase: { wanted: number; cases: number };
  notATree: { ids: Sample<string>; isDirected: boolean };
  notAPair: NoValues;
  pointCount: { expected: number; found: number };
  caseCount: { expected: number; found: number };
  pastLastCase: { cases: number };
  caseForm: { number: number };
  numberLimit: { most: number };
  litresOfSegments: NoValues;
  columnsInDoubt: { first: string[]; second: string[] };
  nestingLimit: NoValues;
  valueLimit: NoValues;
  unknownJson: NoValues;
  badChildren: { key: string };
  unexpected: { format: FormatName; text: string };
  damagedFile: { extension: string };
  unpacksTooBig: NoValues;
  noSuchSheet: { wanted: string; sheets: Sample<string> };
  readerNotLoaded: NoValues;
  onlyHiddenSheets: { hidden: Sample<string> };
  uncomputed: NoValues;
  trailingComma: NoValues;
  twoReadings: { fault: Problem; lastLine: number };
  flatList: NoValues;
  noNodes: NoValues;

  answerEmpty: NoValues;
  answerTotal: { text: string };
  answerCount: { expected: number; found: number };
  answerBeer: { text: string; point: number; beers: number };
}

/** What a reader assumed or skipped. */
export interface Notices {
  legacyEncoding: { encoding: string };
  skippedText: { lines: Sample<number> };
  decimalComma: NoValues;
  groupedDigits: { text: string };
  spacedPrices: { text: string };
  commaSeparated: NoValues;
  wrappedList: { role: AmountRole; firstLine: number; lastLine: number };
  numberedFromZero: NoValues;
  answerBelow: { line: number };
  segmentsAlone: { points: number };
  defaultPrices: { beers: number };
  pricesIgnored: NoValues;
  pinsLeftBehind: NoValues;
  beerGone: NoValues;
  columns: {
    id: string;
    downstream: string;
    litres?: string;
    hasHeader: boolean;
    rowsAre: 'points' | 'segments';
    isByValues: boolean;
  };
  noLitres: { offered: Sample<string>; streamOrder: boolean };
  unknownDownstream: { ids: Sample<string> };
  looseIds: { ids: Sample<string> };
  lonePoints: { ids: Sample<string> };
  basins: { count: number };
  rounded: { count: number };
  likelyTypo: { written: string; meant?: string; line: number };
  corrected: { written: string; meant: string };
  outlet: { ids: Sample<string> };
  unitDropped: { unit: string };
  missingBeers: { beers: number };
  noOrders: NoValues;
  pieces: { count: number; id: string };
  spareSegments: { count: number };
  extrasIgnored: NoValues;
  readAs: { format: FormatName };
  contestForm: { form: ContestForm; cases: number };
  nested: { litres?: string };
  zeroIsPoint: NoValues;
  litresUpstream: { mouth: string };
  sheet: { name: string; others: Sample<string> };
  hiddenRows: { rows: Sample<number> };
  strayBytes: { line: number };
  supportDropped: { text: string };
  queriesSkipped: { line: number };
  namesOverruled: NoValues;
  headerInDoubt: { line: number };
  totalsSkipped: { lines: Sample<number> };
  otherIds: { column: string };
  formulasInDoubt: { line: number };
  hiddenColumns: NoValues;
  mergedNumbers: { lines: Sample<number> };
  unknownFields: { fields: Sample<string> };
}

type Tagged<Kinds> = { [Kind in keyof Kinds]: { kind: Kind } & Kinds[Kind] }[keyof Kinds];
export type Problem = Tagged<Problems> & { place?: Place };
export type Notice = Tagged<Notices>;

export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.kind);
  }
}

export function refuse(problem: Problem): never {
  throw new Refusal(problem);
}

/** For a reader that stops at the limit, and so does not know how many there are. */
export function refuseTooManyPoints(place?: Place): never {
  return refuse({ kind: 'pointLimit', text: `> ${MAX_POINTS}`, ...(place && { place }) });
}

export type Attempt<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: Problem };

export function attempt<Value>(read: () => Value): Attempt<Value> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}

const SAMPLE_SIZE = 12;
const EXCERPT_LENGTH = 40;

export function sampleOf<Item>(items: readonly Item[], size = SAMPLE_SIZE): Sample<Item> {
  return { first: items.slice(0, size), count: items.length };
}

/** A user's text, cut short for a message and without control characters. */
export function excerpt(text: string): string {
  const start = text.slice(0, EXCERPT_LENGTH).replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');
  return text.length > EXCERPT_LENGTH ? `${start}…` : start;
}

export function excerptsOf(texts: readonly string[], size?: number): Sample<string> {
  const { first, count } = sampleOf(texts, size);
  return { first: first.map(excerpt), count };
}

export function placeAt(text: string, offset: number, length: number): Required<Place> {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart, length };
}

/** Drops repeated notices, and sums the counts of rounded amounts into one. */
export function distinctNotices(notices: Notice[]): Notice[] {
  const count = notices.reduce((sum, notice) => sum + (notice.kind === 'rounded' ? notice.count : 0), 0);
  const summed = notices.map((notice): Notice => (notice.kind === 'rounded' ? { ...notice, count } : notice));
  return [...new Map(summed.map((notice) => [JSON.stringify(notice), notice])).values()];
}

/** Whether the notice suggests that the result is not what the user meant, and so must stand out. */
export function isWarning({ kind }: Notice): boolean {
  return [
    'likelyTypo',
    'missingBeers',
    'beerGone',
    'pieces',
    'zeroIsPoint',
    'queriesSkipped',
    'formulasInDoubt',
    'otherIds',
    'headerInDoubt',
    'namesOverruled',
    'spacedPrices',
  ].includes(kind);
}
