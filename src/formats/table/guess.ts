import { MAX_POINTS } from '../../network/limits';
import { NONE } from '../../network/network';
import { findCircle } from '../../network/topology';
import { refuseTooManyPoints } from '../problems';
import { TOTALS_ROW, isHeaderRow } from './cells';
import type { ColumnIndexes, Pair } from './columns';
import { RowIndex, isBlank, isMouthMark } from './rowIndex';
import { type Row, isComment, isDecoration } from './rows';
import type { TableShape } from './shape';

// Finds the id and downstream columns from their values, when the header does not name them. An id column has no two
// equal cells. A downstream column names those ids in most rows, and never leads in a circle. A column of small counts
// can do so by chance, so a column scores lower if it names few different rows or marks no mouth.

interface Candidate extends Pair {
  readonly flow: Int32Array;
  /** From 0 to 1. */
  readonly fit: number;
}

/** Limits on memory and time: each candidate column is held whole, and each id column is indexed. */
const MOST_CELLS = 12_000_000;
const MOST_ID_COLUMNS = 6;
const PROBED_ROWS = 300;
/** If another network scores this share of the best score, the user is asked to choose. */
const ABOUT_EQUAL = 0.8;

const isFraction = (cell: string): boolean =>
  cell.length < 100 && /^-?\d*[.,](?!\d{3}$)\d*[1-9]\d*$/.test(cell);

function isData(shape: TableShape, row: Row, litres?: number): boolean {
  if (shape.delimiter === undefined) return true;
  // A row with nothing but litres is a sum.
  const first = row.cells.find((cell, column) => cell !== '' && column !== litres);
  if (!first || TOTALS_ROW.test(first) || row.cells.length < 2) return false;
  return row.line >= shape.line && !isHeaderRow(shape, row) && !isComment(row) && !isDecoration(row);
}

/** The columns that hold no fractions, as many from the left as there is room for. */
function wholeColumns(shape: TableShape, litres?: number): Map<number, string[]> {
  const columns = Array.from({ length: shape.width }, (_, column): [number, string[]] => [column, []]).filter(
    ([column]) => column !== litres && !shape.rows.some(({ cells }) => isFraction(cells[column] ?? '')),
  );
  let rows = 0;
  shape.forEachRow((row) => {
    if (!isData(shape, row, litres)) return;
    if (++rows > MAX_POINTS) refuseTooManyPoints({ line: row.line });
    if (rows * columns.length > MOST_CELLS) columns.pop();
    for (const [column, cells] of columns) cells.push(row.cells[column] ?? '');
  });
  return new Map(columns);
}

/**
 * The pair that fits best, and a rival that gives another network, if any. `fixed` has the
 * columns that are known, and the column of litres, which joins nothing.
 * `repeats` is how many ids may repeat in the probed rows.
 */
export function guessPairs(shape: TableShape, fixed: ColumnIndexes, repeats = 0): Pair[] {
  const columns = wholeColumns(shape, fixed.litres);
  const mayBeIds = ([column, cells]: [number, string[]]): boolean => {
    const top = cells.slice(0, PROBED_ROWS);
    return (
      (fixed.id ?? column) === column && new Set(top).size + repeats >= top.length && !cells.some(isBlank)
    );
  };
  const candidates = [...columns]
    .filter(mayBeIds)
    .slice(0, MOST_ID_COLUMNS)
    .flatMap(([id, ids]) => {
      const index = new RowIndex(ids);
      return [...columns].flatMap(([downstream, cells]) => {
        const isOpen =
          (repeats > 0 || !index.repeat) &&
          downstream !== id &&
          (fixed.downstream ?? downstream) === downstream;
        const fitted = isOpen ? fitOf(index, cells) : undefined;
        return fitted ? [{ id, downstream, ...fitted }] : [];
      });
    });
  const [best, ...others] = candidates.sort((a, b) => b.fit - a.fit);
  const rival = others.find(
    ({ fit, flow }) => fit >= ABOUT_EQUAL * best.fit && !haveSameSegments(flow, best.flow),
  );
  return [best, rival].flatMap((found) => (found ? [{ id: found.id, downstream: found.downstream }] : []));
}

function fitOf(index: RowIndex, cells: string[]): Pick<Candidate, 'flow' | 'fit'> | undefined {
  const probed = index.rowsNamedBy(cells.slice(0, PROBED_ROWS));
  if (probed.filter((row) => row !== NONE).length < (probed.length - 1) / 4) return undefined;
  const named = index.rowsNamedBy(cells);
  const flow = named.map((next, row) => (next === row ? NONE : next));
  const linked = flow.filter((next) => next !== NONE);
  const share = linked.length / (cells.length - 1);
  if (!(share > 0.5) || findCircle(flow)) return undefined;

  const variety = Math.min(1, (3 * new Set(linked).size) / linked.length);
  const hasOwnMouth = named.includes(NONE);
  if (!hasOwnMouth && variety < 0.5) return undefined;
  const isMarked = cells.some((cell, row) => named[row] === NONE && isMouthMark(cell));
  return { flow, fit: share * (0.5 + variety / 2) * (isMarked ? 1 : hasOwnMouth ? 0.9 : 0.6) };
}

function haveSameSegments(a: Int32Array, b: Int32Array): boolean {
  const isWithin = (one: Int32Array, other: Int32Array): boolean =>
    one.every((next, row) => next === NONE || other[row] === next || other[next] === row);
  return isWithin(a, b) && isWithin(b, a);
}
