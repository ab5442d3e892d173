import { NONE } from '../network/network';
import type { Forest, Geometry } from './geometry';
import { spreadOut } from './hierarchy';

/** In a shorter river a slight sway would look like a mistake, so its segments stay level. */
const MEANDERS_FROM = 16;

/** The mouth on the left and the sources on the right. */
export function tidyGeometry(forest: Forest): Geometry {
  const { downstream } = forest;
  const separation = (areSiblings: boolean): number => (areSiblings ? 1 : 1.3);
  const { depths, across, breadth, levels, thinness, slenderness } = spreadOut(forest, separation, 0.7);

  // Long thin rivers meander. Whole levels shift together, so nothing comes to cross.
  const length = levels[levels.length - 1];
  const amplitude =
    length < MEANDERS_FROM
      ? 0
      : Math.max(
          slenderness ** 4 * Math.min(length / 12, 1.5 + breadth / 5),
          Math.min(breadth / 24, length / 25) * thinness ** 2,
        );
  const frequency = (2 * Math.PI) / Math.max(7, length / 2.4);
  const [sway, slope] = [0, 1].map(() => new Float64Array(levels.length));
  for (let depth = 0; depth < levels.length; depth++) {
    sway[depth] = amplitude * Math.sin(frequency * levels[depth]);
    slope[depth] = amplitude * frequency * Math.cos(frequency * levels[depth]);
  }

  const x = new Float64Array(downstream.length);
  const y = new Float64Array(downstream.length);
  const bends = new Float32Array(4 * downstream.length);
  for (let point = 0; point < downstream.length; point++) {
    const depth = depths[point];
    x[point] = levels[depth];
    y[point] = across[point] + sway[depth];
    if (downstream[point] === NONE) continue;
    const halfway = (levels[depth] - levels[depth - 1]) / 2;
    bends[4 * point] = -halfway;
    bends[4 * point + 1] = -halfway * slope[depth];
    bends[4 * point + 2] = halfway;
    bends[4 * point + 3] = halfway * slope[depth - 1];
  }
  return { x, y, bends, spacing: 1 };
}
