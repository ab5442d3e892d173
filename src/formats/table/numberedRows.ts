import { NONE } from '../../network/network';

/** A lookup table may have this many slots for each row. */
const SLOTS_A_ROW = 16;
const MOST_DIGITS = 15;

/** The whole number that the cell spells with no sign and no leading zero, or NONE. */
function plainNumber(cell: string): number {
  if (cell.length === 0 || cell.length > MOST_DIGITS || (cell[0] === '0' && cell.length > 1)) return NONE;
  let value = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NONE;
    value = 10 * value + digit;
  }
  return value;
}

/** Finds rows by ids that are whole numbers in a narrow range. Indexing an array is several times as quick as a Map. */
export class NumberedRows {
  private constructor(
    private readonly least: number,
    private readonly rows: Int32Array,
  ) {}

  /** Undefined unless the ids are of that kind, and all different. */
  static of(ids: string[]): NumberedRows | undefined {
    const numbers = new Float64Array(ids.length);
    let [least, most] = [Infinity, 0];
    for (let row = 0; row < ids.length; row++) {
      numbers[row] = plainNumber(ids[row]);
      if (numbers[row] === NONE) return undefined;
      least = Math.min(least, numbers[row]);
      most = Math.max(most, numbers[row]);
    }
    if (ids.length === 0 || most - least >= SLOTS_A_ROW * ids.length) return undefined;
    const rows = new Int32Array(most - least + 1).fill(NONE);
    for (let row = 0; row < ids.length; row++) {
      if (rows[numbers[row] - least] !== NONE) return undefined;
      rows[numbers[row] - least] = row;
    }
    return new NumberedRows(least, rows);
  }

  get(id: string): number | undefined {
    const slot = plainNumber(id) - this.least;
    return slot >= 0 && slot < this.rows.length && this.rows[slot] !== NONE ? this.rows[slot] : undefined;
  }
}
