import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { type CSSProperties, type JSX, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { beerLabel } from '../../messages/messages';
import { NONE, costAt } from '../../network/network';
import { type SortKey, type Sorting, SORT_KEYS } from '../../network/sortPoints';
import { pointWithKey } from '../../state/keys';
import type { Result } from '../../state/result';
import { seekKey } from '../../state/selecting';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { VirtualRows } from '../common/VirtualRows';
import { downloadPlanTable } from '../handOver';
import { useAppState, useMessages, useSideJob } from '../hooks';

const ROW_HEIGHT = 30;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

export function PlanTable({ result: latest }: { result: Result }): JSX.Element | null {
  const m = useMessages();
  const [sorting, setSorting] = useState<Sorting>({ by: 'point', isDescending: false });
  const request = useMemo(() => {
    const network = {
      ...latest.network,
      coordinates: undefined,
      pointNames: sorting.by === 'name' ? latest.network.pointNames : undefined,
    };
    return {
      input: { ...sorting, network, plan: latest.solution.plan, locale: document.documentElement.lang },
      context: latest,
    };
  }, [latest, sorting]);
  const sorted = useSideJob('sortPoints', request);
  const selectedKey = useAppState((state) => state.selectedKey);
  if (!sorted) return null;

  const { output: points, context: result } = sorted;
  const { network, keys } = result;
  const { plan } = result.solution;
  const selectedRow = points.indexOf(pointWithKey(keys, selectedKey));
  const columns = SORT_KEYS.filter((key) => key !== 'name' || network.pointNames);
  const cells: Record<SortKey, (point: number) => ReactNode> = {
    point: (point) => point + 1,
    name: (point) => network.pointNames?.[point],
    downstream: (point) => (network.downstream[point] === NONE ? '–' : network.downstream[point] + 1),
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
    seekKey(keys[points[Math.max(0, Math.min(points.length - 1, selectedRow + step))]]);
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
          <button
            type="button"
            onClick={() => setSorting({ by: key, isDescending: key === sorting.by && !sorting.isDescending })}
          >
            {m.table.columns[key]}
            {key === sorting.by && <Arrow aria-hidden size={13} />}
          </button>
        </div>
      ))}
    </div>
  );
  return (
    <>
      <Button
        className="table-download"
        icon={Download}
        label={m.table.download}
        onClick={() => downloadPlanTable(latest)}
      />
      <VirtualRows
        className="plan-table"
        role="grid"
        tabIndex={0}
        aria-label={m.tools.table}
        aria-rowcount={points.length + 1}
        style={{ '--columns': columns.length } as CSSProperties}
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
            onClick={() => seekKey(keys[points[row]])}
          >
            {columns.map((key) => (
              <div key={key} role="gridcell" data-column={key}>
                {cells[key](points[row])}
              </div>
            ))}
          </div>
        )}
      </VirtualRows>
    </>
  );
}
