import { NONE } from '../../network/network';
import { isNumeric } from '../decimals';
import { type Sample, COLUMN_ROLES, attempt, excerpt, excerptsOf, refuse } from '../problems';
import type { ReadOptions, Report, RowKind } from '../reading';
import { collectCells, linksOf } from './cells';
import {
  type ColumnIndexes,
  type Pair,
  columnKey,
  columnLabel,
  isUsualHeading,
  recogniseColumns,
  recogniseEnds,
  recogniseSeparately,
} from './columns';
import { guessPairs } from './guess';
import { RowIndex, isMouthMark } from './rowIndex';
import type { Row } from './rows';
import { fitsAsSegments } from './segments';
import { type TableShape, sharedCells } from './shape';

// Tables name their columns in many ways, or not at all. This decides whether rows are points or segments, and which
// two columns join them: by the user's choice, or else by the header's names, or else by the values.

const PREVIEW_ROWS = 4;
const FIRST_TWO: Pair = { id: 0, downstream: 1 };

export interface ResolvedColumns {
  readonly shape: TableShape;
  readonly columns: ColumnIndexes & Pair;
  readonly rowsAre: RowKind;
  readonly isByValues: boolean;
}

/** A guessed header can be judged only once the joining columns are known, so they may have to be found twice. */
export function resolveColumns(shape: TableShape, options: ReadOptions, report: Report): ResolvedColumns {
  const { otherwise } = shape;
  const { value, problem } = attempt(() => findColumns(shape, options, report));
  // Without its first row, a river may fall apart.
  const found =
    value ??
    (otherwise && attempt(() => resolveColumns(otherwise, options, { ...report, notices: [] })).value);
  const verdict = otherwise && found && judgeHeader(shape, found.columns);
  if (!otherwise || !verdict || verdict === 'header') return value ?? refuse(problem);
  if (verdict === 'doubt' && !otherwise.header)
    report.notices.push({ kind: 'headerInDoubt', line: shape.line });
  return resolveColumns(otherwise, options, report);
}

function judgeHeader(shape: TableShape, { id, downstream }: Pair): 'header' | 'point' | 'doubt' {
  const { header = [], line, rows } = shape;
  const headings = [header[id], header[downstream]];
  if (headings.every(isUsualHeading) || recogniseColumns(header).litres !== undefined) return 'header';
  const isOther = ({ cells, line: own }: Row): boolean =>
    own !== line && sharedCells(headings, [cells[id], cells[downstream]]) < (own < line ? 1 : 2);
  let isJoined = false;
  shape.forEachRow((row) => {
    isJoined ||=
      isOther(row) && [row.cells[id], row.cells[downstream]].some((end) => end && headings.includes(end));
  });
  if (isJoined) return headings.some(isUsualHeading) || rows[0].cells.some(isNumeric) ? 'doubt' : 'point';
  // A row that joins nothing is told from a header only by a word that recurs in its own column.
  return rows.some((row) => isOther(row) && sharedCells(header, row.cells) > 0) ? 'doubt' : 'header';
}

