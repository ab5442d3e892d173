import { MAX_BEERS, MAX_POINTS } from '../../network/limits';
import type { NumberStyle } from '../decimals';
import { UNCOMPUTED } from '../files/tabbedText';
import { type Notice, refuse, refuseTooManyPoints, sampleOf } from '../problems';
import { type ColumnIndexes, type Pair, type Role, columnLabel } from './columns';
import { opensWithDigit } from './rowIndex';
import { type Row, isComment, isDecoration } from './rows';
import type { TableShape } from './shape';

/** The cells of the columns in use, row by row, with each row's line. */
export type CellsByRole = Partial<Record<Role, string[]>> & { lines: number[] };

/** The two columns that join a table's rows, with each row's line. `below` is the downstream column. */
export interface LinkCells {
  readonly ids: string[];
  readonly below: string[];
  readonly lines: number[];
}

export function linksOf({ id = [], downstream = [], lines }: CellsByRole): LinkCells {
  return { ids: id, below: downstream, lines };
}

/** A table taken apart. Its values are read from this, and edits are written back with it. */
export interface ParsedTable {
  readonly shape: TableShape;
  readonly columns: ColumnIndexes;
  /** In the order of the network's points and beers. */
  readonly points: CellsByRole;
  readonly menu: CellsByRole;
  /** The cells that the downstream cells refer to. */
  readonly ids: string[];
  /** The table's own column of ids, if the downstream cells refer to the names instead. */
  readonly unusedIdColumn?: number;
  readonly style: NumberStyle;
}

