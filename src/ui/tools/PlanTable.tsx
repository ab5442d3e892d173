import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import type { JSX, KeyboardEvent, ReactNode } from 'react';
import { clamp } from '../../canvas/geometry/boxes';
import { beerLabel } from '../../messages/messages';
import { NONE, costAt } from '../../network/network';
import { type SortKey, SORT_KEYS } from '../../network/sortPoints';
import type { Values } from '../../state/derived/values';
import { selectedIn } from '../../state/shown/showing';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { VirtualRows } from '../common/VirtualRows';
import { downloadPlanTable } from '../sharing/copyAndSave';
import { useAppState, useMessages, usePage } from '../page';
import { Derived } from './Derived';

const ROW_HEIGHT = 30;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

export function PlanTable(): JSX.Element {
  return <Derived name="rows">{(rows) => <Rows {...rows} />}</Derived>;
}

function Rows({ shown, points }: Values['rows']): JSX.Element {
  const m = useMessages();
  const page = usePage();
  const { updateView, seek } = page.actions;
  const sorting = useAppState((state) => state.view.sorting);
  const selected = useAppState((state) => selectedIn(state, shown));
  const sortBy = (by: SortKey): void => {
    const isDescending = by === sorting.by && !sorting.isDescending;
    updateView({ sorting: { by, isDescending, locale: document.documentElement.lang } });
  };
  const { network, plan } = shown;
  const selectedRow = points.indexOf(selected);
  const columns = SORT_KEYS.filter((key) => key !== 'name' || network.pointNames);
  const cells: Record<SortKey, (point: number) => ReactNode> = {
    point: (point) => point + 1,
    name: (point) => network.pointNames?.[point],
    downstream: (point) => {
      const below = network.downstream[point];
      return below === NONE ? '–' : network.pointNames?.[below] || below + 1;
    },
    order: (point) => m.amount(network.orders, point),
    beer: (point) => (
      <span className="with-dot">
        <BeerDot beer={plan[point]} />
        {beerLabel(m, network, plan[point])}
      </span>
    ),
    price: (point) => m.amount(network.prices, plan[point]),
    cost: (point) => m.money(costAt(network, point, plan[point])),
  };
  const handleKey = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    seek(shown, points[clamp(0, selectedRow + step, points.length - 1)]);
  };
  const Arrow = sorting.isDescending ? ArrowDown : ArrowUp;
  const header = (
    <div role="row" className="plan-header" aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
      {columns.map((key) => (
        <div
          key={key}
          role="columnheader"
          data-column={key}
          aria-sort={key !== sorting.by ? undefined : sorting.isDescending ? 'descending' : 'ascending'}
        >
          <button type="button" onClick={() => sortBy(key)}>
            {m.table.columns[key]}
            {key === sorting.by && <Arrow aria-hidden size={13} />}
          </button>
        </div>
      ))}
    </div>
  );
  return (
    <>
      <VirtualRows
        className="plan-table"
        role="grid"
        tabIndex={0}
        aria-label={m.tools.table.name}
        aria-rowcount={points.length + 1}
        count={points.length}
        rowHeight={ROW_HEIGHT}
        followed={selectedRow}
        header={header}
        onKeyDown={handleKey}
      >
        {(row, style) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            aria-selected={row === selectedRow}
            style={style}
            onClick={() => seek(shown, points[row])}
          >
            {columns.map((key) => (
              <div key={key} role="gridcell" data-column={key}>
                {cells[key](points[row])}
              </div>
            ))}
          </div>
        )}
      </VirtualRows>
      <Button
        look="quiet"
        className="table-download"
        icon={Download}
        label={m.table.download}
        onClick={() => downloadPlanTable(page)}
      />
    </>
  );
}