function findColumns(shape: TableShape, options: ReadOptions, report: Report): ResolvedColumns {
  const { header, width, known } = shape;
  const place = { line: shape.line };
  const named = { ...recogniseColumns(header ?? []), ...known };
  const ends = segmentEnds(shape, named, options);
  const rowsAre: RowKind = ends ? 'segments' : 'points';
  const rows = shape.rows.slice(0, PREVIEW_ROWS).map((row) => row.cells);
  // The preview is kept up to date at each step, so that after a refusal the user can correct the columns so far.
  const show = (columns: ColumnIndexes): void => {
    report.table = { delimiter: shape.delimiter, header, width, rows, columns, rowsAre };
  };
  const guess = ends ? { ...named, name: undefined, ...ends } : pointColumns(shape, named, options);
  report.lacksPrices = guess.menuPrice === undefined;
  show(guess);
  const chosen = withUserChoices(guess, shape, options);
  show(chosen);
  const resolved = (pair: Pair, isByValues: boolean): ResolvedColumns => {
    const columns = { ...chosen, ...pair };
    show(columns);
    return { shape, columns, rowsAre, isByValues };
  };

  const { id, downstream } = chosen;
  const fixed = {
    id: options.columns?.id ? id : undefined,
    downstream: options.columns?.downstream ? downstream : undefined,
    litres: chosen.litres,
  };
  if (id !== undefined && downstream !== undefined) {
    const usual = { id, downstream };
    if (id === downstream) refuse({ kind: 'sameColumn', place });
    const isGiven = ends !== undefined || known?.downstream !== undefined || fixed.id !== undefined;
    // Two names from different conventions may be a pair by chance, so there the values are tried first.
    const isHalfKnown = guess.id === undefined && fixed.downstream === undefined;
    const isInDoubt = !isGiven && (isHalfKnown || linksNothing(shape, { ...chosen, ...usual }));
    const found = isInDoubt ? guessPairs(shape, isHalfKnown ? fixed : { ...fixed, downstream }) : [];
    const [pair = usual] = isHalfKnown || found.length === 1 ? found : [];
    if (pair.id !== id || pair.downstream !== downstream) report.notices.push({ kind: 'namesOverruled' });
    return resolved(pair, pair !== usual);
  }

  const isDeclined = options.columns?.id === '' || options.columns?.downstream === '';
  const mayGuess = !isDeclined && !mayBeSegments(shape);
  const found = mayGuess ? guessPairs(shape, fixed) : [];
  // If only a repeated id spoils a pair, joining the rows will refuse it at its line.
  if (mayGuess && found.length === 0) found.push(...guessPairs(shape, fixed, 1).slice(0, 1));
  // Of two rivers that fit, one with the usual downstream column wins.
  const narrowed =
    found.length > 1 && downstream !== undefined ? guessPairs(shape, { ...fixed, downstream }) : [];
  const [best, rival] = narrowed.length > 0 ? narrowed : found;
  if (!best) refuse({ kind: 'columnsUnknown', columns: allLabels(shape), place });
  const labelsOf = (pair: Pair): string[] => [pair.id, pair.downstream].map((at) => columnLabel(header, at));
  if (rival) refuse({ kind: 'columnsInDoubt', first: labelsOf(best), second: labelsOf(rival), place });
  return resolved(best, true);
}

/** Whether the downstream cells name several points, but never a row. The table's top mostly shows that they do. */
function linksNothing(shape: TableShape, columns: ColumnIndexes & Pair): boolean {
  if (countMatches(topCells(shape, columns.id), topCells(shape, columns.downstream)) > 0) return false;
  const { points = { lines: [] } } = attempt(() => collectCells(shape, columns, [])).value ?? {};
  const { ids, below } = linksOf(points);
  const namesNoRow = (cells: string[]): boolean =>
    new RowIndex(cells).rowsNamedBy(below).every((row) => row === NONE);
  return new Set(below).size > 1 && !below.every(isMouthMark) && [ids, points.name ?? []].every(namesNoRow);
}

/** The guess with the user's choices laid over it. Refuses a name that no column has, or that two have. */
function withUserChoices(guess: ColumnIndexes, shape: TableShape, options: ReadOptions): ColumnIndexes {
  const { header = [], width, known } = shape;
  const place = { line: shape.line };
  const keys = header.map(columnKey);
  const unique = (column: number, among: string[]): number =>
    among.lastIndexOf(among[column]) > column
      ? refuse({ kind: 'repeatedColumn', name: excerpt(header[column]), place })
      : column;
  const locate = (wanted: string): number | undefined => {
    if (wanted === '') return undefined;
    if (/^\d+$/.test(wanted) && Number(wanted) >= 1 && Number(wanted) <= width) return Number(wanted) - 1;
    if (header.includes(wanted)) return unique(header.indexOf(wanted), header);
    if (keys.includes(columnKey(wanted))) return unique(keys.indexOf(columnKey(wanted)), keys);
    return refuse({ kind: 'noSuchColumn', wanted: excerpt(wanted), columns: allLabels(shape), place });
  };

  const columns = { ...guess };
  for (const role of COLUMN_ROLES) {
    const [wanted, guessed] = [options.columns?.[role], guess[role]];
    if (wanted !== undefined) columns[role] = locate(wanted);
    else if (guessed !== undefined && role !== 'name' && known?.[role] === undefined) unique(guessed, keys);
  }
  // The user may have chosen one of the two columns, and left the other to its usual name.
  const [id, downstream] = recogniseSeparately(header);
  return { ...columns, id: columns.id ?? id, downstream: columns.downstream ?? downstream };
}

