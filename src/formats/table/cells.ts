import { MAX_BEERS, MAX_POINTS } from '../../network/limits';
import { type Notice, refuse, refuseTooManyPoints, sampleOf } from '../problems';
import { type ColumnIndexes, columnLabel } from './columns';
import { opensWithDigit } from './rowIndex';
import { type Row, isComment, isDecoration } from './rows';
import type { TableShape } from './shape';

/** The cells of the columns in use, row by row, with each row's line. */
export type CellsByRole = Partial<Record<keyof ColumnIndexes, string[]>> & { lines: number[] };

export const MENU_ROLES: (keyof ColumnIndexes)[] = ['menuBeer', 'menuPrice', 'menuName'];
const POINT_ROLES: (keyof ColumnIndexes)[] = ['id', 'downstream', 'litres', 'name', 'east', 'north', 'pin'];
export const TOTALS_ROW = /^(grand )?(totals?|sum|summe|gesamt|celkem|součet):?$/i;

function collector(
  columns: ColumnIndexes,
  roles: (keyof ColumnIndexes)[],
): [CellsByRole, (row: string[], line: number) => number] {
  const cells: CellsByRole = { lines: [] };
  const lists = roles.flatMap((role) => {
    const column = columns[role];
    return column === undefined ? [] : [{ column, list: (cells[role] = [] as string[]) }];
  });
  const add = (row: string[], line: number): number => {
    for (const { column, list } of lists) list.push(row[column] ?? '');
    return cells.lines.push(line);
  };
  return [cells, add];
}

/** Whether # opens ids or colours here, not comments: every row starts so, or a downstream cell does. */
function opensWithSigns(rows: Row[], downstream: number): boolean {
  const isSigned = (row: Row): boolean => isComment({ ...row, cells: [row.cells[downstream] ?? ''] });
  return rows.some(isSigned) || (rows.length > 0 && rows.every(isComment));
}

export function isHeaderRow({ header, line, delimiter }: TableShape, row: Row): boolean {
  return header !== undefined && delimiter !== undefined && row.line === line;
}

/** Tells titles, comments, totals, footnotes and repeated headers from the rows that count. */
function skipTestFor(
  shape: TableShape,
  columns: { id: number; downstream: number },
  soFar: CellsByRole,
): (row: Row) => boolean {
  const { header, width, delimiter } = shape;
  const hasComments = !opensWithSigns(shape.rows, columns.downstream);
  return (row) => {
    const { cells, line } = row;
    if (delimiter === undefined) return false;
    const id = cells[columns.id] ?? '';
    const below = cells[columns.downstream] ?? '';
    const isHeaderAgain = id === header?.[columns.id] && below === header[columns.downstream];
    if (line < shape.line || isHeaderAgain) return true;
    // None of what follows fits a row of numbers, and asking takes long.
    if (cells.length > 1 && opensWithDigit(id) && opensWithDigit(cells[0])) return false;
    // A spreadsheet may have summed the downstream ids too.
    const isTotals =
      TOTALS_ROW.test(id || cells[0]) && (below === '' || /^\d+$/.test(soFar.id?.at(-1) ?? ''));
    const opensWithColour =
      columns.id > 0 && cells.length === width && /^#([\da-f]{3}){1,2}$/i.test(cells[0]);
    const isRemark =
      (below === '' && isDecoration(row)) ||
      (hasComments && isComment(row) && !opensWithColour) ||
      /^:?-{2,}:?$/.test(id);
    const isFootnote = cells.length === 1 && /\S \S/.test(cells[0]) && soFar.lines.length > 0 && width > 2;
    return isTotals || isRemark || isFootnote;
  };
}

/** Sorts the rows into points and beers, and skips titles, comments, totals and repeated headers. */
export function collectCells(
  shape: TableShape,
  columns: ColumnIndexes & { id: number; downstream: number },
  notices: Notice[],
): { points: CellsByRole; menu: CellsByRole } {
  const { header, width } = shape;
  const [points, addPoint] = collector(columns, POINT_ROLES);
  const [menu, addBeer] = collector(columns, MENU_ROLES);
  const skipped: number[] = [];

  const isSkipped = skipTestFor(shape, columns, points);

  shape.forEachRow((row) => {
    const { cells, line } = row;
    if (isHeaderRow(shape, row)) return;
    const place = { line };
    const id = cells[columns.id] ?? '';
    const below = cells[columns.downstream] ?? '';
    if (isSkipped(row)) {
      skipped.push(line);
      return;
    }
    if (row.hasBrokenQuotes) refuse({ kind: 'brokenQuotes', place });
    if (header && cells.length > width && cells.slice(width).some(Boolean)) {
      refuse({ kind: 'rowWidth', found: cells.length, expected: width, place });
    }

    const isBeer = columns.menuPrice !== undefined && Boolean(cells[columns.menuPrice]);
    if (isBeer && addBeer(cells, line) > MAX_BEERS)
      refuse({ kind: 'beerLimit', text: `> ${MAX_BEERS}`, place });
    if (isBeer && id === '' && below === '') return;
    if (id === '') refuse({ kind: 'emptyCell', column: columnLabel(header, columns.id), place });
    if (addPoint(cells, line) > MAX_POINTS) refuseTooManyPoints(place);
  });

  if (skipped.length > 0) notices.push({ kind: 'skippedText', lines: sampleOf(skipped) });
  return points.lines.length > 0 ? { points, menu } : refuse({ kind: 'noRows', place: { line: shape.line } });
}
