import { type Amounts, putAmount, zeroAmounts } from '../../network/amounts';
import type { Coordinates } from '../../network/network';
import { type NumberStyle, NumberReader, columnMark, plainCharacters, unambiguous } from '../decimals';
import { type AmountRole, type Notice, excerpt, refuse } from '../problems';
import type { Tree } from '../reading';
import type { ParsedTable } from './cells';
import { columnLabel, isPlanar } from './columns';
import { isBlank } from './rowIndex';

const WITH_UNIT = /^(\p{Sc}?) ?([\d.,][\d.,'’ ]*?) ?((?:\p{Sc}|\p{L}[\p{L}²³/.]*(?:[23](?:\/\p{L}+)?)?)?)$/u;
/** Words such as "k" and "million" scale the number, so they must not be dropped as units are. */
const MULTIPLIERS =
  /^(k|e|tis|mil|mio|mld|mrd|tsd|bn|mn|thousands?|tausend|tisíc\p{L}*|[mb]ill?i[oa]\p{L}+)\.?$/iu;

/** Drops a unit, but only if every cell has it: in one cell alone, "1l" may be a typo for 11. */
function withoutUnit(texts: string[], notices: Notice[]): string[] {
  const unitOf = (text: string): string | undefined => {
    const [, before, , after] = (text.length < 60 && WITH_UNIT.exec(text)) || [];
    return before === undefined ? undefined : before + after;
  };
  const isZero = (text: string): boolean => text === '0';
  const unit = unitOf(texts.find((text) => !isZero(text)) ?? '');
  if (!unit || unit === 'M' || MULTIPLIERS.test(unit)) return texts;
  // Letter case matters only in a prefix: Ml is not ml.
  const stem = (name = ''): string =>
    name
      .replace(/^M(?=.$)/, 'mega')
      .toLowerCase()
      .replace(/(?<=\p{L}{3})s$/u, '');
  if (!texts.every((text) => isZero(text) || stem(unitOf(text)) === stem(unit))) return texts;
  notices.push({ kind: 'unitDropped', unit: excerpt(unit) });
  return texts.map((text) => text.replace(WITH_UNIT, '$2'));
}

export function readPointValues(table: ParsedTable, notices: Notice[]): Pick<Tree, 'orders' | 'coordinates'> {
  const { litres } = table.points;
  if (table.shape.blankIsZero) litres?.forEach((cell, row) => (litres[row] = cell || '0'));
  return { orders: litres && readAmounts(table, 'order', notices), coordinates: readCoordinates(table) };
}

export function readAmounts(table: ParsedTable, role: AmountRole, notices: Notice[]): Amounts {
  const { shape, columns, style } = table;
  const [rows, column] =
    role === 'order' ? [table.points, 'litres' as const] : [table.menu, 'menuPrice' as const];
  const label = columnLabel(shape.header, columns[column] ?? 0);
  const texts = withoutUnit((rows[column] ?? []).map(plainCharacters), notices);
  const reader = new NumberReader(texts, style);
  const amounts = zeroAmounts(texts.length);
  texts.forEach((text, row) => {
    const amount = reader.amount(text);
    if (typeof amount !== 'string') return putAmount(amounts, row, amount);
    const place = { line: rows.lines[row] };
    if (isBlank(text)) refuse({ kind: 'emptyCell', column: label, place });
    refuse({ kind: 'badAmount', role, fault: amount, text: excerpt(text), place });
  });
  notices.push(...reader.notices());
  return amounts;
}

/** Makes a function that writes an amount with the column's decimal mark and unit. For a new row, `row` is NONE. */
export function amountWriter(
  cells: string[],
  style: NumberStyle,
  others?: string[],
): (amount: string, row: number) => string {
  const mark = columnMark(cells, style, others);
  const texts = cells.map(plainCharacters);
  // A bare 0 may stand among amounts that have a unit.
  const usual = withoutUnit(texts, []) === texts ? undefined : texts.find((text) => text !== '0');
  return (amount, row) => {
    const number = unambiguous(amount).replace('.', mark);
    const model = usual && (texts[row] ?? '0') !== '0' ? texts[row] : usual;
    return model ? model.replace(model.replace(WITH_UNIT, '$2'), number) : number;
  };
}

function readCoordinates(table: ParsedTable): Coordinates | undefined {
  if (!table.points.east || !table.points.north) return undefined;
  const planar = isPlanar(table.shape.header, table.columns);
  const east = readAxis(table, 'east', planar ? undefined : 360);
  const north = readAxis(table, 'north', planar ? undefined : 90);
  return east.every(Number.isNaN) || north.every(Number.isNaN) ? undefined : { east, north, planar };
}

/** An empty cell gives NaN. Degrees never reach a thousand, so a point or a comma in them is the decimal mark. */
function readAxis(table: ParsedTable, axis: 'east' | 'north', degreeLimit?: number): Float64Array {
  const { shape, columns, points, style } = table;
  const cells = points[axis] ?? [];
  const reader = degreeLimit === undefined ? new NumberReader(cells.map(plainCharacters), style) : undefined;
  return new Float64Array(cells.length).map((_, row) => {
    const degrees = cells[row] === '' ? NaN : Number(cells[row]);
    if (degreeLimit !== undefined && Math.abs(degrees) <= degreeLimit) return degrees;
    const text = plainCharacters(cells[row]);
    if (isBlank(text)) return NaN;
    const value = Number(reader ? reader.plain(text) : text.replace(',', '.').replace(/°$/, ''));
    if (Math.abs(value) <= (degreeLimit ?? Number.MAX_VALUE)) return value;
    const column = columnLabel(shape.header, columns[axis] ?? 0);
    return refuse({ kind: 'badCoordinate', text: excerpt(text), column, place: { line: points.lines[row] } });
  });
}