function allLabels({ header, width }: TableShape): Sample<string> {
  return excerptsOf(Array.from({ length: width }, (_, column) => columnLabel(header, column)));
}

function pointColumns(shape: TableShape, named: ColumnIndexes, { rowsAre }: ReadOptions): ColumnIndexes {
  if (!shape.header) return firstTwoIfTheyLink(shape);
  return named.id === undefined && rowsAre ? { ...named, ...recogniseEnds(shape.header) } : named;
}

/** The columns of a segment's ends, if that is what a row is. */
function segmentEnds(
  shape: TableShape,
  named: ColumnIndexes,
  { rowsAre, columns }: ReadOptions,
): Partial<Pair> | undefined {
  const ends = recogniseEnds(shape.header ?? []);
  // R and pandas number their rows in a first column with no name.
  const pair = shape.header?.[0] === '' && shape.width > 2 ? { id: 1, downstream: 2 } : FIRST_TWO;
  // Tables of points have an "upstream_node" too, so such a name marks an end only once the rows are known as segments.
  const nodeEnds = recogniseEnds(shape.header?.map((name) => name.replace(/node$/i, '')) ?? []);
  if (rowsAre === 'segments') return ends ?? (named.id === undefined ? (nodeEnds ?? pair) : {});
  if (rowsAre || columns?.id || columns?.downstream) return undefined;
  // In a table with "child", "parent" and "name", the parents usually refer to the children, not to the names.
  const links = (column = -1): number =>
    countMatches(topCells(shape, column), topCells(shape, named.downstream ?? -1));
  const namesLink = links(named.id) > 0 && links(named.id) >= links(ends?.id);
  const isNameBesideChild = named.id === named.name && named.downstream === ends?.downstream && !namesLink;
  if (named.id !== undefined && !isNameBesideChild) return undefined;
  const hasLitres = Boolean(columns?.litres) || named.litres !== undefined;
  if (ends || shape.width > 3 || hasLitres) return ends;
  if (!shape.header && firstTwoIfTheyLink(shape).id !== undefined) return undefined;
  const points = attempt(() => collectCells(shape, pair, [])).value?.points;
  if (!points || !fitsAsSegments(linksOf(points))) return undefined;
  const hasThird = pair === FIRST_TWO && shape.width === 3;
  const linksByThird = hasThird && guessPairs(shape, {}).some((found) => Object.values(found).includes(2));
  return linksByThird ? undefined : pair;
}

/** Without a header, two columns of numbers could as well be segments, so there the user must say. */
function mayBeSegments({ header, rows, width }: TableShape): boolean {
  return !header && width === 2 && rows.every(({ cells }) => isNumeric(cells[1] ?? ''));
}

/** Without a header, the first two columns will do if the second repeats ids from the first. */
function firstTwoIfTheyLink(shape: TableShape): ColumnIndexes {
  const [ids, below] = [0, 1].map((column) => topCells(shape, column));
  const isPlausible = new Set(ids).size === ids.length && countMatches(ids, below) > 0;
  return isPlausible && !mayBeSegments(shape) ? FIRST_TWO : {};
}

function topCells({ rows }: TableShape, column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

/** How many different ids are named by the first thousand downstream cells. */
export function countMatches(ids: string[], below: string[]): number {
  const wanted = new Set(below.slice(0, 1000).filter(Boolean));
  return new Set(ids.filter((id) => wanted.has(id))).size;
}
