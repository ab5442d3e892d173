import { excerpt, refuse } from '../problems';
import type { CellsByRole } from './cells';

// The tables that we write number their points and their beers, so sorting the rows changes nothing.

function inOrderOf(cells: CellsByRole, numbers: number[]): CellsByRole {
  const rows = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
  const lists = Object.entries(cells).map(([role, list]) => [role, rows.map((row) => list[row])]);
  return Object.fromEntries(lists) as CellsByRole;
}

const wholeNumbers = (texts: string[]): number[] =>
  texts.map((text) => (/^\d+$/.test(text) ? Number(text) : NaN));

export function pointsInOrder(points: CellsByRole): CellsByRole {
  const numbers = wholeNumbers(points.id ?? []);
  return numbers.includes(NaN) ? points : inOrderOf(points, numbers);
}

/** Rows that were added below by hand may leave the beer's number out, and then keep their order. */
export function beersInOrder(menu: CellsByRole): CellsByRole {
  if (!menu.menuBeer) return menu;
  const numbers = wholeNumbers(menu.menuBeer);
  const seen = new Set<number>();
  numbers.forEach((number, row) => {
    if (seen.has(number) && number >= 0)
      refuse({ kind: 'repeatedBeer', text: excerpt(String(number)), place: { line: menu.lines[row] } });
    seen.add(number);
  });
  return inOrderOf(
    menu,
    numbers.map((number) => (number >= 0 ? number : Number.MAX_SAFE_INTEGER)),
  );
}
