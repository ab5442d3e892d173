import { type Box, type Size, type Spot, grown } from '../geometry/boxes';
import { lengthOf, spotAlong } from '../geometry/curves';

// Hundreds of places are tried for each label, so it must be quick to tell what is under one. Water is noted
// in a fine grid, and points are sorted into the buckets of a coarse one.

/** The room that a point takes. */
export interface Disc extends Spot {
  readonly point: number;
  /** Out to the edge of its rings. */
  readonly radius: number;
  /** No label may cover such a point, whatever the cost. */
  readonly isOfInterest?: boolean;
}

const CELL = 3;
const BUCKET = 64;
const MOST_STEPS = 400;

export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly water: Uint8Array;
  private readonly buckets = new Map<number, Disc[]>();
  private largestRadius = 0;

  constructor(viewport: Size) {
    this.columns = Math.floor(viewport.width / CELL) + 1;
    this.rows = Math.floor(viewport.height / CELL) + 1;
    this.water = new Uint8Array(this.columns * this.rows);
  }

  /** Follows a cubic curve in steps of about one cell. */
  addWater(curve: Float64Array, width: number): void {
    const steps = Math.min(MOST_STEPS, Math.ceil(lengthOf(curve) / CELL));
    const reach = Math.max(0, width - CELL) / 2;
    for (let step = 1; step < steps; step++) this.addSquare(spotAlong(curve, step / steps), reach);
  }

  /** Notes a square that a label had better not cover. It counts as water. */
  addSquare({ x, y }: Spot, reach: number): void {
    const { water, columns, rows } = this;
    const firstOf = (middle: number): number => Math.max(0, Math.floor((middle - reach) / CELL));
    for (let row = firstOf(y); row * CELL <= y + reach && row < rows; row++)
      for (let column = firstOf(x); column * CELL <= x + reach && column < columns; column++)
        water[row * columns + column] = 1;
  }

  addDisc(disc: Disc): void {
    const key = bucketKey(Math.floor(disc.x / BUCKET), Math.floor(disc.y / BUCKET));
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(disc);
    else this.buckets.set(key, [disc]);
    this.largestRadius = Math.max(this.largestRadius, disc.radius);
  }

  /** All the discs that come within `reach` of the box, and a few more. */
  discsNear(box: Box, reach: number): Disc[] {
    const { left, top, width, height } = grown(box, reach + this.largestRadius);
    const discs: Disc[] = [];
    for (let column = Math.floor(left / BUCKET); column * BUCKET <= left + width; column++)
      for (let row = Math.floor(top / BUCKET); row * BUCKET <= top + height; row++)
        for (const disc of this.buckets.get(bucketKey(column, row)) ?? []) discs.push(disc);
    return discs;
  }

  /** The cells of water under a box that is inside the view. */
  waterUnder({ left, top, width, height }: Box): number {
    let cells = 0;
    for (let row = Math.floor(top / CELL); row * CELL <= top + height; row++)
      for (let column = Math.floor(left / CELL); column * CELL <= left + width; column++)
        cells += this.water[row * this.columns + column];
    return cells;
  }
}

function bucketKey(column: number, row: number): number {
  return column * 4096 + row;
}
