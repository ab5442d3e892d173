import { type LayoutKind, LAYOUTS } from '../network/layoutKind';
import type { Coordinates } from '../network/network';
import { branchSizes } from '../network/topology';
import type { Geometry } from './geometry';
import { mapGeometry } from './map';
import { radialGeometry } from './radial';
import { tidyGeometry } from './tidy';

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Layout extends Geometry {
  readonly kind: LayoutKind;
  readonly bounds: Bounds;
  /** For each point, how wide the river leaves it: near 0 at a source and 1 at the largest mouth. */
  readonly flow: Float32Array;
}

export interface LayoutRequest {
  readonly kind: LayoutKind;
  readonly downstream: Int32Array;
  readonly coordinates?: Coordinates;
}

type Placing = (downstream: Int32Array, sizes: Int32Array, coordinates?: Coordinates) => Geometry;

/** Apart from `LAYOUTS`, so that only the worker loads d3-hierarchy. */
const PLACINGS: Record<LayoutKind, Placing> = {
  tidy: tidyGeometry,
  radial: radialGeometry,
  map: (downstream, sizes, coordinates) =>
    coordinates ? mapGeometry(downstream, coordinates, sizes) : tidyGeometry(downstream, sizes),
};

export function layOut({ kind, downstream, coordinates }: LayoutRequest): Layout {
  const sizes = branchSizes(downstream);
  const geometry = PLACINGS[kind](downstream, sizes, coordinates);
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  // Real rivers widen with about the square root of what they carry. A map favours the middling ones, which give it its shape.
  const flow = new Float32Array(sizes).map((size) =>
    LAYOUTS[kind].isGeographic && largest > 1000 ? (size / largest) ** 0.36 : Math.sqrt(size / largest),
  );
  return { ...geometry, kind, flow, bounds: boundsOf(geometry) };
}

function boundsOf({ x, y }: Geometry): Bounds {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let point = 0; point < x.length; point++) {
    bounds.left = Math.min(bounds.left, x[point]);
    bounds.right = Math.max(bounds.right, x[point]);
    bounds.top = Math.min(bounds.top, y[point]);
    bounds.bottom = Math.max(bounds.bottom, y[point]);
  }
  return bounds;
}
