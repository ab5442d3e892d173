import { NONE } from '../../network/network';
import { isDigit } from '../decimals';
import { NumberedRows } from './numberedRows';

/** What spreadsheets, R, pandas and databases write for an empty cell. */
export function isBlank(cell: string): boolean {
  return cell === '' || /^(na|n\/a|#n\/a|<na>|nan|null|none|\\n|[-–—])$/i.test(cell);
}

export function opensWithDigit(cell: string): boolean {
  return isDigit(cell.charCodeAt(0));
}

/** Whether the cell is a usual mark for a mouth: a blank, 0, -1 or -9999. A row with that id takes precedence. */
export function isMouthMark(cell: string): boolean {
  return isBlank(cell) || /^(0|-1|-9+)([.,]0+)?$/.test(cell);
}

const GROUPED = /^[1-9]\d{0,2}([., '’])\d{3}(\1\d{3})*$/;
const ZERO_FRACTION = /^\d+[.,]0+$/;

/** A key that ignores letter case, leading zeros, and the "2.0" and "1e+05" that pandas and R make of whole numbers. */
function looseKey(id: string): string {
  if (ZERO_FRACTION.test(id)) return looseKey(id.replace(/[.,]0+$/, ''));
  if (/^\d(\.\d+)?e\+?\d{1,2}$/i.test(id)) return String(Number(id));
  return /^\d+$/.test(id) ? id.replace(/^0+(?=\d)/, '') : id.toLowerCase();
}

/** Makes loose keys for a column's ids. "1.000" is a thousand, unless every number there has a fraction of zeros. */
export function keyMaker(column: string[]): (id: string) => string {
  const hasFractions =
    column.every((cell) => !opensWithDigit(cell) || ZERO_FRACTION.test(cell)) &&
    new Set(column.filter(opensWithDigit).slice(0, 99)).size > 1;
  return (id) => (!hasFractions && GROUPED.test(id) ? id.replace(/\D/g, '') : looseKey(id));
}

/** Finds rows by id: exactly, or else loosely where only one row fits. */
export class RowIndex {
  /** The first row whose id an earlier row has, and that row. */
  readonly repeat?: [row: number, earlier: number];
  private readonly exact: NumberedRows | Map<string, number>;
  private loose?: Map<string, number>;

  constructor(private readonly ids: string[]) {
    this.exact = NumberedRows.of(ids) ?? new Map();
    if (this.exact instanceof NumberedRows) return;
    for (let row = 0; row < ids.length; row++) {
      const earlier = this.exact.get(ids[row]);
      if (earlier === undefined) this.exact.set(ids[row], row);
      else this.repeat ??= [row, earlier];
    }
  }

  /** The row that each cell names, or NONE. */
  rowsNamedBy(cells: string[]): Int32Array {
    let keyOf: ((id: string) => string) | undefined;
    return new Int32Array(cells.length).map((_, index) => {
      const cell = cells[index];
      const exact = this.exact.get(cell);
      if (exact !== undefined || isBlank(cell)) return exact ?? NONE;
      const row = this.withKey((keyOf ??= keyMaker(cells))(cell));
      return row === NONE ? this.withKey(looseKey(cell)) : row;
    });
  }

  private withKey(key: string): number {
    if (!this.loose && this.exact instanceof Map) {
      const keyOf = keyMaker(this.ids);
      const loose = (this.loose = new Map<string, number>());
      // Most ids are their own loose key, and the exact map has those already.
      this.ids.forEach((id, row) => {
        const own = keyOf(id);
        if (own !== id) loose.set(own, loose.has(own) || this.exact.get(own) !== undefined ? NONE : row);
      });
    }
    return this.loose?.get(key) ?? this.exact.get(key) ?? NONE;
  }
}
