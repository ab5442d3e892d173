import { MAX_COLUMNS, MAX_VALUES } from '../../network/limits';
import { numberCell } from '../files/tabbedText';
import { refuse } from '../problems';
import { type Row, tidyCell } from '../table/rows';
import type { TableShape } from '../table/shape';
import type { JsonObject } from './parse';

const TOP_ROWS = 60;

export function cellOf(value: unknown): string {
  if (typeof value === 'string') return tidyCell(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return numberCell(value);
  // A nested value must not become an empty cell, which would be read as a mouth or as no litres.
  return value ? '{…}' : '';
}

/** Columns that a reader adds after the objects' own. */
interface Added {
  readonly header: string[];
  cellsOf(row: number): string[];
}

/** A table with a column for each key that holds a plain value somewhere. */
export function tableOfObjects(objects: JsonObject[], lines: number[] = [], added?: Added): TableShape {
  const keys = new Set<string>();
  for (const object of objects) {
    for (const key in object) if (typeof object[key] !== 'object' || object[key] === null) keys.add(key);
    if (keys.size > MAX_COLUMNS) refuse({ kind: 'columnLimit' });
  }
  const own = [...keys];
  const columnOf = new Map(own.map((key, column) => [key, column]));
  const rowAt = (row: number): Row => {
    const cells = new Array<string>(own.length).fill('');
    for (const [key, value] of Object.entries(objects[row])) {
      const column = columnOf.get(key);
      if (column !== undefined) cells[column] = cellOf(value);
    }
    return {
      cells: added ? cells.concat(added.cellsOf(row)) : cells,
      line: lines[row] ?? 1,
      hasBrokenQuotes: false,
    };
  };
  const header = [...own, ...(added?.header ?? [])];
  if (header.length * objects.length > 5 * MAX_VALUES) refuse({ kind: 'valueLimit' });
  return {
    header,
    width: header.length,
    line: lines[0] ?? 1,
    rows: objects.slice(0, TOP_ROWS).map((_, row) => rowAt(row)),
    forEachRow: (visit) => objects.forEach((_, row) => visit(rowAt(row))),
  };
}
