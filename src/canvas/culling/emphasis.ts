import { standIn } from '../../layout/geometry';
import { type Swatch, fadedSwatch } from '../scene/palette';
import type { Scene } from '../scene/scene';
import type { Projection } from './projection';
import { onePerSquare } from './thinning';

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

/** The scene's swatches once for each of the `TONES`, in their order. */
export function swatchesInTones(scene: Scene): Swatch[] {
  const faded = scene.swatches.map((swatch) => fadedSwatch(swatch, scene.theme));
  const marked = scene.swatches.map((swatch) => ({ ...swatch, rim: markColourOf(scene) }));
  return [...faded, ...scene.swatches, ...marked];
}

/** The marked points and both ends of the marked segments. A point inside a folded branch gives its fold. */
function markedPoints({ marked, layout }: Scene): ArrayLike<number> {
  const { downstream, standIns } = layout;
  const { points = [], segments = [] } = marked ?? {};
  if (segments.length === 0 && !standIns) return points;
  const all = new Int32Array(points.length + 2 * segments.length);
  all.set(points);
  for (let index = 0, at = points.length; index < segments.length; index++) {
    all[at++] = segments[index];
    all[at++] = downstream[segments[index]];
  }
  if (standIns) for (let at = 0; at < all.length; at++) all[at] = standIn(layout, all[at]);
  return all;
}

export function emphasisOf(view: Projection): Emphasis {
  const { scene, viewport } = view;
  const points = markedPoints(scene);
  const most = Math.max(RINGS.least, (viewport.width * viewport.height) / RINGS.squarePixelsEach);
  const ringed = onePerSquare(view, points, most);
  if (ringed.length <= most)
    return { ringed, tones: scene.faded?.map((isFaded) => (isFaded ? TONES.faded : TONES.plain)) };
  const tones = new Uint8Array(scene.shades.length).fill(TONES.faded);
  for (let index = 0; index < points.length; index++) tones[points[index]] = TONES.marked;
  return { ringed: [], tones };
}
