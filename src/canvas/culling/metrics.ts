import type { Layout } from '../../layout/layout';
import { LAYOUTS } from '../../network/layoutKind';
import { type Camera, type Size, SMALL_RIVER, roomOf } from '../geometry/camera';

/** Sizes in CSS pixels, which follow from the room between points. */
export interface Metrics {
  readonly radius: number;
  readonly narrowest: number;
  readonly widest: number;
  /** When points have no room, one stands for each square of this side; else 0. */
  readonly cell: number;
}

const FAINT = 0.3;
const UNTHINNED_SEGMENTS = 1500;

export function metricsFor(layout: Layout, camera: Camera, { width, height }: Size): Metrics {
  const room = roomOf(layout, camera);
  const clamp = (low: number, value: number, high: number): number => Math.max(low, Math.min(high, value));
  // On a crowded map the points recede, so that the water gives the river its shape.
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

/** Beside a hub, thousands of segments pass through a close view and would fill it solid. */
export function thinnedFor(metrics: Metrics, segments: number): Metrics {
  const { narrowest } = metrics;
  return {
    ...metrics,
    narrowest: Math.max(Math.min(narrowest, FAINT), narrowest * Math.min(1, UNTHINNED_SEGMENTS / segments)),
  };
}
