import { sequence } from '../../network/network';
import { type NumberStyle, isNumeric } from '../decimals';
import { UNCOMPUTED } from '../files/tabbedText';
import { type Notice, excerptsOf } from '../problems';
import type { ReadOptions, Report, Tree } from '../reading';
import { partOfLines } from '../textMap';
import { type ParsedTable, collectCells, linksOf } from './cells';
import { type ColumnIndexes, columnKey, columnLabel } from './columns';
import { namesOf, unguarded } from './formulas';
import { joinRows } from './joinRows';
import { beersInOrder, pointsInOrder, readMenu } from './menu';
import { isBlank } from './rowIndex';
import { joinSegments, withRowValues } from './segments';
import { type ResolvedColumns, countMatches, resolveColumns } from './resolveColumns';
import type { TableShape } from './shape';
import { readPointValues } from './values';

/** Reads a table in which each row is a point, or each is a segment. docs/formats.md lists the recognised columns. */
export function readTable(
  found: TableShape,
  options: ReadOptions,
  report: Report,
): Tree & { parsed?: ParsedTable } {
  const { notices } = report;
  const resolved = resolveColumns(found, options, report);
  const { shape, columns, rowsAre } = resolved;
  const collected = collectCells(shape, columns, notices);
  const points = columns.menuPrice === undefined ? collected.points : pointsInOrder(collected.points);

  const { ids, below, lines } = linksOf(points);
  const { name: names } = points;
  // The downstream cells may refer to the names, even if the table has a column of ids.
  const mayGoByName =
    names !== undefined &&
    columns.name !== columns.downstream &&
    rowsAre === 'points' &&
    !options.columns?.id &&
    !shape.known?.downstream;
  const goesByName = mayGoByName && countMatches(names, below) > countMatches(ids, below);
  const unusedIdColumn = goesByName ? columns.id : undefined;
  if (goesByName && columns.name !== undefined) columns.id = columns.name;
  notices.push(...describe(resolved));
  // A column of formulas without values could be the one that really joins the rows.
  const unread = shape.rows.find(({ cells, line }) => cells.includes(UNCOMPUTED) && lines.includes(line));
  if (unread && resolved.isByValues) notices.push({ kind: 'formulasInDoubt', line: unread.line });

  const style = numberStyle(shape, columns, options);
  const links = { ids: goesByName ? names : ids, below, lines };
  const table = { shape, columns, points, menu: collected.menu, ids: links.ids, unusedIdColumn, style };
  // NHDPlus writes 0 above a source and below a mouth.
  const none = columnKey(shape.header?.[columns.id] ?? '') === 'fromcomid' ? '0' : '-1';
  if (rowsAre === 'segments')
    return withRowValues(joinSegments(links, notices, none), readPointValues(table, notices), notices);
  const downstream = joinRows(links, options.corrections ?? [], notices);
  const values = readPointValues(table, notices);
  const parsed = { ...table, menu: beersInOrder(table.menu) };
  // An id that is only the row's number is no name.
  const isRowNumber = (id: string, row: number): boolean => Number(id) === row + 1 && id === String(row + 1);
  return {
    ids: unguarded(links.ids),
    parsed,
    locate: (text) => ({ row: partOfLines(text, lines, sequence(lines.length)) }),
    downstream,
    ...values,
    ...readMenu(parsed, notices),
    pointNames: namesOf(ids.map((id, row) => names?.[row] || (isRowNumber(id, row) ? '' : id))),
  };
}

function describe({ shape, columns, rowsAre, isByValues }: ResolvedColumns): Notice[] {
  const { header, rows, width, known } = shape;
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
  const offered = excerptsOf(Array.from(sequence(width).filter(isOnOffer), label), 6);
  return [how, { kind: 'noLitres', offered, streamOrder: header?.map(columnKey).includes('order') ?? false }];
}

/** Semicolons suggest a country where 1.234 is over a thousand. Our own tables pair them with decimal commas. */
function numberStyle({ delimiter }: TableShape, columns: ColumnIndexes, options: ReadOptions): NumberStyle {
  const isOursWithCommas = delimiter === ';' && columns.menuPrice !== undefined;
  return {
    chosen: options.decimalMark ?? (isOursWithCommas ? ',' : undefined),
    pointByDefault: delimiter !== ';',
  };
}
