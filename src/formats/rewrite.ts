import { type Edit, applyEdits } from '../network/edits';
import { samePlaces } from '../network/inherit';
import { type Ids, hashIds } from '../network/matching';
import { type Network, NONE, pointCount, sameAmounts, sameNumbers } from '../network/network';
import { columnMark } from './decimals';
import { normaliseLineEnds } from './decode';
import { COLUMN_ROLES } from './problems';
import { type Case, readCases } from './read';
import type { ReadOptions, Report } from './reading';
import { type ChangedTable, changeTable } from './table/changedRows';
import { recogniseColumns } from './table/columns';
import { tidyCell } from './table/rows';
import type { TableSource } from './table/source';
import { writePlanTable } from './table/write';

// Writes hand edits back into the user's table. The reader guesses much from a table's contents, so one changed
// cell can change how all the rest is read. Therefore each new text is read again, and is given out only if it
// reads as the edited network. If it does not, the reader's earlier guesses are written into the options.

export interface Rewritten {
  readonly text: string;
  readonly options: ReadOptions;
  readonly report: Report;
  readonly ids?: Ids;
  /** Present if the text calls things otherwise than the network: in a table, a point with no name goes by its id. */
  readonly names?: Pick<Network, 'pointNames' | 'beerNames'>;
}

export interface EditedText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly edits: readonly Edit[];
}

/** Undefined if the table cannot hold the edits. */
export function rewriteTable({ text, options, edits }: EditedText): Rewritten | undefined {
  const [byteOrderMark] = /^\ufeff*/.exec(text) ?? [''];
  const lastLineEnd = text.endsWith('\n') ? '' : '\n';
  const whole = text.slice(byteOrderMark.length) + lastLineEnd;
  const { network: before, source } = readCases(whole, { ...options, isMapped: true }).value?.[0] ?? {};
  if (!before || !source) return undefined;
  const { network: after, origins, beerOrigins } = applyEdits(before, edits);

  // A name that cannot be an id, perhaps because another row has it, still fits into a column of names.
  for (const renamesIds of areIdsNames(source) ? [true, false] : [false]) {
    const table = changeTable(whole, { source, before, after, origins, beerOrigins }, renamesIds);
    const changed = byteOrderMark + table.text.slice(0, table.text.length - lastLineEnd.length);
    for (const tried of optionsToTry(options, source, table)) {
      const rewritten = verified(changed, tried, after, source.menu.menuPrice !== undefined);
      if (rewritten) return rewritten;
    }
  }
  return undefined;
}

/** A new table that holds the whole network, for several basins, which the judge's text cannot hold. */
export function writeTable(network: Network): Rewritten | undefined {
  const text = normaliseLineEnds(writePlanTable(network, undefined, '.').slice(1));
  return verified(text, {}, network, true);
}

function areIdsNames({ columns, ids }: TableSource): boolean {
  if (columns.name !== undefined) return columns.name === columns.id;
  return 2 * ids.filter((id) => /\d/.test(id)).length < ids.length;
}

/** The fewer options a text needs, the better it stands alone, as a file for the command. */
function optionsToTry(given: ReadOptions, source: TableSource, table: ChangedTable): ReadOptions[] {
  const numbered = (roles: typeof COLUMN_ROLES): ReadOptions['columns'] =>
    Object.fromEntries(roles.map((role) => [role, String((table.columns[role] ?? NONE) + 1 || '')]));
  const recognised = recogniseColumns(table.header ?? []);
  const unrecognised = COLUMN_ROLES.filter(
    (role) =>
      table.added.includes(role) &&
      (recognised[role] !== table.columns[role] || given.columns?.[role] !== undefined),
  );
  const least =
    unrecognised.length > 0 ? { ...given, columns: { ...given.columns, ...numbered(unrecognised) } } : given;
  const withColumns: ReadOptions = { ...given, rowsAre: 'points', columns: numbered(COLUMN_ROLES) };
  const decimalMark = columnMark(source.points.litres ?? [], source.style, source.points.east);
  return [least, withColumns, { ...withColumns, decimalMark }];
}

function verified(
  text: string,
  options: ReadOptions,
  wanted: Network,
  hasMenu: boolean,
): Rewritten | undefined {
  const { report, value: [read] = [] } = readCases(text, options);
  const isSameKind = report.format === 'table' && Boolean(report.lacksPrices) !== hasMenu;
  if (!read || !isSameKind || !samePoints(read, wanted) || (hasMenu && !sameMenu(read.network, wanted)))
    return undefined;
  const { pointNames, beerNames } = read.network;
  const isRenamed =
    !sameNames(pointNames, wanted.pointNames) || (hasMenu && !sameNames(beerNames, wanted.beerNames));
  const names = isRenamed ? { pointNames, ...(hasMenu && { beerNames }) } : undefined;
  return { text, options, report, ids: read.ids && hashIds(read.ids), names };
}

function samePoints({ network, ids }: Case, wanted: Network): boolean {
  const isNamedAlike = (_: number, point: number): boolean => {
    const names = [network.pointNames?.[point] ?? '', tidyCell(wanted.pointNames?.[point] ?? '')];
    return names[0] === names[1] || names.every((name) => name === '' || name === ids?.[point]);
  };
  const { east, north } = wanted.coordinates ?? {};
  const isPlaced = [east, north].some((axis) => axis?.some((value) => !Number.isNaN(value)));
  return (
    sameNumbers(network.downstream, wanted.downstream) &&
    sameAmounts(network.orders, wanted.orders) &&
    samePlaces(network.coordinates, isPlaced ? wanted.coordinates : undefined) &&
    network.downstream.every(isNamedAlike)
  );
}

function sameMenu(network: Network, wanted: Network): boolean {
  const pinsOf = ({ pins }: Network): Int32Array => pins ?? new Int32Array(pointCount(wanted)).fill(NONE);
  return (
    sameAmounts(network.prices, wanted.prices) &&
    sameNumbers(pinsOf(network), pinsOf(wanted)) &&
    sameNames(network.beerNames, wanted.beerNames?.map(tidyCell))
  );
}

function sameNames(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return (a.length < b.length ? b : a).every((_, index) => (a[index] ?? '') === (b[index] ?? ''));
}
