import { Pin, PinOff } from 'lucide-react';
import type { JSX } from 'react';
import { sampleOf } from '../../formats/problems';
import { type Messages, beerLabel } from '../../messages/messages';
import { NONE } from '../../network/network';
import type { Values } from '../../state/derived/values';
import { shownIn } from '../../state/shown/showing';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { VirtualRows } from '../common/VirtualRows';
import { useActions, useAppState, useMessages } from '../page';
import { Derived } from './Derived';

const ROW_HEIGHT = 44;
const ROWS_IN_SIGHT = 5.5;

export function WhyThisBeer(): JSX.Element {
  return (
    <Derived name="alternatives">
      {(listed, isCurrent) => <Alternatives {...listed} isCurrent={isCurrent} />}
    </Derived>
  );
}

function verdictOn(m: Messages, { network, point, chosen, alternatives }: Values['alternatives']): string {
  if (network.pins?.[point] === chosen.beer) return m.reasons.pinned;
  const ties = alternatives.filter(({ beer, total }) => beer !== chosen.beer && total === chosen.total);
  return ties.length > 0
    ? m.why.ties(sampleOf(ties.map(({ beer }) => beerLabel(m, network, beer))))
    : m.why.onlyBest;
}

/** Pointing at a row shows on the river what pinning its beer would change. */
function Alternatives({
  isCurrent,
  ...listed
}: Values['alternatives'] & { isCurrent: boolean }): JSX.Element {
  const m = useMessages();
  const { edit, updateView } = useActions();
  const { network, point, chosen, alternatives } = listed;
  const hasConflict = useAppState((state) => shownIn(state)?.optimum.conflict !== undefined);
  const pin = network.pins?.[point];
  const setPreviewed = (previewedBeer: number): void => updateView({ previewedBeer });
  const remarkOn = ({ beer, total }: (typeof alternatives)[number]): string => {
    if (total === undefined) return m.why.ruledOut;
    if (total !== chosen.total) return m.signed(total - chosen.total);
    return beer === chosen.beer ? m.why.chosen : m.why.tie;
  };
  return (
    <div className="why">
      <p className="hint">
        {hasConflict ? m.why.amidConflict : verdictOn(m, listed)} {m.why.intro}
      </p>
      <VirtualRows
        className="alternatives"
        role="list"
        aria-label={m.why.title}
        count={alternatives.length}
        rowHeight={ROW_HEIGHT}
        style={{ height: ROW_HEIGHT * Math.min(ROWS_IN_SIGHT, alternatives.length) }}
        onPointerLeave={(event) => event.pointerType !== 'touch' && setPreviewed(NONE)}
        onBlur={() => setPreviewed(NONE)}
      >
        {(row, style) => {
          const { beer, total } = alternatives[row];
          const name = beerLabel(m, network, beer);
          return (
            <div
              key={beer}
              role="listitem"
              className="row"
              style={style}
              onPointerEnter={() => setPreviewed(beer)}
              onFocus={() => setPreviewed(beer)}
            >
              <BeerDot beer={beer} />
              <span className="name">
                <strong>{name}</strong>
                <span className="hint">{total !== undefined && m.why.total(total)}</span>
              </span>
              <span className="figure">{remarkOn(alternatives[row])}</span>
              <Button
                look="icon"
                icon={beer === pin ? PinOff : Pin}
                label={beer === pin ? m.why.unpin(name) : m.why.pin(name)}
                data-on={beer === pin}
                isUnavailable={!isCurrent}
                onClick={() => edit({ kind: 'pin', point, beer: beer === pin ? NONE : beer })}
              />
            </div>
          );
        }}
      </VirtualRows>
    </div>
  );
}
