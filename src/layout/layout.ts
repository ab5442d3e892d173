import { type LayoutKind, LAYOUTS } from '../network/layoutKind';
import { type Coordinates, NONE } from '../network/network';
import { branchSizes } from '../network/topology';
import { type Cut, amongAll, partLeftBy } from './cut';
import { type Bounds, type Geometry, boundsOf, isShown } from './geometry';
import type { Folds } from './hierarchy';
import { type Landmarks, landmarksOf } from './landmarks';
import { mapGeometry } from './map';
import { radialGeometry } from './radial';
import { tidyGeometry } from './tidy';

export interface Layout extends Geometry, Landmarks {
  readonly kind: LayoutKind;
  readonly bounds: Bounds;
  /** For each point, how wide the river leaves it: near 0 at a source and 1 at the largest mouth. */
  readonly flow: Float32Array;
  /** The segments that are drawn: a hidden point and the root of the focus have NONE. */
  readonly downstream: Int32Array;
  /** How many points have a place. */
  readonly shownCount: number;
  /** The folds that are in sight. */
  readonly folds: readonly number[];
  /** The root of the branch that is shown alone, or NONE. */
  readonly focus: number;
  /** For each point: itself, the fold that hides it, or NONE outside the focus. Missing if nothing is cut off. */
  readonly standIns?: Int32Array;
}

export interface LayoutRequest {
  readonly kind: LayoutKind;
  readonly downstream: Int32Array;
  readonly coordinates?: Coordinates;
  readonly cut?: Cut;
}

type Placing = (
  downstream: Int32Array,
  sizes: Int32Array,
  more: { coordinates?: Coordinates; folds: Folds },
) => Geometry;

/** Apart from `LAYOUTS`, so that only the worker loads d3-hierarchy. */
const PLACINGS: Record<LayoutKind, Placing> = {
  tidy: (downstream, sizes, { folds }) => tidyGeometry(downstream, sizes, folds),
  radial: radialGeometry,
  map: (downstream, sizes, { coordinates }) =>
    coordinates ? mapGeometry(downstream, coordinates, sizes) : tidyGeometry(downstream, sizes),
};

export function layOut({ kind, downstream, coordinates, cut }: LayoutRequest): Layout {
  const sizes = branchSizes(downstream);
  const part = cut && partLeftBy(cut, downstream, coordinates);
  const own = part ?? { downstream, coordinates };
  const focus = cut?.focus ?? NONE;
  const largest = sizes[focus] ?? sizes.reduce((most, size) => Math.max(most, size));
  const shares = (cut?.folded ?? [])
    .map((point) => [part?.points.indexOf(point) ?? NONE, sizes[point] / largest] as const)
    .filter(([point]) => point !== NONE);
  const ownSizes = part ? branchSizes(part.downstream) : sizes;
  const placed = PLACINGS[kind](own.downstream, ownSizes, { coordinates: own.coordinates, folds: shares });
  const geometry = part
    ? amongAll(part, placed, downstream.length)
    : { ...placed, downstream: downstream.slice() };
  // Real rivers widen with about the square root of what they carry. A map favours the middling ones, which give it its shape.
  const flow = new Float32Array(sizes).map((size) =>
    LAYOUTS[kind].isGeographic && largest > 1000 ? (size / largest) ** 0.36 : Math.sqrt(size / largest),
  );
  const folds = cut?.folded.filter((point) => isShown(geometry, point)) ?? [];
  const landmarks = landmarksOf(downstream, sizes, (point) => isShown(geometry, point));
  const [standIns, shownCount] = [part?.standIns, own.downstream.length];
  return {
    ...geometry,
    ...landmarks,
    kind,
    flow,
    folds,
    focus,
    standIns,
    shownCount,
    bounds: boundsOf(placed),
  };
}
