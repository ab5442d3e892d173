import { MIN_BEERS } from '../../network/limits';
import { NONE } from '../../network/network';
import { type Notice, excerpt, refuse } from '../problems';
import type { Tree } from '../reading';
import type { CellsByRole, ParsedTable } from './cells';
import { namesOf } from './formulas';
import { readAmounts } from './values';

// The tables that we write list the beers in a "menu" of extra columns, so that they read back as the same network.
// They number their points and beers, and are read in that order, so sorting the rows in a spreadsheet does no harm.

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
  const sortKeys = numbers.map((number) => (number >= 0 ? number : Number.MAX_SAFE_INTEGER));
  return inOrderOf(menu, sortKeys);
}

export function readMenu(table: ParsedTable, notices: Notice[]): Pick<Tree, 'prices' | 'beerNames' | 'pins'> {
  const { menuPrice, menuBeer, menuName = [], lines } = table.menu;
  if (!menuPrice) return {};
  const beers = lines.length;
  if (beers < MIN_BEERS) refuse({ kind: 'beerLimit', text: String(beers) });
  const numbers = lines.map((_, beer) => Number(menuBeer?.[beer]) || beer + 1);
  if (numbers.some((number, beer) => number !== beer + 1)) notices.push({ kind: 'missingBeers', beers });
  const prices = readAmounts(table, 'price', notices);
  return { prices, beerNames: namesOf(menuName), pins: readPins(table.points, numbers) };
}

/** A pin names a beer by one of the `numbers` that the table gives its beers. */
function readPins({ pin: cells, lines }: CellsByRole, numbers: number[]): Int32Array | undefined {
  if (!cells?.some(Boolean)) return undefined;
  const beerWith = new Map(numbers.map((number, beer) => [number, beer]));
  return Int32Array.from(cells, (text, row) => {
    if (text === '') return NONE;
    const beer = /^\d+$/.test(text) ? beerWith.get(Number(text)) : undefined;
    return beer ?? refuse({ kind: 'badPin', text: excerpt(text), place: { line: lines[row] } });
  });
}
