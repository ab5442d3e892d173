import { NONE } from '../../../network/network';
import { invert } from '../../../network/renumbering';
import { lineStarts } from '../../lines';
import { MENU_ROLES } from '../cells';
import { type ColumnChange, type TableEdit, menuChanges, pointChanges } from './changedCells';
import { type ColumnIndexes, type Role, recogniseColumns } from '../columns';
import { idMaker } from './newIds';
import { isDecoration } from '../rows';
import { type CellChange, RowText, hasOuterBars } from './rowText';
import type { TableShape } from '../shape';

// Writing a table anew would lose the user's comments, other columns and formatting. So changes are spliced into its
// text: removed rows are cut out, new rows follow the last one, and new columns go on the right.

/** Headers for an added column. The second is used where the reader would take the first for another column. */
const TITLES: Partial<Record<Role, string[]>> = {
  litres: ['litres', 'litres_ordered'],
  name: ['name', 'label'],
  pin: ['pinned'],
  menuName: ['menu_name'],
};

/** Gives the new text, and the columns in use with those that were added. The text must end with a line end. */
export function changeTable(text: string, edit: TableEdit): { text: string; columns: ColumnIndexes } {
  const { parsed, origins, beerOrigins } = edit;
  const { shape, points, menu } = parsed;
  const ofMenu = menu.menuPrice && menuChanges(edit);
  const ofPoints = pointChanges(edit).concat(ofMenu?.pins ?? []);
  const ofBeers = ofMenu?.beers ?? [];

  const lacking = (changes: ColumnChange[], { length }: Int32Array): ColumnChange[] =>
    changes.filter(({ role, changed }) => {
      const hasColumn = parsed.columns[role] !== undefined;
      if (hasColumn && !(role === 'name' && parsed.columns.name === parsed.columns.id)) return false;
      return Array.from({ length }).some((_, index) => changed(index) !== undefined);
    });
  const added = [...lacking(ofPoints, origins), ...lacking(ofBeers, beerOrigins)].map(({ role }) => role);
  const width = added.length > 0 ? usedWidth(shape) : 0;
  const columns = { ...parsed.columns, ...Object.fromEntries(added.map((role, at) => [role, width + at])) };
  const blanks = added.map((_, at): CellChange => [width + at, '']);
  const cellsOf = (changes: ColumnChange[], index: number): CellChange[] =>
    changes.flatMap(({ role, changed, filled }): CellChange[] => {
      const content = changed(index) ?? (added.includes(role) ? filled?.(index) : undefined);
      return content === undefined ? [] : [[columns[role] ?? 0, content]];
    });

  const starts = lineStarts(text);
  const rowAt = (line: number): RowText => new RowText(text, starts[line], shape);
  const pieces: string[] = [];
  let copied = 0;
  const put = (from: number, to: number, content: string): void => {
    pieces.push(text.slice(copied, from), content);
    copied = to;
  };
  const rewrite = (line: number, changesOf: (row: RowText) => CellChange[]): void => {
    const row = rowAt(line);
    put(starts[line], row.end, row.with(changesOf(row)));
  };

  if (shape.header && added.length > 0) {
    const append = (line: number, contents: string[]): void =>
      rewrite(line, ({ cells }) => contents.map((content, at) => [cells.length + at, content]));
    const untitled = new Array<string>(width - titledWidth(shape)).fill('');
    const titles = untitled.concat(titlesFor(added, shape.header));
    append(shape.line, titles);
    // In Markdown, the rule under the header must be as wide as the header.
    const isRuled = /^[\s|:]*-[\s|:-]*$/.test(text.slice(starts[shape.line + 1], starts[shape.line + 2]));
    if (isRuled && shape.delimiter === '|') append(shape.line + 1, Array<string>(titles.length).fill('---'));
  }

  // In a table with a menu, one row may hold a point and a beer, and is removed only if both are. Below, `point` and
  // `beer` are NONE for one that was removed, and undefined if the row never held one.
  const [pointAt, beerAt] = [points, menu].map(({ lines }) => invert(Int32Array.from(lines), starts.length));
  const newPoints = invert(origins, points.lines.length);
  const newBeers = invert(beerOrigins, menu.lines.length);
  const isOfMenu = (column: number): boolean => MENU_ROLES.some((role) => columns[role] === column);
  const emptied = ({ cells }: RowText, isEmptied: (column: number) => boolean): CellChange[] =>
    cells.flatMap((cell, column): CellChange[] => (cell.trim() && isEmptied(column) ? [[column, '']] : []));
  let lastLine = 0;
  for (let line = 1; line < starts.length; line++) {
    if (pointAt[line] === NONE && beerAt[line] === NONE) continue;
    lastLine = line;
    const [point, beer] = [newPoints[pointAt[line]], newBeers[beerAt[line]]];
    const [hasPoint, hasBeer] = [point >= 0, beer >= 0];
    const changes = [
      ...blanks,
      ...(hasPoint ? cellsOf(ofPoints, point) : []),
      ...(hasBeer ? cellsOf(ofBeers, beer) : []),
    ];
    const hasGone = (column: number): boolean => (isOfMenu(column) ? beer : point) === NONE;
    const hasLostOne = point === NONE || beer === NONE;
    if (!hasPoint && !hasBeer) put(starts[line], rowAt(line).end + 1, '');
    else if (changes.length > 0 || hasLostOne) rewrite(line, (row) => [...emptied(row, hasGone), ...changes]);
  }

  const model = rowAt(points.lines.reduce((last, line) => Math.max(last, line)));
  const counters = countersOf(edit, model);
  const newOnes = (list: Int32Array): number[] => Array.from(list.keys()).filter((at) => list[at] === NONE);
  const newRows = [
    ...newOnes(origins).map((point) => [...counters(point), ...cellsOf(ofPoints, point)]),
    ...newOnes(beerOrigins).map((beer) => cellsOf(ofBeers, beer)),
  ].map((changes) => `${model.with([...emptied(model, () => true), ...blanks, ...changes])}\n`);
  const end = rowAt(lastLine).end + 1;
  put(end, end, newRows.join(''));
  return { text: pieces.join('') + text.slice(copied), columns };
}

