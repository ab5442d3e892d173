import type { Amounts } from '../../network/amounts';
import { type AmountRole, type Notice, refuse } from '../problems';
import type { Numbers } from './numbers';

/** The prices or the orders, as the first line announces them. */
interface AmountList {
  readonly role: AmountRole;
  readonly from: number;
  readonly length: number;
  /** How many numbers the usual first line of the next list has. */
  readonly nextRowLength: number;
  /** How many more numbers the whole text has than it should; negative if it has fewer. */
  readonly surplus: number;
}

/** A list may wrap, but must end at a line's end, so that a short list never takes numbers from the next one. */
export function readList(numbers: Numbers, list: AmountList, notices?: Notice[]): Amounts {
  const { role, from, length: expected } = list;
  const to = from + expected;
  if (from === numbers.count) {
    refuse({ kind: 'listMissing', role, expected, place: { line: numbers.lineOf(from - 1) } });
  }
  const firstRow = numbers.rowOf(from);
  if (numbers.rowLength(firstRow) === expected) return numbers.amounts(from, to, role);

  const endsWell = to <= numbers.count && numbers.startsRow(to);
  const end = endsWell && list.surplus === 0 ? to : apparentEnd(numbers, list, endsWell);
  const amounts = numbers.amounts(from, end, role);
  if (end === to && !notices) return amounts;
  const [firstLine, lastLine] = [numbers.lineOf(from), numbers.lineOf(end - 1)];
  if (end !== to) {
    const lines = { place: { line: firstLine }, lastLine: lastLine > firstLine ? lastLine : undefined };
    refuse({ kind: 'listCount', role, expected, found: end - from, ...lines });
  }
  notices?.push({ kind: 'wrappedList', role, firstLine, lastLine });
  return amounts;
}

/** Where the list was probably meant to end, in a text that has too many or too few numbers. */
function apparentEnd(numbers: Numbers, list: AmountList, endsWell: boolean): number {
  const to = list.from + list.length;
  const secondRow = numbers.rowOf(list.from) + 1;
  for (let row = secondRow; row < numbers.rowCount && numbers.rowStarts[row] < to; row++) {
    if (numbers.rowLength(row) === list.nextRowLength) return numbers.rowStarts[row];
  }
  if (endsWell) return to;
  const firstRowEnd = numbers.rowStarts[secondRow];
  const endIfOnlyFault = to + list.surplus;
  const explainsAll = firstRowEnd < to && endIfOnlyFault > list.from && numbers.startsRow(endIfOnlyFault);
  return explainsAll ? endIfOnlyFault : firstRowEnd;
}
