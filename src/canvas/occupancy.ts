import { type Box, grown, isInside } from './boxes';
import type { Spot, Viewport } from './camera';
import { spotAlong } from './curves';

export interface Disc extends Spot {
  readonly point: number;
  /** Out to the edge of its rings. */
  readonly radius: number;
}

const CELL = 3;
const WATER = 1;
const SOLID = 2;
const BUCKET = 64;
const MOST_STEPS = 400;

/** What is drawn where, for finding free places: water and solid things in a coarse grid, and discs exactly. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;
  private readonly buckets = new Map<number, Disc[]>();
  private largestRadius = 0;

  constructor(private readonly viewport: Viewport) {
    this.columns = Math.floor(viewport.width / CELL) + 1;
    this.rows = Math.floor(viewport.height / CELL) + 1;
    this.cells = new Uint8Array(this.columns * this.rows);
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
    this.fill(x - reach, y - reach, x + reach, y + reach, WATER);
  }

  addSolid({ left, top, width, height }: Box): void {
    this.fill(left, top, left + width, top + height, SOLID);
  }

  addDisc(disc: Disc): void {
    const key = bucketKey(Math.floor(disc.x / BUCKET), Math.floor(disc.y / BUCKET));
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(disc);
    else this.buckets.set(key, [disc]);
    this.largestRadius = Math.max(this.largestRadius, disc.radius);
  }

  /** Whether the test holds for some disc. It is tried on all that come within `reach` of the box, and a few more. */
  someDisc(box: Box, reach: number, test: (disc: Disc) => boolean): boolean {
    const { left, top, width, height } = grown(box, reach + this.largestRadius);
    for (let column = Math.floor(left / BUCKET); column * BUCKET <= left + width; column++)
      for (let row = Math.floor(top / BUCKET); row * BUCKET <= top + height; row++)
        if (this.buckets.get(bucketKey(column, row))?.some(test)) return true;
    return false;
  }

  /** The cells of water under a box; Infinity if it meets something solid or the edge. */
  costOf(box: Box): number {
    if (!isInside(box, this.viewport)) return Infinity;
    const { left, top, width, height } = box;
    let water = 0;
    for (let row = Math.floor(top / CELL); row * CELL <= top + height; row++) {
      for (let column = Math.floor(left / CELL); column * CELL <= left + width; column++) {
        const cell = this.cells[row * this.columns + column];
        if (cell === SOLID) return Infinity;
        water += cell;
      }
    }
    return water;
  }

  private fill(left: number, top: number, right: number, bottom: number, what: number): void {
    const { cells, columns, rows } = this;
    for (let row = Math.max(0, Math.floor(top / CELL)); row * CELL <= bottom && row < rows; row++)
      for (
        let column = Math.max(0, Math.floor(left / CELL));
        column * CELL <= right && column < columns;
        column++
      )
        if (cells[row * columns + column] < what) cells[row * columns + column] = what;
  }
}

function bucketKey(column: number, row: number): number {
  return column * 4096 + row;
}
