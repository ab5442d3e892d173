import { type Edit, applyEdits } from '../network/edits';
import { samePlaces } from '../network/inherit';
import { type Ids, hashIds } from '../network/matching';
import { type Network, NONE, pinsOf, sameAmounts, sameNumbers } from '../network/network';
import { columnMark } from './decimals';
import { normaliseLineEnds } from './decode';
import { COLUMN_ROLES } from './problems';
import { type ParsedCase, readCases } from './read';
import type { ReadOptions, Report } from './reading';
import { changeTable } from './table/editing/changedRows';
import type { ColumnIndexes } from './table/columns';
import { tidyCell } from './table/rows';
import type { ParsedTable } from './table/cells';
import { writePlanTable } from './table/write';

// Writes edits made on the river back into the user's table. The reader guesses much from a table's contents, so one
// changed cell can change how the rest is read. Therefore each new text is read again, and is used only if it gives the
// edited network. If it does not, its amounts are made unambiguous, or read options are added to correct the guess.

export interface Rewritten {
  readonly text: string;
  readonly options: ReadOptions;
  readonly report: Report;
  readonly ids?: Ids;
  /** Present if the text's names differ from the network's: in a table, a point with no name is named by its id. */
  readonly names?: Pick<Network, 'pointNames' | 'beerNames'>;
}

interface EditedText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly edits: readonly Edit[];
}

/** Undefined if the table cannot hold the edits. */
export function rewriteTable({ text, options, edits }: EditedText): Rewritten | undefined {
  const [byteOrderMark] = /^\ufeff*/.exec(text) ?? [''];
  const lastLineEnd = text.endsWith('\n') ? '' : '\n';
  const whole = text.slice(byteOrderMark.length) + lastLineEnd;
  const { network: before, parsed } = readCases(whole, { ...options, isMapped: true }).value?.[0] ?? {};
  if (!before || !parsed) return undefined;
  const { network: after, origins, beerOrigins } = applyEdits(before, edits);
  const edit = { parsed, before, after, origins, beerOrigins };
  const hasMenu = parsed.menu.menuPrice !== undefined;
  const decimalMark = columnMark(parsed.points.litres ?? [], parsed.style, parsed.points.east);
  const attempts = [
    { clarifiesAmounts: false, options },
    { clarifiesAmounts: true, options },
    // Planar coordinates can be ambiguous too, and are never rewritten, so the last resort is to name the mark.
    { clarifiesAmounts: false, options: { ...options, decimalMark } },
  ];

  // A new name replaces the id if ids are names. If that fails, as for a duplicate, it goes into a column of names.
  for (const renamesIds of areIdsNames(parsed) ? [true, false] : [false]) {
    for (const { clarifiesAmounts, options: first } of attempts) {
      const table = changeTable(whole, { ...edit, renamesIds, clarifiesAmounts });
      const changed = byteOrderMark + table.text.slice(0, table.text.length - lastLineEnd.length);
      for (let tried: ReadOptions | undefined = first; tried;) {
        const { rewritten, report } = verified(changed, tried, after, hasMenu);
        if (rewritten) return rewritten;
        tried = withColumnsCorrected(tried, report, table.columns);
      }
    }
  }
  return undefined;
}

/** A new table that holds the whole network. It is used for several basins, which the judge's text cannot hold. */
export function writeTable(network: Network): Rewritten | undefined {
  const text = normaliseLineEnds(writePlanTable(network, undefined, '.').slice(1));
  return verified(text, {}, network, true).rewritten;
}

function areIdsNames({ columns, ids }: ParsedTable): boolean {
  if (columns.name !== undefined) return columns.name === columns.id;
  return 2 * ids.filter((id) => /\d/.test(id)).length < ids.length;
}

/** Adds a choice to the options for each column that the reader guessed wrongly. Undefined if there is none to add. */
function withColumnsCorrected(
  options: ReadOptions,
  { table }: Report,
  columns: ColumnIndexes,
): ReadOptions | undefined {
  if (table?.rowsAre !== 'points') return options.rowsAre ? undefined : { ...options, rowsAre: 'points' };
  const corrections = COLUMN_ROLES.filter((role) => table.columns[role] !== columns[role])
    .map((role) => [role, String((columns[role] ?? NONE) + 1 || '')] as const)
    .filter(([role, choice]) => options.columns?.[role] !== choice);
  if (corrections.length === 0) return undefined;
  return { ...options, columns: { ...options.columns, ...Object.fromEntries(corrections) } };
}

/** Reads the text, and gives `rewritten` only if the result is the `wanted` network. */
function verified(
  text: string,
  options: ReadOptions,
  wanted: Network,
  hasMenu: boolean,
): { rewritten?: Rewritten; report: Report } {
  const { report, value: [read] = [] } = readCases(text, options);
  const isSameKind = report.format === 'table' && Boolean(report.lacksPrices) !== hasMenu;
  if (!read || !isSameKind) return { report };
  if (!samePoints(read, wanted) || (hasMenu && !sameMenu(read.network, wanted))) return { report };
  const { pointNames, beerNames } = read.network;
  const isRenamed =
    !sameNames(pointNames, wanted.pointNames) || (hasMenu && !sameNames(beerNames, wanted.beerNames));
  const names = isRenamed ? { pointNames, ...(hasMenu && { beerNames }) } : undefined;
  return { rewritten: { text, options, report, ids: read.ids && hashIds(read.ids), names }, report };
}

function samePoints({ network, ids }: ParsedCase, wanted: Network): boolean {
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
  return (
    sameAmounts(network.prices, wanted.prices) &&
    sameNumbers(pinsOf(network), pinsOf(wanted)) &&
    sameNames(network.beerNames, wanted.beerNames?.map(tidyCell))
  );
}

function sameNames(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return (a.length < b.length ? b : a).every((_, index) => (a[index] ?? '') === (b[index] ?? ''));
}