export const MENU_ROLES: Role[] = ['menuBeer', 'menuPrice', 'menuName'];
const POINT_ROLES: Role[] = ['id', 'downstream', 'litres', 'name', 'east', 'north', 'pin'];
export const TOTALS_ROW =
  /^((grand |sub-?)?totals?|sum|(zwischen)?summe|gesamt|celkem|(mezi)?součet|average|průměr)( lit\p{L}+)?( ?[:(].*)?$/iu;

/** Empty lists for those of the roles that have a column, and a function that adds a row and gives the new count. */
function collector(columns: ColumnIndexes, roles: Role[]): [CellsByRole, (row: Row) => number] {
  const collected: CellsByRole = { lines: [] };
  const lists = roles.flatMap((role) => {
    const column = columns[role];
    return column === undefined ? [] : [{ column, list: (collected[role] = [] as string[]) }];
  });
  const add = ({ cells, line }: Row): number => {
    for (const { column, list } of lists)
      list.push(cells[column] === UNCOMPUTED ? '' : (cells[column] ?? ''));
    return collected.lines.push(line);
  };
  return [collected, add];
}

/** Whether a leading # belongs to an id or a colour, not a comment: every row has one, or a downstream cell does. */
function hashesAreData(rows: Row[], downstream: number): boolean {
  const hasHash = (row: Row): boolean => isComment({ ...row, cells: [row.cells[downstream] ?? ''] });
  return rows.some(hasHash) || (rows.length > 0 && rows.every(isComment));
}

export function isHeaderRow({ header, line, delimiter }: TableShape, row: Row): boolean {
  return header !== undefined && delimiter !== undefined && row.line === line;
}

/** Whether the cell holds the sum of the others, or a formula that is likely to. */
function isSum(cell: string, others: string[] = []): boolean {
  const valueOf = (text: string): number => parseFloat(text.replace(',', '.'));
  const sum = others.reduce((total, other) => total + valueOf(other), 0);
  return cell === UNCOMPUTED || Math.abs(sum - valueOf(cell)) < 1e-6;
}

/** A row of totals joins nothing, unless the ids are numbers and a spreadsheet has summed those too. */
function isTotals({ cells }: Row, columns: ColumnIndexes & Pair, soFar: CellsByRole): boolean {
  const [id = '', below = ''] = [cells[columns.id], cells[columns.downstream]];
  if (opensWithDigit(id) || cells[columns.menuPrice ?? -1]) return false;
  const label = (id ? [id] : cells).find((cell) => TOTALS_ROW.test(cell));
  if (!label) return id === '' && below === '' && isSum(cells[columns.litres ?? -1] ?? '', soFar.litres);
  return ['', label, UNCOMPUTED].includes(below) || /^\d+$/.test(soFar.id?.at(-1) ?? '');
}

/** The downstream cells of all the rows but totals. A point that is called Total is among them. */
function namedDownstream(shape: TableShape, { id, downstream }: Pair): Set<string> {
  const named = new Set<string>();
  shape.forEachRow(({ cells }) => cells[id] && !TOTALS_ROW.test(cells[id]) && named.add(cells[downstream]));
  return named;
}

/** Makes the test for other rows that hold no data: titles, comments, footnotes and repeated headers. */
function skipTestFor(shape: TableShape, columns: Pair, soFar: CellsByRole): (row: Row) => boolean {
  const { header, width, delimiter } = shape;
  const hasComments = !hashesAreData(shape.rows, columns.downstream);
  return (row) => {
    const { cells, line } = row;
    if (delimiter === undefined) return false;
    const [id = '', below = ''] = [cells[columns.id], cells[columns.downstream]];
    const isHeaderAgain = id === header?.[columns.id] && below === header[columns.downstream];
    if (line < shape.line || isHeaderAgain) return true;
    // A fast path: none of the slow tests below can match a row that starts with a number.
    if (cells.length > 1 && opensWithDigit(id) && opensWithDigit(cells[0])) return false;
    const opensWithColour =
      columns.id > 0 && cells.length === width && /^#([\da-f]{3}){1,2}$/i.test(cells[0]);
    const isRemark =
      (below === '' && isDecoration(row)) ||
      (hasComments && isComment(row) && !opensWithColour) ||
      /^:?-{2,}:?$/.test(id);
    const isFootnote = cells.length === 1 && /\S \S/.test(cells[0]) && soFar.lines.length > 0 && width > 2;
    return isRemark || isFootnote;
  };
}

/** Sorts the rows into points and beers, and skips titles, comments, totals and repeated headers. */
export function collectCells(
  shape: TableShape,
  columns: ColumnIndexes & Pair,
  notices: Notice[],
): { points: CellsByRole; menu: CellsByRole } {
  const { header, width } = shape;
  const [points, addPoint] = collector(columns, POINT_ROLES);
  const [menu, addBeer] = collector(columns, MENU_ROLES);
  const skipped: number[] = [];
  const totals: number[] = [];
  const needed = [columns.id, columns.downstream, columns.litres, columns.menuPrice, columns.pin];
  const isSkipped = skipTestFor(shape, columns, points);
  let named: Set<string> | undefined;

  shape.forEachRow((row) => {
    const { cells, line } = row;
    if (isHeaderRow(shape, row)) return;
    const place = { line };
    const [id = '', below = ''] = [cells[columns.id], cells[columns.downstream]];
    if (isSkipped(row)) return void skipped.push(line);
    const mayBeTotals = shape.delimiter !== undefined && isTotals(row, columns, points);
    if (mayBeTotals && !(id && (named ??= namedDownstream(shape, columns)).has(id)))
      return void totals.push(line);
    if (needed.some((column) => column !== undefined && cells[column] === UNCOMPUTED))
      refuse({ kind: 'uncomputed', place });
    if (row.hasBrokenQuotes) refuse({ kind: 'brokenQuotes', place });
    const isTooWide = cells.length > width && cells.slice(width).some(Boolean);
    if (header && isTooWide) refuse({ kind: 'rowWidth', found: cells.length, expected: width, place });

    const isBeer = columns.menuPrice !== undefined && Boolean(cells[columns.menuPrice]);
    if (isBeer && addBeer(row) > MAX_BEERS) refuse({ kind: 'beerLimit', text: `> ${MAX_BEERS}`, place });
    if (isBeer && id === '' && below === '') return;
    if (id === '') refuse({ kind: 'emptyCell', column: columnLabel(header, columns.id), place });
    if (addPoint(row) > MAX_POINTS) refuseTooManyPoints(place);
  });

  if (skipped.length > 0) notices.push({ kind: 'skippedText', lines: sampleOf(skipped) });
  if (totals.length > 0) notices.push({ kind: 'totalsSkipped', lines: sampleOf(totals) });
  return points.lines.length > 0 ? { points, menu } : refuse({ kind: 'noRows', place: { line: shape.line } });
}
