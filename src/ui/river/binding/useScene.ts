import { useMemo } from 'react';
import { UNSERVED } from '../../../canvas/scene/palette';
import { type Fold, type Scene, largeOrdersOf, sizesFor } from '../../../canvas/scene/scene';
import type { Layout } from '../../../layout/layout';
import { type Messages, beerLabel, isolated, pointLabel } from '../../../messages/messages';
import { type Network, type Plan, NONE, sequence } from '../../../network/network';
import { branchOf, branchPoints } from '../../../network/topology';
import type { Values } from '../../../state/derived/values';
import { pointWithKey } from '../../../state/document/keys';
import { drawnIn } from '../../../state/shown/showing';
import type { Shown } from '../../../state/shown/shown';
import type { State } from '../../../state/state';
import { paletteOf, useTheme } from '../../colours';
import { useAppState, useMessages, usePanels } from '../../page';

function labelsOf(m: Messages, { shown, layout }: Values['drawn'], folds: Fold[]): Scene['labelOf'] {
  const { network, plan } = shown;
  const remarks = new Map(layout.mouths.map((point) => [point, m.river.mouth]));
  for (const { point, tributaries } of layout.hubs)
    remarks.set(point, [remarks.get(point), m.river.tributaries(tributaries)].filter(Boolean).join(' · '));
  for (const { point, size } of folds) remarks.set(point, m.river.folded(size));
  return (point) => ({
    title: pointLabel(m, network, point),
    isNamed: Boolean(network.pointNames?.[point]),
    litres: m.litres(m.amount(network.orders, point)),
    beer: plan[point] === NONE ? undefined : isolated(beerLabel(m, network, plan[point])),
    notes: shown.notesOf?.(m, point),
    remark: remarks.get(point),
  });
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

/** The beer that is pointed at in the legend, or else the pressed one, if the drawn plan serves it. */
export function highlightedBeerOf(state: State): number {
  const { bill, beerKeys } = drawnIn(state)?.shown ?? {};
  const beerWith = (key: number): number | undefined =>
    bill?.lines.find(({ beer }) => beerKeys?.[beer] === key)?.beer;
  return beerWith(state.view.hoveredBeerKey) ?? beerWith(state.view.pressedBeerKey) ?? NONE;
}

export function pointsServed(plan: Plan, beer: number): Int32Array {
  return sequence(plan.length).filter((point) => plan[point] === beer);
}

/** Moving a branch or highlighting a beer takes the place of the plan's own marks for a while. */
function markingOf(shown: Shown, movingKey: number, beer: number): Pick<Scene, 'marked' | 'faded'> {
  const { network, plan, keys, marked, faded } = shown;
  const moving = pointWithKey(keys, movingKey);
  if (moving !== NONE) return { faded: impossibleTargets(network, moving) };
  if (beer === NONE) return { marked, faded };
  return { marked: { points: pointsServed(plan, beer) } };
}

/** What the canvas should show, and the plan that it comes from. */
export function useScene(): { scene: Scene; shown: Shown } | undefined {
  const m = useMessages();
  const theme = useTheme();
  const drawn = useAppState(drawnIn);
  const pricedBeer = usePanels(({ cursorOn }) =>
    cursorOn?.kind === 'price' && cursorOn.network === drawn?.shown.network ? cursorOn.first : undefined,
  );
  const legendBeer = useAppState(highlightedBeerOf);
  const highlightedBeer = pricedBeer ?? legendBeer;
  const movingKey = useAppState((state) => state.view.movingKey);
  const { orders, pins } = drawn?.shown.network ?? {};
  const sizes = useMemo(() => orders && sizesFor(orders), [orders]);
  const largeOrders = useMemo(() => orders && largeOrdersOf(orders), [orders]);
  const pinned = useMemo(() => pins && sequence(pins.length).filter((point) => pins[point] !== NONE), [pins]);

  return useMemo(() => {
    if (!drawn || !sizes) return undefined;
    const { shown, layout } = drawn;
    const { network, plan, feeding } = shown;
    const { swatches, shadeOfBeer } = paletteOf(shown, theme);
    const shades = new Uint8Array(plan.length);
    for (let point = 0; point < plan.length; point++)
      shades[point] = plan[point] === NONE ? UNSERVED : shadeOfBeer[plan[point]];
    const folds = foldsOf(network, layout, shades, swatches.length);
    const labelOf = labelsOf(m, drawn, folds);
    const scene = { theme, layout, sizes, shades, swatches, folds, largeOrders, labelOf, feeding, pinned };
    const isProblem = shown.withholds !== undefined && shown.cursor === undefined;
    return { shown, scene: { ...scene, isProblem, ...markingOf(shown, movingKey, highlightedBeer) } };
  }, [drawn, sizes, largeOrders, pinned, theme, highlightedBeer, movingKey, m]);
}
