import { Plus, Trash2 } from 'lucide-react';
import { type JSX, useState } from 'react';
import { beerCount } from '../../network/network';
import { mayEdit } from '../../state/document/editing';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { AmountField, NameField } from '../common/Field';
import { VirtualRows } from '../common/VirtualRows';
import { useActions, useDraft, useMessages } from '../page';

export function BeerList(): JSX.Element | null {
  const m = useMessages();
  const { edit } = useActions();
  const { id, network, beerKeys } = useDraft((draft) => draft);
  const isLocked = useDraft((draft) => draft.problem !== undefined);
  const mayAdd = useDraft((draft) => mayEdit(draft, { kind: 'addBeer' }));
  const mayRemove = useDraft((draft) => mayEdit(draft, { kind: 'removeBeer', beer: 0 }));
  const [added, setAdded] = useState<number>();
  if (!network) return null;
  const add = (): void => {
    edit({ kind: 'addBeer' });
    setAdded(beerCount(network));
  };
  return (
    <div className="beer-list">
      <div className="beer-row hint" aria-hidden>
        <span className="beer-name-title">{m.beers.name}</span>
        <span>{m.beers.price}</span>
      </div>
      <VirtualRows
        className="beer-rows"
        role="list"
        aria-label={m.input.beers}
        count={beerCount(network)}
        rowHeight={42}
        followed={added}
      >
        {(beer, style) => (
          <div key={`${id} ${beerKeys[beer]}`} className="beer-row" role="listitem" style={style}>
            <span className="hint">{beer + 1}</span>
            <BeerDot beer={beer} />
            <NameField
              aria-label={m.beers.nameOf(beer + 1)}
              placeholder={m.beerNumber(beer + 1)}
              disabled={isLocked}
              value={network.beerNames?.[beer] ?? ''}
              onCommit={(name) => edit({ kind: 'nameBeer', beer, name })}
            />
            <AmountField
              aria-label={m.beers.priceOf(beer + 1)}
              role="price"
              disabled={isLocked}
              amounts={network.prices}
              index={beer}
              onCommit={(amount) => edit({ kind: 'setPrice', beer, amount })}
            />
            <Button
              look="icon"
              icon={Trash2}
              label={m.beers.remove(beer + 1)}
              isUnavailable={!mayRemove}
              onClick={() => edit({ kind: 'removeBeer', beer })}
            />
          </div>
        )}
      </VirtualRows>
      <div className="title-row">
        <Button icon={Plus} label={m.beers.add} isUnavailable={!mayAdd} onClick={add} />
        {!mayRemove && <span className="hint">{isLocked ? m.point.mendTextFirst : m.beers.twoRemain}</span>}
      </div>
    </div>
  );
}
