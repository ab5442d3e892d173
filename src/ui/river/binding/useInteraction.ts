import { useMemo } from 'react';
import { type Addition, type Interaction, NO_INTERACTION } from '../../../canvas/scene/interaction';
import { pointsOf } from '../../../formats/textMap';
import { isShown, standIn } from '../../../layout/geometry';
import type { Layout } from '../../../layout/layout';
import { canApply } from '../../../network/edits';
import { type Network, NONE } from '../../../network/network';
import { childrenOf, topologyOf } from '../../../network/topology';
import { hasCurrentNetwork } from '../../../state/document/draft';
import { pointWithKey } from '../../../state/document/keys';
import { drawnIn } from '../../../state/shown/showing';
import { isLocked, useAppState, useDraft, usePage, usePanels } from '../../page';
import type { PointerState } from './pointer';

const MOST_LABELLED_TRIBUTARIES = 4;
const MOST_DISCUSSED = 12;

/** A branch that is moved by the keyboard aims at the selected point. */
function moveOf(
  network: Network,
  point: number,
  pointer: PointerState,
  selected: number,
): Interaction['move'] {
  const { over, dragSpot } = pointer;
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
function additionsAt({ downstream }: Layout, point: number, isNew: boolean): Addition[] {
  const below = downstream[point] ?? NONE;
  const own: Addition = { action: 'addTributary', point };
  if (below === NONE) return [own];
  return [own, ...(isNew ? [{ ...own, point: below }] : []), { action: 'insertPoint', point }];
}

/** What the pointer, the selection and the text's cursor are at, in the numbers of the drawn network. */
export function useInteraction(pointer: PointerState): Interaction {
  const drawn = useAppState(drawnIn);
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
    if (!drawn) return NO_INTERACTION;
    const { shown, layout } = drawn;
    const { network, cursor = NONE, framed } = shown;
    const isPresent = shown.documentId === documentId;
    const pointOf = (key: number): number => (isPresent ? pointWithKey(shown.keys, key) : NONE);
    const [selected, moving] = [pointOf(selectedKey), pointOf(movingKey)];
    const hovered = isShown(layout, pointer.over) ? pointer.over : NONE;
    const mayAdd = isEditable && isPresent && !isForViewing && moving === NONE && shown.owner === 'solver';
    const atTextCursor = cursorOn?.network === network ? pointsOf(cursorOn) : [];
    const discussed = [framed, shown.optimum.conflict].flatMap((points) =>
      Array.from(points?.slice(0, MOST_DISCUSSED) ?? []),
    );
    return {
      selected,
      neighbours: neighboursOf(network, selected),
      textCursor: atTextCursor.map((point) => standIn(layout, point)),
      playerCursor: standIn(layout, cursor),
      discussed: discussed.map((point) => standIn(layout, point)),
      field,
      additions: mayAdd && selected !== NONE ? additionsAt(layout, selected, isNew) : [],
      hovered,
      hoveredAddition: mayAdd ? pointer.addition : undefined,
      move: moveOf(network, moving, { ...pointer, over: hovered }, selected),
    };
  }, [drawn, pointer, documentId, isEditable, selectedKey, movingKey, isNew, field, cursorOn, isForViewing]);
}
