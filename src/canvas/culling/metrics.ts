import { LAYOUTS } from '../../network/layoutKind';
import { clamp } from '../geometry/boxes';
import { type Framing, SMALL_RIVER, roomOf } from '../geometry/camera';

/** Sizes in CSS pixels, which follow from the room between points. */
export interface Metrics {
  /** Of the point with the largest order. */
  readonly radius: number;
  /** The widths of the water. */
  readonly narrowest: number;
  readonly widest: number;
  /** In a crowd, one point is drawn for each grid cell of this side. It is 0 where points have room. */
  readonly cell: number;
}

const FAINT = 0.3;
const UNTHINNED_SEGMENTS = 1500;

export function metricsFor({ layout, camera, viewport: { width, height } }: Framing): Metrics {
  const room = roomOf(layout, camera);
  // On a crowded map the points are tiny, so that the water gives the river its shape.
  const isMap = LAYOUTS[layout.kind].isGeographic;
  const wanted = isMap ? room * 0.36 : Math.min(room * 0.45, room * 0.36 + 2);
  const radius = clamp(isMap ? 1.15 : 2.7, wanted, clamp(14, Math.min(width, height) / 22, 23));
  const cell = isMap ? 4 : 7.5;
  return {
    radius,
    cell: room < cell && layout.shownCount > SMALL_RIVER ? cell : 0,
    narrowest: clamp(isMap ? 0.12 : FAINT, room / 14, 2.4),
    widest: clamp(isMap ? 6 : 9, radius * 0.7, 13),
  };
}

/** Beside a hub, thousands of segments would fill a close view solid, so they are drawn thinner. */
export function thinnedFor(metrics: Metrics, segments: number): Metrics {
  const { narrowest } = metrics;
  const thinner = narrowest * Math.min(1, UNTHINNED_SEGMENTS / segments);
  return { ...metrics, narrowest: Math.max(Math.min(narrowest, FAINT), thinner) };
}
