import { NONE } from '../../network/network';
import { pickAmounts, pickDetails } from '../../network/renumbering';
import { type Notice, attempt, excerpt, refuse } from '../problems';
import type { Tree } from '../reading';
import { NamedSegments } from '../segments/named';
import { firstNumber, treeOfSegments } from '../segments/tree';
import type { LinkCells } from './cells';
import { isBlank, isMouthMark, keyMaker, opensWithDigit } from './rowIndex';

// Reads a table in which a row is a segment, so that both of its joining columns hold points. Litres belong to points,
// not segments, so a row's litres and coordinates go to its upstream end.

interface TreeOfRows {
  readonly tree: Tree;
  /** For each point, the row that gives its litres and its place: the one that leads downstream from it, or NONE. */
  readonly rowOf: Int32Array;
  /** Whether `rowOf` is certain: all segments point the same way, or every point has a row of its own. */
  readonly isOriented: boolean;
}

export function joinSegments({ ids, below, lines }: LinkCells, notices: Notice[], none = '-1'): TreeOfRows {
  const segments = new NamedSegments(true);
  const pointsOf = (cells: string[]): ((row: number) => number) => {
    const keyOf = keyMaker(cells);
    return (row) => {
      const cell = cells[row];
      if (isBlank(cell) || cell === none) return NONE;
      // "2.0" and "2" are one point, but "007" and "7" are two.
      const isNumber = /^[1-9]|^0[.,]0+$/.test(cell) && !/\p{L}/u.test(cell);
      return segments.point(isNumber ? keyOf(cell) : cell);
    };
  };
  const [upperOf, lowerOf] = [pointsOf(ids), pointsOf(below)];
  const ends = lines.map((line, row) => {
    const [upper, lower] = [upperOf(row), lowerOf(row)];
    if (upper !== NONE && lower !== NONE) segments.add(upper, lower, line);
    return upper === NONE ? [lower, lower] : [upper, lower === NONE ? upper : lower];
  });
  if (segments.names.length === 0) refuse({ kind: 'noRows' });
  const { tree, numbers } = treeOfSegments(segments, notices);
  if (none !== '0' && !ids.includes('0') && below.filter((cell) => cell === '0').length === 1)
    notices.push({ kind: 'zeroIsPoint' });

  const rowOf = new Int32Array(numbers.length).fill(NONE);
  const sides = new Set<number>();
  const ownRows = new Set(ends.flatMap(([first, second]) => (first === second ? [first] : [])));
  ends.forEach(([first, second], row) => {
    const [a, b] = [numbers[first], numbers[second]];
    const side = Number(a !== b && tree.downstream[a] !== b);
    if (a !== b) sides.add(side);
    // A row with one end describes that point alone, so it takes precedence over a segment's row.
    if (first !== NONE && (a === b || rowOf[side ? b : a] === NONE)) rowOf[side ? b : a] = row;
  });
  return { tree, rowOf, isOriented: sides.size < 2 || ownRows.size === numbers.length };
}

/** Gives each point the litres and coordinates of its row. A mouth that has no row orders nothing. */
export function withRowValues(
  { tree, rowOf, isOriented }: TreeOfRows,
  { orders, coordinates }: Pick<Tree, 'orders' | 'coordinates'>,
  notices: Notice[],
): Tree {
  const placed = { ...tree, coordinates: pickDetails({ coordinates }, rowOf).coordinates };
  if (!orders) return placed;
  if (!isOriented) refuse({ kind: 'litresOfSegments' });
  const picked = pickAmounts(orders, rowOf);
  rowOf.forEach((row, point) => row === NONE && (picked.whole[point] = 0));
  const rowless = rowOf.indexOf(NONE);
  if (rowless >= 0) notices.push({ kind: 'litresUpstream', mouth: excerpt(tree.ids?.[rowless] ?? '') });
  return { ...placed, orders: picked };
}

/** Whether rows with no known header are segments: none marks a mouth, and they join names or 1 to N into one tree. */
export function fitsAsSegments(links: LinkCells): boolean {
  const { ids, below } = links;
  // A column with the same value in every row, such as a county, would look like the hub of a star.
  const isConstant = [ids, below].some((cells) => cells.every((cell) => cell === cells[0]));
  if (isConstant || ids.some(isMouthMark) || below.some(isMouthMark)) return false;
  const { downstream, ids: names = [] } = attempt(() => joinSegments(links, [])).value?.tree ?? {};
  const isOneTree = downstream?.length === ids.length + 1;
  return isOneTree && (firstNumber(names) !== undefined || !names.every(opensWithDigit));
}
