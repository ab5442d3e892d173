import { type LayoutKind, LAYOUTS } from '../network/layoutKind';
import { type Coordinates, NONE } from '../network/network';
import { pickDetails } from '../network/renumbering';
import { topologyOf } from '../network/topology';
import { type Cut, amongAll, partLeftBy, standInsOf } from './cut';
import { type Forest, forestOf } from './forest';
import { type Bounds, type Geometry, boundsOf, isShown } from './geometry';
import { type Landmarks, landmarksOf } from './landmarks';
import { mapGeometry } from './map';
import { radialGeometry } from './radial';
import { tidyGeometry } from './tidy';

export interface Layout extends Geometry, Landmarks {
  readonly kind: LayoutKind;
  readonly bounds: Bounds;
  /** For each point, the width of the segment that leaves it: near 0 at a source, 1 at the largest mouth. */
  readonly flow: Float32Array;
  /** The segments that are drawn: a hidden point and the root of the focus have NONE. */
  readonly downstream: Int32Array;
  /** How many points have a place. */
  readonly shownCount: number;
  /** The roots of the folded branches, apart from those that are hidden themselves. */
  readonly folds: readonly number[];
  /** The root of the branch that is shown alone, or NONE. */
  readonly focus: number;
  /** For each point: itself, the fold that hides it, or NONE outside the focus. Missing if nothing is cut off. */
  readonly standIns?: Int32Array;
}

interface LayoutRequest {
  readonly kind: LayoutKind;
  readonly downstream: Int32Array;
  readonly coordinates?: Coordinates;
  readonly cut?: Cut;
}

/** This table is not part of `LAYOUTS`, so that only the worker has to load d3-hierarchy. */
const GEOMETRIES: Record<LayoutKind, (forest: Forest) => Geometry> = {
  tidy: tidyGeometry,
  radial: radialGeometry,
  map: (forest) => (forest.coordinates ? mapGeometry(forest, forest.coordinates) : tidyGeometry(forest)),
};

export function layOut({ kind, downstream, coordinates, cut }: LayoutRequest): Layout {
  const whole = forestOf(topologyOf(downstream));
  const focus = cut?.focus ?? NONE;
  const largest =
    focus === NONE
      ? whole.sizes.subarray(0, whole.basinCount).reduce((most, size) => Math.max(most, size))
      : whole.sizes[whole.traversal.indexOf(focus)];
  const part = cut ? partLeftBy(cut, whole, largest) : whole;
  const placed = GEOMETRIES[kind]({ ...part, ...pickDetails({ coordinates }, part.traversal) });
  const geometry = amongAll(part, placed, downstream.length);
  return {
    ...geometry,
    ...landmarksOf(whole, geometry),
    kind,
    flow: flowOf(whole, largest, LAYOUTS[kind].isGeographic === true && largest > 1000),
    focus,
    folds: cut?.folded.filter((point) => isShown(geometry, point)) ?? [],
    standIns: cut && standInsOf(part, whole),
    shownCount: placed.x.length,
    bounds: boundsOf(placed),
  };
}

/**
 * Real rivers widen with about the square root of what they carry. A large map needs wider middling streams than that,
 * because they give it its shape.
 */
function flowOf({ traversal, sizes }: Forest, largest: number, isLargeMap: boolean): Float32Array {
  const flow = new Float32Array(sizes.length);
  for (let position = 0; position < flow.length; position++)
    flow[traversal[position]] = isLargeMap
      ? (sizes[position] / largest) ** 0.36
      : Math.sqrt(sizes[position] / largest);
  return flow;
}
