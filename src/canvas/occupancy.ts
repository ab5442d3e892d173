import type { Viewport } from './camera';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const CELL = 3;
const WATER = 1;
const SOLID = 2;

/** A coarse grid of what is drawn where, for finding free places for labels. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor({ width, height }: Viewport) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** Follows a cubic curve in steps of about one cell. */
  addWater(controls: Float64Array): void {
    const length = Math.abs(controls[6] - controls[0]) + Math.abs(controls[7] - controls[1]);
    const steps = Math.min(200, Math.ceil(length / CELL));
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      const s = 1 - t;
      const cellAlong = (axis: number): number =>
        Math.floor(
          (s * s * (s * controls[axis] + 3 * t * controls[axis + 2]) +
            t * t * (3 * s * controls[axis + 4] + t * controls[axis + 6])) /
            CELL,
        );
      const column = cellAlong(0);
      const row = cellAlong(1);
      if (column >= 0 && column < this.columns && row >= 0 && row < this.rows)
        this.cells[row * this.columns + column] ||= WATER;
    }
  }

  addSolid(box: Box): void {
    const [left, right, top, bottom] = this.spanOf(box);
    for (let row = Math.max(0, top); row <= Math.min(this.rows - 1, bottom); row++) {
      this.cells.fill(
        SOLID,
        row * this.columns + Math.max(0, left),
        row * this.columns + Math.min(this.columns, right + 1),
      );
    }
  }

  /** The cells of water under a box; Infinity if it meets something solid or the edge. */
  costOf(box: Box): number {
    const [left, right, top, bottom] = this.spanOf(box);
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return Infinity;
    let water = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = this.cells[row * this.columns + column];
        if (cell === SOLID) return Infinity;
        water += cell;
      }
    }
    return water;
  }

  private spanOf({ left, top, width, height }: Box): number[] {
    return [left, left + width, top, top + height].map((edge) => Math.floor(edge / CELL));
  }
}
