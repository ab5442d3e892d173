import type { NumberStyle } from '../../decimals';
import type { Cells } from '../cells';
import type { Columns } from '../columns';
import type { TableShape } from '../shape';

/** Where a table's points and beers came from, so that edits can be written back into it. */
export interface TableSource {
  readonly shape: TableShape;
  readonly columns: Columns;
  /** In the order of the network's points and beers. */
  readonly points: Cells;
  readonly menu: Cells;
  /** The cells that the downstream cells refer to. */
  readonly ids: string[];
  /** The table's own column of ids, if the downstream cells refer to the names instead. */
  readonly unusedIdColumn?: number;
  readonly style: NumberStyle;
}
