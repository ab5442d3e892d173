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

export type Places = Pick<Geometry, 'x' | 'y'>;

/** False for a hidden point, whose place is NaN, and for a number that is no point's. */
export function isShown({ x }: Places, point: number): boolean {
  return Number.isFinite(x[point]);
}
