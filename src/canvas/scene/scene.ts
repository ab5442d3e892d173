import type { Layout } from '../../layout/layout';
import { type Amounts, roughAmount } from '../../network/amounts';
import type { Swatch } from './palette';
import type { Theme } from './theme';

/** All that a point's label could say. */
export interface Label {
  /** Its name, or else a title such as "Point 7". */
  readonly title: string;
  readonly isNamed: boolean;
  readonly litres: string;
  /** Missing while the point has no beer. */
  readonly beer?: string;
  /** A tool's lines, which stand under the litres in place of the beer. */
  readonly notes?: string[];
  /** Why it is a landmark, or how much is folded into it. */
  readonly remark?: string;
}

/** A folded branch. */
export interface Fold {
  readonly point: number;
  readonly size: number;
  /** For each swatch, how many of the branch's points have it. */
  readonly mix: Int32Array;
}

/** The points that the page draws the eye to: changed beers, differences, faults, or one beer's restaurants. */
interface Marked {
  readonly points: ArrayLike<number>;
  /** A segment has the number of its upstream end. */
  readonly segments?: ArrayLike<number>;
  /** Faults are marked in the colour of alarm. */
  readonly isFault?: boolean;
}

/** Everything that the picture shows, apart from the camera and the pointer. */
export interface Scene {
  readonly theme: Theme;
  readonly layout: Layout;
  /** For each point, its radius as a share of the largest. */
  readonly sizes: Float32Array;
  /** For each point, its index in `swatches`. */
  readonly shades: Uint8Array;
  readonly swatches: Swatch[];
  /** 1 for each point that is drawn pale. */
  readonly faded?: Uint8Array;
  readonly marked?: Marked;
  /** The segments to the neighbours that the player's step depends on. */
  readonly feeding?: ArrayLike<number>;
  /** Whether the river is shown as a problem to solve, for which the litres matter more than the names. */
  readonly isProblem?: boolean;
  readonly pinned?: ArrayLike<number>;
  readonly folds?: readonly Fold[];
  /** Some of the points whose orders are far above the mean, the largest first. */
  readonly largeOrders?: readonly number[];
  readonly labelOf: (point: number) => Label;
}

const SMALLEST = 0.52;

/** A point's area grows with its order, from a least size that keeps every point visible. */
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

const LARGE_ORDER = { timesMean: 3, most: 200 };

/** Sorting all the points would be slow, so the candidates are cut back whenever they grow too many. */
export function largeOrdersOf(orders: Amounts): number[] {
  const { whole } = orders;
  let sum = 0;
  for (let point = 0; point < whole.length; point++) sum += roughAmount(orders, point);
  const larger = (a: number, b: number): number => roughAmount(orders, b) - roughAmount(orders, a) || a - b;
  let large: number[] = [];
  let floor = (LARGE_ORDER.timesMean * sum) / whole.length;
  for (let point = 0; point < whole.length; point++) {
    if (roughAmount(orders, point) > floor) large.push(point);
    if (large.length < 4 * LARGE_ORDER.most) continue;
    large = large.sort(larger).slice(0, LARGE_ORDER.most);
    floor = roughAmount(orders, large[large.length - 1]);
  }
  return large.sort(larger).slice(0, LARGE_ORDER.most);
}
