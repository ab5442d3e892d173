import { X } from 'lucide-react';
import { type JSX, useMemo } from 'react';
import { NONE } from '../../network/network';
import { pointWithKey } from '../../state/document/keys';
import { drawnIn } from '../../state/shown/showing';
import { NamedBeer } from '../common/BeerDot';
import { Button } from '../common/Button';
import { Stepper } from '../common/Stepper';
import { useActions, useAppState, useMessages } from '../page';
import { focusRiver } from '../panels';
import { pointsServed } from './binding/useScene';

/** Steps through the points of the beer that is pressed in the legend. */
export function BeerVisits(): JSX.Element | null {
  const m = useMessages();
  const { seek, updateView } = useActions();
  const shown = useAppState((state) => drawnIn(state)?.shown);
  const plan = shown?.bill?.plan;
  const pressedKey = useAppState((state) => state.view.pressedBeerKey);
  const selectedKey = useAppState((state) => state.view.selectedKey);
  const beer = useMemo(() => shown?.beerKeys.indexOf(pressedKey) ?? NONE, [shown, pressedKey]);
  const points = useMemo(() => (plan && beer !== NONE ? pointsServed(plan, beer) : undefined), [plan, beer]);
  if (!shown || !points?.length) return null;

  const at = points.indexOf(pointWithKey(shown.keys, selectedKey));
  const close = (): void => {
    updateView({ pressedBeerKey: NONE });
    focusRiver();
  };
  return (
    <div className="pill visits">
      <NamedBeer network={shown.network} beer={beer} />
      <Stepper
        position={at < 0 ? m.number(points.length) : m.nthOf(at + 1, points.length)}
        previous={m.plan.previousPoint}
        next={m.plan.nextPoint}
        onStep={(step) =>
          seek(shown, points.at(((at < 0 && step < 0 ? 0 : at) + step) % points.length) ?? NONE)
        }
      />
      <Button look="icon" icon={X} label={m.plan.showAllBeers} onClick={close} />
    </div>
  );
}
