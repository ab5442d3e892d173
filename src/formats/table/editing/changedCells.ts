import { amountText } from '../../../network/amounts';
import type { Matching } from '../../../network/inherit';
import { type Network, NONE, beerCount } from '../../../network/network';
import { isUnmoved } from '../../../network/renumbering';
import { mouthOf } from '../../../network/topology';
import type { ParsedTable } from '../cells';
import type { Role } from '../columns';
import { guardText } from '../formulas';
import { idMaker } from './newIds';
import { amountWriter } from '../values';

// Works out what an edited network needs in the cells of the table that it was read from, column by column.

/** A table, and its network before and after some edits. */
export interface TableEdit extends Matching {
  readonly parsed: ParsedTable;
  readonly after: Network;
  /** Whether a new name takes the place of the point's id. Otherwise it goes into a column of names. */
  readonly renamesIds: boolean;
  /** Whether ambiguous amounts such as 1.200 are rewritten so that they can be read in only one way. */
  readonly clarifiesAmounts: boolean;
}

export interface ColumnChange {
  readonly role: Role;
  /** What the cell of this point or beer must say now. Undefined if it stays as it is. */
  changed(index: number): string | undefined;
  /** The content of an unchanged cell, for a column that has to be added and cannot have empty cells. */
  filled?(index: number): string;
}

function amountChange(edit: TableEdit, role: 'litres' | 'menuPrice'): ColumnChange {
  const { points, menu, style } = edit.parsed;
  const [part, origins, cells = [], otherNumbers] =
    role === 'litres'
      ? (['orders', edit.origins, points.litres, points.east] as const)
      : (['prices', edit.beerOrigins, menu.menuPrice, points.litres] as const);
  const [before, after] = [edit.before[part], edit.after[part]];
  const write = amountWriter(cells, style, otherNumbers);
  const filled = (index: number): string => write(amountText(after, index), origins[index]);
  const isSame = (index: number): boolean =>
    after.whole[index] === before.whole[origins[index]] &&
    after.millionths[index] === before.millionths[origins[index]];
  const isUnclear = (index: number): boolean =>
    edit.clarifiesAmounts && /[.,]\d{3}(?!\d)/.test(cells[origins[index]] ?? '');
  return {
    role,
    filled,
    changed: (index) => (isSame(index) && !isUnclear(index) ? undefined : filled(index)),
  };
}

/** Gives a point's or a beer's name, if it has changed. */
function renaming(
  before: readonly string[] | undefined,
  after: readonly string[] | undefined,
  origins: Int32Array,
): (index: number) => string | undefined {
  return (index) => {
    const name = after?.[index] ?? '';
    return name === (before?.[origins[index]] ?? '') ? undefined : guardText(name);
  };
}

export function pointChanges(edit: TableEdit): ColumnChange[] {
  const { parsed, before, after, origins, renamesIds } = edit;
  const { points, columns, ids: oldIds, shape } = parsed;
  const newName = renaming(before.pointNames, after.pointNames, origins);
  let makeId: ReturnType<typeof idMaker> | undefined;
  const ids = Array.from(origins, (origin, point) => {
    const id = (renamesIds ? newName(point) : undefined) ?? oldIds[origin];
    return id || (makeId ??= idMaker(oldIds, points.downstream))(point);
  });

  const newId = (point: number): string | undefined =>
    ids[point] === oldIds[origins[point]] ? undefined : ids[point];
  const litres = amountChange(edit, 'litres');
  // Without a column of litres every order is 1, so an order of 1 is no reason to add that column.
  const isImplied = (point: number): boolean =>
    columns.litres === undefined && amountText(after.orders, point) === '1';
  const changes: ColumnChange[] = [
    { role: 'id', changed: newId },
    { role: 'downstream', changed: downstreamChange(edit, ids) },
    { ...litres, changed: (point) => (isImplied(point) ? undefined : litres.changed(point)) },
  ];
  if (renamesIds) return changes;

  // A table that is split by spaces cannot have an empty cell, so a point with no name repeats its id.
  const blank = (point: number): string => (shape.delimiter === ' ' ? ids[point] : '');
  const hasNames = columns.name !== undefined && columns.name !== columns.id;
  const changed = (point: number): string | undefined => {
    const name = newName(point) ?? (hasNames && origins[point] === NONE ? '' : undefined);
    if (name !== '') return name;
    return hasNames ? blank(point) : undefined;
  };
  return [...changes, { role: 'name', changed, filled: blank }];
}

/** A new mouth is marked as the old mouth of its basin was: by the same cell, or by its own id. */
function downstreamChange(edit: TableEdit, ids: string[]): ColumnChange['changed'] {
  const { parsed, before, after, origins } = edit;
  const { ids: oldIds, points } = parsed;
  return (point) => {
    const [origin, below] = [origins[point], after.downstream[point]];
    const oldBelow = before.downstream[origin];
    if (below !== NONE) {
      const isSame = origins[below] !== NONE && origins[below] === oldBelow;
      return isSame && ids[below] === oldIds[oldBelow] ? undefined : ids[below];
    }
    const oldMouth = mouthOf(before.downstream, Math.max(0, origin));
    const mark = points.downstream?.[oldMouth] ?? '';
    const cell = mark === oldIds[oldMouth] ? ids[point] : mark;
    return origin === oldMouth && cell === mark ? undefined : cell;
  };
}

/** The beers of a table that has a menu, and the pins that refer to them by number. */
export function menuChanges(edit: TableEdit): { beers: ColumnChange[]; pins: ColumnChange } {
  const { parsed, before, after, origins, beerOrigins } = edit;
  const { menu } = parsed;
  const oldNumber = (beer: number): string =>
    beer === NONE ? '' : String(Number(menu.menuBeer?.[beer]) || beer + 1);
  const keepsNumbers = isUnmoved(beerOrigins, beerCount(before));
  const number = (beer: number): string =>
    keepsNumbers || beer === NONE ? oldNumber(beer) : String(beer + 1);
  const ifOther = (cell: string, old: string): string | undefined => (cell === old ? undefined : cell);

  const beers: ColumnChange[] = [
    amountChange(edit, 'menuPrice'),
    { role: 'menuName', changed: renaming(before.beerNames, after.beerNames, beerOrigins) },
    {
      role: 'menuBeer',
      changed: (beer) => menu.menuBeer && ifOther(number(beer), oldNumber(beerOrigins[beer])),
    },
  ];
  const changed = (point: number): string | undefined =>
    ifOther(number(after.pins?.[point] ?? NONE), oldNumber(before.pins?.[origins[point]] ?? NONE));
  return { beers, pins: { role: 'pin', changed } };
}
