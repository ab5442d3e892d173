import { MIN_BEERS } from '../../network/limits';
import { type Coordinates, sequence } from '../../network/network';
import { type NumberStyle, isNumeric } from '../decimals';
import { type Notice, excerptsOf, refuse } from '../problems';
import type { ReadOptions, Report, Tree } from '../reading';
import { partOfLines } from '../textMap';
import { type CellsByRole, collectCells } from './cells';
import { type ColumnIndexes, columnKey, columnLabel, isPlanar } from './columns';
import { unguardText } from './formulas';
import { joinRows } from './joinRows';
import { beersInOrder, pointsInOrder } from './menu';
import { isBlank } from './rowIndex';
import { joinSegments, withRowValues } from './segments';
import { type ResolvedColumns, countMatches, resolveColumns } from './resolveColumns';
import type { TableShape } from './shape';
import type { ParsedTable } from './editing/source';
import { type ValueColumn, readAmounts, readAxis, readPins } from './values';

type ColumnOf = (cells: CellsByRole, role: keyof ColumnIndexes) => ValueColumn | undefined;

/** One row a point, or a segment. docs/formats.md lists the columns that are recognised. */
export function readTable(
  shape: TableShape,
  options: ReadOptions,
  report: Report,
): Tree & { parsed?: ParsedTable } {
  const { notices } = report;
  const resolved = resolveColumns(shape, options, report);
  const { columns, rowsAre } = resolved;
  const collected = collectCells(shape, columns, notices);
  const points = columns.menuPrice === undefined ? collected.points : pointsInOrder(collected.points);
  const columnOf: ColumnOf = (cells, role) => {
    const list = cells[role];
    return list && { cells: list, lines: cells.lines, label: columnLabel(shape.header, columns[role] ?? 0) };
  };

  const { id: ids = [], downstream: below = [], name: names, lines } = points;
  const mayGoByName =
    names !== undefined && rowsAre === 'points' && !options.columns?.id && !shape.known?.downstream;
  const goesByName = mayGoByName && countMatches(names, below) > countMatches(ids, below);
  const unusedIdColumn = goesByName ? columns.id : undefined;
  if (goesByName && columns.name !== undefined) columns.id = columns.name;
  notices.push(...describe(shape, resolved));

  const style = numberStyle(shape, columns, options);
  const links = { ids: goesByName ? names : ids, below, lines };
  const values = (): Pick<Tree, 'orders' | 'coordinates'> => {
    const litres = columnOf(points, 'litres');
    if (litres && shape.blankIsZero) litres.cells.forEach((cell, row) => (litres.cells[row] = cell || '0'));
    const [east, north] = [columnOf(points, 'east'), columnOf(points, 'north')];
    return {
      orders: litres && readAmounts(litres, 'order', style, notices),
      coordinates: coordinatesOf(east, north, isPlanar(shape.header, columns), style),
    };
  };
  // NHDPlus writes 0 above a source and below a mouth.
  const none = columnKey(shape.header?.[columns.id] ?? '') === 'fromcomid' ? '0' : '-1';
  if (rowsAre === 'segments') return withRowValues(joinSegments(links, notices, none), values(), notices);
  const downstream = joinRows(links, options, notices);
  const parts = values();
  const menu = beersInOrder(collected.menu);
  return {
    ids: unguarded(links.ids),
    parsed: { shape, columns, points, menu, ids: links.ids, unusedIdColumn, style },
    locate: (text) => ({ row: partOfLines(text, lines, sequence(lines.length)) }),
    downstream,
    ...parts,
    ...readMenu(menu, columnOf(points, 'pin'), columnOf, style, notices),
    pointNames: namesOf(
      ids.map((own, row) => names?.[row] || (Number(own) === row + 1 && own === String(row + 1) ? '' : own)),
    ),
  };
}

function describe(
  { header, rows, width, known }: TableShape,
  { columns, rowsAre, isByValues }: ResolvedColumns,
): Notice[] {
  const label = (column: number): string => columnLabel(header, column);
  const litres = columns.litres === undefined ? undefined : label(columns.litres);
  const [id, downstream] = [label(columns.id), label(columns.downstream)];
  const how: Notice =
    known?.downstream === undefined
      ? { kind: 'columns', id, downstream, litres, hasHeader: header !== undefined, rowsAre, isByValues }
      : { kind: 'nested', litres };
  if (litres !== undefined) return [how];

  const isOnOffer = (column: number): boolean => {
    const cells = rows.map((row) => row.cells[column] ?? '').filter((cell) => !isBlank(cell));
    return !Object.values(columns).includes(column) && cells.length > 0 && cells.every(isNumeric);
  };
  const offered = excerptsOf(
    Array.from({ length: width }, (_, column) => column)
      .filter(isOnOffer)
      .map(label),
    6,
  );
  return [how, { kind: 'noLitres', offered, streamOrder: header?.map(columnKey).includes('order') ?? false }];
}

/** The beers and pins of a table that we wrote. */
function readMenu(
  menu: CellsByRole,
  pins: ValueColumn | undefined,
  columnOf: ColumnOf,
  style: NumberStyle,
  notices: Notice[],
): Pick<Tree, 'prices' | 'beerNames' | 'pins'> {
  const prices = columnOf(menu, 'menuPrice');
  if (!prices) return {};
  const beers = menu.lines.length;
  if (beers < MIN_BEERS) refuse({ kind: 'beerLimit', text: String(beers) });
  const numbers = menu.menuBeer?.map((number, beer) => Number(number) || beer + 1);
  if (numbers?.some((number, beer) => number !== beer + 1)) notices.push({ kind: 'missingBeers', beers });
  return {
    prices: readAmounts(prices, 'price', style, notices),
    beerNames: namesOf(menu.menuName ?? []),
    pins: pins && readPins(pins, beers, numbers),
  };
}

/** Semicolons come from places that write 1.234 for a thousand and more. Our own tables use them with commas. */
function numberStyle({ delimiter }: TableShape, columns: ColumnIndexes, options: ReadOptions): NumberStyle {
  const isOursWithCommas = delimiter === ';' && columns.menuPrice !== undefined;
  return {
    chosen: options.decimalMark ?? (isOursWithCommas ? ',' : undefined),
    pointByDefault: delimiter !== ';',
  };
}

function namesOf(cells: string[]): string[] | undefined {
  return cells.some(Boolean) ? unguarded(cells) : undefined;
}

function unguarded(cells: string[]): string[] {
  return cells.some((cell) => cell[0] === "'") ? cells.map(unguardText) : cells;
}

function coordinatesOf(
  east: ValueColumn | undefined,
  north: ValueColumn | undefined,
  planar: boolean,
  style: NumberStyle,
): Coordinates | undefined {
  if (!east || !north) return undefined;
  const coordinates = {
    east: readAxis(east, planar ? undefined : 360, style),
    north: readAxis(north, planar ? undefined : 90, style),
    planar,
  };
  return [coordinates.east, coordinates.north].some((axis) => axis.every(Number.isNaN))
    ? undefined
    : coordinates;
}
