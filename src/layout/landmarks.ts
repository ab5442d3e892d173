import { sequence } from '../network/network';
import type { Forest } from './forest';
import { type Places, isShown } from './geometry';

/** A point with many tributaries. */
interface Hub {
  readonly point: number;
  readonly tributaries: number;
}

/** The points that give a river its shape, the most important first. */
export interface Landmarks {
  readonly mouths: readonly number[];
  readonly hubs: readonly Hub[];
}

const MOST_OF_A_KIND = 200;
const LEAST_TRIBUTARIES = 10;

export function landmarksOf(whole: Forest, places: Places): Landmarks {
  const { traversal, sizes } = whole;
  const mouths = sequence(whole.basinCount)
    .filter((position) => isShown(places, traversal[position]))
    .sort((a, b) => sizes[b] - sizes[a] || a - b);
  return {
    mouths: Array.from(mouths.subarray(0, MOST_OF_A_KIND), (position) => traversal[position]),
    hubs: hubsOf(whole, places)
      .sort((a, b) => b.tributaries - a.tributaries)
      .slice(0, MOST_OF_A_KIND),
  };
}

function hubsOf({ traversal, childStart }: Forest, places: Places): Hub[] {
  const hubs: Hub[] = [];
  for (let position = 0; position < traversal.length; position++) {
    const tributaries = childStart[position + 1] - childStart[position];
    if (tributaries >= LEAST_TRIBUTARIES && isShown(places, traversal[position]))
      hubs.push({ point: traversal[position], tributaries });
  }
  return hubs;
}
