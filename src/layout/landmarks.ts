import { mouthsOf, topologyOf } from '../network/topology';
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

export function landmarksOf(downstream: Int32Array, sizes: Int32Array, places: Places): Landmarks {
  const { traversal, childStart } = topologyOf(downstream);
  const hubs: Hub[] = [];
  for (let position = 0; position < traversal.length; position++) {
    const tributaries = childStart[position + 1] - childStart[position];
    if (tributaries >= LEAST_TRIBUTARIES && isShown(places, traversal[position]))
      hubs.push({ point: traversal[position], tributaries });
  }
  const mouths = mouthsOf(downstream)
    .filter((point) => isShown(places, point))
    .sort((a, b) => sizes[b] - sizes[a] || a - b);
  return {
    mouths: Array.from(mouths.subarray(0, MOST_OF_A_KIND)),
    hubs: hubs.sort((a, b) => b.tributaries - a.tributaries).slice(0, MOST_OF_A_KIND),
  };
}
