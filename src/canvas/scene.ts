import type { Layout } from '../layout/layout';
import { type Amounts, roughAmount } from '../network/amounts';
import type { Swatch } from './palette';
import type { Theme } from './theme';

export interface Label {
  readonly title?: string;
  readonly detail: string;
}

/** Everything that the picture shows, apart from the camera and the pointer. */
export interface Scene {
  readonly theme: Theme;
  readonly layout: Layout;
  readonly downstream: Int32Array;
  /** For each point, its radius as a share of the largest. */
  readonly sizes: Float32Array;
  /** For each point, its index in `swatches`. */
  readonly shades: Uint8Array;
  readonly swatches: Swatch[];
  /** 1 for each point that steps back. */
  readonly faded?: Uint8Array;
  /** The points with the beer that the legend highlights. */
  readonly highlighted?: ArrayLike<number>;
  readonly changed?: ArrayLike<number>;
  readonly faulty?: ArrayLike<number>;
  /** By their upstream ends. */
  readonly faultySegments?: ArrayLike<number>;
  readonly pinned?: ArrayLike<number>;
  labelOf(point: number): Label;
}

const SMALLEST = 0.52;

/** Area follows the order, above a floor that keeps every point visible. */
export function sizesFor(orders: Amounts): Float32Array {
  const sizes = new Float32Array(orders.whole.length);
  let largest = 0;
  for (let point = 0; point < sizes.length; point++) largest = Math.max(largest, roughAmount(orders, point));
  const floor = SMALLEST ** 2;
  for (let point = 0; point < sizes.length; point++) {
    sizes[point] = Math.sqrt(floor + (1 - floor) * (roughAmount(orders, point) / (largest || 1)));
  }
  return sizes;
}
