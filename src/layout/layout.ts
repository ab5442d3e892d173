import type { LayoutKind } from '../network/layoutKind';
import type { Coordinates } from '../network/network';
import { branchSizes } from '../network/topology';
import { mapGeometry } from './map';
import { radialGeometry } from './radial';
import { tidyGeometry } from './tidy';

/** Where things are, in world units with y pointing down. */
export interface Geometry {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /**
   * Four numbers a point, for the cubic curve to its downstream neighbour: the first control point
   * relative to the point, then the second relative to the neighbour.
   */
  readonly bends: Float32Array;
  /** How close neighbouring points commonly come. */
  readonly spacing: number;
}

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

export function layOut({ kind, downstream, coordinates }: LayoutRequest): Layout {
  const sizes = branchSizes(downstream);
  const geometry =
    kind === 'map' && coordinates
      ? mapGeometry(downstream, coordinates, sizes)
      : (kind === 'radial' ? radialGeometry : tidyGeometry)(downstream, sizes);
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  // Real rivers widen with about the square root of what they carry. A map favours the middling ones, which give it its shape.
  const flow = new Float32Array(sizes).map((size) =>
    kind === 'map' && largest > 1000 ? (size / largest) ** 0.36 : Math.sqrt(size / largest),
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
