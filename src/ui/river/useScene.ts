import { useMemo } from 'react';
import { UNSERVED } from '../../canvas/palette';
import { type Fold, type Scene, largeOrdersOf, sizesFor } from '../../canvas/scene';
import type { Layout } from '../../layout/layout';
import { type Messages, beerLabel, isolated, pointLabel } from '../../messages/messages';
import { type Network, NONE, sequence } from '../../network/network';
import { branchOf, branchPoints } from '../../network/topology';
import type { Result } from '../../state/derived/result';
import type { Lens, Values } from '../../state/derived/values';
import { pointWithKey } from '../../state/document/keys';
import { type State, latest } from '../../state/state';
import { conceals } from '../../state/view/playing';
import { useAppState, useMessages, usePanels } from '../page';
import { lensOf, paletteOf, useTheme } from '../Scenery';

function labeller(
  m: Messages,
  { result, layout }: Values['picture'],
  lens: Lens | undefined,
  folds: Fold[],
): Scene['labelOf'] {
  const { network } = result;
  const { plan } = lens ?? result.solution;
  const remarks = new Map(layout.mouths.map((point) => [point, m.river.mouth]));
  for (const { point, tributaries } of layout.hubs)
    remarks.set(point, [remarks.get(point), m.river.tributaries(tributaries)].filter(Boolean).join(' · '));
  for (const { point, size } of folds) remarks.set(point, m.river.folded(size));
  return (point) => {
    const litres = m.litres(m.amount(network.orders, point));
    return {
      title: pointLabel(m, network, point),
      isNamed: Boolean(network.pointNames?.[point]),
      litres,
      beer: plan[point] === NONE ? undefined : isolated(beerLabel(m, network, plan[point])),
      notes: lens?.notesOf?.(m, point),
      remark: remarks.get(point),
    };
  };
}

function foldsOf({ downstream }: Network, layout: Layout, shades: Uint8Array, swatchCount: number): Fold[] {
  return layout.folds.map((point) => {
    const branch = branchPoints(downstream, point);
    const mix = new Int32Array(swatchCount);
    for (const inside of branch) mix[shades[inside]]++;
    return { point, size: branch.length, mix };
  });
}

/** The points that a branch cannot join: its own, and the one that it joins already. */
function impossibleTargets({ downstream }: Network, root: number): Uint8Array {
  const impossible = branchOf(downstream, root);
  if (downstream[root] !== NONE) impossible[downstream[root]] = 1;
  return impossible;
}

/** The beer that is pointed at in the legend, or else the pressed one, if the drawn plan has it. */
export function highlightedBeerOf(state: State): number {
  if (conceals(state, 'plan')) return NONE;
  const result = latest(state, 'picture')?.result;
  const { lines = [] } = lensOf(state)?.bill ?? result?.solution ?? {};
  const beerWith = (key: number): number | undefined =>
    lines.find(({ beer }) => result?.beerKeys[beer] === key)?.beer;
  return beerWith(state.view.hoveredBeerKey) ?? beerWith(state.view.pressedBeerKey) ?? NONE;
}

/** What the canvas should show, and the result that it comes from. */
export function useScene(): { scene: Scene; result: Result } | undefined {
  const m = useMessages();
  const theme = useTheme();
  const picture = useAppState((state) => latest(state, 'picture'));
  const lens = useAppState(lensOf);
  const pricedBeer = usePanels(({ cursorOn }) =>
    cursorOn?.kind === 'price' && cursorOn.network === picture?.result.network ? cursorOn.first : undefined,
  );
  const legendBeer = useAppState(highlightedBeerOf);
  const highlightedBeer = pricedBeer ?? legendBeer;
  const movingKey = useAppState((state) => state.view.movingKey);
  const { orders, pins } = picture?.result.network ?? {};
  const sizes = useMemo(() => orders && sizesFor(orders), [orders]);
  const largeOrders = useMemo(() => orders && largeOrdersOf(orders), [orders]);
  const pinned = useMemo(() => pins && sequence(pins.length).filter((point) => pins[point] !== NONE), [pins]);

  return useMemo(() => {
    if (!picture || !sizes) return undefined;
    const { result, layout } = picture;
    const { network, solution } = result;
    const plan = lens?.plan ?? solution.plan;
    const { swatches, shadeOfBeer } = paletteOf(result, lens, theme);
    const shades = new Uint8Array(plan.length);
    for (let point = 0; point < plan.length; point++)
      shades[point] = plan[point] === NONE ? UNSERVED : shadeOfBeer[plan[point]];

    const moving = pointWithKey(result.keys, movingKey);
    let faded = lens?.faded;
    let highlighted: Int32Array | undefined;
    if (moving !== NONE) faded = impossibleTargets(network, moving);
    else if (highlightedBeer !== NONE) {
      highlighted = sequence(plan.length).filter((point) => plan[point] === highlightedBeer);
      faded = shades.map((_, point) => Number(plan[point] !== highlightedBeer));
    }

    const { changed, faulty, faultySegments } = lens ?? {
      changed: result.change?.points,
      faulty: solution.conflict,
    };
    const points = highlighted ?? faulty ?? changed;
    const marked = {
      faded,
      marked: points && { points, segments: faultySegments, isFault: points === faulty },
      feeding: lens?.feeding,
      pinned,
    };
    const folds = foldsOf(network, layout, shades, swatches.length);
    const labelOf = labeller(m, picture, lens, folds);
    return {
      result,
      scene: { theme, layout, sizes, shades, swatches, folds, largeOrders, labelOf, ...marked },
    };
  }, [picture, sizes, largeOrders, pinned, lens, theme, highlightedBeer, movingKey, m]);
}
