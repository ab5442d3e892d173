import type { Money } from '../network/amounts';
import { type Puzzle, NONE, pinCount, withoutPins } from '../network/network';
import { type Allocator, withScratch } from '../network/scratch';
import { type Bill, billFor } from './bill';
import { type Tables, choosePlan, fillTables, leastTotal } from './tables';

export interface Solution extends Bill {
  /** What the pins add to the least total, if there are pins and they hold. */
  readonly pinCost?: Money;
  /** Pinned points that cannot all keep their beers. The plan then ignores every pin. */
  readonly conflict?: number[];
}

export function solve(puzzle: Puzzle): Solution {
  return withScratch((scratch) => solveWithAndWithoutPins(puzzle, scratch));
}

function solveWithAndWithoutPins(puzzle: Puzzle, scratch: Allocator): Solution {
  const free = fillTables(withoutPins(puzzle), scratch);
  if (pinCount(puzzle) === 0) return billFor(puzzle, choosePlan(free));
  const pinned = fillTables(puzzle, scratch);
  if (pinned.stuck !== NONE)
    return { ...billFor(puzzle, choosePlan(free)), conflict: conflictingPins(pinned) };
  return { ...billFor(puzzle, choosePlan(pinned)), pinCost: leastTotal(pinned) - leastTotal(free) };
}

/** The tables behind the plan that `solve` gives. */
export function solutionTables(puzzle: Puzzle): Tables {
  const tables = fillTables(puzzle);
  return tables.stuck === NONE ? tables : fillTables(withoutPins(puzzle));
}

/** Follows the stuck point's blocked beers upstream to the pins that force them, one witness a beer. */
function conflictingPins({ puzzle, topology, best, second, stuck }: Tables): number[] {
  const culprits: number[] = [];
  const pending = [stuck];
  const { traversal, childStart } = topology;
  for (const position of pending) {
    const point = traversal[position];
    const pin = puzzle.pins?.[point] ?? NONE;
    if (pin !== NONE) culprits.push(point);
    const explained = new Set<number>();
    for (let child = childStart[position]; child < childStart[position + 1]; child++) {
      const beer = best[child];
      if (second[child] !== NONE || explained.has(beer) || (pin !== NONE && beer !== pin)) continue;
      explained.add(beer);
      pending.push(child);
    }
  }
  return culprits.sort((a, b) => a - b);
}
