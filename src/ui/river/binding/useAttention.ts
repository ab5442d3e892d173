import { useMemo } from 'react';
import type { Attention, Offer } from '../../../canvas/scene/attention';
import { pointsOf } from '../../../formats/textMap';
import { isShown, standIn } from '../../../layout/geometry';
import type { Layout } from '../../../layout/layout';
import { canApply } from '../../../network/edits';
import { type Network, NONE } from '../../../network/network';
import { childrenOf, topologyOf } from '../../../network/topology';
import type { Values } from '../../../state/derived/values';
import { hasCurrentNetwork } from '../../../state/document/draft';
import { pointWithKey } from '../../../state/document/keys';
import { isLocked, useAppState, useDraft, usePage, usePanels } from '../../page';
import type { Pointing } from './pointer';

const MOST_LABELLED_TRIBUTARIES = 4;
const MOST_DISCUSSED = 12;

function moveOf(
  network: Network,
  point: number,
  { over, dragSpot }: Pointing,
  selected: number,
): Attention['move'] {
  const target = over !== NONE || dragSpot ? over : selected;
  if (point === NONE || target === point) return undefined;
  if (target === NONE) return dragSpot && { point, to: dragSpot, isAllowed: true };
  return { point, to: target, isAllowed: canApply(network, { kind: 'moveBranch', point, target }) };
}

function neighboursOf({ downstream }: Network, point: number): number[] {
  if (point === NONE) return [];
  const tributaries = childrenOf(topologyOf(downstream), point).subarray(0, MOST_LABELLED_TRIBUTARIES);
  return [downstream[point], ...tributaries].filter((other) => other !== NONE);
}

/** A new point's downstream neighbour keeps its handle, so that a sibling is one more click. */
function offersAt({ downstream }: Layout, point: number, isNew: boolean): Offer[] {
  const below = downstream[point] ?? NONE;
  return [
    { action: 'addTributary', point },
    ...(isNew && below !== NONE ? [{ action: 'addTributary', point: below } as const] : []),
    ...(below !== NONE ? [{ action: 'insertPoint', point } as const] : []),
  ];
}

/** What the pointer, the selection and the text's cursor are at, in the numbers of the drawn network. */
export function useAttention(drawn: Values['drawn'] | undefined, pointing: Pointing): Attention | undefined {
  const documentId = useDraft((draft) => draft.id);
  const isEditable = useDraft(hasCurrentNetwork);
  const selectedKey = useAppState((state) => state.view.selectedKey);
  const movingKey = useAppState((state) => state.view.movingKey);
  const isNew = useAppState((state) => state.view.isSelectionNew ?? false);
  const field = useAppState((state) => state.view.field?.name);
  const page = usePage();
  const isForViewing = useAppState(() => isLocked(page));
  const cursorOn = usePanels((panels) => panels.cursorOn);

  return useMemo(() => {
    if (!drawn) return undefined;
    const { shown, layout } = drawn;
    const { network, cursor = NONE, framed } = shown;
    const isPresent = shown.documentId === documentId;
    const pointOf = (key: number): number => (isPresent ? pointWithKey(shown.keys, key) : NONE);
    const [selected, moving] = [pointOf(selectedKey), pointOf(movingKey)];
    const hovered = isShown(layout, pointing.over) ? pointing.over : NONE;
    const mayAdd = isEditable && isPresent && !isForViewing && moving === NONE && shown.owner === 'solver';
    const marked = cursorOn?.network === network ? pointsOf(cursorOn) : [];
    const discussed = [framed, shown.optimum.conflict].flatMap((points) =>
      Array.from(points?.slice(0, MOST_DISCUSSED) ?? []),
    );
    return {
      selected,
      neighbours: neighboursOf(network, selected),
      marked: marked.map((point) => standIn(layout, point)),
      cursor: standIn(layout, cursor),
      discussed: discussed.map((point) => standIn(layout, point)),
      field,
      offers: mayAdd && selected !== NONE ? offersAt(layout, selected, isNew) : [],
      hovered,
      hoveredOffer: mayAdd ? pointing.offer : undefined,
      move: moveOf(network, moving, { ...pointing, over: hovered }, selected),
    };
  }, [drawn, pointing, documentId, isEditable, selectedKey, movingKey, isNew, field, cursorOn, isForViewing]);
}
