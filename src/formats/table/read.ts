import { MIN_BEERS } from '../../network/limits';
import type { Coordinates } from '../../network/network';
import { type NumberStyle, isNumeric } from '../decimals';
import { refuse } from '../problems';
import type { ReadOptions, Report, Tree } from '../reading';
import { type Cells, collectCells } from './cells';
import {
  type Columns,
  allLabels,
  chooseColumns,
  columnKey,
  columnLabel,
  isPlanar,
  recogniseColumns,
} from './columns';
import { unguardText } from './formulas';
import { joinRows } from './joinRows';
import { beersInOrder, pointsInOrder } from './menu';
import type { TableShape } from './shape';
import { type Column, readAmounts, readAxis, readPins } from './values';

const PREVIEW_ROWS = 4;

/** One row a point. docs/formats.md lists the columns that are recognised. */
export function readTable(shape: TableShape, options: ReadOptions, report: Report): Tree {
  const { header } = shape;
  const { notices } = report;
  const columns = settleColumns(shape, options, report);
  const collected = collectCells(shape, columns, notices);
  const points = columns.menuPrice === undefined ? collected.points : pointsInOrder(collected.points);
  const menu = beersInOrder(collected.menu);
  const beerNumbers = menu.menuBeer?.map((number, beer) => Number(number) || beer + 1);
  if (beerNumbers?.some((number, beer) => number !== beer + 1))
    notices.push({ kind: 'missingBeers', beers: beerNumbers.length });
  const columnOf = (cells: Cells, role: keyof Columns): Column | undefined => {
    const list = cells[role];
    return list && { cells: list, lines: cells.lines, label: columnLabel(header, columns[role] ?? 0) };
  };

  const { id: ids = [], downstream: below = [], name: names, lines } = points;
  const goesByName =
    names !== undefined && !options.columns?.id && matches(names, below) > matches(ids, below);
  if (goesByName && columns.name !== undefined) columns.id = columns.name;
  const litres = columnOf(points, 'litres');
  const [id, next] = [columnLabel(header, columns.id), columnLabel(header, columns.downstream)];
  notices.push({
    kind: 'columns',
    id,
    downstream: next,
    litres: litres?.label,
    hasHeader: header !== undefined,
  });
  if (!litres)
    notices.push({ kind: 'noLitres', streamOrder: header?.map(columnKey).includes('order') ?? false });

  const style = numberStyle(shape, columns, options);
  const downstream = joinRows({ ids: goesByName ? names : ids, below, lines }, options, notices);
  const orders = litres && readAmounts(litres, 'order', style, notices);
  const menuPrices = columnOf(menu, 'menuPrice');
  if (menuPrices && menu.lines.length < MIN_BEERS)
    refuse({ kind: 'beerLimit', text: String(menu.lines.length) });
  const prices = menuPrices && readAmounts(menuPrices, 'price', style, notices);
  const pins = columnOf(points, 'pin');
  const planar = isPlanar(header, columns);
  return {
    ids: goesByName ? names : ids,
    downstream,
    orders,
    prices,
    pointNames: namesOf(
      ids.map((own, row) => names?.[row] || (ids === names || own !== String(row + 1) ? own : '')),
    ),
    beerNames: namesOf(menu.menuName ?? []),
    pins: pins && prices && readPins(pins, prices.whole.length, beerNumbers),
    coordinates: coordinatesOf(columnOf(points, 'east'), columnOf(points, 'north'), planar, style),
  };
}

function settleColumns(
  shape: TableShape,
  options: ReadOptions,
  report: Report,
): Columns & { id: number; downstream: number } {
  const { header, width } = shape;
  const place = { line: shape.line };
  const preview = { header, width, rows: shape.rows.slice(0, PREVIEW_ROWS).map((row) => row.cells) };
  const guess = header ? recogniseColumns(header) : guessByContent(shape);
  report.lacksPrices = guess.menuPrice === undefined;
  report.table = { ...preview, columns: guess };

  const chosen = chooseColumns(guess, { header, width, place }, options);
  report.table = { ...preview, columns: chosen };
  const { id, downstream } = chosen;
  if (id === undefined || downstream === undefined)
    refuse({ kind: 'columnsUnknown', columns: allLabels(header, width), place });
  if (id === downstream) refuse({ kind: 'sameColumn', place });
  return Object.assign(chosen, { id, downstream });
}

/**
 * Without a header, the first two columns will do if the second repeats ids from the first. Two columns
 * of numbers could as well be segments, so there the user must say.
 */
function guessByContent({ rows, width }: TableShape): Columns {
  const [ids, below] = [0, 1].map((column) => rows.map(({ cells }) => cells[column] ?? ''));
  const mayBeSegments = width === 2 && below.every(isNumeric);
  const isPlausible = new Set(ids).size === ids.length && matches(ids, below) > 0;
  return isPlausible && !mayBeSegments ? { id: 0, downstream: 1 } : {};
}

/** How many different ids the first downstream cells name. */
function matches(ids: string[], below: string[]): number {
  const wanted = new Set(below.slice(0, 1000).filter(Boolean));
  return new Set(ids.filter((id) => wanted.has(id))).size;
}

/** Semicolons come from places that write 1.234 for a thousand and more. Our own tables use them with commas. */
function numberStyle({ delimiter }: TableShape, columns: Columns, options: ReadOptions): NumberStyle {
  const isOursWithCommas = delimiter === ';' && columns.menuPrice !== undefined;
  return {
    chosen: options.decimalMark ?? (isOursWithCommas ? ',' : undefined),
    pointByDefault: delimiter !== ';',
  };
}

function namesOf(cells: string[]): string[] | undefined {
  return cells.some(Boolean) ? cells.map(unguardText) : undefined;
}

function coordinatesOf(
  east: Column | undefined,
  north: Column | undefined,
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