/** How many columns the header, or else the usual row, has. */
const titledWidth = (shape: TableShape): number => shape.width - Number(hasOuterBars(shape));

/** The first column that no row uses. Rows can be longer than usual if there is no header, or in Markdown. */
function usedWidth(shape: TableShape): number {
  let width = titledWidth(shape);
  if (!shape.header || hasOuterBars(shape))
    shape.forEachRow((row) => {
      if (row.line >= shape.line && !isDecoration(row))
        width = Math.max(width, row.cells.findLastIndex(Boolean) + 1);
    });
  return width;
}

function titlesFor(roles: Role[], header: string[]): string[] {
  const known = recogniseColumns(header);
  return roles.map((role) => {
    const [usual, other = usual] = TITLES[role] ?? [];
    const isMistaken = known[role] !== undefined || recogniseColumns([...header, usual]).id !== known.id;
    return isMistaken ? other : usual;
  });
}

/** Fills a new row's cells that only number the rows: an unused id column, and the first column of R and pandas. */
function countersOf({ parsed }: TableEdit, lastRow: RowText): (point: number) => CellChange[] {
  const { shape, points, unusedIdColumn } = parsed;
  const [, number] = (shape.header?.[0] === '' && /^"?(\d+)"?$/.exec(lastRow.cells[0].trim())) || [];
  const counters: [column: number, next: (point: number) => string][] = [];
  if (number) counters.push([0, idMaker([number])]);
  if (unusedIdColumn !== undefined) counters.push([unusedIdColumn, idMaker(points.id ?? [])]);
  return (point) => counters.map(([column, next]) => [column, next(point)]);
}
