import type { Scene } from '../scene/scene';
import { type Sight, onePerSquare } from './thinning';

// How the scene's marked points stand out. While few are in sight, each gets a ring. Thousands of rings would
// bury the river, so then the ring shrinks to the point's own rim, every other point fades, and a marked point
// is the one that is drawn where several merge. Either way no part of the view is left out.

/** How strongly a point is drawn. Of merged points the strongest is seen, and it is painted last. */
export const TONES = { faded: 0, plain: 1, marked: 2 };

export interface Emphasis {
  /** Empty where the marked points are many. */
  readonly ringed: readonly number[];
  /** For each point, one of `TONES`; missing if all are plain. */
  readonly tones?: Uint8Array;
}

const RINGS = { least: 50, squarePixelsEach: 4000 };

export function markColourOf({ marked, theme }: Scene): string {
  return marked?.isFault ? theme.alarm : theme.ink;
}

/** The marked points and both ends of the marked segments, with its fold in place of each that is hidden. */
function markedPoints({ marked, layout: { downstream, standIns } }: Scene): ArrayLike<number> {
  const { points = [], segments = [] } = marked ?? {};
  if (segments.length === 0 && !standIns) return points;
  const all = new Int32Array(points.length + 2 * segments.length);
  all.set(points);
  for (let index = 0, at = points.length; index < segments.length; index++) {
    all[at++] = segments[index];
    all[at++] = downstream[segments[index]];
  }
  if (standIns) for (let at = 0; at < all.length; at++) all[at] = standIns[all[at]] ?? all[at];
  return all;
}

export function emphasisOf(sight: Sight): Emphasis {
  const { scene, viewport } = sight;
  const points = markedPoints(scene);
  const most = Math.max(RINGS.least, (viewport.width * viewport.height) / RINGS.squarePixelsEach);
  const ringed = onePerSquare(sight, points, most);
  if (ringed.length <= most) return { ringed, tones: scene.faded && tonesOf(scene.faded) };
  const tones = new Uint8Array(scene.shades.length).fill(TONES.faded);
  for (let index = 0; index < points.length; index++) tones[points[index]] = TONES.marked;
  return { ringed: [], tones };
}

function tonesOf(faded: Uint8Array): Uint8Array {
  const tones = new Uint8Array(faded.length);
  for (let point = 0; point < faded.length; point++) tones[point] = faded[point] ? TONES.faded : TONES.plain;
  return tones;
}
