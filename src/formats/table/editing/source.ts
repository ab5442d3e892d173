import type { NumberStyle } from '../../decimals';
import type { CellsByRole } from '../cells';
import type { ColumnIndexes } from '../columns';
import type { TableShape } from '../shape';

/** Where a table's points and beers came from, so that edits can be written back into it. */
export interface ParsedTable {
  readonly shape: TableShape;
  readonly columns: ColumnIndexes;
  /** In the order of the network's points and beers. */
  readonly points: CellsByRole;
  readonly menu: CellsByRole;
  /** The cells that the downstream cells refer to. */
  readonly ids: string[];
  /** The table's own column of ids, if the downstream cells refer to the names instead. */
  readonly unusedIdColumn?: number;
  readonly style: NumberStyle;
}
