import { NONE } from '../network/network';
import type { Forest } from './forest';
import type { Geometry } from './geometry';
import { type Spread, spreadOut } from './hierarchy';

/** In a shorter river a slight sway would look like a mistake, so its segments stay level. */
const MEANDERS_FROM = 16;

/** The mouth on the left and the sources on the right. */
export function tidyGeometry(forest: Forest): Geometry {
  const spread = spreadOut(forest, { betweenBranches: 1.3 }, 0.7);
  const { breadth, levels, thinness, slenderness } = spread;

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
  return curvesOf(forest, spread, meanderOf(levels, amplitude, frequency));
}

/** For each level, how far it is shifted sideways, and the slope of that shift. */
type Meander = Record<'sway' | 'slope', Float64Array>;

function meanderOf(levels: Float64Array, amplitude: number, frequency: number): Meander {
  const meander = { sway: new Float64Array(levels.length), slope: new Float64Array(levels.length) };
  for (let depth = 0; depth < levels.length; depth++) {
    meander.sway[depth] = amplitude * Math.sin(frequency * levels[depth]);
    meander.slope[depth] = amplitude * frequency * Math.cos(frequency * levels[depth]);
  }
  return meander;
}

function curvesOf(
  { downstream, depths }: Forest,
  { across, levels }: Spread,
  { sway, slope }: Meander,
): Geometry {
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
