import { type Box, type Line, grown } from '../geometry/boxes';
import type { Spot, Size } from '../geometry/camera';
import { spotAlong } from '../geometry/curves';

export interface Disc extends Spot {
  readonly point: number;
  /** Out to the edge of its rings. */
  readonly radius: number;
  /** No label ever covers such a point. */
  readonly isOfInterest?: boolean;
}

export interface Place {
  readonly box: Box;
  readonly leader?: Line;
  /** How bad it is, in cells of water under it. See `placing.ts`. */
  readonly cost: number;
}

const CELL = 3;
const BUCKET = 64;
const MOST_STEPS = 400;

/** What is drawn where, for finding free places: water in a coarse grid, and all else exactly. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly water: Uint8Array;
  private readonly buckets = new Map<number, Disc[]>();
  private largestRadius = 0;

  constructor(
    readonly viewport: Size,
    readonly controls: readonly Box[],
    /** The labels so far, by their points. */
    readonly places: ReadonlyMap<number, Place>,
  ) {
    this.columns = Math.floor(viewport.width / CELL) + 1;
    this.rows = Math.floor(viewport.height / CELL) + 1;
    this.water = new Uint8Array(this.columns * this.rows);
  }

  /** Follows a cubic curve in steps of about one cell. */
  addWater(controls: ArrayLike<number>, width: number): void {
    const length = Math.abs(controls[6] - controls[0]) + Math.abs(controls[7] - controls[1]);
    const steps = Math.min(MOST_STEPS, Math.ceil(length / CELL));
    const reach = Math.max(0, width - CELL) / 2;
    for (let step = 1; step < steps; step++) this.addBlot(spotAlong(controls, step / steps), reach);
  }

  /** Something that a label had better not cover, but may. */
  addBlot({ x, y }: Spot, reach: number): void {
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
