import type { Money } from '../network/amounts';
import { type Puzzle, NONE, pinCount, withoutPins } from '../network/network';
import { type Bill, billFor } from './bill';
import { type Tables, choosePlan, fillTables, leastTotal } from './tables';

export interface Solution extends Bill {
  /** What the pins add to the least total, if there are pins and they do not conflict. */
  readonly pinCost?: Money;
  /** Pinned points that cannot all keep their beers. The plan then ignores every pin. */
  readonly conflict?: number[];
}

export function solve(puzzle: Puzzle): Solution {
  const free = fillTables(withoutPins(puzzle));
  if (pinCount(puzzle) === 0) return billFor(puzzle, choosePlan(free));
  const pinned = fillTables(puzzle);
  const bill = billFor(puzzle, choosePlan(pinned.stuck === NONE ? pinned : free));
  if (pinned.stuck !== NONE) return { ...bill, conflict: conflictingPins(pinned) };
  return { ...bill, pinCost: leastTotal(pinned) - leastTotal(free) };
}

/** The tables behind the plan that `solve` gives. */
export function solutionTables(puzzle: Puzzle): Tables {
  const tables = fillTables(puzzle);
  return tables.stuck === NONE ? tables : fillTables(withoutPins(puzzle));
}

/**
 * The pins that leave the stuck point no beer. Each blocked beer is followed upstream through one child that has no
 * other choice, until a pin is reached.
 */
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
      const blocksBeer = second[child] === NONE && (pin === NONE || beer === pin);
      if (!blocksBeer || explained.has(beer)) continue;
      explained.add(beer);
      pending.push(child);
    }
  }
  return culprits.sort((a, b) => a - b);
}
