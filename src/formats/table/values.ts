import { type Amounts, putAmount, zeroAmounts } from '../../network/amounts';
import { NONE } from '../../network/network';
import { type NumberStyle, NumberReader, plainCharacters } from '../decimals';
import { type AmountRole, type Notice, excerpt, refuse } from '../problems';
import { isBlank } from './rowIndex';

export interface Column {
  readonly label: string;
  readonly cells: string[];
  readonly lines: number[];
}

export function readAmounts(
  column: Column,
  role: AmountRole,
  style: NumberStyle,
  notices: Notice[],
): Amounts {
  const texts = column.cells.map(plainCharacters);
  const reader = new NumberReader(texts, style);
  const amounts = zeroAmounts(texts.length);
  texts.forEach((text, row) => {
    const amount = reader.amount(text);
    if (typeof amount !== 'string') return putAmount(amounts, row, amount);
    const place = { line: column.lines[row] };
    if (isBlank(text)) refuse({ kind: 'emptyCell', column: column.label, place });
    refuse({ kind: 'badAmount', role, fault: amount, text: excerpt(text), place });
  });
  notices.push(...reader.notices());
  return amounts;
}

/** NaN for an empty cell. Degrees never reach a thousand, so either mark in them is a decimal one. */
export function readAxis(column: Column, degreeLimit: number | undefined, style: NumberStyle): Float64Array {
  const texts = column.cells.map(plainCharacters);
  const reader = degreeLimit === undefined ? new NumberReader(texts, style) : undefined;
  return Float64Array.from(texts, (text, row) => {
    if (isBlank(text)) return NaN;
    const value = Number(reader ? reader.plain(text) : text.replace(',', '.').replace(/°$/, ''));
    if (Math.abs(value) <= (degreeLimit ?? Number.MAX_VALUE)) return value;
    return refuse({
      kind: 'badCoordinate',
      text: excerpt(text),
      column: column.label,
      place: { line: column.lines[row] },
    });
  });
}

export function readPins({ cells, lines }: Column, beers: number): Int32Array | undefined {
  if (!cells.some(Boolean)) return undefined;
  return Int32Array.from(cells, (text, row) => {
    if (text === '') return NONE;
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= beers) return Number(text) - 1;
    return refuse({ kind: 'badPin', text: excerpt(text), beers, place: { line: lines[row] } });
  });
}
