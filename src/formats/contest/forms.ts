import type { Numbers } from '../judge/numbers';
import { readPointCount, readFullFormat } from '../judge/read';
import { readSegments } from '../judge/segments';
import type { ContestForm } from '../problems';
import type { Report, Tree } from '../reading';
import type { TextMap } from '../textMap';
import { readParents } from './parents';

/** One way of writing a tree, recognised by its lines' lengths alone. A typo in another form seldom fits those. */
export interface Form {
  /** The row after a tree that starts at `row`; undefined if the rows there do not have this form. */
  endOf(numbers: Numbers, row: number): number | undefined;
  /** How many rows stand above and below the segments, if any. Numbers after a segment's ends are dropped. */
  readonly headRows?: number;
  readonly footRows?: number;
  read(numbers: Numbers, report: Report): Tree;
}

const numberAt = (numbers: Numbers, row: number, column = 0): number =>
  numbers.whole[numbers.rowStarts[row] + column];

/** N, if the row has `width` numbers and opens with a count. */
function countAt(numbers: Numbers, row: number, width: number): number | undefined {
  const count = numberAt(numbers, row);
  return numbers.rowLength(row) === width && count >= 1 && count <= numbers.count ? count : undefined;
}

/** The row after `count` rows that are equally long, and long enough for a segment. */
function pastSegments(numbers: Numbers, row: number, count: number): number | undefined {
  const width = numbers.rowLength(row);
  for (let next = row; next < row + count; next++)
    if (width < 2 || numbers.rowLength(next) !== width) return undefined;
  return row + count;
}

/** The tree whose segments are all the numbers from `from` on. */
function segmentsFrom(
  numbers: Numbers,
  from: number,
  report: Report,
  points = readPointCount(numbers),
): Tree {
  return readSegments({ numbers, from, to: numbers.count, points }, report.notices);
}

function withOrders(numbers: Numbers, from: number, tree: Tree): Tree {
  const points = tree.downstream.length;
  const locate = (text: string): TextMap => ({ order: numbers.partAt(from, points), ...tree.locate?.(text) });
  return { ...tree, orders: numbers.amounts(from, from + points, 'order'), locate };
}

/** Reads the tree that fills the rows from `start` up to `end`. */
export function readForm(numbers: Numbers, form: Form, start: number, end: number, report: Report): Tree {
  const { headRows = Infinity, footRows = 0 } = form;
  const own = numbers.pick(start, end, (row) =>
    row - start < headRows || end - row <= footRows ? Infinity : 2,
  );
  if (own.count < numbers.rowStarts[end] - numbers.rowStarts[start])
    report.notices.push({ kind: 'extrasIgnored' });
  return form.read(own, report);
}

export const FORMS: Record<ContestForm, Form> = {
  judge: {
    headRows: 3,
    endOf(numbers, row) {
      const points = countAt(numbers, row, 2);
      if (!points) return undefined;
      const beers = numberAt(numbers, row, 1);
      const hasLists = numbers.rowLength(row + 1) === beers && numbers.rowLength(row + 2) === points;
      // One line with a third number is likelier a slip than a length.
      const isClear = points > 2 || numbers.rowLength(row + 3) <= 2;
      return hasLists && isClear ? pastSegments(numbers, row + 3, points - 1) : undefined;
    },
    read: (numbers, report) => readFullFormat(numbers, report, false),
  },
  segments: {
    headRows: 1,
    endOf(numbers, row) {
      const points = countAt(numbers, row, 1);
      return points && pastSegments(numbers, row + 1, points - 1);
    },
    read: (numbers, report) => segmentsFrom(numbers, 1, report),
  },
  counted: {
    headRows: 1,
    endOf(numbers, row) {
      const points = countAt(numbers, row, 2);
      const segments = numberAt(numbers, row, 1);
      // A graph with too many segments for a tree counts too, so that the reader can say what is wrong with it.
      const isGraph = points && segments >= points - 1 && 2 * segments <= points * (points - 1);
      return isGraph ? pastSegments(numbers, row + 1, segments) : undefined;
    },
    read: (numbers, report) => segmentsFrom(numbers, 2, report),
  },
  orders: {
    headRows: 2,
    endOf(numbers, row) {
      const points = countAt(numbers, row, 1);
      const hasOrders = points && numbers.rowLength(row + 1) === points;
      return hasOrders ? pastSegments(numbers, row + 2, points - 1) : undefined;
    },
    read: (numbers, report) =>
      withOrders(numbers, 1, segmentsFrom(numbers, 1 + readPointCount(numbers), report)),
  },
  ordersLast: {
    headRows: 1,
    footRows: 1,
    endOf(numbers, row) {
      const points = countAt(numbers, row, 1) ?? 0;
      // Two orders would look like one segment too many, and so would three after segments with lengths.
      const hasOrders =
        points > 2 && numbers.rowLength(row + points) === points && numbers.rowLength(row + 1) !== points;
      return hasOrders && pastSegments(numbers, row + 1, points - 1) ? row + points + 1 : undefined;
    },
    read(numbers, { notices }) {
      const points = readPointCount(numbers);
      const to = numbers.count - points;
      return withOrders(numbers, to, readSegments({ numbers, from: 1, to, points }, notices));
    },
  },
  parents: {
    endOf(numbers, row) {
      const points = countAt(numbers, row, 1);
      if (!points) return undefined;
      const listed = numbers.rowLength(row + 1);
      // With one point the line of N − 1 parents is empty, so the next line may already open another case.
      if (points === 1) return listed === 1 && !(numberAt(numbers, row + 1) >= 1) ? row + 2 : row + 1;
      const isColumn =
        row === 0 && numbers.count === numbers.rowCount && [0, 1].includes(numbers.count - points);
      if (isColumn) return numbers.rowCount;
      return listed === points || listed === points - 1 ? row + 2 : undefined;
    },
    read: (numbers, { notices }) => ({ downstream: readParents(numbers, readPointCount(numbers), notices) }),
  },
};

/** Segments with a third number each, and no line above them. */
export const BARE_SEGMENTS: Form = {
  headRows: 0,
  endOf: (numbers) =>
    numbers.rowCount > 1 && numbers.rowLength(0) === 3
      ? pastSegments(numbers, 0, numbers.rowCount)
      : undefined,
  read(numbers, report) {
    // If the first column just counts the rows, this may be a table of points in which 0 marks the mouth.
    const ends = numbers.whole.subarray(0, numbers.count);
    const countsRows = ends.every((value, at) => at % 2 === 1 || value === at / 2 + 1);
    if (countsRows && ends.includes(0)) report.notices.push({ kind: 'zeroIsPoint' });
    return segmentsFrom(numbers, 0, report, numbers.rowCount + 1);
  },
};
