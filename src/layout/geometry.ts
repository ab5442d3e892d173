/** Where things are, in world units with y pointing down. */
export interface Geometry {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /**
   * Four numbers a point, for the cubic curve to its downstream neighbour: the first control point
   * relative to the point, then the second relative to the neighbour.
   */
  readonly bends: Float32Array;
  /** The usual distance between a point and its nearest neighbours. */
  readonly spacing: number;
}

export type Places = Pick<Geometry, 'x' | 'y'>;

/** False for a hidden point, whose place is NaN, and for a number that is no point's. */
export function isShown({ x }: Places, point: number): boolean {
  return Number.isFinite(x[point]);
}

/** The point itself, the fold that it is hidden in, or NONE if it is outside the focus. */
export function standIn({ standIns }: { standIns?: Int32Array }, point: number): number {
  return standIns?.[point] ?? point;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function boundsOf({ x, y }: Places): Bounds {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let point = 0; point < x.length; point++) {
    bounds.left = Math.min(bounds.left, x[point]);
    bounds.right = Math.max(bounds.right, x[point]);
    bounds.top = Math.min(bounds.top, y[point]);
    bounds.bottom = Math.max(bounds.bottom, y[point]);
  }
  return bounds;
}
