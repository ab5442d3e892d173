import type { Money } from '../network/amounts';
import { type Puzzle, NONE, beerCount, pinsOf } from '../network/network';
import { drainingTo } from '../network/topology';
import { type Bill, billFor } from './bill';
import { choosePlan, fillTables, leastTotal, weighPoint } from './tables';

export interface Alternative {
  readonly beer: number;
  /** The least total of the whole network; undefined if other pins rule the beer out. */
  readonly total?: Money;
}

/** Changes one pin and keeps the others, even if the pins conflict now: the change may resolve that conflict. */
function repinned(puzzle: Puzzle, point: number, beer: number): Puzzle {
  return { ...puzzle, pins: pinsOf(puzzle).with(point, beer) };
}

/**
 * The least total for every beer that the point could take, best first. One solve gives them all:
 * with the point as the mouth, its branch is the whole basin.
 */
export function alternativesAt(puzzle: Puzzle, point: number): Alternative[] {
  const downstream = drainingTo(puzzle.downstream, point);
  const tables = fillTables({ ...repinned(puzzle, point, NONE), downstream });
  if (tables.stuck !== NONE) return Array.from(tables.byPrice, (beer) => ({ beer }));
  const { toMoney } = tables.arithmetic;
  const position = tables.topology.traversal.indexOf(point);
  const otherBasins = leastTotal(tables) - toMoney(tables.bestCost[position]);

  const possible: Required<Alternative>[] = [];
  const isPossible = new Uint8Array(beerCount(puzzle));
  weighPoint(tables, position, beerCount(puzzle), (beer, own, upstream, penalty) => {
    possible.push({ beer, total: otherBasins + toMoney(own + upstream + penalty) });
    isPossible[beer] = 1;
  });
  possible.sort((a, b) => Number(a.total - b.total) || a.beer - b.beer);
  const ruledOut = tables.byPrice.filter((beer) => !isPossible[beer]);
  return Array.from<Alternative>(possible).concat(Array.from(ruledOut, (beer) => ({ beer })));
}

/** The plan that pinning the beer would give, or undefined if other pins rule it out. */
export function billIfPinned(puzzle: Puzzle, point: number, beer: number): Bill | undefined {
  const tables = fillTables(repinned(puzzle, point, beer));
  return tables.stuck === NONE ? billFor(puzzle, choosePlan(tables)) : undefined;
}
