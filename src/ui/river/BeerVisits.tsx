import { X } from 'lucide-react';
import { type JSX, useMemo } from 'react';
import { beerLabel } from '../../messages/messages';
import { NONE, sequence } from '../../network/network';
import { pointWithKey } from '../../state/document/keys';
import { latest } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { BeerDot } from '../common/BeerDot';
import { Button } from '../common/Button';
import { Stepper } from '../common/Stepper';
import { useActions, useAppState, useMessages } from '../page';
import { focusRiver } from '../panels';
import { lensOf } from '../Scenery';

/** Steps through the points of the beer that is pressed in the legend. A point's panel pushes the legend aside, so it stands here. */
export function BeerVisits(): JSX.Element | null {
  const m = useMessages();
  const { seek, look } = useActions();
  const result = useAppState((state) => latest(state, 'picture')?.result);
  const plan = useAppState((state) => lensOf(state)?.bill?.plan) ?? result?.solution.plan;
  const pressedKey = useAppState((state) => (conceals(state, 'plan') ? NONE : state.view.pressedBeerKey));
  const selectedKey = useAppState((state) => state.view.selectedKey);
  const beer = useMemo(() => result?.beerKeys.indexOf(pressedKey) ?? NONE, [result, pressedKey]);
  const points = useMemo(
    () =>
      plan && beer !== NONE ? sequence(plan.length).filter((point) => plan[point] === beer) : sequence(0),
    [plan, beer],
  );
  if (!result || points.length === 0) return null;

  const at = points.indexOf(pointWithKey(result.keys, selectedKey));
  const close = (): void => {
    look({ pressedBeerKey: NONE });
    focusRiver();
  };
  return (
    <div className="pill visits">
      <BeerDot beer={beer} />
      <bdi>{beerLabel(m, result.network, beer)}</bdi>
      <Stepper
        position={at < 0 ? m.number(points.length) : m.nthOf(at + 1, points.length)}
        previous={m.plan.previousPoint}
        next={m.plan.nextPoint}
        onStep={(step) =>
          seek(result, points.at(((at < 0 && step < 0 ? 0 : at) + step) % points.length) ?? NONE)
        }
      />
      <Button look="icon" icon={X} label={m.plan.showAllBeers} onClick={close} />
    </div>
  );
}
